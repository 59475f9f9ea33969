"""Which other entries an entry needs."""

from collections.abc import Iterable

from bridge.mapping.custom import record_of
from bridge.mapping.entry import RawEntry
from bridge.model.library import Item

KEY_FIELDS = ("crossref", "xref", "xdata", "related", "entryset")


def listed_keys(field: str, text: object) -> list[str]:
    if not isinstance(text, str):
        return []
    keys = [text] if field in ("crossref", "xref") else text.split(",")
    return [key.strip() for key in keys if key.strip()]


def dependencies(item: Item) -> list[str]:
    fields = record_of(item).get("fields")
    if not fields:
        return []
    return list(dict.fromkeys(key for field in KEY_FIELDS for key in listed_keys(field, fields.get(field))))


def rename_keys(entries: Iterable[RawEntry], renamed: dict[str, str]) -> None:
    """Give entries their new keys, also where others refer to them."""
    for entry in entries if renamed else ():
        entry.key = renamed.get(entry.key, entry.key)
        for field in KEY_FIELDS:
            keys = listed_keys(field, entry.fields.get(field))
            if not renamed.keys().isdisjoint(keys):
                entry.fields[field] = ",".join(renamed.get(key, key) for key in keys)
