"""EN 1992-1-1:2004: concrete members. Compression is positive."""

STANDARD = "EN 1992-1-1"
TITLE = "EN 1992-1-1:2004: concrete structures"
