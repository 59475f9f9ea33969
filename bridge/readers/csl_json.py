"""CSL-JSON."""

import json
from collections.abc import Sequence
from pathlib import Path

from bridge.model.library import Library
from bridge.model.messages import Origin, Report


def read(text: str, file: str, report: Report, mappings: Sequence[Path] = ()) -> Library:
    library = Library()
    try:
        items = json.loads(text)
    except json.JSONDecodeError as error:
        report.error(Origin(file, error.lineno), "", error.msg)
        return library
    for item in items:
        key = item["id"] = str(item["id"])
        library.items[key] = item
        library.origins[key] = Origin(file)
    return library
