import subprocess
import sys

import pytest

from bridge import BibbridgeError
from bridge.engine import NAMESPACE, CslStyle, known_locale
from bridge.engine.features import unsupported_features

CITATION = '<citation><layout><text macro="a"/></layout></citation>'


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        ("\n<citation>", "test.csl:2: error: not well-formed XML"),
        (f"\n{CITATION}", "test.csl:2: error: no macro is named 'a'"),
        (f'<macro name="a"><text macro="a"/></macro>{CITATION}', "the macro 'a' calls itself"),
        ("<info/>", "no <citation>"),
        ('<info><link rel="independent-parent" href="urn:parent"/></info>', "use its parent, urn:parent"),
    ],
)
def test_a_broken_style_is_refused(csl, body, cause):
    with pytest.raises(BibbridgeError, match=cause):
        csl.style(body)


def test_macros_that_multiply_are_refused(csl):
    macros = "".join(
        f'<macro name="{"a" * n}">' + f'<text macro="{"a" * (n + 1)}"/>' * 9 + "</macro>"
        for n in range(1, 12)
    )
    with pytest.raises(BibbridgeError, match="expand to more than"):
        csl.style(f'{macros}<macro name="{"a" * 12}"/>{CITATION}')


@pytest.mark.parametrize(("macros", "groups"), [(1, 200), (30, 30), (2000, 0)])
def test_deep_nesting_is_refused(csl, macros, groups):
    def macro(number):
        inner = f'<text macro="a{number + 1}"/>' if number < macros else '<text value="x"/>'
        return f'<macro name="a{number}">{"<group>" * groups}{inner}{"</group>" * groups}</macro>'

    with pytest.raises(BibbridgeError, match="nested more than"):
        csl.style("".join(map(macro, range(macros + 1))) + CITATION.replace('"a"', '"a0"'))


def test_a_name_variable_is_not_printed_as_text(csl):
    assert csl.entry('<text variable="author"/><text value="."/>', {"author": [{"family": "Ash"}]}) == "."


def test_entities_are_not_read(tmp_path):
    (tmp_path / "other.txt").write_text("read from another file")
    xml = f"""<!DOCTYPE style [<!ENTITY other SYSTEM "{(tmp_path / "other.txt").as_uri()}">]>
        <style xmlns="{NAMESPACE}"><locale><terms><term name="in">in&other;</term></terms></locale>
        <citation><layout/></citation></style>"""
    assert CslStyle(xml.encode(), "test.csl").locale.term("in") == "in"


def test_features_outside_csl_are_named(csl):
    style = csl.style(
        """<citation><layout locale="ru"><names variable="authority-x"><institution/></names>
        <text variable="title" text-case="normal-ish" font-style="italic"/></layout></citation>"""
    )
    assert [(line, cause.partition(" is not")[0]) for line, cause in unsupported_features(style)] == [
        (1, "the attribute locale of <layout>"),
        (1, "the variable authority-x"),
        (1, "the element <institution>"),
        (2, 'text-case="normal-ish"'),
    ]


@pytest.mark.parametrize(
    ("tag", "known"), [("en_gb", "en-GB"), ("de", "de-DE"), ("de-LU", "de-DE"), ("xx", None)]
)
def test_locales(tag, known):
    assert known_locale(tag) == known


def test_citeproc_py_is_left_unchanged():
    program = """
from citeproc import model
def classes():
    members = [dict(vars(c)) for c in vars(model).values() if isinstance(c, type)]
    return members, model.CitationStylesElement.__subclasses__()
before = classes()
import bridge.engine
assert classes() == before
"""
    subprocess.run([sys.executable, "-c", program], check=True)
