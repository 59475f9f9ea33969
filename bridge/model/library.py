"""The hub: a library of CSL-JSON items."""

from dataclasses import dataclass, field
from typing import Any, TypeAlias

from bridge.model.messages import Origin

Item: TypeAlias = dict[str, Any]
Name: TypeAlias = dict[str, Any]
Date: TypeAlias = dict[str, Any]

# BibTeX's `and others`, as the last name of a list. Pandoc writes it the same way.
OTHERS: Name = {"literal": "others"}


@dataclass
class Library:
    """Items by key, in the order read. An item's key is its `id`, always a string."""

    items: dict[str, Item] = field(default_factory=dict)
    origins: dict[str, Origin] = field(default_factory=dict)

    def origin(self, key: str) -> Origin:
        return self.origins.get(key, Origin())
