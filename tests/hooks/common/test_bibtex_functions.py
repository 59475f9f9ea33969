import pytest

from bridge.hooks.common import case, names, sorting, text


def kept(words):
    return f'<span class="nocase">{words}</span>'


@pytest.mark.parametrize(
    ("title", "expected"),
    [
        ("Tides Of The North", "Tides of the north"),
        ("Tides: A Study:Again", "Tides: A study:again"),
        ("Tides:\xa0A Study", "Tides:\xa0a study"),
        ("Tides? A Study. Part Two", "Tides? a study. part two"),
        (f"Tides Of {kept('Orkney')} Isles", f"Tides of {kept('Orkney')} isles"),
        (f"{kept('Tides:')} A Study", f"{kept('Tides:')} a study"),
        ("<i>Ulva</i> In Spring: <i>New</i> Counts", "<i>Ulva</i> in spring: <i>New</i> counts"),
        ("“Tides” Über Москва", "“tides” über Москва"),
        ("", ""),
    ],
)
def test_sentence_case(title, expected):
    assert case.sentence_case(title) == expected


def test_other_cases():
    assert case.lower_case(f"Second {kept('UK')}") == f"second {kept('UK')}"
    assert case.sentence_case("Реки России", every_script=True) == "Реки россии"


def test_purify_spells_letters_as_tex_does():
    assert sorting.purify("Ærø-Straße, l’été–<i>Łódź</i> й") == "AEro Strasse lete  Lodz й"


def test_articles_are_chopped_in_turn():
    assert text.chop_article("The A Team") == "Team"
    assert text.chop_article(f"{kept('The')} Team") == f"{kept('The')} Team"
    assert text.chop_article("Theory") == "Theory"


def test_sort_names():
    name = {"given": "Jean-Luc", "dropping-particle": "de", "family": "Vère", "suffix": "Jr."}
    assert sorting.sort_names([name, {"literal": "others"}]) == "de vere  jean luc  jr   et al"


@pytest.mark.parametrize(
    ("given", "expected"),
    [("Jean-Luc Émile", "J.-L. É."), ("D.E.", "D."), (kept("Mary Ann"), "M."), ("A.\xa0(Bo)", "A. B.")],
)
def test_initials(given, expected):
    assert names.initials(given) == expected


def test_pages():
    assert text.dashify("<sc>i</sc>-4, 7–9").endswith('small-caps;">i</span>–4, 7–9')
    assert [text.is_several_pages(pages) for pages in ("4", "4+", "4,6", "4–6")] == [False, True, True, True]


def test_an_accent_stays_with_its_letter():
    assert text.text_prefix("<i>Aq\u0301bc</i>", 3) == "Aq\u0301b"


def test_ranks_sort_as_text():
    items = [{"id": str(n)} for n in range(10)]
    sorting.sort_and_rank(items, lambda item: -int(item["id"]), "call-number")
    assert (items[0], items[-1]) == ({"id": "9", "call-number": "01"}, {"id": "0", "call-number": "10"})
