"""Citations, as a document makes them."""

from dataclasses import dataclass, field
from typing import Literal, TypeAlias

from bridge.model.library import Item

Mode: TypeAlias = Literal["normal", "in-text", "suppress-author"]
Position: TypeAlias = Literal["first", "subsequent", "ibid", "ibid-with-locator"]


@dataclass(slots=True)
class Cite:
    """One work in a citation. Prefix and suffix are markup; the suffix brings its own comma or space."""

    key: str
    prefix: str = ""
    suffix: str = ""
    locator: str = ""
    label: str = "page"
    mode: Mode = "normal"
    # A hook may set these two: the engine's own position gives way, and the variables
    # replace the item's for this cite alone (None removes one).
    position: Position | None = None
    variables: Item = field(default_factory=dict)
    # If a hook sets it, this and not the printed author says which cites collapse; "" never does.
    group: str | None = None


@dataclass(slots=True)
class Citation:
    """The works cited at one place. `note` is the number of its footnote, or 0 in running text."""

    cites: list[Cite]
    note: int = 0
    # Without the brackets or the full stop of a whole citation.
    bare: bool = False
    # A leading term such as ibid. takes no capital.
    mid_sentence: bool = False
    # A hook sets this when the cites are in their final order.
    ordered: bool = False
