"""A Word document, whose entries have the paragraph style Bibliography."""

from datetime import UTC, datetime
from html import escape
from io import BytesIO

from docx import Document
from docx.document import Document as WordDocument
from docx.enum.style import WD_STYLE_TYPE
from docx.opc.constants import RELATIONSHIP_TYPE
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Pt, RGBColor, Twips

from bridge.model.richtext import Bibliography, RichText, SpanKind
from bridge.writers.bibliography import page
from bridge.writers.bibliography.notation import address, printable, split_lines

# In the order that Word's schema demands.
_PROPERTIES: dict[SpanKind, str] = {
    "link": '<w:rStyle w:val="Hyperlink"/>',
    "bold": "<w:b/>",
    "italic": "<w:i/>",
    "smallcaps": "<w:smallCaps/>",
    "underline": '<w:u w:val="single"/>',
    "sup": '<w:vertAlign w:val="superscript"/>',
    "sub": '<w:vertAlign w:val="subscript"/>',
}
_TAB, _BREAK = "<w:r><w:tab/></w:r>", "<w:r><w:br/></w:r>"
_NAMESPACES = nsdecls("w", "r")


def bibliography(bib: Bibliography, standalone: bool) -> bytes:
    return _File("Bibliography", bib.language).write(page.entry_paragraphs(bib))


def citations(lines: list[RichText], standalone: bool) -> bytes:
    return _File("Citations", "").write(page.citation_paragraphs(lines))


class _File:
    """Paragraphs and links are added as XML, since python-docx scans the whole document for each new one."""

    def __init__(self, style: str, language: str) -> None:
        self.style = style
        self.document = _empty_document(style, language)

    def write(self, paragraphs: list[page.Paragraph]) -> bytes:
        page_setup = self.document.element.body.sectPr
        for paragraph in paragraphs:
            page_setup.addprevious(parse_xml(self._paragraph(paragraph)))
        file = BytesIO()
        self.document.save(file)
        return file.getvalue()

    def _paragraph(self, paragraph: page.Paragraph) -> str:
        indent = f'<w:ind w:left="{paragraph.indent}" w:hanging="{paragraph.indent}"/>'
        label = self._runs(paragraph.label) + _TAB if paragraph.label else ""
        text = _BREAK.join(
            self._runs([page.INSET] * inset + line) for inset, line in split_lines(paragraph.text)
        )
        properties = f'<w:pPr><w:pStyle w:val="{self.style}"/>{indent}</w:pPr>'
        return f"<w:p {_NAMESPACES}>{properties}{label}{text}</w:p>"

    def _runs(self, text: RichText, fonts: frozenset[SpanKind] = frozenset()) -> str:
        runs = []
        for node in text:
            if isinstance(node, str):
                runs.append(_run(node, fonts))
            elif node.kind != "link":
                # A run is raised or lowered, never both.
                outer = fonts - {"sup", "sub"} if node.kind in ("sup", "sub") else fonts
                runs.append(self._runs(node.children, outer | {node.kind}))
            elif "link" not in fonts and (href := address(node)):
                inner = self._runs(node.children, fonts | {"link"})
                runs.append(f'<w:hyperlink r:id="{self._relate(href)}">{inner}</w:hyperlink>')
            else:
                runs.append(self._runs(node.children, fonts))
        return "".join(runs)

    def _relate(self, href: str) -> str:
        links = self.document.part.rels
        name = f"link{len(links)}"
        links.add_relationship(RELATIONSHIP_TYPE.HYPERLINK, href, name, is_external=True)
        return name


def _run(text: str, fonts: frozenset[SpanKind]) -> str:
    properties = "".join(xml for kind, xml in _PROPERTIES.items() if kind in fonts)
    properties = properties and f"<w:rPr>{properties}</w:rPr>"
    return f'<w:r>{properties}<w:t xml:space="preserve">{escape(printable(text))}</w:t></w:r>'


def _empty_document(style_name: str, language: str) -> WordDocument:
    document = Document()
    about = document.core_properties
    about.title, about.author, about.comments = style_name, "", ""
    about.created = about.modified = datetime.now(UTC)

    sheet = document.sections[0]
    sheet.page_width, sheet.page_height = Twips(page.WIDTH), Twips(page.HEIGHT)
    sheet.left_margin = sheet.right_margin = sheet.top_margin = sheet.bottom_margin = Twips(page.MARGIN)

    style = document.styles.add_style(style_name, WD_STYLE_TYPE.PARAGRAPH, builtin=True)
    style.base_style = document.styles["Normal"]
    style.font.name, style.font.size = page.FONT, Pt(page.FONT_POINTS)
    style.paragraph_format.space_after, style.paragraph_format.line_spacing = Twips(page.SPACE_AFTER), 1
    link = document.styles.add_style("Hyperlink", WD_STYLE_TYPE.CHARACTER, builtin=True)
    link.font.color.rgb, link.font.underline = RGBColor(*page.LINK_COLOUR), True
    if language:
        for default in document.styles.element.iter(qn("w:lang")):
            default.set(qn("w:val"), printable(language))
    return document
