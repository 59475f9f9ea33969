"""Putting items in a library without losing one to a repeated key."""

from bridge.model.library import Item, Library
from bridge.model.messages import Origin, Report
from bridge.readers.keys import first_free, make_key


def merge(entries: list[tuple[Item, Origin]], report: Report) -> Library:
    """Return the items in order. One whose id is "" gets a key that no other item brings."""
    library = Library()
    taken = {item["id"] for item, _ in entries}
    made: dict[str, list[tuple[str, Origin]]] = {}
    for item, origin in entries:
        if not item["id"]:
            item["id"] = make_key(item, taken)
            taken.add(item["id"])
            made.setdefault(origin.file, []).append((item["id"], origin))
        add(library, item, origin, report)
    for (key, origin), *others in made.values():
        more = f", as for {len(others)} more in this file" if others else ""
        report.note(origin, key, f"the entry has no key, so one was made{more}")
    return library


def add(library: Library, item: Item, origin: Origin, report: Report) -> str:
    """Add the item and return its key. The first holder of a key keeps it, and a later one is numbered."""
    key: str = item["id"]
    if key in library.items:
        first = library.origin(key)
        place = f"{first.file}:{first.line}" if first.line else first.file
        if library.items[key] == item:
            report.warning(origin, key, f"repeated key: the same entry is at {place}, so it is kept once")
            return key
        repeated, key = key, first_free(lambda number: f"{item['id']}-{number + 1}", library.items)
        report.warning(origin, repeated, f"repeated key, first used at {place}; this entry is kept as {key}")
        item["id"] = key
    library.items[key] = item
    library.origins[key] = origin
    return key
