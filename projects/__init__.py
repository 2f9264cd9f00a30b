"""Firms, people, projects, storeys, walls, load cases and the audit log. Knows no engineering."""
