import pytest

ANN, BOB, CYD = ({"family": f, "given": g} for f, g in (("Ash", "Ann"), ("Beech", "Bob"), ("Cedar", "Cyd")))
DUTCH = {"family": "Dijk", "given": "Jan-Peter R.", "non-dropping-particle": "van", "suffix": "Jr."}


@pytest.mark.parametrize(
    ("attributes", "names", "expected"),
    [
        ('and="text"', [ANN, BOB], "Ann Ash and Bob Beech"),
        ('and="symbol" delimiter="; "', [ANN, BOB, CYD], "Ann Ash; Bob Beech; & Cyd Cedar"),
        (
            'and="text" name-as-sort-order="first" delimiter-precedes-last="after-inverted-name"',
            [ANN, BOB],
            "Ash, Ann, and Bob Beech",
        ),
        ('et-al-min="3" et-al-use-first="1"', [ANN, BOB, CYD], "Ann Ash et al."),
        ('et-al-min="3" et-al-use-first="1" et-al-use-last="true"', [ANN, BOB, CYD], "Ann Ash, … Cyd Cedar"),
        ('and="text"', [ANN, BOB, {"literal": "others"}], "Ann Ash, Bob Beech, et al."),
        ('initialize-with=". "', [DUTCH], "J.-P. R. van Dijk Jr."),
        ('initialize-with="" name-as-sort-order="all"', [DUTCH], "Dijk, J-PR van, Jr"),
        ('initialize-with=". " initialize="false"', [{"family": "Ash", "given": "Ann B"}], "Ann B. Ash"),
        ('form="short"', [DUTCH], "van Dijk"),
        ('form="count"', [ANN, BOB], "2"),
        ('initialize-with="."', [{"family": "山田", "given": "太郎"}], "山田太郎"),
        ('initialize-with="."', [{"literal": "Tree Council"}], "Tree Council"),
    ],
)
def test_name_lists(csl, attributes, names, expected):
    assert csl.entry(f'<names variable="author"><name {attributes}/></names>', {"author": names}) == expected


def test_name_parts_have_their_own_fonts(csl):
    layout = (
        '<names variable="author"><name><name-part name="family" font-variant="small-caps"/></name></names>'
    )
    assert csl.entry(layout, {"author": [ANN]}) == "Ann <sc>Ash</sc>"


def test_a_substitute_is_printed_once(csl):
    layout = """<group delimiter=". "><names variable="author"><name/><label form="short" prefix=", "/>
        <substitute><names variable="editor"/><text variable="title"/></substitute></names>
        <text variable="title"/><names variable="editor"/></group>"""
    items = {"editor": [ANN, BOB], "title": "T"}, {"title": "U"}
    assert csl.entries(layout, *items) == ["Ann Ash, Bob Beech, eds. T", "U"]


def test_one_person_as_editor_and_translator(csl):
    layout = '<names variable="editor translator"><label form="verb" suffix=" "/><name/></names>'
    assert csl.entry(layout, {"editor": [ANN], "translator": [ANN]}) == "edited & translated by Ann Ash"


@pytest.mark.parametrize(
    ("rule", "expected"),
    [
        ("complete-all", ["Ash & Beech", "—", "Ash & Cedar"]),
        ("complete-each", ["Ash & Beech", "— & —", "Ash & Cedar"]),
        ("partial-each", ["Ash & Beech", "— & —", "— & Cedar"]),
        ("partial-first", ["Ash & Beech", "— & Beech", "— & Cedar"]),
    ],
)
def test_dashes_for_a_repeated_author(csl, rule, expected):
    options = f'subsequent-author-substitute="—" subsequent-author-substitute-rule="{rule}"'
    items = {"author": [ANN, BOB]}, {"author": [ANN, BOB]}, {"author": [ANN, CYD]}
    layout = '<names variable="author"><name form="short" and="symbol"/></names>'
    assert csl.entries(layout, *items, options=options) == expected


def test_sorting_knows_accents_cyrillic_and_empty_keys(csl):
    families = ["Ёлкин", "Zola", "", "Ґалаґан", "Émile", "Жуков", "Łuk", "Гусь", "Eve", "Егоров"]
    items = [{"author": [{"family": family}] if family else [], "title": "none"} for family in families]
    layout = '<names variable="author"><substitute><text variable="title"/></substitute></names>'
    expected = ["Émile", "Eve", "Łuk", "Zola", "Гусь", "Ґалаґан", "Егоров", "Ёлкин", "Жуков", "none"]
    assert csl.entries(layout, *items, sort='<key variable="author"/>') == expected


def test_later_keys_break_ties(csl):
    macros = '<macro name="year"><date variable="issued" form="text"/></macro>'
    items = [
        {"title": t, "issued": {"date-parts": [d]}}
        for t, d in (("B", [999]), ("A", [2000, 1]), ("A", [2000, 4]))
    ]
    sort = '<key variable="title"/><key macro="year" sort="descending"/>'
    assert csl.entries('<text macro="year"/>', *items, sort=sort, macros=macros) == [
        "April 2000",
        "January 2000",
        "999",
    ]


def test_a_substitute_inside_a_choice_takes_the_look_of_its_names(csl):
    layout = """<names variable="author"><name form="short"/>
        <label form="short" prefix=" " text-case="title"/>
        <substitute><choose><if type="book"><names variable="editor"/></if></choose></substitute></names>"""
    assert csl.entry(layout, {"editor": [ANN], "language": "de"}) == "Ash Ed."
