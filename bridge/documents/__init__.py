"""What comes in from documents: their citations, and the keys that they cite."""
