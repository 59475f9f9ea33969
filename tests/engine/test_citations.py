import pytest

from bridge.model.citation import Citation, Cite

AUTHOR_YEAR = """<group delimiter=" "><names variable="author">
    <name form="short" initialize-with="." and="text"/></names>
    <date variable="issued"><date-part name="year"/></date><text variable="locator" prefix="at "/></group>"""
ET_AL = 'et-al-min="3" et-al-use-first="1" '
SUFFIX = 'disambiguate-add-year-suffix="true" '
GIVEN = 'disambiguate-add-givenname="true" '


def work(authors, year=2000, **more):
    names = [dict(zip(("given", "family"), name.split(), strict=True)) for name in authors.split(",")]
    return {"author": names, "issued": {"date-parts": [[year]]}, **more}


def test_year_suffixes_run_past_z(csl):
    items = [work("Ann Ash", id=str(number)) for number in range(28)]
    assert csl.cites(AUTHOR_YEAR, items, ["0", "25", "27"], options=SUFFIX) == [
        "(Ash 2000a; Ash 2000z; Ash 2000ab)"
    ]


def test_an_item_may_bring_its_own_year_suffix(csl):
    items = [work("Ann Ash", **{"year-suffix": "x"}), work("Ann Ash", **{"year-suffix": ""})]
    assert csl.cites(AUTHOR_YEAR, items, "ab", options=SUFFIX) == ["(Ash 2000x; Ash 2000)"]


def test_given_names_are_added_only_as_far_as_needed(csl):
    items = [work("Ann Ash"), work("Amy Ash"), work("Bob Ash"), work("Cyd Ash", 2001)]
    expected = ["(Ann Ash 2000; Amy Ash 2000; B. Ash 2000; Ash 2001)"]
    assert csl.cites(AUTHOR_YEAR, items, "abcd", options=GIVEN) == expected


def test_all_names_rule_expands_without_a_clash(csl):
    options = GIVEN + 'givenname-disambiguation-rule="all-names"'
    items = [work("Ann Ash"), work("Cyd Ash", 2001)]
    assert csl.cites(AUTHOR_YEAR, items, "ab", options=options) == ["(A. Ash 2000; C. Ash 2001)"]


def test_names_are_added_until_the_lists_differ(csl):
    items = [
        work("A Ash,B Box,C Cox,E Elm"),
        work("A Ash,D Dox,C Cox,E Elm"),
        work("A Ash,D Dox,C Cox,E Elm"),
    ]
    options = ET_AL + SUFFIX + 'disambiguate-add-names="true"'
    expected = ["(Ash, Box, et al. 2000; Ash, Dox, et al. 2000a; Ash, Dox, et al. 2000b)"]
    assert csl.cites(AUTHOR_YEAR, items, "abc", options=options) == expected


def test_an_entry_shows_the_authors_that_its_cite_needs(csl):
    names = '<names variable="author"><name form="short"/></names><names variable="editor" prefix=" / "/>'
    body = f"""<citation disambiguate-add-names="true"><layout>{AUTHOR_YEAR}</layout></citation>
        <bibliography><layout>{names}</layout></bibliography>"""
    items = [work("A Ash,B Box,C Cox", editor=work("X Yew,Y Yew,Z Yew")["author"]), work("A Ash,D Dox,C Cox")]
    first, _ = csl.processor(body, items, ET_AL).bibliography().references
    assert first.text == ["Ash, Box, et al. / X Yew et al."]


def test_the_style_may_test_for_ambiguity(csl):
    layout = AUTHOR_YEAR + '<choose><if disambiguate="true"><text variable="title" prefix=" "/></if></choose>'
    items = [work("A Ash", title="X"), work("A Ash", title="Y"), work("B Box", title="Z")]
    assert csl.cites(layout, items, "abc") == ["(Ash 2000 X; Ash 2000 Y; Box 2000)"]


@pytest.mark.parametrize(
    ("collapse", "expected"),
    [
        ("year", "(Ash 2000a, 2000b, 2000c, 2001; Box 2000)"),
        ("year-suffix", "(Ash 2000a,b,c, 2001; Box 2000)"),
        ("year-suffix-ranged", "(Ash 2000a–c, 2001; Box 2000)"),
    ],
)
def test_collapsing_years(csl, collapse, expected):
    items = [work("A Ash"), work("A Ash"), work("A Ash"), work("A Ash", 2001), work("B Box")]
    options = f'{SUFFIX} collapse="{collapse}" year-suffix-delimiter=","'
    sort = '<key variable="author"/><key variable="issued"/>'
    assert csl.cites(AUTHOR_YEAR, items, "edabc", options=options, sort=sort) == [expected]


def test_collapsed_suffixes_keep_their_font(csl):
    layout = AUTHOR_YEAR + '<text variable="year-suffix" font-style="italic"/>'
    options = SUFFIX + 'collapse="year-suffix" year-suffix-delimiter=","'
    assert csl.cites(layout, [work("A Ash")] * 2, "ab", options=options) == ["(Ash 2000<i>a</i>,<i>b</i>)"]


def test_collapsing_numbers(csl):
    cites = csl.cites(
        '<text variable="citation-number"/>',
        [{}] * 6,
        "cabef",
        options='collapse="citation-number"',
        sort='<key variable="citation-number"/>',
    )
    assert cites == ["(1–3; 5; 6)"]


def test_positions(csl):
    layout = """<choose><if position="ibid-with-locator">
        <text term="ibid"/><text variable="locator" prefix=" "/></if>
        <else-if position="ibid"><text term="ibid"/></else-if>
        <else-if position="subsequent"><text variable="first-reference-note-number" prefix="n. "/></else-if>
        <else><text variable="title"/></else></choose>"""
    at_3 = [Cite("a", locator="3")]
    citations = "a", "a", at_3, at_3, "a", "ba", "a", Citation([Cite("a")], note=9)
    assert csl.cites(layout, [{"title": "A"}, {"title": "B"}], *citations, attributes='class="note"') == [
        "(A)", "(Ibid.)", "(Ibid. 3)", "(Ibid.)", "(n. 1)", "(B; n. 1)", "(n. 1)", "(n. 1)",
    ]  # fmt: skip


def test_later_cites_may_show_fewer_names(csl):
    options = 'et-al-subsequent-min="2" et-al-subsequent-use-first="1"'
    cites = csl.cites(AUTHOR_YEAR, [work("A Ash,B Box")], "a", "a", options=options)
    assert cites == ["(Ash and Box 2000)", "(Ash et al. 2000)"]


@pytest.mark.parametrize(
    ("citation", "expected"),
    [
        ([Cite("a", "see <i>also</i>", ", passim", "3-4")], "(see <i>also</i> Ash 2000 at 3–4, passim)"),
        ([Cite("a", mode="in-text", locator="3")], "Ash (2000 at 3)"),
        ([Cite("a", mode="suppress-author")], "(2000)"),
        (Citation([Cite("a")], bare=True), "Ash 2000"),
        ([Cite("a", variables={"author": None})], "(2000)"),
        ([Cite("a"), Cite("a", prefix=". But see")], "(Ash 2000. But see Ash 2000)"),
        (["a", "lost"], "(Ash 2000; <b>lost?</b>)"),
    ],
)
def test_kinds_of_cite(csl, citation, expected):
    assert csl.cites(AUTHOR_YEAR, [work("A Ash")], citation) == [expected]


def test_cites_can_link_to_their_entries(csl):
    assert csl.cites(AUTHOR_YEAR, [work("A Ash")], "a", link=True) == ["(<a #ref-a>Ash 2000</a>)"]


def test_default_labels(csl):
    items = [work("A Alder"), work("A Alder"), work("A Ash,B Box", 1987)]
    assert csl.cites('<text variable="citation-label"/>', items, "abc", options=SUFFIX) == [
        "(Alde00a; Alde00b; AsBo87)"
    ]
