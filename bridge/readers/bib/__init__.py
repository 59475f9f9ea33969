"""Reads BibTeX and biblatex files."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from bridge.mapping import custom, exact
from bridge.mapping.entry import RawEntry
from bridge.mapping.inheritance import inherit
from bridge.mapping.items import ItemMaker
from bridge.mapping.relations import plain_key, rename_keys
from bridge.mapping.schema import load_schema
from bridge.model.library import Library
from bridge.model.messages import Origin, Report
from bridge.readers import merging
from bridge.readers.bib.blocks import BlockReader
from bridge.readers.bib.strings import Strings
from bridge.readers.keys import make_key
from bridge.tex.decode import Decoder
from bridge.tex.scan import TexLimitError


def read(text: str, file: str, report: Report, mappings: Sequence[Path] = ()) -> Library:
    return read_all([(text, file)], report, mappings)


def read_all(files: Sequence[tuple[str, str]], report: Report, mappings: Sequence[Path] = ()) -> Library:
    """Read each (text, file name). The files share their strings, commands and parents, as in BibTeX."""
    schema = load_schema(mappings)
    found = Report()
    entries, preambles = _split(files, found)
    decoder = Decoder()
    for preamble, origin in preambles:
        try:
            decoder.macros.learn(preamble)
        except TexLimitError as limit:
            found.error(origin, "", f"in @preamble, {limit}")
    patches = _take_patches(entries, found)
    inherit(entries, schema, found)
    library = _library(entries, patches, ItemMaker(schema, decoder, found), found)
    if preambles and library.items:
        items = library.items.values()
        first = next(filter(custom.is_from_bib, items), next(iter(items)))
        custom.own_record(first)["preamble"] = list(dict.fromkeys(text for text, _ in preambles))
    order = {file: index for index, (_, file) in enumerate(files)}
    report.messages += sorted(found.messages, key=lambda message: (order.get(message.file, 0), message.line))
    return library


def _split(
    files: Sequence[tuple[str, str]], report: Report
) -> tuple[list[RawEntry], list[tuple[str, Origin]]]:
    strings = Strings()
    entries, preambles = [], []
    for text, file in files:
        blocks = BlockReader(text, file, strings, report)
        blocks.read()
        entries += blocks.entries
        preambles += blocks.preambles
        blocks.entries = []
    return entries, preambles


def _take_patches(entries: list[RawEntry], report: Report) -> dict[int, dict[str, Any]]:
    """Remove and return the `csl-json` fields, by their entries' identities, and restore the keys in them."""
    patches, renamed = {}, {}
    for entry in entries:
        if exact.FIELD in entry.fields:
            try:
                patch = patches[id(entry)] = exact.loads(entry.fields.pop(exact.FIELD))
            except ValueError as error:
                report.error(entry.origin_of(exact.FIELD), entry.key, f"`{exact.FIELD}` is left out: {error}")
                continue
            if "id" in patch and entry.key.startswith(plain_key(patch["id"])):
                renamed[entry.key] = patch["id"]
    rename_keys(entries, renamed)
    return patches


def _library(
    entries: list[RawEntry], patches: dict[int, dict[str, Any]], maker: ItemMaker, report: Report
) -> Library:
    library = Library()
    keys = {entry.key for entry in entries}
    # Each entry is let go once it is an item, which halves the memory.
    entries.reverse()
    while entries:
        entry = entries.pop()
        item = maker.make(entry, patches.pop(id(entry), None))
        if not item["id"]:
            item["id"] = make_key(item, keys)
            keys.add(item["id"])
            report.warning(entry.origin, item["id"], "the entry has no key, and is given this one")
        merging.add(library, item, entry.origin, report)
    return library
