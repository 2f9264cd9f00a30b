"""Earthquake forces on a whole building."""

from . import au, eu, nz

METHODS = (nz.METHOD, au.METHOD, eu.METHOD)
