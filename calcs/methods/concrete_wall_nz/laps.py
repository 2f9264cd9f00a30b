"""Development and lap lengths."""

import math
from dataclasses import dataclass

from calcs.sheet import Cell, Quantity, Sheet, Step
from calcs.sheet.units import mm
from calcs.standards.nzs3101 import detailing, ductility

from .section import WallSection
from .wall import Wall


@dataclass(frozen=True)
class Laps:
    section: WallSection
    development: Step
    vertical: Step
    horizontal: Step
    joint: Step | None
    """With the vertical bars of the section below."""


def development_at_change(below: WallSection, above: WallSection) -> Step:
    """Of the larger bar in the weaker concrete."""
    return detailing.development_length(below.fy, max(below.db, above.db), min(below.fc, above.fc))


def find_laps(sheet: Sheet, wall: Wall) -> list[Laps]:
    sheet.heading("Laps", 2)
    laps = [_laps(wall, section) for section in wall.sections]
    longest = max(laps, key=lambda each: each.vertical.value)
    sheet.show(longest.section.tag(longest.development), "Ld")
    sheet.show(longest.section.tag(longest.vertical), "Lds")
    longest = max(laps, key=lambda each: each.horizontal.value)
    sheet.show(longest.section.tag(longest.horizontal), "Ldh")
    if wall.stepped:
        rows: list[list[Cell]] = [
            [each.section.where, each.development, each.vertical, each.horizontal, each.joint]
            for each in reversed(laps)
        ]
        sheet.table(
            "Laps in each section. A lap between two sections is for the larger bar in the weaker concrete",
            ["Section", ("⟦L_d⟧", mm), ("⟦L_ds⟧", mm), ("⟦L_dh⟧", mm), ("Lap with the section below", mm)],
            rows,
        )
    if wall.hinges:
        sheet.prose(
            "Laps within the ductile detailing length are subject to rules on staggering and ties†, and a bar "
            "that is stopped off must run ⟦L_w⟧ + ⟦L_d⟧ past the point where it is needed†.",
            detailing.LAPS_IN_HINGE,
        )
        sheet.not_checked("Staggering and ties at laps within the ductile detailing length.")
    return laps


def _laps(wall: Wall, section: WallSection) -> Laps:
    development = detailing.development_length(section.fy, section.db, section.fc)
    joint = None
    if section.start:
        below = wall.section_of[section.start - 1]
        smaller = min(below.db, section.db)
        joint = detailing.lap_length(development_at_change(below, section), wall.lap_offset, smaller)
    return Laps(
        section,
        development,
        detailing.lap_length(development, wall.lap_offset, section.db),
        detailing.development_length(section.fyt, section.dh, section.fc, horizontal=True),
        joint,
    )


def run_on_stopped_bars(sheet: Sheet, wall: Wall) -> list[str]:
    """For a wall with no envelope to show where bars may stop. Gives the conclusion's instructions."""
    stops = [(below, above) for below, above in wall.changes if above.curtails(below)]
    if not stops:
        return []
    sheet.heading("Bars that stop", 2)
    sheet.prose(
        "Inclined cracks carry tension up the wall. A section is shown to be enough only from its own floor up, "
        "so the bars that it leaves out must run on above that floor."
    )
    lines = []
    for below, above in stops:
        floor = wall.floor_under(above)
        run = ductility.curtailment_length(below.length, development_at_change(below, above))
        run.description += f", at {floor}"
        lines.append(
            f"At {floor}: run the vertical bars from below on for {rounded_up(sheet.show(run))}, or to the top of "
            "the wall." + " Anchor those outside the setback at that floor." * (above.length < below.length)
        )
    return lines


def rounded_up(length: Quantity) -> Quantity:
    return Quantity(length.symbol, math.ceil(length.to(mm) / 10) * 10, mm)
