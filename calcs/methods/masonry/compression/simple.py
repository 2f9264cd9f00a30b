"""The reduction factor by the simple rules, which is the same for every load case."""

from collections.abc import Sequence
from dataclasses import replace

from calcs.sheet import Quantity, Sheet, Step, at_least, at_most
from calcs.sheet.units import kN
from calcs.standards.as3700 import slenderness

from .eccentricity import at_top, floor_working, point_offset
from .loads import FLOOR, POINT, Loads
from .reduction import Reduction
from .wall import Wall

_ROUNDING_MM = 0.05


class SimpleRules:
    def __init__(self, sheet: Sheet, wall: Wall) -> None:
        self._inputs = inputs = wall.inputs
        _, height, thickness = inputs.size
        sheet.prose("The simple rules allow for eccentricity by the kind of load that the wall carries.")
        av = sheet.show(slenderness.simple_coefficient(wall.support.top_held), "av")
        srs = sheet.show(slenderness.simple_slenderness(av, height, wall.kt, thickness), "Srs")
        sheet.report("Sr", srs)
        sheet.check(
            "slenderness",
            "Slenderness",
            at_most(srs, slenderness.SIMPLE_LIMIT),
            slenderness.SIMPLE,
            out_of_scope="The simple rules do not cover so slender a wall.",
        )
        self.applies = at_most(srs, slenderness.SIMPLE_LIMIT).status == "pass"
        if inputs.top_load == "wall-face":
            sheet.check(
                "face-load",
                "Thickness for a load on the face",
                at_least(thickness, slenderness.FACE_LOAD_THICKNESS),
                slenderness.FACE_LOAD,
                out_of_scope="The simple rules do not cover a load on the face of so thin a wall.",
            )
        # The rules' greatest factor, 0.67, is the crushing factor at t/6.
        elif (inputs.e1_mm or 0) > inputs.thickness_mm / 6 + _ROUNDING_MM:
            sheet.incomplete(
                "eccentricity",
                "Eccentricity",
                f"The entered {inputs.quantity('e1_mm')} is over ⟦t⟧/6. Use the refined calculation.",
            )
        self._factor: Step = slenderness.simple_factor(inputs.top_load, srs)

    def reduce(self, loads: Loads, share: Quantity | None) -> Reduction:
        return Reduction([], self._factor)

    def check_bearings(self, sheet: Sheet, pressing: Sequence[Loads], share: Quantity | None) -> None:
        """Hold the eccentricity that the bearings give to the same limit as an entered one."""
        inputs = self._inputs
        limit = slenderness.simple_eccentricity(inputs.quantity("thickness_mm"))
        working, point = floor_working(inputs), point_offset(inputs)
        floor = working[-1] if working else None
        beyond = any(offset.amount > limit.amount + _ROUNDING_MM for offset in (floor, point) if offset)
        if inputs.top_load == "wall-face" or not beyond or not pressing:
            return
        found = [
            (at_top(loads, part, floor, point), loads, part)
            for loads in map(self._on_floor, pressing)
            for part in ([None, share] if share else [None])
        ]
        worst, loads, part = max(found, key=lambda each: each[0].value)
        sheet.heading("Eccentricity from the bearings")
        sheet.prose(
            "A load bears more than ⟦t⟧/6 from the centreline. The eccentricity is greatest "
            f"{'beneath the concentrated load' if part else 'on the whole wall'}, under {loads.name}."
        )
        sheet.show_all(*working, point if isinstance(point, Step) else None, *loads.acting.values())
        sheet.show_all(worst, limit)
        sheet.check(
            "bearing-eccentricity",
            "Eccentricity from the bearings",
            at_most(worst, limit),
            where=loads.name,
            out_of_scope="The simple rules do not cover so eccentric a load. Use the refined calculation.",
        )

    def _on_floor(self, loads: Loads) -> Loads:
        """Where a floor ends on the wall but has no load of its own, all the spread load may be the floor's."""
        if self._inputs.floor != "single" or FLOOR in loads.acting:
            return loads
        floor = Step("Spread load, all taken as the floor's", "W^*_1", loads.spread, kN)
        point = {POINT: loads.acting[POINT]} if POINT in loads.acting else {}
        return replace(loads, acting={FLOOR: floor, **point})
