"""The table of layouts: for each entry type, its CSL type and the fields that it prints."""

from functools import cache
from typing import Any, NamedTuple

from bridge.mapping.tables import load_table


class Driver(NamedTuple):
    # "" for law, which has a table of its own.
    csl_type: str
    head: tuple[str, ...]
    prints: frozenset[str]
    variables: dict[str, str]
    inner_relation: str

    @property
    def is_book(self) -> bool:
        """Is it a book or a part of one?"""
        return "serieseditor" in self.prints


@cache
def _rows() -> dict[str, dict[str, Any]]:
    rows: dict[str, dict[str, Any]] = {}
    for types, row in load_table("oxford")["drivers"].items():
        rows |= dict.fromkeys(types.split(), rows.get(row.get("like"), {}) | row)
    return rows


@cache
def driver_of(entry_type: str) -> Driver:
    table = load_table("oxford")
    row = _rows().get(entry_type) or _rows()["misc"]
    prints = [field for name in row["prints"].split() for field in table["groups"].get(name, name).split()]
    variables = table["variables"] | row.get("variables", {})
    return Driver(
        row.get("type", ""),
        tuple(row.get("head", "").split()),
        frozenset(prints),
        {field: variables[field] for field in prints if field in variables},
        row.get("inner", ""),
    )
