"""Usage: stock_citeproc.py STYLE.csl LIBRARY.json. Prints the bibliography with citeproc-py as it comes."""

import json
import sys
import warnings
from pathlib import Path

from citeproc.formatter import html
from citeproc.frontend import CitationStylesBibliography, CitationStylesStyle
from citeproc.source import Citation, CitationItem
from citeproc.source.json import CiteProcJSON


def main(style: str, library: str) -> None:
    warnings.simplefilter("ignore")
    items = json.loads(Path(library).read_text("utf-8"))
    source = CiteProcJSON(
        [{name: value for name, value in item.items() if name != "custom"} for item in items]
    )
    bibliography = CitationStylesBibliography(CitationStylesStyle(style, validate=False), source, html)
    for item in items:
        bibliography.register(Citation([CitationItem(item["id"])]))
    bibliography.sort()
    for entry in bibliography.bibliography():
        print(f'<div class="csl-entry">{entry}</div>')


if __name__ == "__main__":
    main(*sys.argv[1:])
