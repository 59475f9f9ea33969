"""The four styles against what BibTeX prints, and where they differ from it on purpose."""

import json
import re
from pathlib import Path

import pytest

import bridge

HERE = Path(__file__).parent
ENTRIES = (HERE / "entries.bib").read_text("utf-8")
ZOTERO = json.loads((HERE / "zotero.json").read_text("utf-8"))


def expected(name):
    return [tuple(line.split("\t")) for line in (HERE / f"{name}.tsv").read_text("utf-8").splitlines()]


def spaced(entries):
    return [
        (key, re.sub("( ?)(</?i>)( ?)", outside, text.replace("\xa0", " "))) for key, text in entries.items()
    ]


def outside(tag):
    """Put the spaces outside the italics, as the expected lines have them."""
    space = tag[1] + tag[3]
    return space + tag[2] if tag[2] == "<i>" else tag[2] + space


@pytest.mark.parametrize("style", ["plain", "abbrv", "alpha"])
def test_entries_and_order_are_bibtexs(render, style):
    assert spaced(render(ENTRIES, style)) == expected(style)


def test_unsrt_keeps_the_order_read(render):
    bib = "@misc{z, author = {Li Wu}, title = {Mud}} @misc{a, author = {Ada Hale}, title = {Kelp}}"
    assert list(render(bib, "unsrt").values()) == ["[1] Li Wu. Mud.", "[2] Ada Hale. Kelp."]


@pytest.mark.parametrize("processor", ["citeproc-js", "pandoc"])
@pytest.mark.parametrize("style", ["abbrv", "alpha"])
def test_a_prepared_library_prints_the_same_elsewhere(elsewhere, processor, style):
    items = json.loads(bridge.convert(HERE / "entries.bib", style=style, to="csl-json").text)

    def comparable(entries):
        # citeproc-js makes a range of 3-4, and each processor nests fonts in its own way.
        return [(key, re.sub("</?i>", "", text).replace("–", "-")) for key, text in entries]

    assert comparable(spaced(elsewhere(processor, items, style))) == comparable(expected(style))


@pytest.mark.parametrize("processor", ["citeproc-js", "pandoc"])
def test_the_style_alone_prints_zotero_items(elsewhere, processor):
    assert spaced(elsewhere(processor, ZOTERO, "plain")) == expected("zotero")


def test_zotero_items_keep_their_case():
    printed = bridge.convert(HERE / "zotero.json", style="plain").text.replace("\xa0", " ")
    assert printed.splitlines() == [re.sub("</?i>", "", text) for _, text in expected("zotero")]


def test_the_style_alone_cites(cite_elsewhere):
    cites = [{"id": "book", "locator": "12-14", "label": "page"}], [{"id": "case"}, {"id": "article"}]
    assert cite_elsewhere(ZOTERO, "plain", *cites) == ["[4, pp.\xa012–14]", "[9, 1]"]


def test_alpha_alone_tells_labels_apart(cite_elsewhere):
    items = [ZOTERO[1], ZOTERO[1] | {"id": "twin", "title": "Weirs"}]
    assert cite_elsewhere(items, "alpha", [{"id": "book"}, {"id": "twin"}]) == ["[Ng99a, Ng99b]"]


def test_citations(cite):
    bib = "@misc{a, author = {Ada Hale and others}, year = 2004} @misc{z, author = {Li Wu}, year = 1999}"
    citations = "[@z; @a]", "[@a, p. 12]", "@a"
    assert cite(bib, "plain", *citations) == ["[2, 1]", "[1, p.\xa012]", "Hale et\xa0al. [1]"]
    assert cite(bib, "alpha", *citations)[0] == "[Wu99, H<sup>+</sup>04]"


def test_suffixes_go_on_after_z(render):
    bib = "".join(f"@misc{{k{n}, author = {{Li Wu}}, title = {{{n:02}}}, year = 1999}}" for n in range(28))
    labels = [text.split()[0] for text in render(bib, "alpha").values()]
    assert labels[:1] + labels[-3:] == ["[Wu99a]", "[Wu99z]", "[Wu99aa]", "[Wu99ab]"]


@pytest.mark.parametrize(
    ("entry", "text"),
    [
        (
            "@article{k, author = {Li Wu}, title = {Slack Water}, subtitle = {A Study}, date = {2019-03-04},"
            " journaltitle = {Tides}, volume = 4, number = 2, pages = {1-9}}",
            "Li Wu. Slack water: A study. <i>Tides</i>, 4(2):1–9, March 2019.",
        ),
        (
            "@collection{k, editor = {Li Wu}, title = {Mud}, maintitle = {Shores}, volume = 2, edition = 3,"
            " publisher = {Gull}, location = {Leith}, date = {1984/1986}}",
            "Li Wu, editor. <i>Mud</i>, volume 2 of <i>Shores</i>. Gull, Leith, 3rd edition, 1984–1986.",
        ),
        (
            "@inbook{k, author = {Li Wu}, title = {A Preface}, bookauthor = {Ada Hale}, booktitle = {Mud},"
            " pages = 5, publisher = {Gull}, date = 2001}",
            "Li Wu. A preface. In Ada Hale, <i>Mud</i>, page 5. Gull, 2001.",
        ),
        (
            "@thesis{k, author = {Li Wu}, title = {On Kelp}, type = {mathesis},"
            " institution = {Leith}, date = 2001}",
            "Li Wu. On kelp. Master’s thesis, Leith, 2001.",
        ),
        (
            "@thesis{k, author = {Li Wu}, title = {On Kelp}, type = {phdthesis},"
            " institution = {Leith}, date = 2001}",
            "Li Wu. <i>On Kelp</i>. PhD thesis, Leith, 2001.",
        ),
        (
            "@report{k, author = {Li Wu}, title = {Das Watt}, langid = {german},"
            " type = {techreport}, number = 7,"
            " institution = {Wick Labs}, pubstate = {inpress}}",
            "Li Wu. Das Watt. Technical Report 7, Wick Labs, in press.",
        ),
        (
            "@online{k, title = {Tide Tables}, url = {https://example.org/t}, date = 2023,"
            " urldate = {2024-01-05}}",
            "Tide tables. https://example.org/t, 2023. Accessed 5 January 2024.",
        ),
        (
            "@online{k, author = {Li Wu}, title = {Eels}, eprint = {2401.1}, eprinttype = {arxiv},"
            " date = 2024}",
            "Li Wu. Eels. arXiv:2401.1, 2024.",
        ),
        (
            "@patent{k, author = {Li Wu}, title = {Buoy}, type = {patentus}, number = 55, date = 1997}",
            "Li Wu. Buoy. US patent 55, 1997.",
        ),
        (
            "@periodical{k, editor = {Li Wu}, title = {Tides}, issuetitle = {Eels}, volume = 4,"
            " number = 2, date = 2011}",
            "Li Wu, editor. Eels. <i>Tides</i>, 4(2), 2011.",
        ),
        ("@misc{k, author = {Yi-fan Ng}, title = {In $O(N)$ Steps}}", "Yi-fan Ng. In O(N) steps."),
    ],
)
def test_what_bibtex_cannot_print(render, entry, text):
    assert spaced(render(entry, "plain")) == [("k", f"[1] {text}")]


def test_an_entry_of_any_type_without_author_or_key_comes_first(render):
    bib = "@misc{a, author = {Ada Hale}, title = {Kelp}} @online{tides, title = {Tide Tables}, year = 2020}"
    assert list(render(bib, "plain")) == ["tides", "a"]
    assert render(bib, "alpha")["tides"] == "[tid20] Tide tables, 2020."
