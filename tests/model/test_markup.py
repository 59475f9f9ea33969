import random

import pytest

from bridge.model import markup


@pytest.mark.parametrize(
    ("text", "nodes"),
    [
        ("a <i>b <b>c</b></i>", ["a ", ("italic", ["b ", ("bold", ["c"])])]),
        ("<sc>a</sc>", [("smallcaps", ["a"])]),
        ("a <i>b", ["a ", "<i>", "b"]),
        ("1 < 2 <script>", ["1 < 2 <script>"]),
    ],
)
def test_parse(text, nodes):
    assert markup.parse(text) == nodes


def test_escaped_text_stays_text():
    chance = random.Random(1)
    pieces = ["<i>", "</i>", "<b>", "</span>", '<span class="nocase">', "<", ">", "x", " "]
    for _ in range(300):
        text = "".join(chance.choices(pieces, k=8))
        assert markup.plain(markup.escape(text)) == text


def test_deep_nesting_keeps_its_text():
    assert "core" in markup.plain("<i>" * 5000 + "core" + "</i>" * 5000)
