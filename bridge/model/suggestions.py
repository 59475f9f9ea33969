"""Messages for a mistyped name."""

from collections.abc import Iterable


def did_you_mean(name: str, known: Iterable[str]) -> str:
    """Return a question to append to a message, or nothing if no known name is close."""
    from difflib import get_close_matches

    by_lower_case = {candidate.lower(): candidate for candidate in known}
    close = [by_lower_case[match] for match in get_close_matches(name.lower(), by_lower_case)]
    return f" (did you mean {' or '.join(close)}?)" if close else ""
