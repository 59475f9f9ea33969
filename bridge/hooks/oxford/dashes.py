"""The option `dashed`. CSL compares the names as printed; the original compares them all, in full."""

from bridge.hooks.context import Context
from bridge.hooks.oxford import carriers, heads, names
from bridge.hooks.oxford.entries import source_of
from bridge.model.library import Item, Name

_DASH = [{"literal": "——"}]
_WORD_JOINER = "\u2060"


def mark_repeated_names(items: list[Item], context: Context) -> None:
    if context.options["dashed"] != "true":
        return
    last_names: list[Name] = []
    last_shown: list[str] = []
    for item in items:
        entry = context.entry(item["id"])
        if entry is None or item["id"] in context.unlisted:
            continue
        source = source_of(entry, context)
        field = heads.head_field(source)
        people = source.names(field)
        shown = names.spelled(source, field, context, inverted=True) if people else []
        repeated = bool(people) and people == last_names
        if repeated or (shown and shown == last_shown):
            if not item.keys() & {carriers.INVERTED_HEAD, carriers.NATURAL_HEAD}:
                heads.spell_head(item, source, context)
            if repeated:
                item[carriers.DASH] = _DASH
            elif carriers.INVERTED_HEAD in item:
                # Other people, who only look the same: an unseen difference keeps the processor's dash away.
                item[carriers.INVERTED_HEAD] = [
                    {"literal": item[carriers.INVERTED_HEAD][0]["literal"] + _WORD_JOINER}
                ]
            shown = []
        last_names, last_shown = people, shown
