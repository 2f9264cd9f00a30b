"""One cross-section of the wall, and the storeys that have it."""

import numpy as np

from calcs.sheet import PI, Quantity, Step, assumption, floor
from calcs.sheet.units import PERCENT, m4, mm2

from ..schema import inputs_of
from .inputs import ConcreteWall
from .sizes import SectionChange, Sizes

LAYOUT = assumption(
    "bar layout", "As many vertical bars as fit at their spacing are centred on the wall, in two layers."
)


class WallSection:
    def __init__(self, inputs: ConcreteWall, sizes: Sizes, storeys: range, number: int | None) -> None:
        """`number` counts from 1 at the base, and is None for a wall with one section."""

        def size(name: str) -> Quantity:
            about = inputs_of(SectionChange)[name].about
            return Quantity(about.symbol, getattr(sizes, name), about.unit, exact=True)

        self.storeys, self.number = storeys, number
        self.start = storeys[0]
        names = inputs.storey_names
        self.extent = " to ".join(dict.fromkeys((names[storeys[0]], names[storeys[-1]])))
        self.where = f"Section {number}, below {self.extent}" if number else ""

        self.length, self.thickness, self.fc = size("length_mm"), size("thickness_mm"), size("fc_mpa")
        self.db, self.spacing = size("vertical_diameter_mm"), size("vertical_spacing_mm")
        self.dh, self.spacing_2 = size("horizontal_diameter_mm"), size("horizontal_spacing_mm")
        self.fy = inputs.vertical_bars.quantity("fy_mpa")
        self.fyt = inputs.horizontal_bars.quantity("fy_mpa")

        self.area = Step("Gross area", "A_g", self.length * self.thickness, mm2)
        self.inertia = Step("Gross second moment", "I_g", self.thickness * self.length**3 / 12, m4)
        self.bar_area = Step("Area of one vertical bar", "A_b", PI * self.db**2 / 4, mm2)
        clear = self.length - 2 * inputs.quantity("end_distance_mm")
        self.bars = Step("Vertical bars in each face", "n_b", floor(clear / self.spacing) + 1, source=LAYOUT)
        self.steel = Step("Vertical steel", "A_st", 2 * self.bars * self.bar_area, mm2)
        self.rho = Step("Vertical steel ratio", "ρ", self.steel / self.area, PERCENT)
        offsets = np.arange(self.bars.value) - (self.bars.value - 1) / 2
        self.bar_depths = self.length.value / 2 + offsets * self.spacing.value

    def tag(self, step: Step) -> Step:
        """The same line, saying which section it is for if the wall has several."""
        if not self.number:
            return step
        description = f"{step.description}, section {self.number}"
        return Step(description, step.symbol, step.expression, step.unit, step.source)

    def bends_like(self, other: "WallSection") -> bool:
        """Whether only the horizontal bars differ."""
        sizes = ("length", "thickness", "fc", "db", "spacing")
        return all(getattr(self, name).value == getattr(other, name).value for name in sizes)

    def curtails(self, below: "WallSection") -> bool:
        """Whether some of the vertical steel of the section below stops where this one starts."""
        return self.length < below.length or self.steel < below.steel
