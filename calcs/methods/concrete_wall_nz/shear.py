"""Shear strength in each storey, inside and outside the hinge."""

from dataclasses import dataclass

from calcs.sheet import PI, Cell, Quantity, Sheet, Step, at_least, at_most
from calcs.sheet.plot import DEMAND, GUIDE, STRENGTH
from calcs.sheet.units import kN, mm, mm2
from calcs.standards.nzs3101 import shear

from .overstrength import Overstrength
from .wall import Actions, Demand, Outcome, Wall, by_storey, governing, top_down


@dataclass(frozen=True)
class Shear(Outcome):
    design: Quantity
    needed: Step
    concrete: list[Step]
    """The working of Vc. The last is the value adopted."""
    hinge: Step | None
    area: Step
    strength: Step


class Web:
    """What the wall's section brings to every storey and combination."""

    def __init__(self, wall: Wall) -> None:
        self.wall = wall
        self.depth = shear.effective_depth(wall.length)
        self.acv = shear.shear_area(wall.thickness, self.depth)
        self.av = Step("Horizontal steel, both faces", "A_v", 2 * PI * wall.dh**2 / 4, mm2)
        self.vs = shear.steel_shear(self.av, wall.fyt, self.depth, wall.spacing_2)
        capped = shear.capped_strength(wall.fc)
        self.capped = capped if capped < wall.fc else None
        self.fc = self.capped or wall.fc
        self.wants_simplified = wall.inputs.concrete_shear == "simplified"
        self.simplified = self.wants_simplified and shear.simplified_allowed(
            wall.rho, wall.spacing, wall.spacing_2
        )

    def resist(self, row: Actions, overstrength: Overstrength | None) -> Shear:
        wall = self.wall
        design, concrete, hinge = row.shear.named("V^*"), self._concrete(row), None
        if row.seismic and overstrength:
            design = shear.design_shear(overstrength.greatest.matching(row.name).factor, row.shear)
            if overstrength.in_hinge(row.storey):
                hinge = shear.hinge_concrete_shear(wall.detailing, self.fc, row.axial, wall.area, self.acv)
                concrete += [hinge, shear.adopted_concrete_shear(concrete[-1], hinge)]
        needed = shear.required_strength(design)
        area = shear.required_area(needed, concrete[-1], wall.spacing_2, wall.fyt, self.depth)
        strength = shear.design_strength(concrete[-1], self.vs)
        return Shear(row, at_most(design, strength), design, needed, concrete, hinge, area, strength)

    def _concrete(self, row: Actions) -> list[Step]:
        wall = self.wall
        if self.simplified and row.axial >= 0:
            return [shear.concrete_shear(self.fc, self.acv)]
        web = shear.web_shear_stress(self.fc, row.axial, wall.area)
        span = Step("Shear span; ⟦v_2⟧ applies if it is over ⟦L_w⟧/2", "a_v", row.moment / row.shear, mm)
        if span > wall.length / 2:
            flexural = shear.flexure_shear_stress(self.fc, row.axial, wall.area, wall.length, span)
            return [web, span, flexural, shear.detailed_concrete_shear(web, flexural, self.acv)]
        return [web, *[span] * (row.shear > 0), shear.detailed_concrete_shear(web, None, self.acv)]


def check_shear(sheet: Sheet, wall: Wall, demand: Demand) -> list[Shear]:
    """Gives an outcome for each of the demand's rows, in their order."""
    overstrength = Overstrength(wall, demand) if wall.hinges and demand.base else None
    web = Web(wall)
    outcomes = [web.resist(row, overstrength) for row in demand.rows]
    if overstrength:
        overstrength.show(sheet, governing(o for o in outcomes if o.actions.seismic).actions.name)

    sheet.heading("Shear strength")
    sheet.prose(
        f"The concrete and the horizontal bars share the shear, with {shear.PHI.stated}.", shear.ONE_PHI
    )
    sheet.show_all(web.depth, web.acv, web.av, web.vs, web.capped)
    if web.wants_simplified:
        sheet.cite(shear.SIMPLIFIED_LIMITS)
        if not web.simplified or any(row.axial < 0 for row in demand.rows):
            reason = (
                "where the wall is in tension"
                if web.simplified
                else "since the bars are too light or too far apart for the simplified one†"
            )
            sheet.prose(f"⟦V_c⟧ is by the detailed method {reason}.", shear.DETAILED_INSTEAD)

    inside = [outcome for outcome in outcomes if outcome.hinge]
    outside = [outcome for outcome in outcomes if not outcome.hinge]
    if overstrength:
        sheet.heading("In the hinge", 2)
        sheet.prose("Reversed yielding weakens the concrete in shear, over the ductile detailing length.")
        overstrength.show_hinge_length(sheet)
        _show(sheet, wall, "shear-hinge", "Shear in the hinge", governing(inside))
    if not inside:
        _show(sheet, wall, "shear", "Shear", governing(outside))
    elif any(outcome.design > 0 for outcome in outside):
        sheet.heading(
            "Outside the hinge" if wall.inputs.static else "Outside the hinge, and without earthquake", 2
        )
        _show(sheet, wall, "shear", "Shear outside the hinge", governing(outside))

    _summarise(sheet, wall, outcomes)
    _check_limits(sheet, web, outcomes, overstrength)
    return outcomes


def _show(sheet: Sheet, wall: Wall, name: str, title: str, worst: Shear) -> None:
    row = worst.actions
    sheet.prose(
        f"The storey below {wall.names[row.storey]} governs, under {row.name}, with {row.shear.stated} and "
        f"{row.axial.stated}."
    )
    sheet.show_all(*row.working[1:2])
    if isinstance(worst.design, Step):
        sheet.show(worst.design)
    sheet.show_all(worst.needed, *worst.concrete, worst.area, worst.strength)
    sheet.check(name, title, worst.comparison, where=row.where(wall), primary=True)


def _summarise(sheet: Sheet, wall: Wall, outcomes: list[Shear]) -> None:
    storeys = by_storey(wall, outcomes)
    sheet.cite(*{step.source: None for outcome in outcomes for step in outcome.concrete})
    sheet.report("V_star", [o.design if o else None for o in storeys])
    sheet.report("Vn", [o.needed if o else None for o in storeys])
    sheet.report("Vc", [o.concrete[-1] if o else None for o in storeys])
    sheet.report("Vc_hinge", [o.hinge if o else None for o in storeys])
    sheet.report("phi_Vn", [o.strength if o else None for o in storeys])
    sheet.report("A_bar_required", [Step("", "", o.area / 2, mm2) if o else None for o in storeys])
    if len(wall.names) == 1:
        return
    rows: list[list[Cell]] = [
        [
            wall.names[o.actions.storey],
            o.actions.name,
            o.actions.shear,
            o.design,
            o.hinge,
            o.concrete[-1],
            o.area,
            o.strength,
            o.comparison,
        ]
        for o in top_down(storeys)
    ]
    sheet.table(
        "Shear in each storey"
        + (". Those with a value of ⟦V_{c,h}⟧ are hinge storeys" if wall.hinges else ""),
        [
            "Storey below",
            "Governing",
            ("Analysis", kN),
            ("⟦V^*⟧", kN),
            ("⟦V_{c,h}⟧", kN),
            ("⟦V_c⟧ used", kN),
            ("⟦A_{v,req}⟧", mm2),
            ("⟦V_d⟧", kN),
            "Utilisation",
        ],
        rows,
    )
    sheet.figure("Shear envelope against design strength.", _figure(wall, top_down(storeys)))


def _check_limits(sheet: Sheet, web: Web, outcomes: list[Shear], overstrength: Overstrength | None) -> None:
    wall = web.wall
    sheet.heading("Limits on shear", 2)
    sheet.prose("Beyond these limits the web crushes, however much steel it has.")
    limit = sheet.show(shear.maximum_shear(wall.fc, web.acv), "V_max")
    worst = governing(Outcome(o.actions, at_most(o.needed, limit)) for o in outcomes)
    sheet.check(
        "maximum-shear", "Maximum shear", worst.comparison, where=worst.actions.where(wall), primary=True
    )
    if overstrength:

        def hinge_limit(row: Actions) -> Step:
            return shear.hinge_maximum_shear(
                wall.detailing, overstrength.least.matching(row.name).phi_o, wall.fc, web.acv
            )

        worst = governing(
            Outcome(o.actions, at_most(o.needed, hinge_limit(o.actions))) for o in outcomes if o.hinge
        )
        sheet.show(hinge_limit(worst.actions), "V_max_hinge")
        sheet.check(
            "maximum-shear-hinge",
            "Maximum shear in the hinge",
            worst.comparison,
            where=worst.actions.where(wall),
            primary=True,
        )
    least = sheet.show(shear.minimum_area(wall.thickness, wall.spacing_2, wall.fyt), "Av_min")
    sheet.check("horizontal-steel", "Minimum horizontal steel", at_least(web.av, least))


def _figure(wall: Wall, storeys: list[Shear]) -> str:
    def stepped(values: list[Quantity]) -> list[tuple[float, float]]:
        return [
            (value.amount, level[outcome.actions.storey].amount)
            for value, outcome in zip(values, storeys, strict=True)
            for level in (wall.levels, wall.bottoms)
        ]

    plot = wall.plot("Shear (kN)")
    plot.add("Design strength", STRENGTH, stepped([o.strength for o in storeys]))
    plot.add("Design shear", DEMAND, stepped([o.design for o in storeys]))
    if wall.hinges:
        plot.add("Shear from analysis", GUIDE, stepped([o.actions.shear for o in storeys]))
    return plot.svg()
