"""Earthquake forces on a whole building."""

from . import au, eu

METHODS = (au.METHOD, eu.METHOD)
