"""What a style wants of each entry, and what it leaves out."""

from collections import defaultdict

from bridge.mapping.view import EntryView, without
from bridge.model.citation import Citation, Cite
from bridge.model.library import Library
from bridge.model.messages import Report
from bridge.model.progress import tracked
from bridge.styles.formatter import Formatter
from bridge.styles.loading import Style

# These steer sorting, labels or inheritance, and nobody expects to see them printed.
_STEERING = frozenset(
    """crossref entryset execute hyphenation ids key langid langidopts options presort relatedoptions
    sortkey sortname sortshorthand sorttitle sortyear xdata xref""".split()
)


def check_against(style: Style, library: Library, report: Report) -> None:
    entries = {key: EntryView(item) for key, item in library.items.items()}
    unprinted = _unprinted(style, library, entries, _printed(style, library, report))
    for key, entry in entries.items():
        for name in () if style.table.warns_of_required else style.table.missing(entry):
            report.warning(library.origin(key), key, f"the required field {name} is missing")
        if unprinted[key]:
            report.note(library.origin(key), key, f"{style.name} does not print {', '.join(unprinted[key])}")


def _unprinted(
    style: Style, library: Library, entries: dict[str, EntryView], printed: dict[str, object]
) -> dict[str, list[str]]:
    """A field is not printed if the entry and its citation look the same without it."""
    holders: dict[str, list[str]] = defaultdict(list)
    for key in printed:
        for name in entries[key].fields():
            if name not in _STEERING and not entries[key].inherited(name):
                holders[name].append(key)
    unprinted: dict[str, list[str]] = defaultdict(list)
    for name in tracked(sorted(holders), "Checking"):
        reduced = {key: without(library.items[key], name) for key in holders[name]}
        again = _printed(style, Library(library.items | reduced), Report())
        for key in holders[name]:
            if again.get(key) == printed[key]:
                unprinted[key].append(name)
    return unprinted


def _printed(style: Style, library: Library, report: Report) -> dict[str, object]:
    formatter = Formatter(style, library, report)
    texts = {reference.key: reference.text for reference in formatter.bibliography().references}
    keys = [key for key in library.items if formatter.knows(key)]
    # A later note shows the short title, so each entry is cited twice.
    cites = formatter.citations([Citation([Cite(key)], note) for note, key in enumerate(keys * 2, 1)])
    is_numeric = style.category == "numeric"
    return {
        key: (texts.get(key), None if is_numeric else (cites[at], cites[at + len(keys)]))
        for at, key in enumerate(keys)
    }
