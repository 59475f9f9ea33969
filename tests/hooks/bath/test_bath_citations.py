from pathlib import Path

import pytest

HERE = Path(__file__).parent
NAMESAKES = (HERE / "namesakes.bib").read_text("utf-8")


def spaced(lines):
    return [line.replace("\xa0", " ") for line in lines]


def test_authors_and_years_are_told_apart(render, cite):
    wanted = dict(row.split("\t") for row in (HERE / "namesakes.tsv").read_text("utf-8").splitlines())
    assert list(render(NAMESAKES, "bathx")) == list(wanted)
    citations = (f"[@{key}]" for key in wanted)
    assert spaced(cite(NAMESAKES, "bathx", *citations)) == list(wanted.values())


@pytest.mark.parametrize(
    ("citation", "printed"),
    [
        ("[@fox-later, p. 75]", "(Fox, 1990, p.75)"),
        ("[@fox-later, pp. 75-77]", "(Fox, 1990, pp.75–77)"),
        ("[@fox-later, para. 4]", "(Fox, 1990, para.4)"),
        ("[@fox-later, 00:28:41]", "(Fox, 1990, 00:28:41)"),
        ("@fox-later [p. 75]", "Fox (1990, p.75)"),
        ("[Low, 1883, cited by @fox-later]", "(Low, 1883, cited by Fox, 1990)"),
        ("[@fox-later; @fox-first; @king-jr]", "(Fox, 1990; 1981a; King and Lee, 1963)"),
        ("[@fox-first; @fox-second]", "(Fox, 1981a;b)"),
        ("[@fox-later; @king-jr; @fox-first]", "(Fox, 1990; King and Lee, 1963; Fox, 1981a)"),
    ],
)
def test_forms_of_citation(cite, citation, printed):
    everything = "[@fox-first; @fox-second]"
    assert spaced(cite(NAMESAKES, "bathx", everything, citation))[1] == printed


def test_short_names_are_cited(cite):
    bib = """
        @report{a, author={{Harbour Trust}}, shortauthor={HT}, title={A}, year=2001}
        @book{b, author={Keel, D. and Mast, E.}, shortauthor={KM}, title={B}, year=2001}
    """
    assert cite(bib, "bathx", "[@a; @b]") == ["(HT, 2001; KM, 2001)"]


def test_letters_run_past_z(cite):
    bib = "".join(f"@book{{k{n}, author={{Oar, G.}}, year=2001, title={{T{n:02}}}}}\n" for n in range(28))
    printed = cite(bib, "bathx", *(f"[@k{n}]" for n in range(28)))
    assert printed[25:] == ["(Oar, 2001z)", "(Oar, 2001aa)", "(Oar, 2001ab)"]


@pytest.mark.parametrize(
    ("choice", "printed"), [("typed", "(<i>Spring Tide</i>, 2018)"), ("listed", "(Spring tide, 2018)")]
)
def test_a_title_is_cited_as_typed_or_as_listed(cite, choice, printed):
    bib = "@video{k, title={Spring Tide}, type={TV}, year=2018}"
    assert cite(bib, "bathx", "[@k]", citetitles=choice) == [printed]


def test_a_set_stands_for_its_members(render, cite):
    bib = """
        @set{s, entryset={a,b}}
        @book{a, author={Keel, D.}, title={A}, year=2001}
        @book{b, author={Oar, G.}, title={B}, year=2002}
    """
    assert list(render(bib, "bathx")) == ["a", "b"]
    assert cite(bib, "bathx", "[see @s, p. 3]") == ["(see Keel, 2001; Oar, 2002, p.3)"]
