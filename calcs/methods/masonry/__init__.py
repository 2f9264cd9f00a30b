"""Masonry to AS 3700, and capacities found by test."""

from ..base import Method
from . import compression, racking, testing

METHODS: tuple[Method, ...] = (compression.METHOD, racking.METHOD, testing.METHOD)
