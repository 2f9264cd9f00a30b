"""How much more shear than the analysis shows can reach the wall once its base yields."""

from dataclasses import dataclass

from calcs.sheet import Quantity, Sheet, Step
from calcs.sheet.units import ONE
from calcs.standards.nzs3101 import ductility, flexure

from .strength import Strength
from .wall import Actions, Demand, Wall, WorstByName


@dataclass(frozen=True)
class Amplification:
    base: Actions
    moment: Quantity
    phi_o: Step
    factor: Step


class Overstrength:
    """Capacity design for a wall with at least one earthquake combination at its base."""

    def __init__(self, wall: Wall, demand: Demand) -> None:
        self._wall, self._ceiling = wall, demand.ceiling
        self._fo, self._fco = flexure.overstrength_steel(wall.fy), flexure.overstrength_concrete(wall.fc)
        self._section = Strength(wall, self._fco, self._fo)
        self._omega = ductility.dynamic_magnification(Quantity("n", len(wall.names)))
        named = []
        for row, moment in zip(
            demand.base, self._section.moments([r.axial for r in demand.base], "M_o"), strict=True
        ):
            phi_o = ductility.overstrength_factor(moment, row.moment)
            factor = ductility.shear_factor(self._omega, phi_o, demand.ceiling)
            named.append((row.name, Amplification(row, moment, phi_o, factor)))
        self.greatest = WorstByName(named, lambda each: each.phi_o.value)
        """For the design shear, which rises with φo."""
        self.least = WorstByName(named, lambda each: -each.phi_o.value)
        """For the limit on shear in a hinge, which rises with φo too."""
        self._tallest = max(demand.base, key=lambda row: row.moment / row.shear)
        self._he = ductility.effective_height(self._tallest.moment, self._tallest.shear)
        self.hinge_length = ductility.detailing_length(self._he, wall.length)

    def in_hinge(self, storey: int) -> bool:
        return self._wall.bottoms[storey] < self.hinge_length

    def show(self, sheet: Sheet, name: str) -> None:
        """Print the working for the combination of this name."""
        found = self.greatest.matching(name)
        sheet.heading("Overstrength and design shear")
        sheet.prose(
            "Shear failure is brittle, so the wall must resist the shear that comes with its real, higher strength "
            f"in bending. That strength is found at the base under {found.base.name}, with "
            f"{found.base.axial.stated}, stronger materials and no reduction factor."
        )
        sheet.show_all(self._fo, self._fco, self._section.alpha, self._section.beta)
        self._section.show(sheet, found.base.axial, "Overstrength moment", "M_o")
        sheet.report("Mo", found.moment)
        sheet.show(found.phi_o, "phi_o")
        sheet.show(self._omega, "omega_v")
        sheet.report("omega_phi_o", Step("", "", self._omega * found.phi_o, ONE))
        if self._ceiling:
            sheet.show(self._ceiling, "k_nd")
        else:
            sheet.prose(
                "The shear need not exceed that of a nominally ductile wall. That ceiling is not applied here, "
                "since it needs the site, the period and the ductility factor."
            )
        sheet.show(found.factor, "k_v")

    def show_hinge_length(self, sheet: Sheet) -> None:
        if not self._wall.inputs.static:
            self._he.description = f"Greatest effective height, under {self._tallest.name}"
            sheet.show(self._he)
        sheet.show(self.hinge_length, "Ldd")
