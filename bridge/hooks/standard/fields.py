"""Gives an item the variables that its BibTeX type prints, in the case that BibTeX gives them."""

import re

from bridge.hooks.common.case import lower_case, sentence_case
from bridge.hooks.common.dialects import bare_edition, printed_note, type_keys, with_subtitle
from bridge.hooks.common.source import case_ready_text
from bridge.hooks.common.text import dashify, is_several_pages
from bridge.hooks.context import Context
from bridge.hooks.standard.dates import set_date
from bridge.hooks.standard.layouts import TABLE, Layout, layout_of
from bridge.mapping.view import EntryView
from bridge.model.library import Item
from bridge.model.variables import NAME_VARIABLES

# Whatever the styles print of some type. BibTeX ignores a field that an entry's own type does not use.
_PRINTED = frozenset(
    """accessed author authority chapter-number collection-number collection-title container-author
    container-title director edition editor event-place event-title genre issue number page publisher
    publisher-place title URL version volume""".split()
)
_SUBTITLES = {
    "title": "subtitle",
    "booktitle": "booksubtitle",
    "maintitle": "mainsubtitle",
    "issuetitle": "issuesubtitle",
    "journal": "journalsubtitle",
}
_ITALIC_TITLES = ("book", "event", "standard", "thesis", "legal_case")
_NAMES_OF_LAWS = ("legislation", "treaty")
_MASTERS = re.compile(r"master|^m\.? ?(?:a|s|sc|eng|phil|res)\b", re.IGNORECASE)
_PAGE_RANGE = re.compile(r"\d+–\d+")


def fill_variables(item: Item, entry: EntryView, context: Context) -> None:
    layout = layout_of(entry)
    if layout.name:
        _fill(item, entry, layout)
    if not layout.is_classic:
        _adapt(item, entry)
    if entry.from_bib:
        _change_case(item, entry, layout)
        set_date(item, entry, layout, context)
    if note := printed_note(entry):
        item["annote"] = note
    # BibTeX makes no ordinal of a number.
    if "edition" in item and (layout.is_classic or not item["edition"].isdecimal()):
        item["reviewed-title"] = item.pop("edition")
    if "page" in item and item["type"] not in ("legal_case", *_NAMES_OF_LAWS):
        _mark_pages(item)
    if context.options["abbreviate"] == "true" and "container-title" in item:
        item["container-title"] = TABLE["short-journals"].get(entry.macro("journal"), item["container-title"])


def _fill(item: Item, entry: EntryView, layout: Layout) -> None:
    for variable in _PRINTED.intersection(item):
        del item[variable]
    for variable, fields in layout.fields:
        for field in fields:
            if value := entry.names(field) if variable in NAME_VARIABLES else entry.text(field):
                if field in _SUBTITLES and not layout.is_classic:
                    value = with_subtitle(entry.text(field), entry.text(_SUBTITLES[field]))
                item[variable] = value
                break
    if item["type"] not in ("article-magazine", "article-newspaper"):
        item["type"] = layout.csl_type
    if layout.is_classic:
        item.pop("status", None)
    if layout.name == "proceedings" and "authority" in item and "editor" not in item:
        item["author"] = [{"literal": item.pop("authority")}]


def _adapt(item: Item, entry: EntryView) -> None:
    """Bring what biblatex and CSL mean by a field to what BibTeX means by it."""
    if "genre" in item and (kind := entry.text("type")):
        item["genre"] = type_keys("standard").get(kind, entry.item.get("genre", kind))
    if item["type"] == "thesis" and _MASTERS.search(entry.item.get("genre", "")):
        item["type"] = "report"
    if item.get("container-author") == item.get("author"):
        item.pop("container-author", None)
    if "edition" in item:
        item["edition"] = bare_edition(str(item["edition"]))
    if "URL" in item and item["URL"] in item.get("publisher", "") + printed_note(entry):
        del item["URL"]
    if item["type"] == "webpage" and not item.keys() & {"URL", "number"} and entry.has("eprint"):
        archive = entry.text("eprinttype").replace("arxiv", "arXiv")
        item["number"] = ":".join(filter(None, (archive, entry.text("eprint"))))


def _change_case(item: Item, entry: EntryView, layout: Layout) -> None:
    is_english = layout.is_classic or item.get("language", "en").startswith("en")
    if "title" in item and is_english and item["type"] not in (*_ITALIC_TITLES, *_NAMES_OF_LAWS):
        item["title"] = sentence_case(case_ready_text(entry, "title") if layout.is_classic else item["title"])
    if layout.name in ("mastersthesis", "phdthesis") and "genre" not in item:
        item["genre"] = entry.item.get("genre", "")
    elif "genre" in item and layout.name in ("inbook", "incollection"):
        item["genre"] = lower_case(item["genre"])
    elif "genre" in item and layout.is_classic and "number" not in item:
        item["genre"] = sentence_case(item["genre"])
    if "edition" in item:
        follows = item["type"] == "standard" or "publisher" in item or "publisher-place" in item
        item["edition"] = (lower_case if follows else sentence_case)(item["edition"])


def _mark_pages(item: Item) -> None:
    """CSL takes only numbers for several pages, where BibTeX takes anything with a dash, comma or plus."""
    pages = item["page"] = dashify(str(item["page"]))
    if not _PAGE_RANGE.fullmatch(pages) and is_several_pages(pages):
        item["dimensions"] = item.pop("page")
