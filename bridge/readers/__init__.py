"""Libraries from files: decode, find the format, read, merge."""

from collections.abc import Sequence
from pathlib import Path

from bridge.model import limits
from bridge.model.library import Item, Library
from bridge.model.messages import Origin, Report, UsageError
from bridge.readers.decoding import decode
from bridge.readers.detection import detect, foreign_kind, unfenced
from bridge.readers.merging import merge
from bridge.readers.source import Source, load, too_large

__all__ = ["FORMATS", "Source", "load", "read_library"]

# Each format's file suffixes.
FORMATS: dict[str, tuple[str, ...]] = {
    "biblatex": (".bib", ".biblatex", ".bibtex"),
    "bibtex": (),
    "csl-json": (".json",),
    "csl-yaml": (".yaml", ".yml", ".md", ".markdown"),
    "ris": (".ris", ".nbib"),
    "zotero": (),
}
_BIB = ("biblatex", "bibtex")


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
    entries: list[tuple[Item, Origin]] = []
    bib_files: list[tuple[str, str]] = []
    for source in sources:
        text, found = _text_and_format(source, report, format, encoding)
        if found in _BIB:
            bib_files.append((text, source.name))
        elif found == "ris":
            from bridge.readers import ris

            entries += ris.read(text, source.name, report, mappings)
        elif found:
            from bridge.readers import csl

            entries += csl.read(text, source.name, report, is_yaml=found == "csl-yaml")
    if bib_files:
        from bridge.readers.bib import read_all

        # As under BibTeX, the files share their strings, commands and cross-references.
        library = read_all(bib_files, report, mappings, taken=(item["id"] for item, _ in entries))
        if not entries:
            return library
        entries += [(item, library.origin(key)) for key, item in library.items.items()]
        order = {source.name: place for place, source in reversed(list(enumerate(sources)))}
        entries.sort(key=lambda entry: order.get(entry[1].file, 0))
    return merge(entries, report)


def _text_and_format(
    source: Source, report: Report, format: str | None, encoding: str | None
) -> tuple[str, str | None]:
    """The format is None for a file that is empty or cannot be read, which is reported here."""
    origin, told = Origin(source.name), len(report.messages)
    if len(source.data) > limits.FILE_BYTES:
        report.error(origin, "", too_large("the file"))
        return "", None
    text = unfenced(decode(source, report, encoding))
    kind = None if format else foreign_kind(text)
    if not text or text.isspace():
        report.warning(origin, "", "the file is empty")
    elif not kind and (found := format or detect(text, source.name, FORMATS)):
        return text, found
    else:
        del report.messages[told:]
        what = f"this is {kind}" if kind else "the format is unknown (--from names it)"
        report.error(origin, "", f"{what}; a library must be BibTeX, biblatex, CSL-JSON, CSL-YAML or RIS")
    return "", None
