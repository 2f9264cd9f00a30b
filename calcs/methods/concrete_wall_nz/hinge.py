"""The length at the base over which the wall is detailed to yield."""

from calcs.sheet import Sheet
from calcs.standards.nzs3101 import ductility

from .demand import Demand
from .wall import Wall


class HingeZone:
    """For a wall with at least one earthquake combination at its base."""

    def __init__(self, wall: Wall, demand: Demand) -> None:
        self._wall = wall
        self._tallest = max(demand.base, key=lambda row: row.moment.value / row.shear.value)
        self._he = ductility.effective_height(self._tallest.moment, self._tallest.shear)
        self.length = ductility.detailing_length(self._he, wall.base.length)
        self.storeys = {storey for storey, bottom in enumerate(wall.bottoms) if bottom < self.length}
        self.sections = [section for section in wall.sections if section.start in self.storeys]

    def show(self, sheet: Sheet) -> None:
        wall = self._wall
        if not wall.inputs.static:
            self._he.description = f"Greatest effective height, under {self._tallest.name}"
            sheet.show(self._he)
        sheet.show(self.length, "Ldd")
        if not wall.stepped:
            return
        other = next((section for section in self.sections if not section.bends_like(wall.base)), None)
        statement = (
            f"The section changes at {wall.floor_under(other)}, {wall.bottoms[other.start]} above the base and "
            f"within {self.length.stated}. Yielding may gather at the change, which the curvature and "
            "overstrength of the base section do not cover."
            if other
            else f"The concrete and vertical bars do not change within {self.length.stated}."
        )
        sheet.require("hinge-section", "One section in the hinge", not other, statement, ductility.ONE_HINGE)
