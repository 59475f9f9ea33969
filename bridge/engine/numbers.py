"""Numbers in variables: what counts as numeric or plural, and page ranges."""

import re
from collections.abc import Callable
from functools import lru_cache

_NUMBER = r"[^\W\d_]*\d+(?:/\d+)?[^\W\d_]*"
_ROMAN = r"\b(?:[ivxlcdm]+|[IVXLCDM]+)\b"
_NUMERIC = re.compile(rf"{_NUMBER}(?:\s*[-–,&]\s*{_NUMBER})*")
_SEVERAL = re.compile(
    rf"(?:\d[^\W\d]*|{_ROMAN})\s*(?:[-–—,&;]|\band\b)[\s&]*(?:and )?(?:[^\W\d]*\d|{_ROMAN})"
)
_PAGE = rf"(?:\d*[A-Za-z]+)?\d+[a-z]*|{_ROMAN}"
_RANGE = re.compile(rf"(?<!\w)({_PAGE})\s*(?:-+|–)\s*({_PAGE})(?!\w)")
_PREFIXED = re.compile(r"(.*?)([1-9]\d{0,15})")
_COUNT = re.compile(r"[1-9][0-9]{0,8}")
_SEPARATOR = re.compile(r"\s*([-–,&])\s*")
_SEPARATORS = {"-": "–", "–": "–", ",": ", ", "&": " & "}
_LONGEST = 200  # longer values are prose


def is_numeric(value: object) -> bool:
    return isinstance(value, int) or (isinstance(value, str) and _NUMERIC.fullmatch(value) is not None)


def is_plural(variable: str, value: str) -> bool:
    if variable.startswith("number-of-") and value.isdecimal():
        return value.lstrip("0") not in ("", "1")
    return _SEVERAL.search(value[:_LONGEST]) is not None


def format_numbers(value: str, format_one: Callable[[int], str]) -> str:
    """Format each bare number of a numeric value, and space its separators."""
    parts = _SEPARATOR.split(value)
    return "".join(
        _SEPARATORS.get(part) or (format_one(int(part)) if _COUNT.fullmatch(part) else part) for part in parts
    )


def with_en_dashes(value: str) -> str:
    return value.replace("-", "–") if is_numeric(value) else value.replace("\\-", "-")


def first_page(pages: str) -> str:
    return _SEPARATOR.split(pages, maxsplit=1)[0]


@lru_cache(maxsize=1024)
def format_ranges(value: str, range_format: str | None, delimiter: str) -> str:
    """A hyphen written as `\\-` is no range."""
    if len(value) <= _LONGEST:
        value = _RANGE.sub(lambda m: m[1] + delimiter + _last_page(m[1], m[2], range_format), value)
    return value.replace("\\-", "-")


def _last_page(first: str, last: str, range_format: str | None) -> str:
    start, end = _PREFIXED.fullmatch(first), _PREFIXED.fullmatch(last)
    if not (range_format and start and end) or end[1] != start[1]:
        return last
    low = start[2]
    high = low[: max(len(low) - len(end[2]), 0)] + end[2]
    if len(high) != len(low) or high <= low:
        return last
    changed = len(low) - next(at for at in range(len(low)) if low[at] != high[at])
    kept = _digits_kept(range_format, int(low), changed)
    return high[-kept:] if kept else start[1] + high


def _digits_kept(range_format: str, first: int, changed: int) -> int:
    """Return how many digits of the last page stay, or 0 for all."""
    if range_format == "minimal":
        return changed
    if range_format == "minimal-two":
        return max(changed, 2)
    if range_format == "expanded" or first < 100 or first % 100 == 0:
        return 0
    if range_format != "chicago-16" and changed > 2 and first < 10_000:
        return 0
    return changed if first % 100 < 10 else max(changed, 2)
