"""The other keys by which an entry may be cited: biblatex's `ids` field."""

from functools import cached_property

from bridge.mapping.custom import record_of
from bridge.mapping.relations import listed_keys
from bridge.model.library import Library


class Keys:
    def __init__(self, library: Library) -> None:
        self._items = library.items

    def own(self, key: str) -> str:
        """Return the own key of the entry that is cited so. An unknown key comes back as it is."""
        return key if key in self._items else self._aliases.get(key, key)

    @cached_property
    def _aliases(self) -> dict[str, str]:
        return {
            alias: key
            for key, item in reversed(self._items.items())
            for alias in listed_keys("ids", record_of(item).get("fields", {}).get("ids"))
        }
