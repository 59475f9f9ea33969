"""Libraries as text. Each format is the module of its name, imported when it is asked for."""

from collections.abc import Sequence
from importlib import import_module
from pathlib import Path

from bridge.model.library import Library
from bridge.model.messages import Report, UsageError

# Each format's file suffixes.
FORMATS: dict[str, tuple[str, ...]] = {
    "csl-json": (".json",),
    "csl-yaml": (".yaml", ".yml"),
    "biblatex": (".bib", ".biblatex"),
    "bibtex": (".bibtex",),
    "ris": (".ris",),
    "zotero": (),
}


def write_library(library: Library, format: str, report: Report, mappings: Sequence[Path] = ()) -> str:
    """Return the library's file. What the format has no place for is reported."""
    if format not in FORMATS:
        raise UsageError(f"unknown library format {format!r}; choose from {', '.join(FORMATS)}")
    if format in ("biblatex", "bibtex"):
        return str(import_module(f"{__name__}.bib").write(library, format, report, mappings))
    return str(import_module(f"{__name__}.{format.replace('-', '_')}").write(library, report, mappings))
