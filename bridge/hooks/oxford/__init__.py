"""Hooks of the Oxford styles."""
