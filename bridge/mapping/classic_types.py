"""BibTeX's fourteen entry types, and the field that remembers an entry's own type beside one of them."""

from bridge.mapping.entry import Entry
from bridge.mapping.tables import load_table

CLASSIC_TYPE_FIELD = "biblatex-type"


def classic_type(entry_type: str, has_booktitle: bool) -> str:
    table = load_table("bibtex")
    # BibTeX's inbook is pages of a book, without a title of their own.
    if entry_type == "inbook" and has_booktitle:
        return "incollection"
    return (
        entry_type if entry_type in table["classic"].split() else str(table["types"].get(entry_type, "misc"))
    )


def restore_type(entry: Entry) -> None:
    """Give the entry its own type again, unless its classic type was edited."""
    other = entry.notes.get("other", {})
    own = other.get(CLASSIC_TYPE_FIELD, "").lower()
    if own and classic_type(own, "booktitle" in entry.fields) == entry.type:
        entry.type = own
        del other[CLASSIC_TYPE_FIELD]
