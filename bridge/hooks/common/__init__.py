"""What the families that come from .bst files share: BibTeX's built-in functions, and other dialects."""
