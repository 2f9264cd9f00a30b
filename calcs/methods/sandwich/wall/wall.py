"""The wall's inputs as quantities, and the sections that are cut through it."""

import numpy as np

from calcs.mechanics.section import Array
from calcs.sheet import Quantity, Step, assumption, floor
from calcs.sheet.units import mm2
from calcs.standards import emmedue

from ..inputs import Steel
from ..materials import Materials
from ..section import Layers, Part, Shape
from ..shear import Web
from .inputs import SandwichWall, StarterBars

LAYOUT = assumption(
    "layout",
    "In bending, a spacing gives one pair of wires or bars for each whole space, centred on the wall.",
)
_SMEARED = assumption(
    "starter bars",
    "In sliding, bars given by their spacing are spread along the joint, as the handbook does.",
)


class Starters:
    """The bars that cross the base joint, where the mesh stops."""

    def __init__(self, bars: StarterBars, length: Quantity) -> None:
        self.bars = bars
        self.area = bars.area("Area of one starter bar")
        if bars.positions_mm:
            self.pairs = Step("Pairs of bars", "n_j", len(bars.positions_mm))
            self.positions = np.sort(bars.positions_mm)
            self.total = Step("Bars across the joint", "A_sj", 2 * self.pairs * self.area, mm2)
        else:
            self.pairs = Step("Pairs of bars", "n_j", floor(length / bars.pitch), source=LAYOUT)
            self.positions = _centred(self.pairs, bars.pitch, length)
            self.total = Step(
                "Bars across the joint", "A_sj", 2 * self.area * length / bars.pitch, mm2, _SMEARED
            )
        self.symmetric = bool(np.allclose(self.positions, length.value - self.positions[::-1]))


class Wall:
    def __init__(self, inputs: SandwichWall) -> None:
        self.inputs = inputs
        self.length, self.height, self.layer = map(inputs.quantity, ("length_mm", "height_mm", "layer_mm"))
        self.thickness, self.overall = inputs.concrete_thickness, inputs.overall_thickness
        self.wires = inputs.vertical_wires
        self.wire_depth = inputs.optional("wire_depth_mm")
        self.area = Step("Area of concrete", "A_c", self.length * self.thickness, mm2)
        self.wire = self.wires.area("Area of one vertical wire")
        self.pairs = Step(
            "Pairs of vertical wires", "n_v", floor(self.length / self.wires.pitch), source=LAYOUT
        )
        self.steel = Step("Vertical steel", "A_s", 2 * self.pairs * self.wire, mm2)
        self.positions = _centred(self.pairs, self.wires.pitch, self.length)
        self.face_steel = Step(
            "One face, for bending out of the plane", "A_s1", self.wire * self.length / self.wires.pitch, mm2
        )
        self.starters = Starters(inputs.starter_bars, self.length) if inputs.starter_bars else None
        as_handbook, lever = inputs.shear_basis == "handbook", emmedue.wall_lever(self.length)
        self.web = Web(inputs.horizontal_wires, self.thickness, self.area, lever, as_handbook, self.height)

    @property
    def steels(self) -> dict[str, Steel]:
        given = {
            "vertical wires": self.wires,
            "horizontal wires": self.inputs.horizontal_wires,
            "starter bars": self.inputs.starter_bars,
            "inclined bars": self.inputs.inclined_bars,
        }
        return {name: steel for name, steel in given.items() if steel}

    def in_plane(self, materials: Materials) -> Shape:
        return self._lengthwise(
            materials, Layers(self.positions, 2 * self.wire, materials.fyd(self.wires)), ""
        )

    def joint(self, materials: Materials, turned: bool = False) -> Shape:
        assert self.starters
        positions = self.length.value - self.starters.positions if turned else self.starters.positions
        steel = Layers(positions, 2 * self.starters.area, materials.fyd(self.starters.bars))
        return self._lengthwise(materials, steel, "j")

    def out_of_plane(self, materials: Materials) -> Shape:
        return self._crosswise(
            materials, Layers(self._faces, self.face_steel, materials.fyd(self.wires)), "o"
        )

    def joint_out_of_plane(self, materials: Materials) -> Shape:
        assert self.starters
        face = self.starters.pairs * self.starters.area
        return self._crosswise(materials, Layers(self._faces, face, materials.fyd(self.starters.bars)), "jo")

    @property
    def _faces(self) -> list[float]:
        assert self.wire_depth
        return [self.wire_depth.value, (self.overall - self.wire_depth).value]

    def _lengthwise(self, materials: Materials, steel: Layers, tag: str) -> Shape:
        return Shape(materials, self.length, [Part(self.length, self.thickness)], [steel], tag)

    def _crosswise(self, materials: Materials, steel: Layers, tag: str) -> Shape:
        parts = [Part(self.layer, self.length), Part(self.layer, self.length, self.overall - self.layer)]
        return Shape(materials, self.overall, parts, [steel], tag)


def _centred(count: Quantity, pitch: Quantity, length: Quantity) -> Array:
    return length.value / 2 + (np.arange(count.value) - (count.value - 1) / 2) * pitch.value
