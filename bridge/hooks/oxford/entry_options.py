"""Warns of what is wrong in an entry's `options` field."""

import tomllib
from functools import cache
from typing import Any

from bridge.hooks.context import Context
from bridge.mapping.tables import load_table
from bridge.mapping.view import EntryView
from bridge.model import resources
from bridge.model.library import Item


def check_options(item: Item, entry: EntryView, context: Context) -> None:
    for name, value in entry.options.items():
        if name not in load_table("oxford")["other-options"] and (fault := _fault(name, value)):
            context.warn(entry.key, f"options: {fault}")


def _fault(name: str, value: str) -> str:
    options = _entry_options()
    if name in load_table("oxford")["style-wide-options"]:
        return f"{name} holds for the whole style; give it with --option"
    if name not in options:
        return f"unknown option {name!r}; an entry takes {', '.join(sorted(options))}"
    option = options[name]
    if type(option["default"]) is int:
        return "" if value.isdecimal() else f"{name} takes a number, not {value!r}"
    values = option.get("values", ["true", "false"])
    is_bare = value == "true" and "bare" in option
    return "" if value in values or is_bare else f"{name} takes {', '.join(values)}, not {value!r}"


@cache
def _entry_options() -> dict[str, dict[str, Any]]:
    """An entry may serve every style of the family, so it takes the options of all."""
    options: dict[str, dict[str, Any]] = {}
    for file in ("_author-date.toml", "_options.toml"):
        options |= tomllib.loads((resources.CSL / "oxford" / file).read_text("utf-8"))["options"]
    style_wide = load_table("oxford")["style-wide-options"]
    return {name: option for name, option in options.items() if name not in style_wide}
