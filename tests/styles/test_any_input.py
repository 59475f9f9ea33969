"""Whatever the entries hold, every style prints each of them, and no mark of the engine gets out."""

import json
import random
import re

import pytest

import bridge
from bridge.model import variables

STYLES = ["bathx", "bath", "plain", "alpha", "gost2008ns", "ugost2003", "oxyear", "oxalph", "oxnotes-trad1"]
TEXTS = [
    "", " ", "0", "7", "12-9", "12--19, 33", "-", "²", "٣", "9" * 30, "2nd", "iv", "Word",
    "a, b; c: d.", "?", "Ёж и Ї", "山", "<i>", "<i>a</i>", '"', "'x", "a and b", "and others",
    "others", "http://a.example/?x=(1)", "in press",
]  # fmt: skip
TEX = [
    "{}", "{ }", r"\emph{}", r"\emph{A} b", "$x^2$", "{A and B}", "~", "a,", ", A", "A, B, C",
    "de la", "A- and -B", "2001-02-03", "2001/", "../1999", "2001-22", "1999~/2003", "-0044", "199X",
    "2001-02-03T10:00:00Z", "k1", "k1,k2", "eu", "us", "draft", "primary", "translationof",
    "reviewof", "multivolume", "russian", "useauthor=false", "maxnames=0", "maxnames=x", "useprefix",
    "family=A, given=B", "1=pseudo", "editor", "column",
]  # fmt: skip
ENTRY_TYPES = """
    article book mvbook inbook incollection collection inproceedings proceedings thesis phdthesis report
    online misc unpublished manual patent standard jurisdiction legislation legal manuscript letter
    review audio inaudio video performance artwork software dataset periodical suppperiodical reference
    inreference set odd
""".split()
FIELDS = """
    author editor editora translator bookauthor shortauthor holder sortname title subtitle titleaddon
    shorttitle booktitle maintitle journal series number volume volumes part edition pages pagetotal
    pagination chapter date year month urldate origdate eventdate publisher location institution
    organization type note url doi eprint eprinttype keywords entrysubtype related relatedtype options
    langid language shorthand key label pubstate nameaddon library editortype author+an crossref issue
    version howpublished execution sortyear sortkey
""".split()


def random_bib(chance, count):
    def entry(number):
        fields = chance.sample(FIELDS, chance.randrange(16))
        body = "".join(f"{name} = {{{chance.choice(TEXTS + TEX)}}},\n" for name in fields)
        return f"@{chance.choice(ENTRY_TYPES)}{{k{number},\n{body}}}\n"

    return "".join(map(entry, range(count)))


def random_json(chance, count):
    def name():
        parts = ["family", "given", "literal", "suffix", "dropping-particle", "non-dropping-particle"]
        return {part: chance.choice(TEXTS) for part in chance.sample(parts, chance.randrange(4))}

    def date():
        days = [[2001], [2001, 2], [2001, 14], [2003, 2, 3], [-44], [0]]
        members = {"date-parts": chance.choices(days, k=chance.randint(1, 2)), "circa": True}
        members |= {"season": chance.choice([2, "Lent"]), "literal": chance.choice(TEXTS)}
        return dict(chance.sample(sorted(members.items()), chance.randint(1, 3)))

    def some(names, most, make):
        return {variable: make() for variable in chance.sample(sorted(names), chance.randrange(most))}

    return json.dumps(
        [
            {"id": f"k{number}", "type": chance.choice(sorted(variables.TYPES))}
            | some(variables.TEXT_VARIABLES | variables.NUMBER_VARIABLES, 25, lambda: chance.choice(TEXTS))
            | some(variables.NAME_VARIABLES, 12, lambda: [name() for _ in range(chance.randrange(6))])
            | some(variables.DATE_VARIABLES, 5, date)
            for number in range(count)
        ]
    )


@pytest.mark.parametrize("make", [random_bib, random_json])
@pytest.mark.parametrize("style", STYLES)
def test_odd_entries(style, make, seed=1, count=60):
    source = bridge.Source("odd", make(random.Random(f"{style} {seed}"), count))
    result = bridge.convert(source, style=style, to="html")
    citations = [f"[see @k{n}, p. 3; @k{n // 2}]" if n % 3 else f"@k{n}" for n in range(count)]
    cited = bridge.cite(source, citations, style=style)
    assert len(cited.text.split("\n")) == count + 1
    assert not re.search("[\ufdd0-\ufdef\U00100000-\U0010ffff]", result.text + cited.text)
    prepared = {item["id"] for item in json.loads(bridge.convert(source, style=style, to="csl-json").text)}
    listed, named = set(re.findall('id="ref-(k[0-9]+)', result.text)), {m.key for m in result.messages}
    assert len(prepared) > count / 2 and prepared <= listed | named
