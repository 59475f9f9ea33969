"""Turns marked text into the rich text that writers take."""

from bridge.engine import marks
from bridge.engine.links import split_address
from bridge.model.richtext import RichText, Span, SpanKind

# Each open span as its kind and its link's address, the outermost first.
Look = tuple[tuple[SpanKind, str], ...]

_FLIPPED: dict[str, SpanKind] = {marks.ITALIC: "italic", marks.BOLD: "bold", marks.SMALLCAPS: "smallcaps"}
_SET: dict[str, SpanKind] = {
    marks.SUP: "sup",
    marks.SUB: "sub",
    marks.UNDERLINE: "underline",
    marks.BLOCK: "block",
    marks.INDENT: "indent",
}
_UNSET: dict[str, tuple[SpanKind, ...]] = {
    marks.NOT_ITALIC: ("italic",),
    marks.NOT_BOLD: ("bold",),
    marks.NOT_SMALLCAPS: ("smallcaps",),
    marks.NOT_UNDERLINE: ("underline",),
    marks.BASELINE: ("sup", "sub"),
    marks.UPRIGHT: ("italic", "bold", "smallcaps"),
}


def rich_text(text: str, quotes: tuple[str, str, str, str]) -> RichText:
    """The seams must be closed. `quotes` are the outer pair and the inner pair."""
    parts = marks.ANY.split(text)
    builder = _Builder()
    builder.add(parts[0], ())
    looks: list[Look] = [()]
    depth = 0
    for at in range(1, len(parts), 2):
        mark, following = parts[at], parts[at + 1]
        if mark == marks.END:
            looks.pop()
        elif mark == marks.QUOTE:
            following = quotes[depth % 2 * 2] + following
            depth += 1
        elif mark == marks.END_QUOTE:
            depth -= 1
            following = quotes[depth % 2 * 2 + 1] + following
        elif mark == marks.LINK or mark in marks.ADDRESSES:
            address, following = split_address(mark, following)
            in_link = any(kind == "link" for kind, _ in looks[-1])
            looks.append((*looks[-1], ("link", address)) if address and not in_link else looks[-1])
        else:
            looks.append(_changed(looks[-1], mark))
        builder.add(following, looks[-1], starts_line=mark in (marks.BLOCK, marks.INDENT))
    return builder.root


def _changed(look: Look, mark: str) -> Look:
    if mark in _FLIPPED:
        font = (_FLIPPED[mark], "")
        return tuple(span for span in look if span != font) if font in look else (*look, font)
    if mark in _SET:
        return (*look, (_SET[mark], ""))
    if mark in _UNSET:
        return tuple(span for span in look if span[0] not in _UNSET[mark])
    return look


class _Builder:
    """Nests runs of text, and keeps a span open for as long as the runs share it."""

    def __init__(self) -> None:
        self.root: RichText = []
        self._look: Look = ()
        self._open: list[RichText] = [self.root]

    def add(self, text: str, look: Look, starts_line: bool = False) -> None:
        if starts_line:
            self._move_to(look[:-1])
        if not text:
            return
        if look != self._look:
            self._move_to(look)
        siblings = self._open[-1]
        if siblings and isinstance(siblings[-1], str):
            siblings[-1] += text
        else:
            siblings.append(text)

    def _move_to(self, look: Look) -> None:
        shared = 0
        while shared < min(len(look), len(self._look)) and look[shared] == self._look[shared]:
            shared += 1
        del self._open[shared + 1 :]
        for kind, address in look[shared:]:
            span = Span(kind, [], address)
            self._open[-1].append(span)
            self._open.append(span.children)
        self._look = look
