"""Shotcrete sandwich panels to EN 1992-1-1, as the EMMEDUE handbook adapts it."""

from ..base import Method
from . import lintel, shell, slab, wall

METHODS: tuple[Method, ...] = (wall.METHOD, lintel.METHOD, slab.METHOD, shell.METHOD)
