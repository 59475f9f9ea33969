"""Finds a hook by the name that a declaration gives it."""

import re
from collections.abc import Callable
from importlib import import_module

from bridge.model.messages import BibbridgeError

_NAME = re.compile(r"((?:[a-z]\w*\.)+)([a-z]\w*)")


def find_hook(name: str) -> Callable[..., None]:
    """Only functions defined under `bridge.hooks` qualify, so a style file cannot run other code."""
    if match := _NAME.fullmatch(name):
        module = f"bridge.hooks.{match[1][:-1]}"
        try:
            hook: Callable[..., None] | None = getattr(import_module(module), match[2], None)
        except ModuleNotFoundError as error:
            if not module.startswith(error.name or module):
                raise
        else:
            if callable(hook) and hook.__module__.startswith("bridge.hooks."):
                return hook
    raise BibbridgeError(f"the style names the hook {name!r}, which bibbridge does not have")
