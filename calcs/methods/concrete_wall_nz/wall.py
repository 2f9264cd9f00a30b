"""The wall's inputs as quantities, and its sections."""

from itertools import groupby, pairwise

from calcs.sheet import Quantity, Step
from calcs.sheet.units import mm
from calcs.standards import afs200d

from ..frame import Frame
from .inputs import ConcreteWall
from .section import WallSection


class Wall(Frame):
    def __init__(self, inputs: ConcreteWall) -> None:
        super().__init__(inputs.wall_storeys)
        self.inputs = inputs
        self.storeys = inputs.wall_storeys
        self.detailing = inputs.detailing
        self.hinges = inputs.detailing != "nominal"
        self.afs = inputs.product == "afs200d"
        self.mu = inputs.optional("ductility")
        self.lap_offset = inputs.optional("lap_offset_mm") or Quantity(
            "s_L", afs200d.STUD_SPACING_MM if self.afs else 0, mm, exact=True
        )

        runs = [(sizes, len(list(run))) for sizes, run in groupby(inputs.storey_sizes)]
        self.stepped = len(runs) > 1
        self.sections: list[WallSection] = []
        self.section_of: list[WallSection] = []
        """By storey."""
        for number, (sizes, count) in enumerate(runs, 1):
            storeys = range(len(self.section_of), len(self.section_of) + count)
            self.sections.append(WallSection(inputs, sizes, storeys, number if self.stepped else None))
            self.section_of += self.sections[-1:] * count
        self.base = self.sections[0]
        self.changes = list(pairwise(self.sections))
        """The sections below and above each change."""
        self.flush = inputs.static and inputs.setbacks != "centred"
        """Whether sections of different lengths are taken to line up at one end."""
        self.aspect = self.aspect_of(self.base)

    def aspect_of(self, section: WallSection) -> Step:
        return Step("Aspect ratio", "A_r", self.height / section.length)

    def floor_under(self, section: WallSection) -> str:
        """The name of the floor on which a section above the first stands."""
        return self.names[section.start - 1]
