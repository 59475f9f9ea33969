"""Where the shipped styles and tables are."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent.parent
# A wheel carries the data inside the package, and a checkout beside it.
_ROOT = _PACKAGE if (_PACKAGE / "csl").is_dir() else _PACKAGE.parent

CSL = _ROOT / "csl"
MAPPINGS = _ROOT / "mappings"
