from pathlib import Path

import pytest

HERE = Path(__file__).parent
SAMPLE = (HERE / "sample.bib").read_text("utf-8")
CHECKED = sorted(path.stem for path in (HERE / "expected").iterdir())


def shown(entries):
    return [f"{key}: {text}".replace("\u00a0", "~") for key, text in entries.items()]


def unlabelled(entries):
    return {key: text.partition("] ")[2] if text.startswith("[") else text for key, text in entries.items()}


@pytest.mark.parametrize("style", CHECKED)
def test_sample_prints_as_in_the_original(render, style):
    expected = (HERE / "expected" / f"{style}.txt").read_text("utf-8").splitlines()
    assert shown(render(SAMPLE, style)) == expected


@pytest.mark.parametrize(
    "style", ["gost780", "gost2003", "gost2008", "gost2008l", "ugost2003", "ugost2008", "ugost2008n"]
)
def test_a_sorted_style_has_the_same_entries_in_one_order(render, style):
    entries = render(SAMPLE, f"{style}s")
    assert list(entries) == list(render(SAMPLE, "gost2008ls"))
    if not style.endswith("n"):  # whose year suffixes follow the order
        assert unlabelled(entries) == unlabelled(render(SAMPLE, style))


def test_ugost2008ls_alone_of_the_long_styles_has_short_headings(render):
    assert render(SAMPLE, "ugost2008ls") == render(SAMPLE, "ugost2008s")
    assert render(SAMPLE, "ugost2008l")["tides"].startswith("[2] Marsh\u00a0Ann\u00a0Lee, Quill")


def test_cyrillic_comes_first_with_each_letter_in_its_place(render):
    order = ["Гай", "Ґава", "Дуб", "Еж", "Євген", "Ёж", "Жук", "Ива", "Іва", "Їжа", "Йод", "Яр", "Ash", "Zoo"]
    bib = "".join(f"@book{{k{n}, author = {{{order[n]}, A.}}}}" for n in reversed(range(len(order))))
    assert list(render(bib, "ugost2008s")) == [f"k{n}" for n in range(len(order))]


def test_sorting_reads_letter_commands_and_hidden_keys(render):
    bib = r"""@preamble{"\newcommand{\noopsort}[1]{}"}
    @book{z, author = {{\noopsort{Z}}Abel, A.}} @book{m, author = {Moss, A.}}
    @book{ya, author = {Яр, А.}} @book{b, author = {\CYRB\cyro\cyrr, А.}}"""
    assert list(render(bib, "gost2008s")) == ["b", "ya", "m", "z"]


@pytest.mark.parametrize(
    ("style", "citation", "expected"),
    [
        ("gost2008", "[@nebel; @moss]", "[4, 1]"),
        ("gost2008", "[@moss, p. 41-42]", "[1, с.~41–42]"),
        ("gost2008", "[@nebel, p. 7]", "[4, S.~7]"),
        ("gost2008n", "[@moss; @nebel]", "(Ёлкин и Ежова, 2004; Müller und van Tal, 1987)"),
        ("gost2008n", "[@rivers; @tides]", "(Євтух та~ін., 2011; Marsh et~al., 1999)"),
        ("gost2008n", "[@mixed]", "(Ежов и~др., 1998)"),
        ("gost2008n", "[@abstract; @phd]", "(Ёлкин, 2004a;b)"),
        ("gost2008n", "@volume", "Ильин и Яшина (2010)"),
        ("gost2008n", "[@bare; @odd; @org-manual]", "(Nothing, 1950; Odd; Too, 2006)"),
    ],
)
def test_citations(cite, style, citation, expected):
    assert cite(SAMPLE, style, citation)[0].replace("\u00a0", "~") == expected
