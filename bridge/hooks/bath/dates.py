"""Years, months, and the dates of events and of access. Bath libraries often spell these out."""

from bridge.hooks.bath.kinds import MANUALS
from bridge.hooks.bath.spare import carry, flag
from bridge.hooks.context import Context
from bridge.mapping.view import EntryView
from bridge.model import markup
from bridge.model.library import Date, Item

# Zotero dates most things to the day, but only these show it.
_DATED_TO_THE_DAY = frozenset({"article-magazine", "article-newspaper", "hearing", "post", "post-weblog"})


def prepare_dates(item: Item, entry: EntryView, context: Context) -> None:
    _prepare_year(item, entry, context)
    if item["type"] in MANUALS or item["type"] in ("article-journal", "legal_case"):
        _prepare_month(item, entry, context)
    for variable, prefix in (("accessed", "url"), ("event-date", "event")):
        if date := _spelled_or_parsed(entry, prefix):
            item[variable] = date


def _prepare_year(item: Item, entry: EntryView, context: Context) -> None:
    year = entry.text("year")
    if year.isdecimal():
        return
    date = entry.date("date")
    if date and date.start and not entry.typed("year"):
        return
    item.pop("issued", None)
    year = year or (date.literal if date else "")
    if markup.plain(year)[-1:].isdecimal():
        item["issued"] = {"literal": markup.plain(year)}
    elif year:
        carry(item, context, "year_text", year)
    elif entry.has("sortyear") or "nonodate" in entry.options:
        flag(item, context, "undated")


def _prepare_month(item: Item, entry: EntryView, context: Context) -> None:
    month = entry.text("month")
    if not month or not (entry.from_bib or entry.item["type"] in _DATED_TO_THE_DAY):
        return
    date = entry.date("date")
    if not entry.typed("month") and date and len(date.start) > 1:
        carry(item, context, "month", {"date-parts": [list(date.start)]})
    elif not month.isdecimal() or not 1 <= int(month) <= 12:
        carry(item, context, "month_text", month)
    elif entry.macro("month") or (typed := entry.raw("month").strip("{}")).isdecimal():
        carry(item, context, "month_text", context.term(f"month-{int(month):02}"))
    else:
        carry(item, context, "month_text", typed)


def _spelled_or_parsed(entry: EntryView, prefix: str) -> Date | None:
    """Return `urlyear` or `eventyear` as typed, else the date field."""
    if entry.typed(f"{prefix}year") and not entry.typed(f"{prefix}month"):
        return {"literal": markup.plain(entry.text(f"{prefix}year"))}
    date = entry.date(f"{prefix}date")
    return date.csl if date else None
