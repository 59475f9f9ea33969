r"""References that cite another: through `crossref`, or with `\cite` in a note."""

from functools import partial

from bridge.hooks.bath.details import set_note
from bridge.hooks.bath.kinds import BOOKS, LEGAL, PARTS
from bridge.hooks.bath.order import source
from bridge.hooks.bath.spare import carry
from bridge.hooks.common.crossrefs import parent_key
from bridge.hooks.common.inner_cites import add_cited, replace_cites
from bridge.hooks.context import Context
from bridge.model import markup
from bridge.model.library import Item

_REFERRING = BOOKS | PARTS | LEGAL | {"article-journal", "paper-conference"}


def add_cited_in_fields(items: list[Item], context: Context) -> None:
    add_cited(items, context, _citing_variables(context))


def cite_other_entries(items: list[Item], context: Context) -> None:
    """A listed parent is cited in place of the details that its child inherits."""
    listed = {item["id"]: item for item in items}
    variables, textual = _citing_variables(context), partial(_textual, listed, context)
    for item in items:
        parent = parent_key(item["id"], context)
        is_named_by_parent = item["type"] == "entry" and "author" not in item
        has_parent = parent in listed and parent != item["id"]
        if has_parent and item["type"] in _REFERRING and not is_named_by_parent:
            carry(item, context, "parent", textual([parent], ""))
            if item["type"] == "paper-conference":
                set_note(item, source(item, context), context, mid_sentence=False)
        replace_cites(item, variables, textual)


def _citing_variables(context: Context) -> tuple[str, ...]:
    return context.options["note"], context.options["title_addon"], "publisher"


def _textual(listed: dict[str, Item], context: Context, keys: list[str], after: str) -> str:
    unknown = markup.wrap("bold", "?")
    cites = (context.render(listed[key], "textual-citation") if key in listed else unknown for key in keys)
    return "; ".join(cites) + after
