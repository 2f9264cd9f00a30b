"""A package for each wall system. The names listed here are the public Python interface."""

from .calculation import calculate, read_calculation
from .validation import InputError

__all__ = ["InputError", "calculate", "read_calculation"]
