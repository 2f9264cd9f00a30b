"""A simply supported floor or roof of sandwich panels: PSS1 two-way, or PSG ribbed."""

from collections.abc import Sequence

from calcs.sheet import Sheet

from ...base import Method
from .. import scope
from . import ribbed, two_way
from .inputs import SandwichSlab, SlabLoadCase


def calculate(sheet: Sheet, inputs: SandwichSlab, load_cases: Sequence[SlabLoadCase]) -> None:
    (two_way if inputs.slab_type == "pss1" else ribbed).calculate(sheet, inputs, load_cases)
    scope.exclude(
        sheet,
        "Continuity and hogging at supports; concentrated loads; openings; bearing.",
        "Propping during construction; vibration; the floor's action as a diaphragm.",
    )


METHOD = Method(
    key="sandwich-slab",
    title="Sandwich panel slab, EN 1992",
    version=2,
    region="eu",
    standards=scope.STANDARDS,
    inputs=SandwichSlab,
    load_case=SlabLoadCase,
    calculate=calculate,
)
