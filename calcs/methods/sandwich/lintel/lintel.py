"""The lintel's inputs as quantities, its section and its drawing."""

import numpy as np

from calcs.sheet import Quantity, Step
from calcs.sheet.drawing import Drawing
from calcs.sheet.units import mm, mm2
from calcs.standards import emmedue

from .. import sketches
from ..inputs import Steel
from ..materials import Materials
from ..section import Layers, Part, Shape
from ..shear import Web
from .inputs import SandwichLintel


class Lintel:
    def __init__(self, inputs: SandwichLintel) -> None:
        self.inputs = inputs
        self.depth, self.thickness = inputs.quantity("depth_mm"), inputs.concrete_thickness
        self.wires = inputs.longitudinal_wires
        self.count, self.first = self.wires.quantity("count"), self.wires.quantity("first_mm")
        self.wire = self.wires.area("Area of one longitudinal wire")
        self.last = Step(
            "Depth of the last wire", "d_n", self.first + (self.count - 1) * self.wires.pitch, mm
        )
        self.area = Step("Area of concrete", "A_c", self.depth * self.thickness, mm2)
        self.depths = np.linspace(self.first.value, self.last.value, self.wires.count)
        self.symmetric = not inputs.extra_bars and bool(
            np.isclose((self.first + self.last).value, self.depth.value)
        )
        self._grades = [bars.fyk.named(f"f_{{yk,{n}}}") for n, bars in enumerate(inputs.extra_bars, 1)]
        lever = emmedue.lintel_lever(self.depth)
        self.web = Web(
            inputs.transverse_wires, self.thickness, self.area, lever, inputs.shear_basis == "handbook"
        )

    @property
    def steels(self) -> dict[str, Steel | Quantity]:
        extra = {f"bars of row {n}": fyk for n, fyk in enumerate(self._grades, 1)}
        return {"longitudinal wires": self.wires, "vertical wires": self.inputs.transverse_wires, **extra}

    def shape(self, materials: Materials, turned: bool) -> Shape:
        """Turned, its bottom is the compressed edge."""
        steel = [Layers(self.depths, 2 * self.wire, materials.fyd(self.wires))]
        steel += [
            Layers(bars.depth_mm, bars.count * bars.area(""), materials.fyd(fyk))
            for bars, fyk in zip(self.inputs.extra_bars, self._grades, strict=True)
        ]
        if turned:
            steel = [each._replace(depths=self.depth.value - np.asarray(each.depths)) for each in steel]
        return Shape(materials, self.depth, [Part(self.depth, self.thickness)], steel, "r" * turned)

    def sketch(self) -> str:
        inputs, overall = self.inputs, self.inputs.overall_thickness
        scale = min(125 / self.depth.value, 110 / overall.value)
        drawing = Drawing(380, 26 + self.depth.value * scale, "Section through the lintel")
        left, top, bottom = 50.0, 20.0, 20 + self.depth.value * scale
        right, layer = left + overall.value * scale, inputs.layer_mm * scale
        drawing.box((left, top), (right, bottom))
        steel = [(y, self.wires.diameter_mm) for y in self.depths]
        steel += [(bars.depth_mm, bars.diameter_mm) for bars in inputs.extra_bars]
        for edge in (left, right - layer):
            drawing.box((edge, top), (edge + layer, bottom), sketches.CONCRETE)
            for y, size in steel:
                drawing.dot(
                    (edge + layer / 2, top + y * scale), max(size * scale / 2, 0.9) + 0.6 * (size > 5)
                )
        sketches.level(drawing, (left, top - 8), overall, scale)
        sketches.plumb(drawing, (left - 9, top), self.depth, scale)
        sketches.notes(
            drawing,
            (right + 16, top + 8),
            sketches.build_up(inputs),
            f"{self.count.figure} wires each face, {self.wires.size.figure} at {self.wires.pitch.figure}",
            f"First {self.first.figure} and last {self.last.figure} below the top",
        )
        return drawing.svg()
