"""Joining texts, which CSL can do only for names."""

from collections.abc import Iterable, Sequence

from bridge.hooks.context import Context
from bridge.hooks.oxford.entries import Source
from bridge.model import markup


def join(values: Sequence[str], context: Context, comma: bool = False) -> str:
    """Return "A and B" ("A, and B" with `comma`) or "A, B, and C". A last value "others" is et al."""
    if len(values) < 2:
        return "".join(values)
    macro = "piece-serial-list" if comma else "piece-list"
    return context.render({"author": [{"literal": value} for value in values]}, macro)


def shortened(values: list[str], source: Source) -> list[str]:
    if len(values) - (values[-1:] == ["others"]) > source.count("maxitems"):
        return [*values[: max(source.count("minitems"), 1)], "others"]
    return values


def units(texts: Iterable[str], context: Context) -> str:
    """Return the texts as successive parts of a reference."""
    joined = ""
    for text in filter(None, texts):
        joined = context.render({"title": joined, "note": text}, "piece-next-unit") if joined else text
    return joined


def unprotected(text: str) -> str:
    """Drop the tags that protect case. It is never changed here, and Pandoc prints them in notes."""
    return markup.unparse(_unprotected(markup.parse(text))) if "nocase" in text else text


def _unprotected(nodes: list[markup.Node]) -> list[markup.Node]:
    kept: list[markup.Node] = []
    for node in nodes:
        if isinstance(node, str):
            kept.append(node)
        elif node[0] == "nocase":
            kept += _unprotected(node[1])
        else:
            kept.append((node[0], _unprotected(node[1])))
    return kept
