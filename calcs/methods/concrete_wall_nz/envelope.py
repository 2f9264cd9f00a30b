"""The capacity-design moment envelope, which keeps yielding at the base."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from calcs.sheet import Quantity, Sheet, Step, at_most
from calcs.sheet.plot import DEMAND, GUIDE, STRENGTH
from calcs.sheet.units import kNm, m
from calcs.standards.nzs3101 import ductility

from .demand import Actions, Demand, Outcome, WorstByName, by_storey, top_down
from .strengths import Strengths
from .wall import Wall


@dataclass(frozen=True)
class Anchor:
    """The two moments that one base combination's envelope is drawn through."""

    actions: Actions
    diagram: list[float]
    base: Quantity
    middle: Quantity
    needed: Step


@dataclass(frozen=True)
class Need:
    """The envelope at one level, for one combination."""

    base: Anchor
    middle: Anchor
    straight: Step
    two_line: Step
    needed: Step

    @property
    def working(self) -> tuple[Step, ...]:
        return self.straight, self.two_line, self.needed


class Envelope:
    def __init__(self, wall: Wall, anchors: list[Anchor]) -> None:
        named = [(anchor.actions.name, anchor) for anchor in anchors]
        self._height = wall.height
        self._strongest = WorstByName(named, lambda anchor: anchor.base.value)
        self._fullest = WorstByName(named, lambda anchor: anchor.middle.value)

    def need(self, row: Actions, level: Quantity) -> Need:
        base, middle = self._strongest.matching(row.name), self._fullest.matching(row.name)
        straight = ductility.straight_envelope(base.base, level, self._height)
        two_line = ductility.two_line_envelope(base.base, middle.needed, level, self._height)
        needed = ductility.required_strength(straight, two_line, base.actions.setback)
        return Need(base, middle, straight, two_line, needed)


@dataclass(frozen=True)
class Floor(Outcome):
    need: Need


def check_moment_envelope(sheet: Sheet, wall: Wall, demand: Demand, strengths: Strengths) -> Envelope | None:
    if not wall.hinges or len(wall.names) == 1:
        return None
    sheet.heading("Moment envelope")
    title = "Flexure above the hinge"
    anchors = _anchors(wall, demand, strengths)
    if not anchors:
        sheet.incomplete("envelope", title, "It needs earthquake forces in every storey.", ductility.ENVELOPE)
        return None
    envelope = Envelope(wall, anchors)
    storeys = by_storey(wall, _floors(wall, demand, strengths, envelope))
    worst = demand.usage.governing([floor for floor in storeys[1:] if floor])

    sheet.prose(
        "The wall must yield at its base and nowhere else, though higher modes add moment further up. Its "
        "nominal strength must therefore exceed two lines that fall from the base strength to zero at the top: "
        "one straight, and one through a raised moment at mid-height.",
        ductility.MID_HEIGHT_FACTOR,
    )
    base = f"Nominal strength at the base, by the same method, under {worst.need.base.actions.axial.stated}"
    sheet.show(Step(base, "M_B", worst.need.base.base, kNm, ductility.BASE_STRENGTH))
    middle = "Earthquake moment at mid-height, interpolated"
    sheet.show(Step(middle, "M_{E,c}", worst.need.middle.middle, kNm, ductility.ENVELOPE), "ME_c")
    sheet.show(worst.need.middle.needed, "Mc")
    section = f", with section {wall.section_of[worst.storey].number} above it" if wall.stepped else ""
    sheet.prose(
        f"The floor at {wall.bottoms[worst.storey].stated} governs, under {worst.actions.name}{section}."
    )
    sheet.show_all(*worst.need.working)
    setback = worst.need.base.actions.setback
    added = f". The setbacks add {setback.stated} to the envelope" if setback else ""
    sheet.table(
        "Strength needed and provided, at the bottom of each storey" + added,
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
                f.need.straight,
                f.need.two_line,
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
    sheet.report("M_straight", [f.need.straight if f else None for f in storeys])
    sheet.report("M_two_line", [f.need.two_line if f else None for f in storeys])
    return envelope


def _anchors(wall: Wall, demand: Demand, strengths: Strengths) -> list[Anchor]:
    heights = [0, *(level.value for level in wall.levels)]
    anchors = []
    for row, base in zip(
        demand.base, strengths.moments([(wall.base, row.axial) for row in demand.base], "M_B"), strict=True
    ):
        if diagram := demand.moment_diagram(wall, row):
            middle = Quantity(
                "M_{E,c}", float(np.interp(heights[-1] / 2, heights, diagram)) / kNm.factor, kNm
            )
            anchors.append(Anchor(row, diagram, base, middle, ductility.mid_height_strength(middle)))
    return anchors


def _floors(wall: Wall, demand: Demand, strengths: Strengths, envelope: Envelope) -> Iterator[Floor]:
    rows = [row for found in demand.floors.values() for row in found]
    moments = strengths.moments([(wall.section_of[row.storey], row.axial) for row in rows])
    for row, strength in zip(rows, moments, strict=True):
        need = envelope.need(row, wall.bottoms[row.storey])
        yield Floor(row, at_most(need.needed, strength), need)


def _figure(wall: Wall, worst: Floor, floors: list[Floor]) -> str:
    top, base = wall.height.amount, worst.need.base.base.amount
    heights = [0, *(level.amount for level in wall.levels)]
    middle = max(worst.need.middle.needed.amount, base / 2)
    plot = wall.plot("Moment (kNm)")
    plot.add(
        "Nominal strength",
        STRENGTH,
        [(f.comparison.capacity.amount, heights[f.actions.storey]) for f in floors],
    )
    setback = worst.need.base.actions.setback
    added = setback.amount if setback else 0
    plot.add("Envelope", DEMAND, [(base + added, 0), (middle + added, top / 2), (added, top)])
    plot.add(
        "Earthquake moment",
        GUIDE,
        [(moment / kNm.factor, z) for moment, z in zip(worst.need.middle.diagram, heights, strict=True)],
    )
    return plot.svg()
