"""A stack of storeys, and the drawings and tables of forces on it."""

from collections.abc import Sequence
from itertools import accumulate

from calcs.mechanics import cantilever
from calcs.sheet import Quantity
from calcs.sheet.drawing import ACCENT, CONCRETE, GREY, LIGHT, Drawing, shorten, spaced_out
from calcs.sheet.plot import Plot
from calcs.sheet.units import kN, kNm, m

from .base import Storey


class Frame:
    """Lists run from the bottom up."""

    def __init__(self, storeys: Sequence[Storey]) -> None:
        self.names = [storey.name for storey in storeys]
        self.heights = [storey.quantity("height_m") for storey in storeys]
        floors = accumulate(storey.height_m for storey in storeys)
        self.levels = [Quantity("z", round(z, 9), m, exact=True) for z in floors]
        """Height of the floor on top of each storey."""
        self.bottoms = [Quantity("z", 0, m), *self.levels[:-1]]
        self.height = self.levels[-1].named("H")

    def shears(self, forces: Sequence[Quantity]) -> list[Quantity]:
        return [Quantity("V_E", value, kN) for value in cantilever.storey_shears([f.to(kN) for f in forces])]

    def moments(self, forces: Sequence[Quantity]) -> list[Quantity]:
        """At the bottom of each storey."""
        found = cantilever.storey_moments([z.to(m) for z in self.levels], [f.to(kN) for f in forces])
        return [Quantity("M_E", value, kNm) for value in found]

    def plot(self, label: str, width: float = 400, height: float = 165) -> Plot:
        plot = Plot(label, "Level", width, height)
        plot.levels(
            [(0, "Base"), *((z.amount, name) for z, name in zip(self.levels, self.names, strict=True))]
        )
        return plot

    def elevation(self, forces: Sequence[Quantity], length: Quantity | None = None) -> str:
        """To scale. With no length, the width is only a sketch."""
        drawing = Drawing(260, 200, "Elevation, with the storey forces")
        width = length.value if length else self.height.value / 3
        scale = min(165 / self.height.value, 95 / width)
        left, ground = 88.0, 176.0
        right = left + width * scale
        heights = [ground - level.value * scale for level in self.levels]
        drawing.box((left, heights[-1]), (right, ground), CONCRETE)
        greatest = max(force.value for force in forces)
        for name, y, force, labelled in zip(self.names, heights, forces, spaced_out(heights, 9), strict=True):
            reach = 6 + 38 * force.value / greatest
            drawing.line([(left, y), (right + 5, y)], GREY, 0.5)
            drawing.arrow((left - reach, y), (left - 1, y))
            if labelled:
                drawing.text((left - reach - 3, y + 2.5), f"{force.figure} kN", "end", ACCENT)
                drawing.text((right + 8, y + 2.5), shorten(name, 10))
        drawing.box((left - 14, ground), (right + 14, ground + 4), LIGHT)
        if length:
            drawing.dimension(
                (left, ground + 19), (right, ground + 19), f"{Quantity('', length.to(m)).figure} m"
            )
        drawing.dimension((right + 66, heights[-1]), (right + 66, ground), f"{self.height.figure} m")
        return drawing.svg()
