"""Hooks of the standard BibTeX styles: plain, unsrt, alpha and abbrv."""
