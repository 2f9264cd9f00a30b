"""Reads tables of wall forces, from ETABS or in the product's own plain layout. Plain Python."""

from .extremes import concurrent_rows
from .headers import TEMPLATE_CSV, Meaning
from .limits import MOST_BYTES, MOST_ROWS, MOST_UNZIPPED_BYTES
from .reader import read_table
from .records import (
    Answers,
    Column,
    ForceRow,
    ForceTable,
    PierSize,
    Question,
    Skipped,
    StoreyHeight,
    TableError,
)

__all__ = [
    "MOST_BYTES",
    "MOST_ROWS",
    "MOST_UNZIPPED_BYTES",
    "TEMPLATE_CSV",
    "Answers",
    "Column",
    "ForceRow",
    "ForceTable",
    "Meaning",
    "PierSize",
    "Question",
    "Skipped",
    "StoreyHeight",
    "TableError",
    "concurrent_rows",
    "read_table",
]
