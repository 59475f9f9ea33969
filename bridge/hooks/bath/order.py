"""The order of the list: by names or title, then year, then title."""

from bridge.hooks.bath.names import label_names
from bridge.hooks.bath.titles import whole_title
from bridge.hooks.common.names import initials, is_others, parts, words
from bridge.hooks.common.sorting import FIELD_GAP, sort_and_rank, sort_title, sortify
from bridge.hooks.context import Context
from bridge.mapping.view import EntryView
from bridge.model.library import Item, Name


def sort_references(items: list[Item], context: Context) -> None:
    sort_and_rank(items, lambda item: _sort_key(item, source(item, context)), context.options["rank"])


def source(item: Item, context: Context) -> EntryView:
    """Return the entry that a prepared item was made from."""
    return context.entry(item["id"]) or EntryView(item)


def _sort_key(item: Item, entry: EntryView) -> str:
    title = sort_title(whole_title(entry, ""))
    if names := label_names(item, entry):
        head = "   ".join(map(_sort_name, names))
    elif item["type"] == "entry" and entry.has("booktitle"):
        head = sort_title(entry.text("booktitle"))
    else:
        head = title or sortify(entry.text("key"))
    return FIELD_GAP.join((head, sortify(entry.text("year")), title))


def _sort_name(name: Name) -> str:
    """`{ll{ }}{  f{ }}{  jj{ }}{ vv{}}`: the von part counts last, and "others" follows every name."""
    if is_others(name):
        return "zzzzz"
    first, von, last, jr = parts(name)
    text = f"{last}  {initials(first, '')}" if first else last
    if jr:
        text += f"  {jr}"
    if von:
        text += " " + "".join(word.text for word in words(von))
    return sortify(text)
