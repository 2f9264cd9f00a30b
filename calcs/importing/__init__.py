"""Turn a table of forces into walls and load cases."""
