"""A user's own mapping file. docs/own-mappings.md describes it."""

import difflib
import re
import tomllib
from collections.abc import Collection
from pathlib import Path
from typing import Any

from bridge.mapping.ris.table import is_field_tag
from bridge.mapping.spellings import VARIABLES
from bridge.model.messages import UsageError
from bridge.model.variables import TYPES

VERSION = 1

_NAME = re.compile(r"[A-Za-z_][\w+:./ -]*")
_KINDS = ("text", "names", "verbatim")
# What the values of each plain table may be. None allows any name.
_VALUES: dict[str, Collection[str] | None] = {
    "types": TYPES,
    "nearest-types": None,
    "aliases": None,
    "fields": VARIABLES | {""},
    "languages": None,
}
_SECTIONS = (*_VALUES, "fields-by-type", "kinds", "ris", "version")


def read_own_table(path: Path) -> dict[str, Any]:
    try:
        return _checked(tomllib.loads(path.read_text(encoding="utf-8-sig")))
    except OSError as error:
        raise UsageError(f"{path}: cannot read the mapping: {error.strerror}") from None
    except (ValueError, RecursionError) as error:
        raise UsageError(f"{path}: {error}") from None


def _checked(table: dict[str, Any]) -> dict[str, Any]:
    if table.get("version", VERSION) != VERSION:
        raise ValueError(f"this release reads mappings of version {VERSION}, not {table['version']}")
    for section in table:
        _require_one_of(section, _SECTIONS, "the file")
    checked = {name: _rows(table.get(name, {}), name, allowed) for name, allowed in _VALUES.items()}
    for csl_type in checked["nearest-types"]:
        _require_one_of(csl_type, TYPES, "[nearest-types]")
    checked["aliases"] = {alias: field.lower() for alias, field in checked["aliases"].items()}
    kinds = _rows(table.get("kinds", {}), "kinds", None)
    for kind in kinds:
        _require_one_of(kind, _KINDS, "[kinds]")
    by_type = {
        types.lower(): _rows(rows, f"fields-by-type.{types}", _VALUES["fields"])
        for types, rows in _table(table.get("fields-by-type", {}), "fields-by-type").items()
    }
    return {**checked, "kinds": kinds, "fields-by-type": by_type, "ris": _checked_ris(table.get("ris", {}))}


def _checked_ris(table: Any) -> dict[str, Any]:
    for section in _table(table, "ris"):
        _require_one_of(section, ("types", "tags", "tags-by-type"), "[ris]")
    _rows(table.get("types", {}), "ris.types", TYPES)
    by_type = _table(table.get("tags-by-type", {}), "ris.tags-by-type")
    sections = {f"ris.tags-by-type.{types}": tags for types, tags in by_type.items()}
    for section, tags in (sections | {"ris.tags": table.get("tags", {})}).items():
        for tag, variables in _table(tags, section).items():
            if not is_field_tag(tag):
                raise ValueError(f"in [{section}], `{tag}` is not a RIS tag")
            for variable in variables if isinstance(variables, list) else [variables]:
                _rows({tag: variable}, section, _VALUES["fields"])
    return dict(table)


def _table(value: Any, section: str) -> dict[str, Any]:
    if not isinstance(value, dict):
        raise ValueError(f"`{section}` must be a table: write [{section}]")
    return value


def _rows(table: Any, section: str, allowed: Collection[str] | None) -> dict[str, str]:
    for name, value in _table(table, section).items():
        if not _NAME.fullmatch(name):
            raise ValueError(f"in [{section}], `{name}` cannot be the name of a type or field")
        if not isinstance(value, str):
            raise ValueError(f"in [{section}], the value of `{name}` must be text in quotes")
        if allowed is not None:
            _require_one_of(value, allowed, f"[{section}]")
    return {name.lower(): value for name, value in table.items()}


def _require_one_of(word: str, allowed: Collection[str], place: str) -> None:
    if word not in allowed:
        by_small = {name.lower(): name for name in allowed if name}
        close = [by_small[name] for name in difflib.get_close_matches(word.lower(), by_small)]
        hint = (
            f"did you mean {' or '.join(close)}?"
            if close
            else f"use one of {', '.join(sorted(by_small.values()))}"
        )
        raise ValueError(f"in {place}, `{word}` is unknown; {hint}")
