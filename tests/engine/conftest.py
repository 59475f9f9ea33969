import pytest

from bridge.engine import NAMESPACE, CslStyle, Processor
from bridge.model.citation import Citation, Cite

TAGS = {"italic": "i", "bold": "b", "smallcaps": "sc", "underline": "u", "link": "a"}


def tagged(text):
    parts = []
    for node in text:
        if isinstance(node, str):
            parts.append(node)
        else:
            tag = TAGS.get(node.kind, node.kind)
            parts.append(f"<{tag}{' ' + node.href if node.href else ''}>{tagged(node.children)}</{tag}>")
    return "".join(parts)


class Bench:
    """Renders a few lines of CSL. Items get the keys a, b, c in turn."""

    def style(self, body, attributes="", **settings):
        xml = f'<style xmlns="{NAMESPACE}" version="1.0" {attributes}>{body}</style>'
        return CslStyle(xml.encode(), "test.csl", **settings)

    def processor(self, body, items, attributes="", **settings):
        keyed = [{"id": chr(97 + at), "type": "book", **item} for at, item in enumerate(items)]
        return Processor(self.style(body, attributes, **settings), keyed)

    def entries(self, layout, *items, options="", sort="", macros="", **settings):
        body = (
            f'{macros}<citation><layout><text value="-"/></layout></citation>'
            f"<bibliography {options}><sort>{sort}</sort><layout>{layout}</layout></bibliography>"
        )
        references = self.processor(body, items, **settings).bibliography().references
        return [(f"{tagged(r.label)}|" if r.label else "") + tagged(r.text) for r in references]

    def entry(self, layout, item, **settings):
        return self.entries(layout, item, **settings)[0]

    def cites(self, layout, items, *citations, options="", sort="", macros="", link=False, **settings):
        """A citation is a string of keys, a list of cites or a `Citation`."""
        body = (
            f"{macros}<citation {options}><sort>{sort}</sort>"
            f'<layout prefix="(" suffix=")" delimiter="; ">{layout}</layout></citation>'
        )
        made = [
            given
            if isinstance(given, Citation)
            else Citation([Cite(c) if isinstance(c, str) else c for c in given], note)
            for note, given in enumerate(citations, 1)
        ]
        return [tagged(text) for text in self.processor(body, items, **settings).citations(made, link)]


@pytest.fixture
def csl():
    return Bench()
