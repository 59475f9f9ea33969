"""RIS records and CSL items, through mappings/ris.toml in both directions."""
