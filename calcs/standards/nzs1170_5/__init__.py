"""NZS 1170.5:2004 with Amendment 1: earthquake actions in New Zealand."""

STANDARD = "NZS 1170.5"
