"""The pieces of a field's TeX that markup cannot express, each tied to the markup that it belongs to.

A fragment has `tex` and either `text`, the markup that it printed, or `before`, the markup that it
stood before without printing anything ("" for the end). `skip` counts the equal places passed over
since the last fragment. A fragment whose markup was edited away no longer applies.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, TypeAlias

Fragment: TypeAlias = dict[str, Any]
# A stretch of markup, and the TeX to write in its place.
Placed: TypeAlias = tuple[int, int, str]

_ANCHOR = re.compile(r"<[^<>]{1,40}>|\w{1,20}|.|", re.DOTALL)


def remember(markup: str, places: Iterable[Placed]) -> list[Fragment]:
    fragments = []
    cursor = 0
    for start, end, tex in places:
        anchor = _ANCHOR.match(markup, start)
        text = markup[start:end] or (anchor[0] if anchor else "")
        fragment: Fragment = {"text" if end > start else "before": text, "tex": tex}
        skip = 0
        while text and (cursor := markup.find(text, cursor)) < start:
            skip += 1
            cursor += 1
        if skip:
            fragment["skip"] = skip
        fragments.append(fragment)
        cursor = end
    return fragments


def locate(markup: str, fragments: Sequence[Fragment]) -> Iterator[Placed]:
    cursor = 0
    for fragment in fragments:
        text = fragment.get("text") or fragment.get("before", "")
        start = markup.find(text, cursor) if text else len(markup)
        for _ in range(min(fragment.get("skip", 0), len(markup))):
            if start < 0:
                break
            start = markup.find(text, start + 1)
        if start >= 0:
            cursor = start + len(fragment.get("text", ""))
            yield start, cursor, fragment["tex"]
