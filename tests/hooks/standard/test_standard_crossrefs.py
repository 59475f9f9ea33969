"""When a parent is listed, and BibTeX's warnings."""

import pytest

import bridge

LIBRARY = r"""
@incollection{eels, author = {Li Wu}, title = {Eels}, pages = {1-9}, crossref = {shore}}
@incollection{kelp, author = {Li Wu}, title = {Kelp}, crossref = {shore}}
@book{shore, editor = {Ada Hale and Piet van Dam}, title = {Shore}, booktitle = {Shore}, publisher = {Gull},
  year = 2004}
@misc{remark, key = {z}, note = {See \cite{eels}}}
@set{both, entryset = {eels, remark}}
"""


@pytest.fixture
def listed(tmp_path):
    def listed(keys, **options):
        document = tmp_path / "paper.aux"
        document.write_text(f"\\citation{{{keys}}}")
        source = bridge.Source("test.bib", LIBRARY)
        result = bridge.convert(source, style="plain", cited_in=document, options=options)
        return result.text.replace("\xa0", " ").splitlines()

    return listed


def test_one_child_prints_its_parents_fields(listed):
    assert listed("eels") == [
        "[1] Li Wu. Eels. In Ada Hale and Piet van Dam, editors, Shore, pages 1–9. Gull, 2004."
    ]


@pytest.mark.parametrize(
    ("keys", "options"), [("eels,kelp", {}), ("eels,shore", {}), ("eels", {"min-crossrefs": 1})]
)
def test_a_listed_parent_is_cited(listed, keys, options):
    assert listed(keys, **options)[:2] == [
        "[1] Ada Hale and Piet van Dam, editors. Shore. Gull, 2004.",
        "[2] Li Wu. Eels. In Hale and van Dam [1], pages 1–9.",
    ]


def test_an_entry_cited_in_a_note_is_listed(listed):
    assert listed("remark")[1] == "[2] See [1]."


def test_a_set_cites_its_members(cite):
    assert cite(LIBRARY, "plain", "[@both]") == cite(LIBRARY, "plain", "[@eels; @remark]") == ["[2, 4]"]


BOOK = "author = {Li Wu}, title = {Mud}, publisher = {Gull}, year = 2004"


@pytest.mark.parametrize(
    ("entry", "cause"),
    [
        (
            "@article{k, author = {Li Wu}, title = {Mud}, year = 2004}",
            "the required field journal is missing",
        ),
        (f"@inbook{{k, {BOOK}}}", "the required field chapter or pages is missing"),
        (f"@book{{k, {BOOK}, editor = {{Ada Hale}}}}", "the editor is left out, as there is an author"),
        (f"@book{{k, {BOOK}, volume = 1, number = 2}}", "the number is left out, as there is a volume"),
        (f"@book{{k, {BOOK}, number = 2}}", "there is a number but no series"),
        (f"@article{{k, {BOOK}, journal = {{J}}, number = 2}}", "there is a number but no volume"),
        ("@misc{k, key = {a}, month = may}", "there is a month but no year"),
        ("@misc{k, title = {Mud}}", "sorted first, as it has no author or key"),
        (
            f"@book{{k, key = {{a}}, crossref = {{p}}}} @book{{p, {BOOK}}}",
            "a book with a crossref needs a volume",
        ),
        (
            f"@book{{k, volume = 1, crossref = {{p}}}} @book{{p, {BOOK}}}",
            "a crossref needs editor or key or series to name the parent",
        ),
    ],
)
def test_warnings(entry, cause):
    messages = bridge.convert(bridge.Source("test.bib", entry), style="plain").messages
    assert list(map(str, messages)) == [f"test.bib:1: warning: k: {cause}"]
