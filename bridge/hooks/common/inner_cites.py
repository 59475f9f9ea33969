r"""`\cite` within a field, which the reader gives as a protected `[@a; @b, p. 3]`."""

import re
from collections.abc import Callable, Iterable

from bridge.hooks.context import Context
from bridge.model.library import Item

_CITE = re.compile(r'(?<=<span class="nocase">)\[@([^\s,;\]]+(?:; @[^\s,;\]]+)*)([^\]]*)\]')


def add_cited(items: list[Item], context: Context, variables: Iterable[str]) -> None:
    """List each entry that one of these variables cites, as one more run of LaTeX and BibTeX would."""
    listed = {item["id"] for item in items}
    for item in items:
        for variable in _citing(item, variables):
            for key in (key for keys, _ in _CITE.findall(item[variable]) for key in keys.split("; @")):
                if context.entry(key) is None:
                    context.warn(item["id"], f"cites `{key}`, which is not in the library")
                elif key not in listed:
                    listed.add(key)
                    items.append(context.prepare(key))


def replace_cites(item: Item, variables: Iterable[str], printed: Callable[[list[str], str], str]) -> None:
    """`printed` is given the keys, and what follows them with its comma."""
    for variable in _citing(item, variables):
        item[variable] = _CITE.sub(lambda cite: printed(cite[1].split("; @"), cite[2]), item[variable])


def _citing(item: Item, variables: Iterable[str]) -> list[str]:
    return [variable for variable in variables if "[@" in item.get(variable, "")]
