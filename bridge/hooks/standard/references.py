"""Entries that print another's label: cross-references, and `\\cite` in a field."""

from bridge.hooks.common.case import lower_case
from bridge.hooks.common.crossrefs import parent_key
from bridge.hooks.common.inner_cites import add_cited, replace_cites
from bridge.hooks.context import Context
from bridge.hooks.standard.layouts import layout_of
from bridge.mapping.view import EntryView
from bridge.model import markup
from bridge.model.library import Item

_CITING_VARIABLES = ("annote", "title", "publisher", "container-title")
_UNKNOWN = markup.wrap("bold", "?")


def add_cited_in_fields(items: list[Item], context: Context) -> None:
    add_cited(items, context, _CITING_VARIABLES)


def refer_to_labels(items: list[Item], context: Context) -> None:
    listed = (item for item in items if item["id"] not in context.unlisted)
    labels = {item["id"]: item.get("citation-label", str(place)) for place, item in enumerate(listed, 1)}

    def citation(keys: list[str], note: str) -> str:
        return f"[{', '.join(labels.get(key, _UNKNOWN) for key in keys)}{note}]"

    for item in items:
        replace_cites(item, _CITING_VARIABLES, citation)
        parent = parent_key(item["id"], context)
        if parent in labels and (entry := context.entry(item["id"])):
            _refer_to_parent(item, entry, labels[parent], context)


def _refer_to_parent(item: Item, entry: EntryView, label: str, context: Context) -> None:
    layout = layout_of(entry)
    if not layout.parent:
        return
    item["references"] = label
    if entry.names("editor") == entry.names("author"):
        item.pop("editor", None)
    if key := entry.text("key"):
        item["part-title"] = key
    if edition := item.get("reviewed-title"):
        item["reviewed-title"] = lower_case(edition)
    if not layout.is_classic:
        return
    is_book = item["type"] == "book"
    if is_book and "volume" not in item:
        context.warn(entry.key, "a book with a crossref needs a volume")
    if not item.keys() & {"editor", "part-title", "collection-title" if is_book else "container-title"}:
        context.warn(entry.key, f"a crossref needs {' or '.join(layout.parent)} to name the parent")
