"""Invents a library like a researcher's: the same one for the same size.

It has prolific and one-off authors, TeX accents and fonts, string macros, and the fields of a journal's
export. Only types and fields that both BibTeX and Biber know are used, so that every program can read it.
"""

import random
from collections.abc import Callable
from typing import TypeAlias

Fields: TypeAlias = dict[str, str]

_SEED = 1988
_CROWD = 300


def _words(text: str) -> list[str]:
    return text.split()


_STEMS = _words(
    """Ash Bar Bel Brom Cal Carr Dal Dun El Fair Fen Gar Hal Har Ing Kel Kirk Lang Lind Mar Mor Nor Oak
    Pel Quen Rad Ros Sand Shel Stan Tal Thorn Up Val Wain Wen Yar Zell"""
)
_MIDDLES = ["", "", "", "er", "ing", "en", "a", "o", "is", "el"]
_ENDINGS = _words(
    r"""by ford ton wood ley well field man son berg ini ova ez ski oglu ard ham wick er stone str{\"o}m
    {\'a}n ovi{\'c} m{\"u}ller"""
)
_GIVEN = _words(
    r"""Ada Alan Beatrice Chen Dmitri Elena Farid Grace Hiro Ingrid James Kwame Laura Marek Nadia Oliver
    Priya Ruth Samuel Tomas Ursula Victor Wei Yusuf Jean-Luc Ren{\'e}e J{\"o}rg Fran{\c{c}}oise"""
)
_PARTICLES = ["van", "de", "von", "van der"]
_ADJECTIVES = _words(
    """adaptive coastal comparative critical early empirical hidden informal late medieval modern
    numerical political regional rural sparse stochastic urban"""
)
_NOUNS = _words(
    """archives bridges capital climate dialects enzymes estuaries forests harbours inference kinship
    labour lattices manuscripts markets memory migration networks pottery rainfall ritual schools
    sediments taxation trade turbulence vaccines wages"""
)
_FLOURISHES = [
    "in {Europe}",
    "in {West Africa}",
    "after {Darwin}",
    "with {DNA} markers",
    r"in \emph{Quercus robur}",
    "1850--1914",
    "under ``open'' rules",
    r"at $\alpha = 0.05$",
    r"in R\&D",
]
_PLACES = ["Oxford", "London", "Cambridge, MA", "New York", "Berlin", "Edinburgh", "Chicago", "Leiden"]
_MONTHS = _words("jan feb mar apr may jun jul aug sep oct nov dec")


def generate(size: int, crowded: bool = False) -> str:
    """Return a .bib of this many entries. If crowded, they have one author and year 300 at a time."""
    return _Inventor(size).library(crowded)


class _Inventor:
    def __init__(self, size: int) -> None:
        self.size = size
        self.random = random.Random(_SEED)
        self.people = [self._person() for _ in range(max(40, size))]
        self.journals = [f"Journal of {self._topic().title()}" for _ in range(60)]
        self.publishers = [f"{self._surname()} Press" for _ in range(25)]

    def library(self, crowded: bool) -> str:
        kinds: dict[str, tuple[int, Callable[[], Fields]]] = {
            "article": (52, self._article),
            "book": (16, self._book),
            "incollection": (11, self._chapter),
            "inproceedings": (11, self._paper),
            "phdthesis": (3, self._thesis),
            "techreport": (3, self._report),
            "misc": (4, self._web_page),
        }
        blocks = [f"@string{{j{n} = {{{name}}}}}\n" for n, name in enumerate(self.journals[:10])]
        chosen = self.random.choices(list(kinds), [share for share, _ in kinds.values()], k=self.size)
        for number, kind in enumerate(chosen):
            author, year = self._names(), 2025 - int(self.random.triangular(0, 70, 0))
            if crowded:
                author, year = self.people[number // _CROWD], 2020
            fields = {"author": author, "title": self._title(), "year": str(year), **kinds[kind][1]()}
            blocks.append(_entry(kind, f"work{number + 1}", fields))
        return "\n".join(blocks)

    def _article(self) -> Fields:
        journal = self.random.randrange(len(self.journals))
        return {
            "journal": f"#j{journal}" if journal < 10 else self.journals[journal],
            "volume": self._number(90),
            "number": self._sometimes(0.8, self._number(12)),
            "pages": self._pages(),
            "month": self._sometimes(0.3, f"#{self.random.choice(_MONTHS)}"),
            "doi": self._sometimes(0.6, f"10.5555/{self._number(10**7)}"),
            "keywords": self._sometimes(0.3, f"{self._topic()}, {self._topic()}"),
            "abstract": self._sometimes(0.1, ". ".join(self._title() for _ in range(8))),
        }

    def _book(self) -> Fields:
        series = {"series": f"Studies in {self._topic().title()}", "number": self._number(60)}
        return {
            "publisher": self.random.choice(self.publishers),
            "address": self.random.choice(_PLACES),
            "edition": self._sometimes(0.2, self.random.choice("234")),
            **(series if self.random.random() < 0.2 else {}),
        }

    def _chapter(self) -> Fields:
        return {"editor": self._names(), "booktitle": self._title(), "pages": self._pages(), **self._book()}

    def _paper(self) -> Fields:
        return {**self._chapter(), "booktitle": f"Proceedings of the Conference on {self._topic().title()}"}

    def _thesis(self) -> Fields:
        return {"school": f"University of {self._surname()}"}

    def _report(self) -> Fields:
        return {"institution": f"{self._surname()} Institute", "number": f"TR-{self._number(400)}"}

    def _web_page(self) -> Fields:
        path = f"{self.random.choice(_NOUNS)}/{self._number(10**5)}"
        return {"url": f"https://example.org/{path}", "urldate": f"2024-03-{self.random.randint(10, 28)}"}

    def _names(self) -> str:
        count = self.random.choices([1, 2, 3, 4, 6, 12], [36, 28, 18, 10, 6, 2])[0]
        # Cubing favours the first people, so that some authors publish twice in a year.
        people = (self.people[int(self.random.random() ** 3 * len(self.people))] for _ in range(count))
        return " and ".join(dict.fromkeys(people))

    def _person(self) -> str:
        particle = self._sometimes(0.04, f"{self.random.choice(_PARTICLES)} ")
        initial = self._sometimes(0.4, f" {self.random.choice('ABCDEFGHJKLMNPRSTW')}.")
        return f"{particle}{self._surname()}, {self.random.choice(_GIVEN)}{initial}"

    def _surname(self) -> str:
        return "".join(self.random.choice(parts) for parts in (_STEMS, _MIDDLES, _ENDINGS))

    def _title(self) -> str:
        flourish = self._sometimes(0.3, f" {self.random.choice(_FLOURISHES)}")
        subtitle = self._sometimes(0.3, f": A study of {self._topic()}")
        return f"{self._topic().capitalize()} and {self._topic()}{flourish}{subtitle}"

    def _topic(self) -> str:
        return f"{self.random.choice(_ADJECTIVES)} {self.random.choice(_NOUNS)}"

    def _pages(self) -> str:
        first = self.random.randint(1, 900)
        return f"{first}--{first + self.random.randint(2, 40)}"

    def _number(self, highest: int) -> str:
        return str(self.random.randint(1, highest))

    def _sometimes(self, share: float, text: str) -> str:
        return text if self.random.random() < share else ""


def _entry(kind: str, key: str, fields: Fields) -> str:
    """A value that starts with # is the name of a macro."""
    values = {name: text[1:] if text[0] == "#" else f"{{{text}}}" for name, text in fields.items() if text}
    return f"@{kind}{{{key},\n" + "".join(f"  {name} = {value},\n" for name, value in values.items()) + "}\n"
