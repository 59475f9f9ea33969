"""Hooks of the GOST styles."""
