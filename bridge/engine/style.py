"""A CSL file, parsed into the engine's elements."""

from collections.abc import Mapping
from typing import Any

import citeproc
from citeproc import model
from citeproc.formatter import plain
from lxml import etree

from bridge.engine.elements import ELEMENTS
from bridge.engine.locale import Locale
from bridge.engine.macro_check import check_macros
from bridge.engine.state import Render, Scope
from bridge.model.messages import BibbridgeError

NAMESPACE = "http://purl.org/net/xbiblio/csl"


class _Style(model.Style):
    _default_options = model.Style._default_options | {
        "et-al-subsequent-use-first": 0,
        "initialize": "true",
        "second-field-align": None,
        "subsequent-author-substitute": None,
        "subsequent-author-substitute-rule": "complete-all",
    }


def known_locale(tag: str) -> str | None:
    """Return the tag of the CSL locale that serves this one: `de` and `de-LU` give `de-DE`."""
    tags: dict[str, str] = {known.lower(): known for known in citeproc.LANGUAGE_NAMES}
    wanted = tag.lower().replace("_", "-")
    return tags.get(wanted) or citeproc.PRIMARY_DIALECTS.get(wanted.partition("-")[0])


def _parse(xml: bytes, file: str) -> Any:
    lookup = etree.ElementNamespaceClassLookup()
    classes = lookup.get_namespace(NAMESPACE)
    classes[None] = model.CitationStylesElement
    stock = {"bibliography": model.Bibliography, "citation": model.Citation, "locale": model.Locale}
    classes.update({**stock, "term": model.Term, "style": _Style, **ELEMENTS})
    parser = etree.XMLParser(
        remove_comments=True, remove_pis=True, resolve_entities=False, no_network=True, load_dtd=False
    )
    parser.set_element_class_lookup(lookup)
    try:
        root = etree.fromstring(xml, parser)
    except etree.XMLSyntaxError as error:
        raise BibbridgeError(f"not well-formed XML: {error.msg}", file, error.lineno) from None
    if not isinstance(root, _Style):
        raise BibbridgeError("not a CSL style: its root is not <style> in CSL's namespace", file)
    etree.strip_elements(root, etree.Entity, with_tail=False)
    return root


class Area:
    """The citation or the bibliography of a style, compiled for each item type when first needed."""

    def __init__(self, style: "CslStyle", element: Any) -> None:
        self.element = element
        self.layout = element.xpath_search("cs:layout")[-1]
        self.keys = element.xpath_search("cs:sort/cs:key")
        self.options = {name: element.get_option(name) for name in _Style._default_options}
        self._style = style
        self._scopes: dict[tuple[str, Any], Scope] = {}
        self._layouts: dict[str, Render] = {}

    def get(self, name: str, default: str = "") -> str:
        return str(self.element.get(name, default))

    def scope(self, item_type: str, sorting: Mapping[str, str] | None = None) -> Scope:
        key = (item_type, None if sorting is None else tuple(sorting.items()))
        if key not in self._scopes:
            style = self._style
            self._scopes[key] = Scope(
                locale=style.locale,
                macros=style.macros,
                options=self.options,
                item_type=item_type,
                in_bibliography=isinstance(self.element, model.Bibliography),
                as_typed=style.as_typed,
                appends_year_suffix=style.appends_year_suffix and sorting is None,
                sorting=sorting,
            )
        return self._scopes[key]

    def renderer(self, item_type: str) -> Render:
        if item_type not in self._layouts:
            self._layouts[item_type] = self.layout.compile(self.scope(item_type))
        return self._layouts[item_type]

    def macro(self, name: str, item_type: str, sorting: Mapping[str, str] | None = None) -> Render:
        render: Render | None = self._style.macros[name].compile(self.scope(item_type, sorting))
        return render or (lambda _: "")


class CslStyle:
    def __init__(self, xml: bytes, file: str, locale: str | None = None, as_typed: bool = False) -> None:
        """With `as_typed`, curly quotes, numbers and names are printed as TeX would, with no guessing."""
        self.root = root = _parse(xml, file)
        self.as_typed = as_typed
        self.is_note: bool = root.get("class") == "note"
        self.macros = {macro.get("name"): macro for macro in root.xpath_search("cs:macro")}
        check_macros(root, self.macros, file)
        self.appends_year_suffix = not root.xpath_search("//cs:text[@variable='year-suffix']")
        self.tests_disambiguation = bool(root.xpath_search("//*[@disambiguate]"))
        tag = known_locale(locale or root.get("default-locale", "en-US")) or "en-US"
        self.locale = Locale(root, self._load_locales(tag))
        citation = root.xpath_search("cs:citation[cs:layout]")
        if not citation:
            raise BibbridgeError(self._why_no_citation(), file)
        self.citation = Area(self, citation[0])
        bibliography = root.xpath_search("cs:bibliography[cs:layout]")
        self.bibliography = Area(self, bibliography[0]) if bibliography else None

    def _load_locales(self, tag: str) -> str:
        # citeproc-py takes one locale element for a language, and no term with an explicit long form.
        merged: dict[str | None, Any] = {}
        for element in self.root.xpath_search("cs:locale"):
            first = merged.setdefault(element.get("{http://www.w3.org/XML/1998/namespace}lang"), element)
            if first is not element:
                for terms in first.xpath_search("cs:terms[1]"):
                    terms.extend(element.xpath_search("cs:terms/*"))
                first.extend(list(element))
                self.root.remove(element)
        self.root.formatter = plain
        self.root.set_locale_list(tag, validate=False)
        for locale in self.root.locales:
            for term in locale.xpath_search("cs:terms/cs:term[@form='long']"):
                del term.attrib["form"]
        return tag

    def _why_no_citation(self) -> str:
        for parent in self.root.xpath_search("cs:info/cs:link[@rel='independent-parent']/@href"):
            return f"this is a dependent style, with no rules of its own; use its parent, {parent}"
        return "the style has no <citation> with a <layout>"
