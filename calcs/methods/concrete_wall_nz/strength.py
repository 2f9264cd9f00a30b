"""The section's nominal strength, and the working that lets a checker follow the solver's answer."""

import math
from collections.abc import Sequence

import numpy as np

from calcs.mechanics.section import Rectangle, Section, StressBlock
from calcs.sheet import Quantity, Sheet, Step
from calcs.sheet.units import kN, kNm, mm
from calcs.standards.nzs3101 import flexure

from ..section_working import BarTable, tabulate_bars
from .section import WallSection


class Strength:
    """The wall's section with one pair of material strengths."""

    def __init__(self, wall: WallSection, fc: Quantity, fy: Quantity) -> None:
        self._wall, self._fc, self._fy = wall, fc, fy
        self._solved: dict[float, tuple[float, float]] = {}
        self.alpha, self.beta = flexure.block_stress_ratio(fc), flexure.block_depth_ratio(fc)
        self.section = Section(
            depth=wall.length.value,
            rectangles=(Rectangle(0, wall.length.value, wall.thickness.value),),
            concrete=StressBlock((self.alpha * fc).value, self.beta.value, flexure.CRUSHING_STRAIN),
            bar_depths=wall.bar_depths,
            bar_areas=np.full(len(wall.bar_depths), 2 * wall.bar_area.value),
            yield_stress=fy.value,
            steel_modulus=flexure.STEEL_MODULUS.value,
        )

    def _solve(self, axial_loads: Sequence[Quantity]) -> list[tuple[float, float]]:
        """The neutral axis depth and the moment. Several checks ask about the same loads."""
        loads = [load.value for load in axial_loads]
        if new := [load for load in loads if load not in self._solved]:
            found = self.section.solve(new)
            pairs = zip(found.neutral_axis.tolist(), found.moment.tolist(), strict=True)
            self._solved.update(zip(new, pairs, strict=True))
        return [self._solved[load] for load in loads]

    def moments(self, axial_loads: Sequence[Quantity], symbol: str = "M_n") -> list[Quantity]:
        """NaN where the section cannot carry the axial load."""
        return [Quantity(symbol, moment / kNm.factor, kNm) for _, moment in self._solve(axial_loads)]

    def show(self, sheet: Sheet, axial: Quantity, description: str, symbol: str) -> Quantity | None:
        """Print the working for one axial load, and give the neutral axis depth."""
        wall = self._wall
        c = Quantity("c", self._solve([axial])[0][0], mm)
        if math.isnan(c.value):
            sheet.prose(
                f"No depth of neutral axis balances {axial.stated}: the section cannot carry that load."
            )
            return None
        sheet.show(Step("Neutral axis depth, by iteration", "c", c, mm, flexure.STRENGTH))
        depth = sheet.show(flexure.block_depth(self.beta, c, wall.length))
        concrete = sheet.show(flexure.concrete_force(self.alpha, self._fc, depth, wall.thickness))
        force, moment = self._tabulate_bars(sheet, c)
        sheet.show(Step(f"The forces balance ⟦{axial.symbol}⟧", "N", concrete + force, kN, flexure.STRENGTH))
        result = flexure.nominal_moment(concrete, wall.length, depth, moment)
        result.description, result.symbol = description, symbol
        sheet.show(result)
        return c

    def _tabulate_bars(self, sheet: Sheet, c: Quantity) -> tuple[Quantity, Quantity]:
        caption = (
            f"Forces in the pairs of bars. Stress is 0.003⟦E_s⟧(⟦c⟧ − ⟦x⟧)/⟦c⟧, at most {self._fy} either way, less "
            f"⟦α_1⟧⟦{self._fc.symbol}⟧ inside the stress block."
        )
        return tabulate_bars(sheet, self.section, c, caption, BarTable("Pairs", "x", "mid-length"))
