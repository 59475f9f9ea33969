"""citeproc-py, extended with the rest of CSL 1.0.2. No other package imports `citeproc`."""

from bridge.engine.processor import Processor, render_macro
from bridge.engine.style import NAMESPACE, CslStyle, known_locale

__all__ = ["NAMESPACE", "CslStyle", "Processor", "known_locale", "render_macro"]
