"""CSL-JSON and CSL-YAML: two syntaxes for the same items."""

from importlib import import_module

from bridge.model.library import Item
from bridge.model.messages import Origin, Report
from bridge.model.progress import tracked
from bridge.readers.csl.items import ItemReader
from bridge.readers.csl.records import LimitError


def read(text: str, file: str, report: Report, is_yaml: bool) -> list[tuple[Item, Origin]]:
    syntax = import_module(f"{__name__}.{'yaml' if is_yaml else 'json'}_syntax")
    reader = ItemReader(file, report, is_yaml)
    told = len(report.messages)
    try:
        records = syntax.parse(text, file, report)
        if any(isinstance(record.data, dict) and "itemType" in record.data for record in records[:1]):
            report.error(Origin(file), "", "this is Zotero's own JSON; export the library as CSL JSON")
            return []
        items = ((reader.item(record), record.line) for record in tracked(records, "Reading"))
        return [(item, Origin(file, line)) for item, line in items if item]
    except LimitError as error:
        del report.messages[told:]
        report.error(Origin(file, error.line), "", f"{error}; the file is not read")
        return []
    finally:
        # Slips of syntax are found before wrong values.
        report.messages[told:] = sorted(report.messages[told:], key=lambda message: message.line)
