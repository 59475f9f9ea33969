"""Libraries from files: decode, find the format, read, merge."""

from collections.abc import Sequence
from importlib import import_module
from pathlib import Path

from bridge.model.library import Library
from bridge.model.messages import Report, UsageError
from bridge.readers.decoding import decode
from bridge.readers.source import Source, load

__all__ = ["FORMATS", "Source", "load", "read_library"]

# Each format's file suffixes.
FORMATS: dict[str, tuple[str, ...]] = {
    "biblatex": (".bib", ".biblatex"),
    "bibtex": (".bibtex",),
    "csl-json": (".json",),
    "csl-yaml": (".yaml", ".yml", ".md", ".markdown"),
    "ris": (".ris",),
    "zotero": (),
}


def read_library(
    sources: Sequence[Source],
    report: Report,
    format: str | None = None,
    encoding: str | None = None,
    mappings: Sequence[Path] = (),
) -> Library:
    """Read all that can be read of the sources into one library, and report the rest."""
    if format is not None and format not in FORMATS:
        raise UsageError(f"unknown input format {format!r}; choose from {', '.join(FORMATS)}")
    library = Library()
    for name, data in sources:
        text = decode(Source(name, data), report, encoding)
        is_json = format in ("csl-json", "zotero") or (not format and text.lstrip().startswith("["))
        module = import_module("bridge.readers.csl_json" if is_json else "bridge.readers.bib")
        part = module.read(text, name, report, mappings)
        library.items |= part.items
        library.origins |= part.origins
    return library
