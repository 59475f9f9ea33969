"""Styles: found by name, assembled from their sources, and applied to a library."""

from bridge.styles.formatter import Formatter
from bridge.styles.loading import Style, load_style

__all__ = ["Formatter", "Style", "load_style"]
