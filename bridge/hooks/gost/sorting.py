"""The order of the sorted styles: the original's keys, in the alphabet of its .csf files."""

from bridge.hooks.common.sorting import FIELD_GAP, purify, sort_and_rank, sort_names
from bridge.hooks.common.source import field_source, name_sources, purify_source
from bridge.hooks.common.text import chop_article
from bridge.hooks.context import Context
from bridge.hooks.gost.names import MANY, abbreviated
from bridge.mapping.view import EntryView
from bridge.model.library import Item, Name

# With the letters of Belarusian, Serbian and Macedonian, which the original lacks.
_ALPHABET = " 0123456789абвгґѓдђеєёжзѕиіїйјкќлљмнњопрстћуўфхцчџшщъыьэюяabcdefghijklmnopqrstuvwxyz"
# Each letter becomes the character of its rank, and any other script keeps its place behind them.
_RANKS = {ord(letter): rank for rank, letter in enumerate(_ALPHABET)}


def sort_entries(items: list[Item], context: Context) -> None:
    """Sort the list, and put each place in `keyword`."""
    gap = FIELD_GAP if context.options["natbib"] == "true" else "   "
    entries = filter(None, (context.entry(item["id"]) for item in items))
    keys = {entry.key: gap.join(_key_fields(entry)).lower().translate(_RANKS) for entry in entries}
    sort_and_rank(items, lambda item: keys[item["id"]], "keyword")


def _key_fields(entry: EntryView) -> tuple[str, str, str]:
    title = _purified(entry, "title")
    authors = len(entry.names("author"))
    if 0 < authors < MANY:
        opening = sort_names(_authors(entry))
    else:
        opening = title if authors or entry.has("title") else _purified(entry, "key")
    return opening, _purified(entry, "year"), title


def _spells_cyrillic(tex: str) -> bool:
    """BibTeX would sort by the names of these commands, and not by the letters that they print."""
    return "\\cyr" in tex.lower()


def _purified(entry: EntryView, field: str) -> str:
    source = field_source(entry, field)
    if _spells_cyrillic(source):
        return purify(entry.text(field))
    return purify_source(chop_article(source) if field == "title" else source)


def _authors(entry: EntryView) -> list[Name]:
    names = abbreviated(entry)
    source = entry.source("author")
    if not source or _spells_cyrillic(source):
        return names
    # The source of a surname may hold a key of its own, as in {\noopsort{Waals}}van der Waals.
    return [
        name | {"literal": "", "family": purify_source(typed["family"])} if "family" in typed else name
        for name, typed in zip(names, name_sources(entry, "author"), strict=False)
    ]
