"""Gives each entry the fields of its `xdata` and `crossref` entries."""

from collections.abc import Iterator, Sequence
from functools import lru_cache

from bridge.mapping.date_fields import part_fields
from bridge.mapping.entry import RawEntry
from bridge.mapping.relations import listed_keys
from bridge.mapping.schema import CSL_PREFIX, Schema
from bridge.mapping.tables import load_table
from bridge.model.messages import Report

MAX_INHERITED_FIELDS = 500

_TITLES = ("title", "subtitle", "titleaddon")
# A date is taken whole or not at all, but BibTeX's year and month are taken one by one.
_RIVALS = {
    name: rivals
    for field in ("date", "urldate", "origdate", "eventdate")
    for name, rivals in ((field, part_fields(field)[:1]), *((part, (field,)) for part in part_fields(field)))
}
_NOT_FROM_XDATA = ("ids", "xdata", "csl-type", "csl-json")


def inherit(entries: Sequence[RawEntry], schema: Schema, report: Report) -> None:
    heirs = [entry for entry in entries if "crossref" in entry.fields or "xdata" in entry.fields]
    if heirs:
        _Family(entries, schema, report).settle(heirs)


class _Family:
    def __init__(self, entries: Sequence[RawEntry], schema: Schema, report: Report) -> None:
        self._schema = schema
        self._report = report
        # BibTeX ignores the case of keys, and Biber knows an entry by its `ids` too.
        self._by_key = {key: e for e in reversed(entries) for key in listed_keys("ids", e.fields.get("ids"))}
        self._by_key |= {entry.key: entry for entry in reversed(entries)}
        self._by_small_key = {entry.key.lower(): entry for entry in reversed(entries)}

    def settle(self, heirs: list[RawEntry]) -> None:
        """Parents come first. A loop walks the chains, as they may be longer than Python's stack."""
        is_settled: dict[int, bool] = {}
        for heir in heirs:
            if id(heir) in is_settled:
                continue
            is_settled[id(heir)] = False
            path = [(heir, self._parents(heir)[::-1])]
            while path:
                entry, waiting = path[-1]
                if not waiting:
                    is_settled[id(entry)] = True
                    path.pop()
                    continue
                field, parent = waiting[-1]
                if id(parent) not in is_settled:
                    is_settled[id(parent)] = False
                    path.append((parent, self._parents(parent)[::-1]))
                    continue
                waiting.pop()
                if is_settled[id(parent)]:
                    take_fields(entry, parent, field, self._schema, self._report)
                else:
                    cause = f"circular {field}: `{parent.key}` leads back to this entry"
                    self._report.error(entry.origin_of(field), entry.key, cause)

    def _parents(self, entry: RawEntry) -> list[tuple[str, RawEntry]]:
        parents = []
        for field in ("xdata", "crossref"):
            # Of several xdata entries the last wins.
            for key in reversed(listed_keys(field, entry.fields.get(field))):
                parent = self._by_key.get(key) or self._by_small_key.get(key.lower())
                if parent is None:
                    self._report.error(
                        entry.origin_of(field), entry.key, f"{field} `{key}` is not in the library"
                    )
                    continue
                parents.append((field, parent))
                if field == "crossref":
                    entry.fields[field] = parent.key
        return parents


def take_fields(child: RawEntry, parent: RawEntry, relation: str, schema: Schema, report: Report) -> None:
    aliases = schema.aliases
    own = {aliases.get(field, field) for field in child.fields}
    taken: list[str] = []
    for source, target in _passed_fields(child, parent, relation):
        if (
            target in child.fields
            or aliases.get(target, target) in own
            or not own.isdisjoint(_RIVALS.get(target, ()))
        ):
            continue
        if len(taken) + len(child.inherited) >= MAX_INHERITED_FIELDS:
            cause = f"only {MAX_INHERITED_FIELDS} fields are inherited"
            report.error(child.origin_of(relation), child.key, cause)
            break
        child.fields[target] = parent.fields[source]
        if source in parent.macros:
            child.macros[target] = parent.macros[source]
        taken.append(target)
    child.inherited += tuple(taken)


def _passed_fields(child: RawEntry, parent: RawEntry, relation: str) -> Iterator[tuple[str, str]]:
    """Yield the parent's field and the child's name for it, for all that the child may take."""
    if relation == "xdata":
        yield from ((field, field) for field in parent.fields if field not in _NOT_FROM_XDATA)
        return
    # To BibTeX, an @inbook without a title of its own is pages of the book.
    is_untitled = (child.type, parent.type) == ("inbook", "book") and "title" not in child.fields
    renamed = _renamed(*(("", "") if is_untitled else (parent.type, child.type)))
    for field, tex in parent.fields.items():
        if not tex or field.startswith(CSL_PREFIX):
            continue
        base, plus, annotation = field.partition("+")
        for target in renamed.get(base, (base,)):
            # The parent's own booktitle is the one that BibTeX passes on.
            is_outranked = target != base and parent.fields.get(target)
            # An annotation goes only where its field goes.
            is_astray = plus and child.fields.get(target, parent.fields.get(base)) != parent.fields.get(base)
            if not (is_outranked or is_astray):
                yield field, target + plus + annotation


@lru_cache(maxsize=1024)
def _renamed(parent_type: str, child_type: str) -> dict[str, tuple[str, ...]]:
    table = load_table("inheritance")
    renamed: dict[str, tuple[str, ...]] = dict.fromkeys(table["never"].split(), ())
    for rule in table["rules"]:
        if parent_type in rule["parents"].split() and child_type in rule["children"].split():
            renamed |= dict.fromkeys(table["of-the-title"].split(), ())
            renamed |= {title: (rule["titles"] + title,) for title in _TITLES}
            renamed |= {field: (field, second) for field, second in rule.get("also", {}).items()}
    return renamed
