import pytest

from bridge.mapping.view import EntryView

PARTS = {"f": "family", "g": "given", "v": "dropping-particle", "n": "non-dropping-particle", "s": "suffix"}


def name(**parts):
    return {PARTS.get(part, part): text for part, text in parts.items()}


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("Ann B. Orr", name(f="Orr", g="Ann B.")),
        ("A.~B.~Orr", name(f="Orr", g="A.\u00a0B.")),
        ("Eva van der Dam Smit", name(f="Dam Smit", g="Eva", v="van der")),
        ("van Dam, Jr., Eva", name(f="Dam", g="Eva", v="van", s="Jr.")),
        ("Dam, Eva, Jr.", name(f="Dam", g="Eva", s="Jr.")),
        ("Lloyd Orr, Ann", name(f="Lloyd Orr", g="Ann")),
        ("Eva {van Dam}", name(f="van Dam", g="Eva")),
        (r"Ann {\'E}lise \c Cam", name(f="Çam", g="Ann Élise")),
        (r"Tom {\'a} Beck", name(f="Beck", g="Tom", v="á")),
        ("Иван фон Штерн", name(f="Штерн", g="Иван", v="фон")),
        ("Pytheas", name(f="Pytheas")),
        ("{Salt and Silt, Ltd}", name(literal="Salt and Silt, Ltd")),
        ("family=Dam, given=Eva, prefix=Van, useprefix=true", name(f="Dam", g="Eva", n="Van")),
        ('"family=Salt, Silt", given=Eva', name(f="Salt, Silt", g="Eva")),
    ],
)
def test_forms_of_a_name(item_of, typed, expected):
    item = item_of(f"author = {{{typed} AND others}}")
    assert item["author"] == [expected, {"literal": "others"}]
    assert item_of(f"author = {{{EntryView(item).raw('author')}}}") == item


def test_useprefix_makes_the_particle_part_of_the_name(item_of):
    item = item_of("author = {Eva van Dam}, options = {useprefix}")
    assert item["author"] == [name(f="Dam", g="Eva", n="van")]


def test_a_thin_space_is_written_in_braces(item_of):
    assert EntryView(item_of(r"author = {A.\,B. Orr}")).raw("author") == r"Orr, A.{\,}B."


def test_pasted_spaces_separate_names(item_of):
    item = item_of("author = {Orr,\u00a0Ann\u00a0and\u00a0Eva\u00a0Dam}")
    assert item["author"] == [name(f="Orr", g="Ann"), name(f="Dam", g="Eva")]


def test_braces_and_extra_parts_follow_their_name(item_of):
    item = item_of("author = {{Orr}, A. and title=Dame, given=Eva, family=Dam}")
    item["author"].reverse()
    assert EntryView(item).raw("author") == "family=Dam, given=Eva, title=Dame and {Orr}, A."
    item["author"][1]["family"] = "Ore"
    assert EntryView(item).raw("author").endswith("and Ore, A.")
    assert EntryView(item).name_extras("author") == [{"title": "Dame"}, {}]


def test_commas_between_names_give_a_warning(read_bib):
    _, messages = read_bib("@book{k, author = {A. Orr, E. Dam, T. Beck, I. Stern}}")
    assert "name 1 of `author` has too many commas" in messages[0]
