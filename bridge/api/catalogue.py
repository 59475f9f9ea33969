"""The built-in styles: what they are, and each as a CSL file."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from bridge.model.options import Option, OptionValue, describe


@dataclass(frozen=True, slots=True)
class StyleInfo:
    """`needs_library` lists the rules that an exported style follows only with a prepared library."""

    name: str
    family: str
    title: str
    summary: str
    credit: str
    category: str
    locale: str
    options: tuple[Option, ...]
    needs_library: tuple[str, ...]
    has_multilingual: bool


def list_styles() -> list[StyleInfo]:
    from bridge.styles.declarations import built_in

    return [style_info(name) for name in built_in()]


def style_info(name: str) -> StyleInfo:
    from bridge.styles import declarations

    path = Path(name) if name.lower().endswith(".toml") else declarations.find(name)
    declared = declarations.load(path)
    return StyleInfo(
        name=path.stem,
        family=path.parent.name,
        title=declared["title"],
        summary=declared["summary"],
        credit=declared["credit"],
        category=declared["category"],
        locale=declared["locale"] or "en-US",
        options=tuple(describe(*option) for option in sorted(declared["options"].items())),
        needs_library=tuple(declared["needs-library"]),
        has_multilingual="multilingual" in declared["settings"],
    )


def export(
    style: str | Path,
    *,
    options: Mapping[str, OptionValue] | None = None,
    locale: str | None = None,
    multilingual: bool = False,
) -> str:
    """Return the style as one self-contained CSL file, with the options built in."""
    from bridge.styles import load_style

    return load_style(style, options, locale, multilingual).xml.decode()
