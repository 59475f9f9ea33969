"""The order of the sorted styles: the original's keys, in the alphabet of its .csf files."""

from bridge.hooks.common.braced_names import abbreviated_names
from bridge.hooks.common.sorting import FIELD_GAP, sort_and_rank, sort_names, sort_title, sortify
from bridge.hooks.context import Context
from bridge.hooks.gost.dates import year
from bridge.hooks.gost.names import MANY
from bridge.model.library import Item

# With the letters of Belarusian, Serbian and Macedonian, which the original lacks.
_ALPHABET = " 0123456789абвгґѓдђеєёжзѕиіїйјкќлљмнњопрстћуўфхцчџшщъыьэюяabcdefghijklmnopqrstuvwxyz"
# Each letter becomes the character of its rank, and any other script keeps its place behind them.
_RANKS = {ord(letter): rank for rank, letter in enumerate(_ALPHABET)}


def sort_entries(items: list[Item], context: Context) -> None:
    """Sort the list, and put each place in `keyword`."""
    gap = FIELD_GAP if context.options["natbib"] == "true" else "   "
    sort_and_rank(items, lambda item: _key(item, context, gap), "keyword")


def _key(item: Item, context: Context, gap: str) -> str:
    entry = context.entry(item["id"])
    assert entry is not None
    authors = abbreviated_names(entry, "author")
    title = sort_title(item.get("title", ""))
    if 0 < len(authors) < MANY:
        opening = sort_names(authors)
    else:
        opening = title if authors or "title" in item else sortify(entry.text("key"))
    return gap.join((opening, sortify(year(item)), title)).translate(_RANKS)
