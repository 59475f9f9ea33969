"""Puts the bibliography in the document, in the form that Pandoc's writers know."""

from bridge.model.richtext import Bibliography, Reference
from bridge.pandoc.inlines import from_rich_text
from bridge.pandoc.tree import Node, container, element, elements


def add_bibliography(blocks: list[Node], bib: Bibliography, title: list[Node], links: bool) -> None:
    """Fill the div with the id `refs`, or else add one at the end, under the title if there is one."""
    target = next((div for div in elements(blocks, "Div") if div["c"][0][0] == "refs"), None)
    if target is None:
        if title:
            blocks.append(element("Header", [1, ["bibliography", [], []], title]))
        if blocks and blocks[-1]["t"] == "Header":
            _add_classes(blocks[-1]["c"][1], "unnumbered")
        target = container("Div", [], id="refs")
        blocks.append(target)
    attributes, content = target["c"]
    hangs = bib.hanging_indent and not any(reference.label for reference in bib.references)
    _add_classes(attributes, "references", "csl-bib-body", *["hanging-indent"] * hangs)
    content += [_entry(reference, links) for reference in bib.references]


def _entry(reference: Reference, links: bool) -> Node:
    inlines = from_rich_text(reference.text, links)
    if reference.label:
        inlines = [
            container("Span", from_rich_text([*reference.label, " "]), "csl-left-margin"),
            container("Span", inlines, "csl-right-inline"),
        ]
    return container("Div", [element("Para", inlines)], "csl-entry", id=f"ref-{reference.key}")


def _add_classes(attributes: list[list[str]], *classes: str) -> None:
    attributes[1] += [name for name in classes if name not in attributes[1]]
