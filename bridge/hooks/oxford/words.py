"""The family's words, which an entry asks for by key."""

from collections.abc import Mapping
from typing import Any

from bridge.mapping.tables import load_table


def table(name: str) -> Mapping[str, Any]:
    found: Mapping[str, Any] = load_table("oxford-words")[name]
    return found


def word(key: str, default: str | None = None) -> str:
    """Return the word for a key. Other text stands for itself, unless there is a default."""
    return str(table("words").get(key, key if default is None else default))


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]
