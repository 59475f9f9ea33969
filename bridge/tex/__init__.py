"""TeX text to markup and back. Nothing here runs TeX or opens a user's file."""
