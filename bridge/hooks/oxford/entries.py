"""An entry as the original's drivers see it: after the source maps, and with the options that hold for it."""

import re
from collections.abc import Mapping

from bridge.hooks.context import Context
from bridge.hooks.oxford.drivers import driver_of
from bridge.mapping.tables import load_table
from bridge.mapping.view import EntryDate, EntryView
from bridge.model.library import Item, Name

RUN_OF_INITIALS = re.compile(r"\.(?=[^\W\d])")

_KEPT_AS = "oxford-source"
_MAPPED_FIELDS = frozenset(("descriptor", "realauthor", "realeditor", "organization", "editor", "translator"))
_DATE_OF = {"year": "date", "origyear": "origdate", "eventyear": "eventdate", "urlyear": "urldate"}
_MULTIVOLUME = {"book": "mvbook", "collection": "mvcollection", "reference": "mvreference"}
# An entry's option on the right also sets the one on the left.
_SET_BY = {
    "maxbibnames": "maxnames",
    "maxcitenames": "maxnames",
    "minbibnames": "minnames",
    "mincitenames": "minnames",
    "varissuedate": "issuedate-plain",
    "skipbib": "dataonly",
}


class Source:
    """A related entry has two more options: `within`, its kind, and `without`, the fields to ignore."""

    def __init__(self, entry: EntryView, options: Mapping[str, str]) -> None:
        self.entry, self.type = entry, entry_type(entry)
        self.within = options.get("within", "")
        if self.within in ("bytranslator", "editedas"):
            # These print the main title and the number of volumes of any book.
            self.type = _MULTIVOLUME.get(self.type, self.type)
        self.driver = driver_of(self.type)
        self.own_options, self.options = entry.options, options
        self.present = set(entry.fields())
        for year in self.present.intersection(_DATE_OF):
            self.present.add(_DATE_OF[year])
        self._typed_as: dict[str, str] = {}
        self._names: dict[str, list[Name]] = {}
        self._dates: dict[str, EntryDate | None] = {}
        if not entry.from_bib:
            self._adapt_other_formats()
        if not _MAPPED_FIELDS.isdisjoint(self.present):
            self._apply_source_maps()
        if self.within:
            self.present.difference_update(options["without"].split())
        self.printed = self.present & self.driver.prints

    def text(self, field: str) -> str:
        return self.entry.text(self._typed_as.get(field, field)) if field in self.present else ""

    def names(self, field: str) -> list[Name]:
        if field not in self.present:
            return []
        if field not in self._names:
            self._names[field] = self._read_names(field)
        return self._names[field]

    def _read_names(self, field: str) -> list[Name]:
        if self.typed_as(field) == "organization":
            return [{"literal": body} for body in self.entry.list("organization")]
        names, tex = self.entry.names(self.typed_as(field)), self.entry.source(self.typed_as(field))
        if not self.entry.from_bib:
            return [_with_spaced_initials(name) for name in names]
        return [_with_tied_family(name, tex) for name in names] if "~" in tex else names

    def date(self, field: str) -> EntryDate | None:
        if field not in self.present:
            return None
        if field not in self._dates:
            self._dates[field] = self._read_date(field)
        return self._dates[field]

    def _read_date(self, field: str) -> EntryDate | None:
        """A `year` that is not one number stands as typed."""
        year_field = field.replace("date", "year")
        if year_field in self.present and not (year := self.entry.text(year_field)).isdecimal():
            return EntryDate(literal=year)
        date = self.entry.date(field)
        if date and field == "date" and "day" in self.present and self.entry.from_bib:
            # biblatex has no field `day`.
            return EntryDate(date.start[:2])
        return date

    def title(self, kind: str = "") -> str:
        """Return a title with its subtitle. `kind` is "", "book", "main", "journal" or "issue"."""
        title, subtitle = self.text(f"{kind}title"), self.text(f"{kind}subtitle")
        if not (title and subtitle):
            return title or subtitle
        return f"{title} {subtitle}" if title[-1] in ".:" else f"{title}: {subtitle}"

    def annotations(self, field: str) -> dict[str, str]:
        typed_as = self.typed_as(field)
        if typed_as == "descriptor":
            return {"": "descriptor"}
        if typed_as == f"real{field}":
            return {"": "inferred"}
        return self.entry.annotations(typed_as)

    def typed_as(self, field: str) -> str:
        return self._typed_as.get(field, field)

    def option(self, name: str) -> str:
        if own := self.own_options:
            value = own.get(name) or own.get(_SET_BY.get(name, ""))
            if value:
                return value
        if name == "useeditor" and self.type in load_table("oxford")["without-editor-head"]:
            return "false"
        if name == "url" and self.type == "online":
            return "true"
        return self.options.get(name, "false")

    def switch(self, name: str) -> bool:
        return self.option(name) == "true"

    def count(self, name: str) -> int:
        value = self.option(name)
        return int(value if value.isdecimal() and len(value) < 9 else self.options[name])

    def _adapt_other_formats(self) -> None:
        if not self.driver.csl_type:
            # Zotero's judges and sponsors, which law never prints.
            self.present -= {"author", "editor", "translator"}
        elif self.type == "online":
            # The name of a site is upright.
            self._rename("maintitle", "organization")

    def _apply_source_maps(self) -> None:
        if self.type in ("proceedings", "mvproceedings"):
            self._rename("organization", "author")
        self._rename("descriptor", "title", "note")
        self._rename("realauthor", "author", "authoraddon")
        self._rename("realeditor", "editor", "editoraddon")
        for field in ("editor", "translator"):
            if field in self.present and "jointauthor" in self.entry.annotations(field).values():
                self._rename(field, "jointauthor")

    def _rename(self, field: str, *targets: str) -> None:
        """Move a field to the first of the targets that is free."""
        for target in targets:
            if field in self.present and target not in self.present:
                self.present.remove(field)
                self.present.add(target)
                self._typed_as[target] = field


def source_of(item: Item, entry: EntryView, context: Context) -> Source:
    """The hooks share one `Source`, which stays in the item until `drop_sources`."""
    source: Source | None = item.get(_KEPT_AS)
    if source is None:
        source = item[_KEPT_AS] = Source(entry, context.options)
    return source


def drop_sources(items: list[Item], context: Context) -> None:
    for item in items:
        item.pop(_KEPT_AS, None)


def _with_spaced_initials(name: Name) -> Name:
    """Outside .bib files, "J.P." is two names."""
    return {**name, "given": RUN_OF_INITIALS.sub(". ", name["given"])} if "given" in name else name


def _with_tied_family(name: Name, tex: str) -> Name:
    """To Biber, a word that is tied to the family name is part of it: `Seán Ó~Riada`."""
    *given, last = name.get("given", "").split() or [""]
    if given and last.isalpha() and f" {last}~{name.get('family')}" in tex:
        return {**name, "given": " ".join(given), "family": f"{last}\u00a0{name['family']}"}
    return name


def entry_type(entry: EntryView) -> str:
    typed = entry.type
    if typed == "book" and not entry.from_bib:
        # Other formats have one type for biblatex's four.
        edited = entry.has("editor") and not entry.has("author")
        return "mv" * (entry.has("volume") or entry.has("volumes")) + ("collection" if edited else "book")
    if typed == "incollection" and not entry.from_bib and entry.has("bookauthor"):
        return "inbook"
    return str(load_table("oxford")["type-aliases"].get(typed, typed))


def parents(source: Source, field: str, context: Context) -> list[EntryView]:
    """Return the entry that `crossref` names, if this one has inherited the field."""
    keys = source.entry.keys("crossref") if source.entry.inherited(field) else []
    return [parent for key in keys if (parent := context.entry(key))]


def representative(source: Source, context: Context) -> Source:
    """Return the entry that is sorted and labelled in this one's place: the first member of a set."""
    members = source.entry.keys("entryset") if source.type == "set" else []
    first = context.entry(members[0]) if members else None
    return Source(first, context.options) if first else source
