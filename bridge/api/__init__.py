"""The public functions. Each command is a thin layer over one of them.

Styles are imported only when one is asked for: converting a library should not wait for the engine.
"""
