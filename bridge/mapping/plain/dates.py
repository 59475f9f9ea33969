"""Dates in plain text: EDTF, ISO 8601, RIS's slashes, and English words."""

import re
from calendar import isleap

from bridge.model.library import Date

MONTHS = "january february march april may june july august september october november december".split()  # noqa: SIM905
SEASONS = ("spring", "summer", "autumn", "winter")
# EDTF numbers the seasons as months 21 to 24.
_WORDS = {word[:end]: number for number, word in enumerate(MONTHS, 1) for end in (3, 4, None)}
_WORDS |= {word: number for number, word in enumerate(SEASONS, 21)} | {"fall": 23}
_DAYS = (31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31)

_CIRCA = re.compile(r"^(?:circa|ca?\.?) ?(?=\d)|^~|(?<=\d)[~?%]", re.IGNORECASE)
_TIME = re.compile(r"(?<=\d)[T ]\d\d:\d\d(?::[\d.]+)?(?:Z|[+-]\d\d(?::?\d\d)?)?")
_ISO = re.compile(r"(-?\d{4}|-?\d{1,3}$)(?:-(\d\d?)(?:-(\d\d?))?)?", re.ASCII)
_YEAR_FIRST = re.compile(r"(\d{4})[/.](\d\d?)?(?:[/.](\d\d?)?)?/?|(\d{4})(\d\d)(\d\d)", re.ASCII)
_YEAR_LAST = re.compile(r"(?:(\d\d?)([/.-]))?(\d\d?)[/.-](\d{4})", re.ASCII)
_SHORT_RANGE = re.compile(r"(\d\d)(\d\d)([-–/])(\d\d)", re.ASCII)
_RANGE_MARKS = [re.compile(mark) for mark in (" ?/ ?", " ?(?:–|--|—) ?| - | to ", "-")]
_TOKEN = re.compile(r"(\d{4})|(\d\d?)(?:st|nd|rd|th)?|([a-z]+)", re.ASCII)

_Point = tuple[int | None, int, int]


class DateError(ValueError):
    """The text has the form of a date, but is impossible or could be two."""


def parse_date(text: str) -> Date:
    """Return the date, as a literal if the text is not one."""
    text = text.strip()
    bare, circa = _CIRCA.subn("", _TIME.sub("", text))
    points = _points(bare.lower()) if len(bare) < 60 else None
    if not points:
        return {"literal": text}
    date = from_parts([[year or 0, month, day] for year, month, day in points])
    return date | {"circa": True} if circa else date


def season_named(text: str) -> int | str:
    """Return the season's number from 1 to 4, or the text if it names none."""
    number = int(text) if text in ("1", "2", "3", "4") else _WORDS.get(text.lower(), 0) - 20
    return number if number > 0 else text


def from_parts(points: list[list[int]]) -> Date:
    """Check one or two lists of year, month and day, in which 0 is unknown and a month may be a season."""
    date: Date = {"date-parts": []}
    for year, month, day, *_ in (point + [0, 0] for point in points):  # noqa: RUF005
        if 21 <= month <= 24 and not day:
            # CSL has one season. That of a range's end stays in its month, as Pandoc writes it.
            if not date["date-parts"]:
                date["season"], month = month - 20, 0
        elif not 0 <= month <= 12 or (day and not month):
            raise DateError(f"there is no month {month}")
        elif day and not 1 <= day <= _DAYS[month - 1] - (month == 2 and not isleap(year)):
            raise DateError(f"{MONTHS[month - 1].title()} {year} has no day {day}")
        date["date-parts"].append([year, *filter(None, (month, day))])
    return date


def _points(text: str) -> list[_Point] | None:
    if re.fullmatch("[1-9][0-9]?", text):
        return [(int(text), 0, 0)]
    if (short := _SHORT_RANGE.fullmatch(text)) and _is_short_range(short):
        return [(int(short[1] + short[2]), 0, 0), (int(short[1] + short[4]), 0, 0)]
    if (point := _point(text)) and point[0] is not None:
        return [point]
    for mark in _RANGE_MARKS:
        if len(ends := mark.split(text)) == 2 and (start := _point(ends[0])):
            if ends[1] in ("", "..") and start[0] is not None:
                return [start, (0, 0, 0)]
            if (end := _point(ends[1])) and (points := _completed(start, end)):
                return points
    return None


def _is_short_range(short: re.Match[str]) -> bool:
    """1995-96 is two years, 2001-02 a month and 2019-21 a season."""
    first, last = int(short[2]), int(short[4])
    return last > first and (short[3] == "–" or (last > 12 and (last == first + 1 or not 21 <= last <= 24)))


def _completed(start: _Point, end: _Point) -> list[_Point] | None:
    """The ends of a range share what one of them leaves out, as in 3–5 May 2020."""
    if start[0] is None and end[0] is None:
        return None
    return [
        (other[0] if year is None else year, month or (other[1] if day else 0), day)
        for (year, month, day), other in ((start, end), (end, start))
    ]


def _point(text: str) -> _Point | None:
    if found := _ISO.fullmatch(text) or _YEAR_FIRST.fullmatch(text):
        if text.isdigit() and len(text) < 3:
            return None, 0, int(text)
        if text.endswith("/") and text.count("/") == 1:
            return None
        year, month, day, *_ = [int(part) for part in found.groups() if part] + [0, 0]
        return year, month, day
    if found := _YEAR_LAST.fullmatch(text):
        day, month = int(found[1] or 0), int(found[3])
        if found[2] != "." and 0 < day <= 12 and month <= 12 and day != month:
            raise DateError("day and month could be either way round; write YYYY-MM-DD")
        return (int(found[4]), day, month) if month > 12 >= day > 0 else (int(found[4]), month, day)
    return _point_in_words(text)


def _point_in_words(text: str) -> _Point | None:
    parts: dict[int, int] = {}
    for word in text.replace(",", " ").replace(".", " ").split():
        token = _TOKEN.fullmatch(word)
        if not token or token.lastindex in parts or (token[3] and word not in _WORDS):
            return None
        parts[token.lastindex or 0] = _WORDS[word] if token[3] else int(token[1] or token[2])
    if not parts or (2 in parts and 3 not in parts and "," not in text):
        return None
    return parts.get(1), parts.get(3, 0), parts.get(2, 0)


def edtf(date: Date) -> str:
    """Return the date's parts, numbered season and circa in EDTF."""
    points = [list(point) for point in date.get("date-parts", [])]
    if not points:
        return ""
    if date.get("season") in (1, 2, 3, 4) and len(points[0]) == 1:
        points[0].append(20 + date["season"])
    ends = [
        "-".join([f"{year:05}" if year < 0 else f"{year:04}", *(f"{part:02}" for part in rest)])
        for year, *rest in points
    ]
    if date.get("circa"):
        ends[0] += "~"
    return ends[0] + "/" if points[1:] == [[0]] else "/".join(ends)


def exact_edtf(date: Date) -> str:
    """Return the EDTF that reads back as this very date, or "" if there is none."""
    text = edtf(date)
    try:
        return text if text and parse_date(text) == date else ""
    except DateError:
        return ""


def in_words(date: Date) -> str:
    """Return a date such as `Spring 2020` or `3 May 2020–5 May 2020`."""
    ends = []
    for year, month, day, *_ in ([*point, 0, 0] for point in date["date-parts"]):
        season = month - 20 if ends else date.get("season")
        word = (
            MONTHS[month - 1] if 1 <= month <= 12 else SEASONS[season - 1] if season in (1, 2, 3, 4) else ""
        )
        word = word.title() or (season if isinstance(season, str) else "")
        ends.append(" ".join(str(part) for part in (day, word, year) if part))
    return ("c. " if date.get("circa") else "") + "–".join(ends)
