"""The whole way from a raw entry to its item."""

from bridge.mapping.entry import RawEntry
from bridge.mapping.schema import Schema
from bridge.mapping.to_item import to_item
from bridge.mapping.values import ValueReader
from bridge.model.library import Item
from bridge.model.messages import Report
from bridge.tex.decode import Decoder


class ItemMaker:
    def __init__(self, schema: Schema, decoder: Decoder, report: Report) -> None:
        self._schema = schema
        self._values = ValueReader(schema, decoder, report)
        self._report = report

    def make(self, raw: RawEntry) -> Item:
        def complain(field: str, cause: str, is_error: bool) -> None:
            if field not in raw.inherited:
                (self._report.error if is_error else self._report.warning)(
                    raw.origin_of(field), raw.key, cause
                )

        return to_item(self._values.read(raw), self._schema, complain)
