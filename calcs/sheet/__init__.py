"""The sheet engine: one expression gives a value and its working. Plain Python, with no Django."""

from .builder import Cell, Head, Sheet
from .record import SheetRecord, Status
from .render import render_html
from .rules import Provenance, Source, Step, assumption, rule
from .terms import (
    PI,
    Declared,
    Quantity,
    Term,
    constant,
    cos,
    floor,
    greater,
    lesser,
    root_mpa,
    sqrt,
    total,
    within,
)
from .verdicts import Comparison, at_least, at_most

__all__ = [
    "PI",
    "Cell",
    "Comparison",
    "Declared",
    "Head",
    "Provenance",
    "Quantity",
    "Sheet",
    "SheetRecord",
    "Source",
    "Status",
    "Step",
    "Term",
    "assumption",
    "at_least",
    "at_most",
    "constant",
    "cos",
    "floor",
    "greater",
    "lesser",
    "render_html",
    "root_mpa",
    "rule",
    "sqrt",
    "total",
    "within",
]
