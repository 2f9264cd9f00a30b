"""How much more shear than the analysis shows can reach the wall once its base yields."""

from dataclasses import dataclass

from calcs.sheet import Quantity, Sheet, Step
from calcs.sheet.units import ONE, kNm
from calcs.standards.nzs3101 import ductility, flexure

from .demand import Actions, Demand, WorstByName
from .hinge import HingeZone
from .strength import Strength
from .wall import Wall


@dataclass(frozen=True)
class Amplification:
    base: Actions
    moment: Quantity
    phi_o: Step
    factor: Step
    shifted: Step | None
    """The earthquake's share of the overstrength moment, where a setback takes or gives some."""


class Overstrength:
    """Capacity design for a wall with at least one earthquake combination at its base."""

    def __init__(self, wall: Wall, demand: Demand, zone: HingeZone) -> None:
        self.zone, self._ceiling = zone, demand.ceiling
        base = wall.base
        self._fo, self._fco = flexure.overstrength_steel(base.fy), flexure.overstrength_concrete(base.fc)
        self._section = Strength(base, self._fco, self._fo)
        self._omega = ductility.dynamic_magnification(Quantity("n", len(wall.names)))
        named = []
        for row, moment in zip(
            demand.base, self._section.moments([r.axial for r in demand.base], "M_o"), strict=True
        ):
            for shifted in _either_way(moment, row.setback):
                phi_o = ductility.overstrength_factor(shifted or moment, row.moment)
                factor = ductility.shear_factor(self._omega, phi_o, demand.ceiling)
                named.append((row.name, Amplification(row, moment, phi_o, factor, shifted)))
        self.greatest = WorstByName(named, lambda each: each.phi_o.value)
        """For the design shear, which rises with φo."""
        self.least = WorstByName(named, lambda each: -each.phi_o.value)
        """For the limit on shear in a hinge, which rises with φo too."""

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
        sheet.show_all(found.shifted)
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


def _either_way(moment: Quantity, setback: Quantity | None) -> list[Step | None]:
    if not setback:
        return [None]
    return [
        Step("Earthquake moment at overstrength, against the setback's", "M_{o,1}", moment + setback, kNm),
        Step("Earthquake moment at overstrength, with the setback's", "M_{o,2}", moment - setback, kNm),
    ]
