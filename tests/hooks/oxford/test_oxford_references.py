"""Whole bibliographies. The expected lines agree with biblatex-oxref 3.4, except as docs/oxford.md lists."""

import json
from pathlib import Path

import pytest

import bridge

HERE = Path(__file__).parent
LIBRARIES = ["ordinary", "kinds", "people", "related"]
ORDERS = ["oxyear", "oxnotes"]
PROCESSORS = ["citeproc-js", "pandoc"]


def library(name):
    return (HERE / f"{name}.bib").read_text("utf-8")


def expected(name, style):
    lines = (HERE / "expected" / f"{name}-{style}.tsv").read_text("utf-8").splitlines()
    return [tuple(line.split("\t")) for line in lines]


def spaced(entries):
    return [(key, text.replace("\xa0", " ")) for key, text in entries.items()]


@pytest.mark.parametrize("style", ORDERS)
@pytest.mark.parametrize("name", LIBRARIES)
def test_entries_and_their_order(render, name, style):
    assert spaced(render(library(name), style)) == expected(name, style)


@pytest.mark.parametrize("style", ORDERS)
@pytest.mark.parametrize("processor", PROCESSORS)
def test_prepared_library_prints_the_same_elsewhere(elsewhere, processor, style):
    prepared = bridge.convert(HERE / "ordinary.bib", style=style, to="csl-json").text
    assert spaced(elsewhere(processor, json.loads(prepared), style)) == expected("ordinary", style)


@pytest.mark.parametrize("style", ORDERS)
@pytest.mark.parametrize("processor", PROCESSORS)
def test_style_alone_formats_zotero_items(elsewhere, processor, style):
    items = json.loads((HERE / "zotero.json").read_text("utf-8"))
    assert spaced(elsewhere(processor, items, style)) == expected("zotero", style)


def test_zotero_book_is_a_collection_or_a_volume_by_its_fields():
    lines = bridge.convert(HERE / "zotero.json", style="oxyear").text.splitlines()
    assert "Crane, I. (2002) (ed.), More mud, ii (Fen Press)." in lines


@pytest.mark.parametrize("style", ["oxnum", "oxalph"])
def test_labelled_styles_share_the_entries_of_the_others(render, style):
    same_as = {"oxnum": "oxnotes", "oxalph": "oxyear"}[style]
    unlabelled = {key: text.partition("] ")[2] for key, text in spaced(render(library("kinds"), style))}
    wanted = dict(expected("kinds", same_as))
    assert unlabelled == wanted


def test_related_names_are_in_natural_order_in_a_note(cite):
    [note] = cite(library("related"), "oxnotes", "[@joint-release]")
    assert note.startswith("Ada Thorne, <i>Sea Wall</i>, and Paul Grey, <i>Ferry Suite</i>")
