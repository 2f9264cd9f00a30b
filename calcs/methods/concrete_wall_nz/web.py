"""The shear that one section can resist."""

from dataclasses import dataclass

from calcs.sheet import PI, Quantity, Sheet, Step, at_most
from calcs.sheet.units import mm, mm2
from calcs.standards.nzs3101 import shear

from .demand import Actions, Outcome
from .overstrength import Overstrength
from .section import WallSection
from .wall import Wall


@dataclass(frozen=True)
class Shear(Outcome):
    web: "Web"
    design: Quantity
    needed: Step
    concrete: list[Step]
    """The working of Vc. The last is the value adopted."""
    hinge: Step | None
    strength: Step

    @property
    def area(self) -> Step:
        section = self.web.section
        return shear.required_area(
            self.needed, self.concrete[-1], section.spacing_2, section.fyt, self.web.depth
        )


class Web:
    """What a section brings to each of its storeys and combinations."""

    def __init__(self, wall: Wall, section: WallSection) -> None:
        self.section, self._detailing = section, wall.detailing
        self.depth = shear.effective_depth(section.length)
        self.acv = shear.shear_area(section.thickness, self.depth)
        self.av = Step("Horizontal steel, both faces", "A_v", 2 * PI * section.dh**2 / 4, mm2)
        self.vs = shear.steel_shear(self.av, section.fyt, self.depth, section.spacing_2)
        self.maximum = shear.maximum_shear(section.fc, self.acv)
        self.least_steel = shear.minimum_area(section.thickness, section.spacing_2, section.fyt)
        capped = shear.capped_strength(section.fc)
        self.capped = capped if capped < section.fc else None
        self.fc = self.capped or section.fc
        allowed = shear.simplified_allowed(section.rho, section.spacing, section.spacing_2)
        wanted = wall.inputs.concrete_shear == "simplified"
        self.simplified = shear.concrete_shear(self.fc, self.acv) if wanted and allowed else None
        self._half_length = section.length / 2
        self._shown = False

    def show(self, sheet: Sheet) -> None:
        """Print its lines, the first time that a check needs them."""
        if not self._shown:
            steps = (self.depth, self.acv, self.av, self.vs, self.capped)
            sheet.show_all(*(self.section.tag(step) for step in steps if step))
        self._shown = True

    def resist(self, row: Actions, overstrength: Overstrength | None) -> Shear:
        concrete, hinge = self._concrete(row), None
        design: Quantity
        if row.seismic and overstrength:
            design = shear.design_shear(overstrength.greatest.matching(row.name).factor, row.shear)
            if row.storey in overstrength.zone.storeys:
                area = self.section.area
                hinge = shear.hinge_concrete_shear(self._detailing, self.fc, row.axial, area, self.acv)
                concrete += [hinge, shear.adopted_concrete_shear(concrete[-1], hinge)]
        else:
            design = row.shear.named("V^*")
        needed, strength = shear.required_strength(design), shear.design_strength(concrete[-1], self.vs)
        return Shear(row, at_most(design, strength), self, design, needed, concrete, hinge, strength)

    def _concrete(self, row: Actions) -> list[Step]:
        section = self.section
        if self.simplified and row.axial.value >= 0:
            return [self.simplified]
        web = shear.web_shear_stress(self.fc, row.axial, section.area)
        moment = row.moment + row.setback if row.setback else row.moment
        span = Step("Shear span; ⟦v_2⟧ applies if it is over ⟦L_w⟧/2", "a_v", moment / row.shear, mm)
        if span > self._half_length:
            flexural = shear.flexure_shear_stress(self.fc, row.axial, section.area, section.length, span)
            return [web, span, flexural, shear.detailed_concrete_shear(web, flexural, self.acv)]
        return [web, *[span] * (row.shear > 0), shear.detailed_concrete_shear(web, None, self.acv)]
