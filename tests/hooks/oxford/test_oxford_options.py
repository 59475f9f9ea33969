import pytest

import bridge

ARTICLE = """@article{a, author = {Marsh, Edith}, title = {Tides}, journal = {Coast}, volume = 12, number = 3,
    date = {2004-05-06}, pages = {1--9}, issn = {1234-5678}}"""
WEEKLY = "@article{a, author = {Marsh, Edith}, title = {Tides}, journal = {Post}, date = {2004-05-06}%s}"
BOOK = "@book{a, author = {Marsh, Edith}, title = {Salt}, date = 1999%s}"
PUBLISHED = BOOK % ", series = {Fen Studies}, number = 4, location = {Ely}, publisher = {Heron}"
ONLINE = (
    BOOK
    % ", doi = {10.1/x}, eprint = {12}, eprinttype = {jstor}, url = {https://example.org}, urldate = 2020"
)
THESIS = "@phdthesis{a, author = {Marsh, Edith}, title = {Peat}, school = {Ely}, year = 2001}"
CROWD = "@book{a, author = {Al Ash and Bo Birch and Cy Cedar and Di Deal}, title = {Salt}}"
RELATED = """@book{a, title = {Salt}, related = {b}, relatedtype = {reprintas}}
    @inbook{b, booktitle = {Brine}, options = {dataonly}}"""
TIMED = "@online{a, title = {Up}, date = {2016-06-01T21:05:00}}"

TIDES, SALT = "Marsh, Edith, ‘Tides’,", "Marsh, Edith, <i>Salt</i>"

NOTES = [
    (ARTICLE, {"issuestyle": "colon"}, f"{TIDES} <i>Coast</i>, 12: 3 (6 May 2004), 1–9."),
    (ARTICLE, {"issuestyle": "comma"}, f"{TIDES} <i>Coast</i>, 12, 3 (6 May 2004), 1–9."),
    (ARTICLE, {"issuestyle": "parens"}, f"{TIDES} <i>Coast</i>, 12 (3) (6 May 2004), 1–9."),
    (ARTICLE, {"isbn": "true"}, f"{TIDES} <i>Coast</i>, 12/3 (6 May 2004), 1–9, <sc>issn</sc>: 1234-5678."),
    (ARTICLE, {"locale": "en-US"}, "Marsh, Edith, “Tides,” <i>Coast</i>, 12/3 (May 6, 2004), 1–9."),
    (WEEKLY % "", {"varissuedate": "true"}, f"{TIDES} <i>Post</i>, 6 May 2004."),
    (WEEKLY % "", {"issuedate-plain": "true"}, f"{TIDES} <i>Post</i>, 6 May 2004."),
    (WEEKLY % ", options = {varissuedate}", {}, f"{TIDES} <i>Post</i>, 6 May 2004."),
    (
        WEEKLY % ", options = {varissuedate=false}",
        {"varissuedate": "true"},
        f"{TIDES} <i>Post</i> (6 May 2004).",
    ),
    (PUBLISHED, {"bookseries": "out"}, f"{SALT}, Fen Studies, 4 (Ely: Heron, 1999)."),
    (PUBLISHED, {"nopublisher": "true"}, f"{SALT} (Fen Studies, 4; Ely, 1999)."),
    (BOOK % "", {"nolocation": "true"}, f"{SALT} (n.p., 1999)."),
    (BOOK % ", address = {Ely}", {"nolocation": "true"}, f"{SALT} (Ely, 1999)."),
    (BOOK % ", location = {A and B and C and D}", {}, f"{SALT} (A et al., 1999)."),
    (BOOK % ", location = {A and B and C and D}", {"maxitems": "4"}, f"{SALT} (A, B, C, and D, 1999)."),
    (BOOK % ", isbn = {0-1}, options = {isbn}", {}, f"{SALT} (1999), <sc>isbn</sc>: 0-1."),
    (BOOK % "", {"giveninits": "true"}, "Marsh, E., <i>Salt</i> (1999)."),
    (BOOK % "", {"scnames": "true"}, "<sc>Marsh</sc>, <sc>Edith</sc>, <i>Salt</i> (1999)."),
    (BOOK % "", {"useauthor": "false"}, "<i>Salt</i>, by Edith Marsh (1999)."),
    (ONLINE, {}, f"{SALT} (1999). doi: 10.1/x, JSTOR: 12, https://example.org, accessed 2020."),
    (ONLINE, {"url": "false", "eprint": "false"}, f"{SALT} (1999). doi: 10.1/x."),
    (
        ONLINE,
        {"doi": "false", "isourls": "true"},
        f"{SALT} (1999), JSTOR: 12, ⟨https://example.org⟩, accessed 2020.",
    ),
    ("@online{a, title = {Up}, url = {https://example.org}}", {"url": "false"}, "‘Up’, https://example.org."),
    (THESIS, {"thesis": "in"}, "Marsh, Edith, ‘Peat’ (PhD thesis, Ely, 2001)."),
    (THESIS, {"thesis": "plain"}, "Marsh, Edith, ‘Peat’, PhD thesis, Ely, 2001."),
    (CROWD, {"maxnames": "4"}, "Ash, Al, Birch, Bo, Cedar, Cy, and Deal, Di, <i>Salt</i>."),
    (CROWD, {"minnames": "2"}, "Ash, Al, Birch, Bo, et al., <i>Salt</i>."),
    ("@book{a, author = {Anonymous}, title = {Salt}}", {"anon": "short"}, "Anon., <i>Salt</i>."),
    ("@book{a, author = {Jan van Loo}, title = {Salt}}", {"useprefix": "true"}, "Van Loo, Jan, <i>Salt</i>."),
    ("@book{a, author = {title=Sir, given=Al, family=Ash}}", {"usenametitles": "false"}, "Ash, Al."),
    ("@collection{a, editor = {Al Ash}, title = {Salt}}", {"useeditor": "false"}, "<i>Salt</i>, ed. Al Ash."),
    (RELATED, {}, "<i>Salt</i>; repr. as in <i>Brine</i>."),
    (RELATED, {"norelatedin": "true", "relationpunct": "period"}, "<i>Salt</i>. Repr. as <i>Brine</i>."),
    (RELATED, {"related": "false"}, "<i>Salt</i>."),
    (TIMED, {"timefirst": "true"}, "‘Up’ (9.05 p.m., 1 June 2016)."),
    (TIMED, {"locale": "en-US"}, "“Up” (June 1, 2016, 9:05 PM)."),
]


def printed(render, bib, style, **options):
    return [text.replace("\xa0", " ") for text in render(bib, style, **options).values()]


@pytest.mark.parametrize(("bib", "options", "wanted"), NOTES)
def test_option(render, bib, options, wanted):
    assert printed(render, bib, "oxnotes", **options) == [wanted]


@pytest.mark.parametrize(
    ("merging", "label", "rest"),
    [
        ("year", "2004", " (6 May)"),
        ("compact", "6 May 2004", ""),
        ("maximum", "6 May 2004", ""),
        ("basic", "2004", " (6 May 2004)"),
        ("false", "2004", " (6 May 2004)"),
    ],
)
def test_mergedate_for_the_style_and_for_an_entry(render, merging, label, rest):
    wanted = [f"Marsh, E. ({label}), ‘Tides’, <i>Post</i>{rest}."]
    assert printed(render, WEEKLY % "", "oxyear", mergedate=merging) == wanted
    assert printed(render, WEEKLY % f", options = {{mergedate={merging}}}", "oxyear") == wanted


def test_mergedate_minimum_repeats_only_a_year_with_a_letter(render):
    bib = "".join(
        f"@book{{{title}, author = {{Al Ash}}, title = {{{title}}}, date = {year}}}"
        for title, year in (("A", 1990), ("B", 1990), ("C", 1991))
    )
    assert printed(render, bib, "oxyear", mergedate="minimum")[1:] == [
        "Ash, A. (1990<i>b</i>), <i>B</i> (1990).",
        "Ash, A. (1991), <i>C</i>.",
    ]


def test_nonodate(render):
    bib = "@book{a, author = {Al Ash}, title = {Salt}}"
    assert printed(render, bib, "oxyear", nonodate="true") == ["Ash, A., <i>Salt</i>."]


def test_dash_stands_only_for_the_same_people(render):
    bib = """
    @book{a, author = {Al Ash}, title = {A}}
    @book{b, author = {Al Ash}, title = {B}}
    @collection{c, editor = {Al Ash}, title = {C}}
    @book{d, author = {Bo Birch and C D and E F and G H}, title = {D}}
    @book{e, author = {Bo Birch and I J and K L and M N}, title = {E}}
    @book{f, title = {Salt}, editor = {Cy Cedar}, date = 1990}
    @book{g, title = {Salt}, editor = {Cy Cedar}, date = 1991}"""
    assert [text.replace("\u2060", "") for text in printed(render, bib, "oxnotes", dashed="true")] == [
        "Ash, Al, <i>A</i>.",
        "—— <i>B</i>.",
        "—— (ed.), <i>C</i>.",
        "Birch, Bo, et al., <i>D</i>.",
        "Birch, Bo, et al., <i>E</i>.",
        "<i>Salt</i>, ed. Cy Cedar (1990).",
        "<i>Salt</i>, ed. Cy Cedar (1991).",
    ]


def test_skipped_entry_can_still_be_cited(render, cite):
    bib = BOOK % ", options = {skipbib}"
    assert render(bib, "oxyear") == {}
    assert cite(bib, "oxyear", "[@a]") == ["(Marsh 1999)"]


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ("options = {usauthor}", "unknown option 'usauthor'; an entry takes court-plain, "),
        ("options = {useauthor=no}", "useauthor takes true, false, not 'no'"),
        ("options = {maxnames=many}", "maxnames takes a number"),
        ("options = {relationpunct=dash}", "relationpunct takes semicolon, comma"),
        ("options = {anon}", "anon holds for the whole style"),
        ("related = {lost}", "lost"),
    ],
)
def test_fault_in_an_entry_is_reported_and_the_entry_printed(fields, cause):
    result = bridge.convert(bridge.Source("test.bib", BOOK % f", {fields}"), style="oxyear")
    assert [message for message in result.messages if cause in message.cause and message.line == 1]
    assert "Salt" in result.text


def test_note_and_bibliography_shorten_unusual_names_by_their_own_limits(render, cite):
    bib = "@book{a, author = {Ash, Jr., Al and Bo Birch and Seán Ó~Riada}, title = {Salt}}"
    assert printed(render, bib, "oxnotes", maxcitenames="2") == [
        "Ash, Jr., Al, Birch, Bo, and Ó Riada, Seán, <i>Salt</i>."
    ]
    assert cite(bib, "oxnotes", "[@a]", maxcitenames="2") == ["Al Ash, Jr. et al., <i>Salt</i>."]
