"""bathx and bath against what bath-bst prints, and where they choose to differ."""

from pathlib import Path

import pytest

import bridge

HERE = Path(__file__).parent
SOURCES = (HERE / "sources.bib").read_text("utf-8")


def expected(style):
    """Return each key's citation and reference, in the order of the list."""
    rows = {}
    for name in dict.fromkeys(["bathx", style]):
        for row in (HERE / f"{name}.tsv").read_text("utf-8").splitlines():
            key, *printed = row.split("\t")
            rows[key] = tuple(printed)
    return rows


def spaced(text):
    return text.replace("\xa0", " ").replace("</i> <i>", " ")


@pytest.mark.parametrize("style", ["bathx", "bath"])
def test_every_kind_of_source_prints_and_sorts_as_in_the_original(render, style):
    printed = [(key, spaced(text)) for key, text in render(SOURCES, style).items()]
    assert printed == [(key, reference) for key, (_, reference) in expected(style).items()]


@pytest.mark.parametrize("style", ["bathx", "bath"])
def test_every_kind_of_source_is_cited_as_in_the_original(cite, style):
    wanted = expected(style)
    printed = cite(SOURCES, style, *(f"[@{key}]" for key in wanted))
    assert list(map(spaced, printed)) == [citation for citation, _ in wanted.values()]


@pytest.mark.parametrize(
    ("entry", "reference"),
    [
        (
            "@misc{k, title={Tides}, titleaddon={Poster}, version=2, year=2001}",
            "Tides [Poster] (v.2), 2001.",
        ),
        (
            "@report{k, title={Nets}, year=2001, series={Fen Papers}, type={Report}, number=3}",
            "<i>Nets</i>, 2001. (Fen papers, Report 3).",
        ),
        (
            "@legislation{k, title={Directive 1}, year=2001, journal={OJ}, series={L}, volume=7, pages=12}",
            "Directive 1 [2001] <i>OJ</i> L7/12.",
        ),
        (
            "@jurisdiction{k, title={A v {B}}, year=2001, institution={High Court}}",
            "<i>A v B</i> [2001]. High Court.",
        ),
        (
            "@jurisdiction{k, title={A v {B}}, sortyear=2001, note={[2001] EWCA 8}}",
            "<i>A v B</i> [2001] EWCA 8.",
        ),
        ("@legislation{k, title={Piers {Act} 2003}, year=2003, chapter=4}", "<i>Piers Act 2003</i>, c.4."),
        (
            "@book{k, author={Oar, G.}, title={Boats}, year=2001, edition={Second edition}}",
            "Oar, G., 2001. <i>Boats</i>. 2nd ed.",
        ),
        (
            "@audio{k, author={Oar, G.}, title={Boats}, year=2001, entrysubtype={podcast},"
            " doi={https://doi.org/10.1/b}}",
            "Oar, G., 2001. <i>Boats</i> [podcast]. Available from: https://doi.org/10.1/b.",
        ),
        (
            "@jurisdiction{k, title={{Keel v Mast}}, year=1932, institution={House of Lords}, journal={AC},"
            " pages=562}",
            "<i>Keel v Mast</i> [1932] AC 562 (House of Lords).",
        ),
    ],
)
def test_faults_of_the_original_are_not_copied(render, entry, reference):
    assert spaced(render(entry, "bathx")["k"]) == reference


@pytest.mark.parametrize(
    ("entry", "reference"),
    [
        (
            "@article{k, author={Oar, Gil}, title={Silt}, subtitle={A Survey}, journaltitle={Mud Notes},"
            " date={2020-05-04}, volume=3, url={https://example.org}, urldate={2021-06-07},"
            " entrysubtype={magazine}}",
            "Oar, G., 2020. Silt: A survey. <i>Mud notes</i> [Online], 3, 4 May."
            " Available from: https://example.org [Accessed 7 June 2021].",
        ),
        (
            "@thesis{k, author={Oar, G.}, title={Silt}, type={mathesis}, institution={Hull}, date=2001}",
            "Oar, G., 2001. <i>Silt</i>. Master’s thesis. Hull.",
        ),
        (
            "@report{k, author={Oar, G.}, title={Silt}, type={techreport}, number=4, institution={Board},"
            " location={Ely and Hull and York}, date={2001/2002}}",
            "Oar, G., 2001–2002. <i>Silt</i>. (Technical report 4). Ely, Hull and York: Board.",
        ),
        (
            "@collection{k, editor={Oar, G.}, title={Locks}, maintitle={Canals}, volume=2, date=2001}",
            "Oar, G., ed., 2001. <i>Locks</i>, <i>Canals</i>, vol. 2.",
        ),
        (
            "@inproceedings{k, author={Oar, G.}, title={Silt}, eventtitle={Mud Week}, date=2001,"
            " eventdate={2000-05-02/2000-05-04}, venue={Ghent}}",
            "Oar, G., 2001. Silt. <i>Mud week</i>, 2–4 May 2000, Ghent.",
        ),
        (
            "@mvbook{k, author={Oar, G.}, title={Die Schleuse}, langid={german}, date=2001}",
            "Oar, G., 2001. <i>Die Schleuse</i>.",
        ),
    ],
)
def test_biblatex_entries(render, entry, reference):
    assert spaced(render(entry, "bathx")["k"]) == reference


def test_short_names_head_the_reference_and_sort_it(render):
    bib = """
        @book{a, author={{Harbour Trust} and Oar, G.}, shortauthor={ZHT and Oar, G.}, title={A}, year=2001}
        @book{b, editor={{Pier Board}}, shorteditor={PB}, title={B}, year=2001}
        @book{c, author={Keel, D. and Mast, E.}, shortauthor={ZZ}, title={C}, year=2001}
    """
    assert list(render(bib, "bathx").values()) == [
        "Keel, D. and Mast, E., 2001. <i>C</i>.",
        "PB (Pier Board), ed., 2001. <i>B</i>.",
        "ZHT (Harbour Trust) and Oar, G., 2001. <i>A</i>.",
    ]


def test_a_collection_sorts_under_its_editor(render):
    bib = "@book{m, author={Mast, E.}, title={M}} @collection{z, editor={Abel, A.}, title={Z}}"
    assert list(render(bib, "bathx")) == ["z", "m"]


def test_a_note_cites_another_entry(render):
    bib = r"@misc{a, title={A}, year=2001, note={See \cite{b}}} @book{b, author={Oar, G.}, year=1999}"
    assert render(bib, "bathx")["a"] == "A, 2001. See Oar (1999)."


def test_check_names_missing_fields():
    result = bridge.check(bridge.Source("refs.bib", "@article{a, title={Silt}, year=2001}"), style="bathx")
    causes = [message.cause for message in result.messages if message.severity == "warning"]
    assert causes == ["the required field author is missing", "the required field journal is missing"]


def test_no_date_keeps_its_case_at_the_head(render):
    assert render("@article{k, title={Silt}, journal={Mud}}", "bathx")["k"] == "n.d. Silt. <i>Mud</i>."
