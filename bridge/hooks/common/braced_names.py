"""Initials as BibTeX takes them from a name's braces, which a CSL name does not keep."""

import re

from bridge.hooks.common.names import first_letter, initials, words
from bridge.mapping.view import EntryView
from bridge.model import markup
from bridge.model.library import Name
from bridge.tex import scan
from bridge.tex.decode import Decoder


def abbreviated_names(entry: EntryView, field: str) -> list[Name]:
    r"""Return the names with `{f.}` for each given name.

    A group is one word, and a group that opens with a command is one letter: `{\relax Yu}ri` gives "Yu.".
    """
    groups = _groups(entry.source(field))
    return [
        name | {"given": markup.escape(_initials(name["given"], groups))} if "given" in name else name
        for name in entry.names(field)
    ]


def _groups(tex: str) -> dict[str, bool]:
    """Return the text of each outer group of several letters, and whether it opens with a command."""
    groups = {}
    start = tex.find("{")
    while start >= 0:
        content, end = scan.group(tex, start)
        text = markup.plain(Decoder().decode(content).markup)
        if len(text) > 1:
            groups[text] = content.startswith("\\")
        start = tex.find("{", end)
    return groups


def _initials(given: str, groups: dict[str, bool]) -> str:
    if not groups:
        return initials(given)
    longest_first = sorted(groups, key=len, reverse=True)
    pattern = "|".join(map(re.escape, longest_first))
    braced = re.sub(pattern, lambda group: markup.wrap("nocase", group[0]), markup.plain(given))
    letters = [text for text in longest_first if groups[text]]
    return "".join(
        f"{joint}{next(filter(word.startswith, letters), first_letter(word))}."
        for joint, word in words(braced)
    )
