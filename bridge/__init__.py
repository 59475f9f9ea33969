"""Bibliographies in the Bath, GOST, Oxford and BibTeX styles, without TeX."""
