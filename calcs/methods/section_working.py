"""The table of steel forces that lets a checker follow the section solver's answer."""

from itertools import groupby
from typing import NamedTuple

import numpy as np

from calcs.mechanics.section import Section
from calcs.sheet import Cell, Quantity, Sheet
from calcs.sheet.units import MPa, kN, kNm, mm, mm2

_FEW, _MOST_ROWS = 3, 16


class BarTable(NamedTuple):
    """The words and symbols that a method uses for its section."""

    layers: str
    depth: str
    middle: str
    force: str = "F_s"
    moment: str = "M_s"


def tabulate_bars(
    sheet: Sheet, section: Section, neutral_axis: Quantity, caption: str, names: BarTable
) -> tuple[Quantity, Quantity]:
    """Unless they are few, layers at one stress share a row. Gives the total force, and its moment about the middle."""
    areas, stresses = section.bar_areas, section.net_stresses(neutral_axis.value)
    forces = stresses * areas
    moments = forces * (section.depth / 2 - section.bar_depths)
    groups = [list(run) for _, run in groupby(range(len(areas)), key=stresses.__getitem__)]
    if len(areas) <= _FEW:
        groups = [[index] for index in range(len(areas))]
    elif len(groups) > _MOST_ROWS:
        groups = [list(part) for part in np.array_split(range(len(areas)), _MOST_ROWS)]
        caption += " Depth and stress are the means of each group."
    rows: list[list[Cell]] = [
        [
            f"{bars[0] + 1} to {bars[-1] + 1}" if len(bars) > 1 else str(bars[0] + 1),
            Quantity("", np.average(section.bar_depths[bars], weights=areas[bars]), mm),
            Quantity("", areas[bars].sum(), mm2),
            Quantity("", forces[bars].sum() / areas[bars].sum(), MPa),
            Quantity("", forces[bars].sum() / kN.factor, kN),
            Quantity("", round(moments[bars].sum() / kNm.factor, 6), kNm),
        ]
        for bars in groups
    ]
    force = Quantity(names.force, round(forces.sum() / kN.factor, 6), kN)
    moment = Quantity(names.moment, round(moments.sum() / kNm.factor, 6), kNm)
    title = f"Total, ⟦{names.force}⟧ and ⟦{names.moment}⟧"
    sheet.table(
        caption,
        [
            names.layers,
            (f"Depth ⟦{names.depth}⟧", mm),
            ("Area", mm2),
            ("Net stress" if section.deduct_displaced else "Stress", MPa),
            ("Force", kN),
            (f"Moment about {names.middle}", kNm),
        ],
        rows,
        total=[title, "", Quantity("", areas.sum(), mm2), "", force, moment],
    )
    return force, moment
