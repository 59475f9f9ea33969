"""Between .bib entries and CSL items, by the tables in `mappings/`."""
