"""Counting in letters, for year suffixes, labels and keys."""


def in_letters(number: int) -> str:
    """1 is a and 26 is z; then come aa, ab."""
    before, last = divmod(number - 1, 26)
    return (in_letters(before) if before else "") + chr(ord("a") + last)
