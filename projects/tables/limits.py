"""The largest tables that are read. Each limit is tested before any cell is parsed."""

MOST_BYTES = 100_000_000
MOST_UNZIPPED_BYTES = 500_000_000
MOST_ROWS = 600_000
MOST_COLUMNS = 16_384
# A sheet is held as a full rectangle, 32 bytes a cell, however few of its cells are filled.
MOST_CELLS = 20_000_000
MOST_WORKBOOK_CELLS = 2 * MOST_CELLS

EXPORT_LESS = "Export fewer tables, piers or load cases at a time."
