"""The attributes that rendering elements share: affixes, fonts, quotes, case and display."""

from collections.abc import Callable, Mapping
from typing import TypeAlias

from bridge.engine import marks
from bridge.engine.casing import CASES, change_case
from bridge.engine.state import Render, Scope, State

Decorate: TypeAlias = Callable[[str, State], str]

_FONTS = {
    "font-style": {"italic": marks.ITALIC, "oblique": marks.ITALIC, "normal": marks.NOT_ITALIC},
    "font-variant": {"small-caps": marks.SMALLCAPS, "normal": marks.NOT_SMALLCAPS},
    "font-weight": {"bold": marks.BOLD, "normal": marks.NOT_BOLD, "light": marks.NOT_BOLD},
    "text-decoration": {"underline": marks.UNDERLINE, "none": marks.NOT_UNDERLINE},
    "vertical-align": {"sup": marks.SUP, "sub": marks.SUB, "baseline": marks.BASELINE},
}
_DISPLAYS = {"block": marks.BLOCK, "indent": marks.INDENT, "left-margin": marks.MARGIN}


def surroundings(attributes: Mapping[str, str]) -> tuple[str, str]:
    """Return what goes before and after an element's text."""
    before, after = (marks.QUOTE, marks.END_QUOTE) if attributes.get("quotes") == "true" else ("", "")
    for name, value in attributes.items():
        if name in _FONTS and value in _FONTS[name]:
            before, after = _FONTS[name][value] + before, after + marks.END
    before = marks.added(attributes.get("prefix", "")) + before
    after += marks.added(attributes.get("suffix", ""))
    if display := _DISPLAYS.get(attributes.get("display", "")):
        before, after = display + before, after + marks.END
    return before, after


def decorator(attributes: Mapping[str, str], scope: Scope, in_item_language: bool = True) -> Decorate:
    """Return a function that gives text the element's look. Empty text stays empty."""
    before, after = surroundings(attributes)
    case = attributes.get("text-case", "")
    strips_periods = attributes.get("strip-periods") == "true"

    def decorate(text: str, state: State) -> str:
        if not text:
            return ""
        if strips_periods:
            text = text.replace(".", "")
        language = in_item_language and state.item.get("language")
        if case in CASES and (case != "title" or _is_english(language or scope.locale.tag)):
            text = change_case(text, case)
        return before + text + after

    return decorate


def changes_text(attributes: Mapping[str, str]) -> bool:
    return "text-case" in attributes or "strip-periods" in attributes


def decorated(render: Render, attributes: Mapping[str, str], scope: Scope) -> Render:
    if changes_text(attributes):
        decorate = decorator(attributes, scope)
        return lambda state: decorate(render(state), state)
    before, after = surroundings(attributes)
    if not before and not after:
        return render
    return lambda state: f"{before}{text}{after}" if (text := render(state)) else ""


def _is_english(language: str) -> bool:
    return language.lower().startswith(("en", "american", "british", "ukenglish", "usenglish"))
