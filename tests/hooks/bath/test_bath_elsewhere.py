"""The exported style in other processors: alone with Zotero's items, and with a prepared library."""

import json
import re
from pathlib import Path

import pytest

import bridge

HERE = Path(__file__).parent
ZOTERO = json.loads((HERE / "zotero.json").read_text("utf-8"))
PROCESSORS = ["citeproc-js", "pandoc"]


def rows(references):
    """Processors differ in their spaces and in where they end a run of italics."""
    return [
        f"{key}\t" + re.sub("</i> <i>", " ", text.replace("\xa0", " ")) for key, text in references.items()
    ]


def wanted():
    return (HERE / "zotero.tsv").read_text("utf-8").splitlines()


@pytest.mark.parametrize("processor", PROCESSORS)
def test_the_style_alone_prints_zotero_items(elsewhere, processor):
    assert rows(elsewhere(processor, ZOTERO, "bathx")) == wanted()


def test_the_hooks_leave_zotero_items_as_the_style_alone_prints_them(elsewhere):
    prepared = bridge.convert(HERE / "zotero.json", style="bathx", to="csl-json").text
    assert rows(elsewhere("citeproc-js", json.loads(prepared), "bathx")) == wanted()


def test_the_style_alone_cites_zotero_items(cite_elsewhere):
    citations = {
        "(Abney and Boyd, 2011, p.75)": [{"id": "article", "locator": "75", "label": "page"}],
        "(Acton et al., 2012, para.4)": [{"id": "article-online", "locator": "4", "label": "paragraph"}],
        "(Baan, 1999; Baird and Coe, 2001)": [{"id": "book"}, {"id": "book-edited"}],
        "(Barr, n.d.; 1980b)": [{"id": "book-undated"}, {"id": "book-same-year"}],
        "(Barr, 1980a)": [{"id": "book-dated"}],
        "(Cade, F., 1988; Cade, U., 2005)": [{"id": "chapter"}, {"id": "paper"}],
        "(Eady, 1995; Fen Trust, 2002; Hart, 2021)": [{"id": "thesis"}, {"id": "report"}, {"id": "page"}],
        "(<i>Keel v Mast</i>, 2010; <i>Ferries Act</i>, 1998)": [{"id": "case"}, {"id": "statute"}],
        "(Quay reopens, 2004)": [{"id": "anonymous"}],
    }
    assert cite_elsewhere(ZOTERO, "bathx", *citations.values()) == list(citations)


@pytest.mark.parametrize("processor", PROCESSORS)
@pytest.mark.parametrize("library", ["sources.bib", "namesakes.bib"])
def test_a_prepared_library_prints_as_it_does_here(render, elsewhere, processor, library):
    # citeproc-js puts a space before a lower-case initial.
    bib = (HERE / library).read_text("utf-8").replace("Ki-moon", "Ki-Moon")
    prepared = bridge.convert(bridge.Source(library, bib), style="bathx", to="csl-json").text
    assert rows(elsewhere(processor, json.loads(prepared), "bathx")) == rows(render(bib, "bathx"))


def test_the_style_alone_adds_no_year_to_an_act_named_with_it(elsewhere, cite_elsewhere):
    act = {"id": "k", "type": "legislation", "title": "Ferries Act 1998", "issued": {"date-parts": [[1998]]}}
    assert elsewhere("citeproc-js", [act], "bathx") == {"k": "<i>Ferries Act 1998</i>."}
    assert cite_elsewhere([act], "bathx", [{"id": "k"}]) == ["(<i>Ferries Act 1998</i>)"]
