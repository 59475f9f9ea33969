"""CSL-YAML as Pandoc writes it: a metadata block whose strings are Markdown."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

import yaml

from bridge.mapping.plain import markdown
from bridge.mapping.plain.dates import exact_edtf
from bridge.model.library import Library
from bridge.model.messages import Report
from bridge.model.variables import DATE_VARIABLES, VERBATIM_VARIABLES
from bridge.writers.library.csl_json import with_plain_note

if TYPE_CHECKING or yaml.__with_libyaml__:
    from yaml import CSafeDumper as _SafeDumper
else:
    from yaml import SafeDumper as _SafeDumper


class _Dumper(_SafeDumper):
    def ignore_aliases(self, data: Any) -> bool:
        return True


# PyYAML would leave these without quotes, and other readers would take them for numbers or switches.
_Dumper.add_implicit_resolver(
    "tag:yaml.org,2002:float",
    re.compile(r"(?:[-+]?[\d.]+(?:[eE][-+]?\d+)?|0o\d+|[yYnN])$"),
    list("+-.0123456789yYnN"),
)


def write(library: Library, report: Report, mappings: Sequence[Path] = ()) -> str:
    references = [
        {variable: _value(variable, value) for variable, value in with_plain_note(item).items()}
        for item in library.items.values()
    ]
    text = yaml.dump(
        {"references": references}, Dumper=_Dumper, allow_unicode=True, sort_keys=False, width=2**30
    )
    return f"---\n{text}...\n"


def _value(variable: str, value: Any) -> Any:
    if variable in ("custom", "type"):
        return value
    if variable in DATE_VARIABLES and (text := exact_edtf(value)):
        return text
    if isinstance(value, str):
        verbatim = variable == "id" or variable in VERBATIM_VARIABLES
        return markdown.escaped(value) if verbatim else markdown.from_markup(value)
    if isinstance(value, dict):
        return {part: _value("id" if part == "season" else part, each) for part, each in value.items()}
    return (
        [_value("id" if variable == "categories" else "", each) for each in value]
        if isinstance(value, list)
        else value
    )
