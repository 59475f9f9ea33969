"""Names, dates and fonts as plain text, for the formats that have neither TeX nor structure for them."""
