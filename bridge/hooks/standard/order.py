"""The order of the list, and alpha's labels."""

from itertools import groupby
from string import ascii_lowercase

from bridge.hooks.common.names import is_others, parts
from bridge.hooks.common.sorting import FIELD_GAP, sort_and_rank, sort_names
from bridge.hooks.common.source import (
    field_source,
    first_letters,
    name_sources,
    printed,
    purify_source,
    source_characters,
)
from bridge.hooks.common.text import chop_article
from bridge.hooks.context import Context
from bridge.hooks.standard.layouts import Layout, layout_of
from bridge.mapping.view import EntryView
from bridge.model import markup
from bridge.model.library import Item, Name

_ROLES = ("author", "editor")
_AND_OTHERS = markup.wrap("sup", "+")
_LONGEST_SORT_KEY = 500  # BibTeX's entry.max$


def sort_and_label(items: list[Item], context: Context) -> None:
    if context.options["sorted"] != "true":
        return
    has_labels = context.options["label"] == "citation-label"
    keys: dict[str, str] = {}
    stems: dict[str, str] = {}
    for item in items:
        if (entry := context.entry(item["id"])) is None:
            continue
        layout = layout_of(entry)
        year = purify_source(field_source(entry, "year"))
        title = purify_source(chop_article(field_source(entry, "title")))
        fields = [_sort_lead(entry, layout, context), year, title]
        if has_labels:
            letters, mark = _label_letters(entry, layout)
            item["citation-label"] = f"{markup.escape(printed(entry, letters))}{mark}{year[-2:]}"
            # The suffix goes into the label, so the engine is to add none.
            item["year-suffix"] = ""
            stems[entry.key] = (purify_source(letters) + year[-4:]).lower()
            fields.insert(0, stems[entry.key])
        keys[entry.key] = FIELD_GAP.join(fields).lower()[:_LONGEST_SORT_KEY]
    sort_and_rank(items, lambda item: keys[item["id"]], "reviewed-genre")
    if has_labels:
        for _, alike in groupby(items, lambda item: stems[item["id"]]):
            _add_suffixes(list(alike))


def _lead(entry: EntryView, fields: tuple[str, ...]) -> tuple[list[Name], str]:
    """Return the names or else the text of the first of these fields that the entry has."""
    for field in fields:
        if field in _ROLES:
            if names := name_sources(entry, field):
                return names, ""
        elif text := field_source(entry, field):
            if field == "organization":
                return [], text.removeprefix("The ")
            return [], chop_article(text) if field == "title" else text
    return [], ""


def _sort_lead(entry: EntryView, layout: Layout, context: Context) -> str:
    names, text = _lead(entry, layout.sort)
    if not names:
        if not text and layout.is_classic:
            context.warn(entry.key, f"sorted first, as it has no {' or '.join(layout.sort)}")
        return purify_source(text)
    if context.options["abbreviate"] == "true":
        names = [name | {"given": _initials(name.get("given", ""), " ")} for name in names]
    return sort_names([_purified(name) for name in names])


def _purified(name: Name) -> Name:
    return {
        part: purify_source(text) if isinstance(text, str) and ("\\" in text or "~" in text) else text
        for part, text in name.items()
    }


def _initials(part: str, joint: str = "") -> str:
    return joint.join(letter for _, letter in first_letters(part))


def _label_letters(entry: EntryView, layout: Layout) -> tuple[str, str]:
    """Return the label's letters as TeX, and the mark that follows them if names are left out."""
    names, text = _lead(entry, layout.label)
    if not names:
        return "".join(source_characters(text)[:3]) or entry.key[:3], ""
    if len(names) == 1:
        letters = _surname_letters(names[0])
        if len(source_characters(letters)) < 2:
            letters = "".join(source_characters(parts(names[0]).last or names[0].get("given", ""))[:3])
        return letters, ""
    shown = names[:3] if len(names) > 4 else names[:-1] if is_others(names[-1]) else names
    return "".join(map(_surname_letters, shown)), _AND_OTHERS if len(shown) < len(names) else ""


def _surname_letters(name: Name) -> str:
    _, von, last, _ = parts(name)
    return _initials(von) + _initials(markup.plain(last))


def _add_suffixes(alike: list[Item]) -> None:
    if len(alike) > 1:
        for place, item in enumerate(alike, 1):
            item["citation-label"] += _letters(place)


def _letters(number: int) -> str:
    """a to z, then aa, where BibTeX runs on into punctuation."""
    higher, last = divmod(number - 1, 26)
    return (_letters(higher) if higher else "") + ascii_lowercase[last]
