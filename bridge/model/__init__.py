"""The data that the stages hand to each other. Imports nothing else from the package."""
