"""The names of CSL's variables and types, however they are spelt."""

import re
from functools import cache

from bridge.mapping.tables import load_table
from bridge.model.variables import DATE_VARIABLES, NAME_VARIABLES, NUMBER_VARIABLES, TEXT_VARIABLES, TYPES

# The schema of CSL-JSON has four names that styles lack.
_SCHEMA_ONLY = {"part", "printing", "supplement", "volume-title-short"}
STRING_VARIABLES = (TEXT_VARIABLES | NUMBER_VARIABLES | _SCHEMA_ONLY) - {"event"}
VARIABLES = STRING_VARIABLES | NAME_VARIABLES | DATE_VARIABLES
_NAMES = VARIABLES | {"id", "type", "categories", "custom"}


def folded(name: str) -> str:
    return re.sub("[-_ ]", "", name.lower())


def variable_named(name: str) -> str | None:
    return _spellings("variables", _NAMES).get(folded(name))


def type_named(name: str) -> str | None:
    return _spellings("types", TYPES).get(folded(name))


@cache
def _spellings(section: str, standard: frozenset[str]) -> dict[str, str]:
    others: dict[str, str] = load_table("csl")[section]
    return {folded(name): meant for name, meant in (*zip(standard, standard, strict=True), *others.items())}
