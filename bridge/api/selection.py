"""Keeps the entries that a document cites."""

from pathlib import Path

from bridge.mapping.aliases import Keys
from bridge.mapping.relations import dependencies
from bridge.model.library import Library
from bridge.model.messages import Origin, Report
from bridge.model.suggestions import did_you_mean

# Looking for near misses reads every key, so it is done for small libraries and the first few only.
_MOST_KEYS_COMPARED = 20_000


def cited_in(document: str | Path, library: Library, report: Report) -> list[str]:
    """Return the library's keys that the document cites, in its order."""
    from bridge.documents.cited import cited_keys

    keys: dict[str, None] = {}
    known = Keys(library)
    for key, origin in cited_keys(Path(document), report).items():
        if key == "*":
            keys |= dict.fromkeys(library.items)
        elif known.own(key) in library.items:
            keys[known.own(key)] = None
        else:
            report_unknown(key, origin, library, report)
    return list(keys)


def report_unknown(key: str, origin: Origin, library: Library, report: Report) -> None:
    affordable = len(library.items) * (len(report.messages) + 1) < _MOST_KEYS_COMPARED
    report.error(
        origin, key, f"no entry has this key{did_you_mean(key, library.items) if affordable else ''}"
    )


def with_dependencies(library: Library, keys: list[str]) -> Library:
    """Return these entries, then those that they need: BibTeX wants a parent after its children."""
    kept = {key: library.items[key] for key in keys}
    pending = list(keys)
    for key in pending:
        for needed in dependencies(kept[key]):
            if needed in library.items and needed not in kept:
                kept[needed] = library.items[needed]
                pending.append(needed)
    return Library(kept, library.origins)
