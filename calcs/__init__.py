"""The calculation engine, and the Django app that runs it."""

__version__ = "1.0.0"
