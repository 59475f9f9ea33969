"""Titles that end a sentence. The expected lines are those of biblatex-oxref 3.4."""

import pytest

PAPER = "title = {Silt}, booktitle = {Proc. Fen Conf.}, pages = {1-2}"


@pytest.mark.parametrize(
    ("kind", "fields", "wanted"),
    [
        ("book", "title = {Silt.}, editor = {Bo Li}, location = {Ely}", "<i>Silt.</i> Ed. B. Li (Ely)."),
        ("book", "title = {Silt?}, editor = {Bo Li}", "<i>Silt?</i>, ed. B. Li."),
        ("techreport", "title = {Silt.}, institution = {MIT}", "<i>Silt.</i> Tech. rep. (MIT)."),
        ("misc", "title = {Silt.}, howpublished = {leaflet}", "<i>Silt.</i> leaflet."),
        ("article", "title = {Silt.}, journal = {Mind}", "‘Silt.’, <i>Mind</i>."),
        ("suppbook", "title = {Silt?}, booktitle = {Mud}", "<i>Silt?</i> In <i>Mud</i>."),
        ("inproceedings", PAPER, "‘Silt’, in <i>Proc. Fen Conf.</i> 1–2."),
        ("inproceedings", PAPER + ", location = {Ely}", "‘Silt’, in <i>Proc. Fen Conf.</i> (Ely), 1–2."),
        ("inproceedings", PAPER + ", editor = {Bo Li}", "‘Silt’, in <i>Proc. Fen Conf.</i> Ed. B. Li, 1–2."),
        (
            "inproceedings",
            PAPER + ", editor = {Bo Li}, volume = 2",
            "‘Silt’, in <i>Proc. Fen Conf.</i> ii, ed. B. Li, 1–2.",
        ),
    ],
)
def test_british(render, kind, fields, wanted):
    printed = render(f"@{kind}{{a, author = {{Al Ash}}, date = 1990, {fields}}}", "oxyear")["a"]
    assert printed.replace("\xa0", " ") == f"Ash, A. (1990), {wanted}"


@pytest.mark.parametrize(
    ("kind", "fields", "wanted"),
    [
        ("article", "journal = {Mind}", "“Why?” <i>Mind</i> (1990)."),
        ("incollection", "booktitle = {Mud}", "“Why?” In <i>Mud</i> (1990)."),
        ("book", "editor = {Bo Li}", "<i>Why?</i> Ed. Bo Li (1990)."),
        ("phdthesis", "school = {MIT}", "“Why?” PhD thesis (MIT, 1990)."),
    ],
)
def test_american(render, kind, fields, wanted):
    bib = f"@{kind}{{a, author = {{Al Ash}}, title = {{Why?}}, date = 1990, {fields}}}"
    assert render(bib, "oxnotes", locale="en-US")["a"] == f"Ash, Al, {wanted}"


def test_title_that_starts_the_entry(render):
    printed = render(
        "@book{a, title = {Silt.}, editor = {Bo Li}, date = 1990} @book{b, title = {Why?}}", "oxyear"
    )
    assert printed == {"a": "<i>Silt.</i> (1990), ed. B. Li.", "b": "<i>Why?</i> (N.d.)."}
