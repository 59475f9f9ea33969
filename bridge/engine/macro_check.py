"""Refuses a style whose macros are missing, circular or grow without reason."""

from collections.abc import Mapping
from typing import Any

from bridge.model.messages import BibbridgeError

_DEEPEST_CALL = 40
_MOST_ELEMENTS = 5_000_000


def check_macros(root: Any, macros: Mapping[str, Any], file: str) -> None:
    sizes: dict[str, int] = {}

    def size(element: Any, callers: tuple[str, ...]) -> int:
        """Return the number of calls that the element makes, directly or not."""
        total = 1
        for call in element.xpath(".//@macro"):
            name = str(call)
            if name not in sizes:
                if cause := _fault(name, callers, macros):
                    raise BibbridgeError(cause, file, call.getparent().sourceline)
                sizes[name] = size(macros[name], (*callers, name))
            total += sizes[name]
        return total

    if size(root, ()) > _MOST_ELEMENTS:
        raise BibbridgeError(f"its macros expand to more than {_MOST_ELEMENTS:,} calls", file)


def _fault(name: str, callers: tuple[str, ...], macros: Mapping[str, Any]) -> str:
    if name not in macros:
        return f"no macro is named {name!r}"
    if name in callers:
        return f"the macro {name!r} calls itself"
    return f"macros call each other more than {_DEEPEST_CALL} deep" if len(callers) > _DEEPEST_CALL else ""
