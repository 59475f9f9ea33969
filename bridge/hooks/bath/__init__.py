"""Harvard (Bath): what its CSL cannot test or compute."""
