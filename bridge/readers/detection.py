"""A library's format, from its content and its file's name."""

import re
from collections.abc import Mapping

# Only what a text of another format would hardly hold. The earliest sign wins.
_SIGNS = re.compile(
    r"(?P<csl_json>\A\s*+(?://.*+\s*+)*+(?:\[\s*+(?:\]\s*\Z|//|\{\s*+[\"'}])|\{\s*+\"))"
    r"|^[ \t]*+(?:(?P<biblatex>@[ \t]*\w++\s*+[{(])"
    r"|(?P<ris>TY[ \t\xa0]{0,3}[-–][ \t\xa0]*\w|PMID- )"
    r"|(?P<csl_yaml>references:[ \t]*(?:$|[\[#&])"
    r"|-\s++\{?(?:id|type|title|author|[\w-]+(?=:.*\n +[\w-]+:)):))",
    re.MULTILINE | re.IGNORECASE,
)
_WEAK_SIGNS = {
    "csl-json": re.compile(r"\A\s*[\[{]"),
    "biblatex": re.compile(r"@\w+\s*\{|\A\s*%"),
    "csl-yaml": re.compile(r"^(?:id|type): ", re.MULTILINE),
}
_FOREIGN = {
    r"\s*%0 ": "EndNote's tagged format",
    r"\s*FN .*\nVR ": "Web of Science's tagged format",
    r"\s*<(?:\?xml|!doctype|html|rdf:|xml>|mods)": "XML or HTML",
    r"%PDF-": "a PDF file",
    r"PK\x03\x04|\x1f.\x08": "a compressed file",
    r"SQLite format": "a database",
}
_FENCE = re.compile(r"(\s*+)```[\w-]*[ \t]*(\n.*\n)```\s*", re.DOTALL)


def unfenced(text: str) -> str:
    """Remove the Markdown fence round a library that was copied from a web page."""
    fenced = _FENCE.fullmatch(text)
    return fenced[1] + fenced[2] if fenced and "\n```" not in fenced[2] else text


def detect(text: str, file: str, suffixes: Mapping[str, tuple[str, ...]]) -> str | None:
    """Downloads are often misnamed, so clear content overrules the name."""
    named = next((format for format, each in suffixes.items() if file.lower().endswith(each)), None)
    signs = (str(sign.lastgroup).replace("_", "-") for sign in _SIGNS.finditer(text))
    first = next(signs, None)
    # A comment, or the prose of a Markdown file, may quote another format.
    if named and (first in (None, named) or named in signs):
        return named
    return first or next((format for format, sign in _WEAK_SIGNS.items() if sign.search(text)), None)


def foreign_kind(text: str) -> str | None:
    """Name a file that people bring but that is no library of ours."""
    return next(
        (kind for start, kind in _FOREIGN.items() if re.match(start, text[:200], re.IGNORECASE)), None
    )
