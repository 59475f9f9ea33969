"""Hooks: what a style needs and CSL cannot test or compute. They set standard CSL variables."""
