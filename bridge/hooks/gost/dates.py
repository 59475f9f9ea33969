"""The original prints dates as they were typed, and names a month only for a month macro."""

import re

from bridge.hooks.context import Context
from bridge.hooks.gost.languages import languages, table
from bridge.mapping.dates import MONTH_MACROS, MONTHS
from bridge.mapping.view import EntryView
from bridge.model.library import Item

_YEAR = re.compile(r"\d{4}")
_PATENT_DATES = {"requestdate": "submitted", "publicationdate": "issued", "prioritydate": "original-date"}


def year(item: Item) -> str:
    """Return the year as the entry prints it."""
    date = item.get("issued", {})
    if literal := date.get("literal") or date.get("raw"):
        found = _YEAR.search(literal) if item["type"] == "patent" else None
        return found[0] if found else str(literal)
    years = dict.fromkeys(str(end[0] or "") for end in date.get("date-parts", ()) if end)
    return "–".join(years)


def keep_dates_as_typed(item: Item, entry: EntryView, context: Context) -> None:
    if not entry.from_bib:
        return
    if "accessed" in item and entry.typed("urldate"):
        item["accessed"] = {"literal": entry.text("urldate")}
    if entry.typed("year") and not (typed := entry.text("year")).isdigit():
        item["issued"] = {"literal": typed}
    if item["type"] == "patent":
        # Beside a date of publication, `date` can only be that of the application.
        if entry.has("publicationdate") and "issued" in item:
            item["submitted"] = item["issued"]
        item.update(
            {_PATENT_DATES[name]: {"literal": entry.text(name)} for name in _PATENT_DATES if entry.has(name)}
        )


def name_month(item: Item, entry: EntryView, context: Context) -> None:
    """Put the month in `scale`. A `date` prints its year alone, except in a newspaper."""
    words = table()["languages"][languages(item).book]
    if entry.typed("month"):
        item["scale"] = _month(entry, words["months"])
    elif item["type"] == "article-newspaper" and (date := entry.date("date")) and len(date.start) > 1:
        _, month, *day = date.start
        names = words.get("months-after-day", words["months"]) if day else words["months"]
        item["scale"] = " ".join(map(str, [*day, names[month - 1]]))


def _month(entry: EntryView, names: list[str]) -> str:
    text = entry.text("month")
    macros = [MONTH_MACROS.index(macro) for macro in entry.macros("month") if macro in MONTH_MACROS]
    if text.isdigit():
        return names[macros[0]] if macros else entry.raw("month")
    for month in macros:
        text = text.replace(MONTHS[month], names[month])
    return text
