"""Names in the forms of the original. BibTeX's ties and initials differ from those of CSL."""

from functools import lru_cache

from bridge.hooks.common.names import Parts, initials, is_others, parts
from bridge.hooks.context import Context
from bridge.hooks.gost.languages import languages, term
from bridge.mapping.view import EntryView
from bridge.model import markup
from bridge.model.library import Item, Name

TIE = "\u00a0"
# So many authors stand behind the title.
MANY = 4

# The variable that holds each list's "et al."
_ET_AL = {
    "author": "license",
    "editor": "references",
    "compiler": "status",
    "container-author": "version",
    "translator": "ISSN",
}


def _cut(names: list[Name]) -> tuple[list[Name], bool]:
    """Return the names that are printed, and whether "et al." follows them."""
    if len(names) > MANY:
        return names[: MANY - 1], True
    if len(names) > 1 and is_others(names[-1]):
        return names[:-1], True
    return names, False


@lru_cache(maxsize=8192)
def tied(part: str) -> str:
    """Tie the last two words of a part, and a short first word to the next, as `format.name$` does."""
    if " " not in part or "<" in part:
        return part
    first, *middle, last = part.split(" ")
    gap = TIE if len(first) < 3 else " "
    return f"{first}{gap}{' '.join(middle)}{TIE}{last}" if middle else f"{first}{TIE}{last}"


@lru_cache(maxsize=8192)
def _heading_form(name: Parts, gap: str, abbreviate: bool) -> str:
    """`{vv~}{ll}{~jj}{~f.}`, with `gap` before the given names."""
    surname = TIE.join(tied(part) for part in (name.von, name.last, name.jr) if part)
    given = markup.escape(initials(name.first)) if abbreviate else name.first
    return f"{surname}{gap}{tied(given)}" if given and surname else surname or name.first


def add_heading(item: Item, entry: EntryView, context: Context) -> None:
    """Put the authors' heading forms in `curator`, and their number in `dimensions` if they are many."""
    authors = item.get("author")
    if not authors:
        return
    if len(authors) >= MANY:
        item["dimensions"] = str(len(authors))
    is_modern = context.options["modern"] == "true"
    shown, gap = (_cut(authors)[0], TIE) if is_modern else (authors[:1], "," + TIE)
    abbreviate = context.options["utf8"] == "false"
    item["curator"] = [
        name if "literal" in name else {"literal": _heading_form(parts(name), gap, abbreviate)}
        for name in shown
    ]


def cut_name_lists(item: Item, entry: EntryView, context: Context) -> None:
    """Cut each list where the original does, and give it "et al." in its own language."""
    work, book = languages(item)
    for role, et_al in _ET_AL.items():
        if role in item:
            names, is_cut = _cut(item[role])
            item[role] = [_running_form(name) for name in names]
            if is_cut:
                item[et_al] = term("et-al", work if role == "author" else book)


def _running_form(name: Name) -> Name:
    """`{ff}{~vv}{~ll}{, jj}`."""
    if "given" in name:
        name = name | {"given": tied(name["given"])}
    return name | {"comma-suffix": True} if "suffix" in name else name
