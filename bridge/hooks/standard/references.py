"""Entries that print another's label: cross-references, `\\cite` in a field, and biblatex's sets."""

import re
from collections.abc import Iterator
from functools import partial

from bridge.hooks.common.case import lower_case
from bridge.hooks.common.crossrefs import parent_key
from bridge.hooks.context import Context
from bridge.hooks.standard.layouts import layout_of
from bridge.mapping.view import EntryView
from bridge.model import markup
from bridge.model.library import Item

# How the reader gives \cite[p. 3]{a,b}: [@a; @b, p. 3], protected.
_CITE = re.compile(r'(?<=<span class="nocase">\[)@([^\s,;\]]+(?:; @[^\s,;\]]+)*)')
_CITING_VARIABLES = ("note", "title", "publisher", "container-title")


def add_cited_in_fields(items: list[Item], context: Context) -> None:
    """An entry that another cites is listed, as it is after one more run of LaTeX and BibTeX."""
    listed = {item["id"] for item in items}
    for item in items:
        entry = context.entry(item["id"])
        if entry is not None and entry.type == "set" and (members := entry.keys("entryset")):
            item["note"] = markup.wrap("nocase", f"[@{'; @'.join(members)}]")
        for key in _cited_keys(item):
            if context.entry(key) is None:
                context.warn(item["id"], f"cites `{key}`, which is not in the library")
            elif key not in listed:
                listed.add(key)
                items.append(context.prepare(key))


def _citing_variables(item: Item) -> list[str]:
    return [variable for variable in _CITING_VARIABLES if "[@" in item.get(variable, "")]


def _cited_keys(item: Item) -> Iterator[str]:
    for variable in _citing_variables(item):
        for keys in _CITE.findall(item[variable]):
            yield from keys.split("; @")


def refer_to_labels(items: list[Item], context: Context) -> None:
    listed = (item for item in items if item["id"] not in context.unlisted)
    labels = {item["id"]: item.get("citation-label", str(place)) for place, item in enumerate(listed, 1)}
    for item in items:
        for variable in _citing_variables(item):
            item[variable] = _CITE.sub(partial(_cited_labels, labels), item[variable])
        parent = parent_key(item["id"], context)
        if parent in labels and (entry := context.entry(item["id"])):
            _refer_to_parent(item, entry, labels[parent], context)


def _cited_labels(labels: dict[str, str], cite: re.Match[str]) -> str:
    return ", ".join(labels.get(key, markup.wrap("bold", "?")) for key in cite[1].split("; @"))


def _refer_to_parent(item: Item, entry: EntryView, label: str, context: Context) -> None:
    layout = layout_of(entry)
    if not layout.parent:
        return
    item["references"] = label
    if entry.names("editor") == entry.names("author"):
        item.pop("editor", None)
    if key := entry.text("key"):
        item["part-title"] = key
    if "edition" in item:
        item["edition"] = lower_case(item["edition"])
    if not layout.is_classic:
        return
    is_book = item["type"] == "book"
    if is_book and "volume" not in item:
        context.warn(entry.key, "a book with a crossref needs a volume")
    if not item.keys() & {"editor", "part-title", "collection-title" if is_book else "container-title"}:
        context.warn(entry.key, f"a crossref needs {' or '.join(layout.parent)} to name the parent")
