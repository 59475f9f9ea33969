"""Putting items in a library without losing one to a repeated key."""

from bridge.model.library import Item, Library
from bridge.model.messages import Origin, Report
from bridge.readers.keys import first_free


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
