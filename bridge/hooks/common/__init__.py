"""The built-in functions of BibTeX that its styles share, working on markup and CSL names."""
