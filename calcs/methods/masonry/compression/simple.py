"""The reduction factor by the simple rules, which is the same for every load case."""

from calcs.sheet import Quantity, Sheet, Step, at_least, at_most
from calcs.standards.as3700 import slenderness

from .loads import Loads
from .reduction import Reduction
from .wall import Wall


class SimpleRules:
    def __init__(self, sheet: Sheet, wall: Wall) -> None:
        inputs = wall.inputs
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
        elif (inputs.e1_mm or 0) > inputs.thickness_mm / 6 + 0.05:
            sheet.incomplete(
                "eccentricity",
                "Eccentricity",
                f"The entered {inputs.quantity('e1_mm')} is over ⟦t⟧/6. Use the refined calculation.",
            )
        self._factor: Step = slenderness.simple_factor(inputs.top_load, srs)

    def reduce(self, loads: Loads, share: Quantity | None) -> Reduction:
        return Reduction([], self._factor)
