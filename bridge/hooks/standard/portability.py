"""Moves values out of the way of what other CSL processors would do to them."""

from bridge.hooks.common.names import is_others
from bridge.hooks.context import Context
from bridge.model import markup
from bridge.model.library import Item

_NUMBERS = ("chapter-number", "collection-number", "edition", "issue", "number", "page", "volume")
_FLAGS_OF_OPEN_LISTS = {"author": "part-number", "editor": "supplement-number"}
_PROTECTION = markup.TAGS["nocase"][0]


def protect_variables(items: list[Item], context: Context) -> None:
    for item in items:
        # Pandoc prints the tags in a note, and citeproc-js those in a number.
        if "<" in item.get("note", ""):
            item["annote"] = item.pop("note")
        for variable in _NUMBERS:
            if variable in item and _PROTECTION in str(item[variable]):
                item[variable] = markup.unparse(_unprotected(markup.parse(item[variable])))
        # Both print "and others". The flag is a number if a comma comes before et al.
        for role, flag in _FLAGS_OF_OPEN_LISTS.items():
            names = item.get(role, ())
            if len(names) > 1 and is_others(names[-1]):
                item[role] = [*names[:-1], {"literal": context.term("et-al")}]
                item[flag] = str(len(names) - 1) if len(names) > 2 else "one"


def _unprotected(nodes: list[markup.Node]) -> list[markup.Node]:
    kept: list[markup.Node] = []
    for node in nodes:
        kept += _unprotected(node[1]) if isinstance(node, tuple) and node[0] == "nocase" else [node]
    return kept
