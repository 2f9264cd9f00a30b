"""Shear strength in each storey, inside and outside the hinge."""

from dataclasses import dataclass
from functools import cache

from calcs.sheet import Cell, Quantity, Sheet, Step, at_least, at_most
from calcs.sheet.plot import DEMAND, GUIDE, STRENGTH
from calcs.sheet.units import kN, mm2
from calcs.standards.nzs3101 import shear

from .demand import Demand, Outcome, by_storey, governing, top_down
from .hinge import HingeZone
from .overstrength import Overstrength
from .wall import Wall
from .web import Shear, Web


@dataclass(frozen=True)
class Limited(Outcome):
    web: Web
    limit: Step


def check_shear(sheet: Sheet, wall: Wall, demand: Demand, zone: HingeZone | None) -> list[Shear]:
    """Gives an outcome for each of the demand's rows, in their order."""
    overstrength = Overstrength(wall, demand, zone) if zone else None
    webs = {section: Web(wall, section) for section in wall.sections}
    outcomes = [webs[wall.section_of[row.storey]].resist(row, overstrength) for row in demand.rows]
    if overstrength:
        overstrength.show(sheet, governing(o for o in outcomes if o.actions.seismic).actions.name)

    sheet.heading("Shear strength")
    sheet.prose(
        f"The concrete and the horizontal bars share the shear, with {shear.PHI.stated}.", shear.ONE_PHI
    )
    if not wall.stepped:
        webs[wall.base].show(sheet)
    if wall.inputs.concrete_shear == "simplified":
        _explain_detailed(sheet, outcomes, list(webs.values()))

    inside = [outcome for outcome in outcomes if outcome.hinge]
    outside = [outcome for outcome in outcomes if not outcome.hinge]
    if overstrength:
        sheet.heading("In the hinge", 2)
        sheet.prose("Reversed yielding weakens the concrete in shear, over the ductile detailing length.")
        overstrength.zone.show(sheet)
        _show(sheet, wall, "shear-hinge", "Shear in the hinge", governing(inside))
    if not inside:
        _show(sheet, wall, "shear", "Shear", governing(outside))
    elif any(outcome.design.value > 0 for outcome in outside):
        sheet.heading(
            "Outside the hinge" if wall.inputs.static else "Outside the hinge, and without earthquake", 2
        )
        _show(sheet, wall, "shear", "Shear outside the hinge", governing(outside))

    _summarise(sheet, wall, demand, outcomes)
    _check_limits(sheet, wall, demand, outcomes, overstrength)
    _check_steel(sheet, list(webs.values()))
    return outcomes


def _explain_detailed(sheet: Sheet, outcomes: list[Shear], webs: list[Web]) -> None:
    sheet.cite(shear.SIMPLIFIED_LIMITS)
    reasons = []
    if barred := [web.section for web in webs if not web.simplified]:
        numbers = ", ".join(str(section.number) for section in barred)
        where = f"in section{'s' * (len(barred) > 1)} {numbers}, " if len(barred) < len(webs) else ""
        reasons.append(f"{where}since the bars are too light or too far apart for the simplified one†")
    if any(outcome.web.simplified and outcome.actions.axial.value < 0 for outcome in outcomes):
        reasons.append("where the wall is in tension")
    if reasons:
        sheet.prose(f"⟦V_c⟧ is by the detailed method {', and '.join(reasons)}.", shear.DETAILED_INSTEAD)


def _show(sheet: Sheet, wall: Wall, name: str, title: str, worst: Shear) -> None:
    row = worst.actions
    sheet.prose(f"{row.governs(wall)}, with {row.shear.stated} and {row.axial.stated}.")
    worst.web.show(sheet)
    sheet.show_all(*row.working[1:2])
    if isinstance(worst.design, Step):
        sheet.show(worst.design)
    sheet.show_all(worst.needed, *worst.concrete, worst.area, worst.strength)
    sheet.check(name, title, worst.comparison, where=row.where(wall), primary=True)


def _summarise(sheet: Sheet, wall: Wall, demand: Demand, outcomes: list[Shear]) -> None:
    storeys = by_storey(wall, outcomes)
    demand.usage.record(top_down(storeys))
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
            o.actions.label,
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


def _check_limits(
    sheet: Sheet, wall: Wall, demand: Demand, outcomes: list[Shear], overstrength: Overstrength | None
) -> None:
    def check(name: str, title: str, key: str, limits: list[tuple[Shear, Step]]) -> None:
        worst = demand.usage.governing(
            [Limited(o.actions, at_most(o.needed, limit), o.web, limit) for o, limit in limits]
        )
        worst.web.show(sheet)
        if overstrength and worst.limit is not worst.web.maximum:
            least = overstrength.least.matching(worst.actions.name)
            sheet.show_all(*((least.shifted, least.phi_o) if least.shifted else ()))
        sheet.show(worst.web.section.tag(worst.limit), key)
        sheet.check(name, title, worst.comparison, where=worst.actions.where(wall), primary=True)

    sheet.heading("Limits on shear", 2)
    sheet.prose("Beyond these limits the web crushes, however much steel it has.")
    check("maximum-shear", "Maximum shear", "V_max", [(o, o.web.maximum) for o in outcomes])
    if overstrength:

        @cache
        def hinge_limit(web: Web, phi_o: Step) -> Step:
            return shear.hinge_maximum_shear(wall.detailing, phi_o, web.section.fc, web.acv)

        least = overstrength.least
        limits = [(o, hinge_limit(o.web, least.matching(o.actions.name).phi_o)) for o in outcomes if o.hinge]
        check("maximum-shear-hinge", "Maximum shear in the hinge", "V_max_hinge", limits)


def _check_steel(sheet: Sheet, webs: list[Web]) -> None:
    web = max(webs, key=lambda web: at_least(web.av, web.least_steel).rank)
    web.show(sheet)
    least = sheet.show(web.section.tag(web.least_steel), "Av_min")
    sheet.check(
        "horizontal-steel", "Minimum horizontal steel", at_least(web.av, least), where=web.section.where
    )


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
