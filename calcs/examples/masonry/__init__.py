"""Masonry examples. Each one's inputs are in the JSON file of its name."""

from ..base import Example
from . import compression, timbercrete

EXAMPLES: tuple[Example, ...] = (*timbercrete.EXAMPLES, *compression.EXAMPLES)
