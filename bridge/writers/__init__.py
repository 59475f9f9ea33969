"""Libraries and bibliographies as files."""
