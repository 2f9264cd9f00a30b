"""Walls, lintels and panels of Rapidwall, a hollow panel of glass-fibre reinforced gypsum."""

from . import lintel, panel, wall

METHODS = (wall.METHOD, lintel.METHOD, panel.METHOD)
