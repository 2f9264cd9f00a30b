"""The capacity-design moment envelope, which keeps yielding at the base."""

from dataclasses import dataclass

import numpy as np

from calcs.sheet import Quantity, Sheet, Step, at_most
from calcs.sheet.plot import DEMAND, GUIDE, STRENGTH
from calcs.sheet.units import kNm, m
from calcs.standards.nzs3101 import ductility

from .strength import Strength
from .wall import Actions, Demand, Outcome, Wall, WorstByName, by_storey, governing, top_down


@dataclass(frozen=True)
class Anchor:
    """The two moments that one base combination's envelope is drawn through."""

    actions: Actions
    diagram: list[float]
    base: Quantity
    middle: Quantity
    needed: Step


@dataclass(frozen=True)
class Floor(Outcome):
    base: Anchor
    middle: Anchor
    straight: Step
    two_line: Step
    needed: Step


def check_moment_envelope(sheet: Sheet, wall: Wall, demand: Demand) -> None:
    if not wall.hinges or len(wall.names) == 1:
        return
    sheet.heading("Moment envelope")
    title = "Flexure above the hinge"
    section = Strength(wall, wall.fc, wall.fy)
    anchors = _anchors(wall, demand, section)
    if not anchors:
        sheet.incomplete("envelope", title, "It needs earthquake forces in every storey.", ductility.ENVELOPE)
        return
    floors = _floors(wall, demand, section, anchors)
    worst = governing(floor for floor in floors if floor.actions.storey > 0)
    storeys = by_storey(wall, floors)

    sheet.prose(
        "The wall must yield at its base and nowhere else, though higher modes add moment further up. Its "
        "nominal strength must therefore exceed two lines that fall from the base strength to zero at the top: "
        "one straight, and one through a raised moment at mid-height.",
        ductility.MID_HEIGHT_FACTOR,
    )
    base = f"Nominal strength at the base, by the same method, under {worst.base.actions.axial.stated}"
    sheet.show(Step(base, "M_B", worst.base.base, kNm, ductility.BASE_STRENGTH))
    middle = "Earthquake moment at mid-height, interpolated"
    sheet.show(Step(middle, "M_{E,c}", worst.middle.middle, kNm, ductility.ENVELOPE), "ME_c")
    sheet.show(worst.middle.needed, "Mc")
    sheet.prose(
        f"The floor at {wall.bottoms[worst.actions.storey].stated} governs, under {worst.actions.name}."
    )
    sheet.show_all(worst.straight, worst.two_line, worst.needed)
    sheet.table(
        "Strength needed and provided, at the bottom of each storey",
        [
            "Storey below",
            "Governing",
            ("⟦z⟧", m),
            ("⟦M_E⟧", kNm),
            ("Straight, ⟦M_1⟧", kNm),
            ("Two lines, ⟦M_2⟧", kNm),
            ("⟦M_n⟧ under ⟦N^*⟧", kNm),
            "Utilisation",
        ],
        [
            [
                wall.names[f.actions.storey],
                f.actions.name,
                wall.bottoms[f.actions.storey],
                f.actions.moment,
                f.straight,
                f.two_line,
                f.comparison.capacity,
                f.comparison if f.actions.storey else "hinge",
            ]
            for f in top_down(storeys)
        ],
    )
    sheet.check(
        "envelope",
        title,
        worst.comparison,
        where=worst.actions.where(wall),
        primary=True,
        source=ductility.ENVELOPE,
    )
    sheet.figure(
        "Moment envelope against the nominal strength at the bottom of each storey.",
        _figure(wall, worst, top_down(storeys)[::-1]),
    )
    sheet.report("Mn", [f.comparison.capacity if f else None for f in storeys])
    sheet.report("M_straight", [f.straight if f else None for f in storeys])
    sheet.report("M_two_line", [f.two_line if f else None for f in storeys])


def _anchors(wall: Wall, demand: Demand, section: Strength) -> list[Anchor]:
    heights = [0, *(level.value for level in wall.levels)]
    anchors = []
    for row, base in zip(
        demand.base, section.moments([row.axial for row in demand.base], "M_B"), strict=True
    ):
        if diagram := demand.moment_diagram(wall, row):
            middle = Quantity(
                "M_{E,c}", float(np.interp(heights[-1] / 2, heights, diagram)) / kNm.factor, kNm
            )
            anchors.append(Anchor(row, diagram, base, middle, ductility.mid_height_strength(middle)))
    return anchors


def _floors(wall: Wall, demand: Demand, section: Strength, anchors: list[Anchor]) -> list[Floor]:
    named = [(anchor.actions.name, anchor) for anchor in anchors]
    strongest = WorstByName(named, lambda anchor: anchor.base.value)
    fullest = WorstByName(named, lambda anchor: anchor.middle.value)
    floors = []
    for row, strength in zip(
        demand.seismic, section.moments([row.axial for row in demand.seismic]), strict=True
    ):
        base, middle, level = (
            strongest.matching(row.name),
            fullest.matching(row.name),
            wall.bottoms[row.storey],
        )
        straight = ductility.straight_envelope(base.base, level, wall.height)
        two_line = ductility.two_line_envelope(base.base, middle.needed, level, wall.height)
        needed = ductility.required_strength(straight, two_line)
        floors.append(Floor(row, at_most(needed, strength), base, middle, straight, two_line, needed))
    return floors


def _figure(wall: Wall, worst: Floor, floors: list[Floor]) -> str:
    top, base = wall.height.amount, worst.base.base.amount
    heights = [0, *(level.amount for level in wall.levels)]
    middle = max(worst.middle.needed.amount, base / 2)
    plot = wall.plot("Moment (kNm)")
    plot.add(
        "Nominal strength",
        STRENGTH,
        [(f.comparison.capacity.amount, heights[f.actions.storey]) for f in floors],
    )
    plot.add("Envelope", DEMAND, [(base, 0), (middle, top / 2), (0, top)])
    plot.add(
        "Earthquake moment",
        GUIDE,
        [(moment / kNm.factor, z) for moment, z in zip(worst.middle.diagram, heights, strict=True)],
    )
    return plot.svg()
