"""A section's bending resistance under each combination, and the working behind the solver's answer."""

import math
import operator
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import reduce
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from calcs.mechanics.section import Rectangle, Section, StressBlock
from calcs.sheet import Quantity, Sheet, Step, Term
from calcs.sheet.units import PER_MILLE, kN, kNm, mm
from calcs.standards.en1992 import bending
from calcs.standards.en1992.bending import STRENGTH
from calcs.standards.en1992.materials import STEEL_MODULUS

from ..section_working import BarTable, tabulate_bars
from .loading import Row
from .materials import Materials, tagged


class Part(NamedTuple):
    """A rectangle of concrete. The first part of a section lies at the compressed edge, and has no `top`."""

    height: Quantity
    width: Quantity
    top: Term | None = None

    @property
    def rectangle(self) -> Rectangle:
        top = self.top.value if self.top else 0
        return Rectangle(top, top + self.height.value, self.width.value)


class Layers(NamedTuple):
    """Steel of one grade, with the same area at each depth."""

    depths: ArrayLike
    area: Term
    fyd: Quantity


class Shape:
    def __init__(
        self,
        materials: Materials,
        depth: Quantity,
        parts: Sequence[Part],
        steel: Sequence[Layers],
        tag: str = "",
    ) -> None:
        """`tag` is the subscript that tells this section's symbols from the others on the sheet."""
        self._materials, self._depth, self._parts, self._tag = materials, depth, parts, tag
        self._grades = dict.fromkeys(layers.fyd.stated for layers in steel)
        bars = sorted((y, s.area.value, s.fyd.value) for s in steel for y in np.atleast_1d(s.depths))
        depths, areas, yields = np.array(bars).T
        self.section = Section(
            depth.value,
            tuple(part.rectangle for part in parts),
            materials.concrete,
            depths,
            areas,
            yields,
            STEEL_MODULUS.value,
            deduct_displaced=False,
            squash_strain=min(materials.squash_strain.value, materials.concrete.strain),
        )

    def symbol(self, plain: str) -> str:
        return tagged(plain, self._tag)

    def show(self, sheet: Sheet, axial: Quantity, x: Quantity, moment: Quantity, description: str) -> None:
        sheet.show(Step("Neutral axis depth, by iteration", x.symbol, x, mm, STRENGTH))
        law = self.section.concrete
        pieces = self._block(sheet, x, law) if isinstance(law, StressBlock) else self._curve(sheet, x)
        names = BarTable("Layers", "y", "mid-depth", self.symbol("F_s"), self.symbol("M_s"))
        force, turning = tabulate_bars(sheet, self.section, x, self._caption(sheet, x), names)
        if axial.value:
            balance = reduce(operator.add, [*(piece for piece, _ in pieces), force])
            sheet.show(Step("The forces balance the axial force", axial.symbol, balance, kN, STRENGTH))
        moments = [*(piece * lever for piece, lever in pieces), turning]
        sheet.show(Step(description, moment.symbol, reduce(operator.add, moments), kNm, STRENGTH))

    def _block(self, sheet: Sheet, x: Quantity, law: StressBlock) -> list[tuple[Quantity, Term]]:
        """The force in each part that the block reaches, with its lever about mid-depth."""
        reach = round(law.depth_ratio, 9) * x
        block = sheet.show(Step("Reach of the stress block", self.symbol("y_b"), reach, mm, STRENGTH))
        reached = [part for part in self._parts if block.value > part.rectangle.top]
        eta, fcd = self._materials.eta or 1, self._materials.fcd
        pieces: list[tuple[Quantity, Term]] = []
        for index, part in enumerate(reached):
            within = block - part.top if part.top else block
            covered = part.height if within > part.height else within
            force = self._force(index, len(reached), eta * fcd * part.width * covered)
            lever = (self._depth - covered) / 2
            pieces.append((sheet.show(force), lever - part.top if part.top else lever))
        return pieces

    def _curve(self, sheet: Sheet, x: Quantity) -> list[tuple[Quantity, Term]]:
        section, axis = self.section, np.array([x.value])
        curvature = section.curvature(axis)
        reached = [part for part in section.rectangles if x.value > part.top]
        pieces: list[tuple[Quantity, Term]] = []
        for index, part in enumerate(reached):
            amount, about_edge = (
                float(each[0]) for each in section.concrete.resultant(part, axis, curvature)
            )
            force = self._force(index, len(reached), Quantity("", amount / kN.factor, kN))
            upper, lower = (self._strain(x, min(y, x.value)) for y in (part.top, part.bottom))
            force.description += f", by integrating from {upper} to {lower}"
            at = Quantity(force.symbol.replace("F", "y"), about_edge / amount, mm)
            sheet.show_all(force, Step("Depth at which it acts", at.symbol, at, mm, STRENGTH))
            pieces.append((force, self._depth / 2 - at))
        return pieces

    def _force(self, index: int, count: int, force: Term) -> Step:
        which, number = ("", "") if count == 1 else (("near ", "far ")[index], index + 1)
        return Step(f"Force in the {which}concrete", self.symbol(f"F_c{number}"), force, kN, STRENGTH)

    def _strain(self, x: Quantity, depth: float) -> Quantity:
        curvature = float(self.section.curvature(np.array(x.value)))
        return Quantity("", curvature * (x.value - depth) / PER_MILLE.factor, PER_MILLE)

    def _caption(self, sheet: Sheet, x: Quantity) -> str:
        axis = f"⟦{x.symbol}⟧"
        strain = f"⟦ε_cu⟧({axis} − ⟦y⟧)/{axis}"
        if x > self._depth:
            sheet.cite(bending.PIVOT)
            pivot = Quantity("", self.section.pivot, mm)
            strain = f"⟦{self._materials.squash_strain.symbol}⟧({axis} − ⟦y⟧)/({axis} − {pivot})†"
        return (
            f"Forces in the steel. Stress is ⟦E_s⟧ times the strain {strain}, and at most "
            f"{' or '.join(self._grades)} either way."
        )

    def greatest_stretch(self, x: Quantity) -> Quantity:
        return Quantity("", -self._strain(x, self.section.bar_depths[-1]).amount, PER_MILLE)


@dataclass(frozen=True)
class Resistance:
    shape: Shape
    axial: Quantity
    axis: Quantity | None
    """None where the section cannot carry the axial force. The moment is then zero."""
    moment: Quantity

    def show(self, sheet: Sheet, description: str = "Bending resistance") -> None:
        if self.axis is None:
            sheet.prose(f"No neutral axis balances {self.axial.stated}, so the section has no resistance.")
            return
        self.shape.show(sheet, self.axial, self.axis, self.moment, description)
        stretch = self.shape.greatest_stretch(self.axis)
        if stretch > bending.STRAIN_WARNING:
            sheet.cite(bending.ELONGATION)
            sheet.warn(
                f"At ⟦{self.moment.symbol}⟧ the farthest steel is stretched by {stretch}. The handbook sets no limit, "
                f"but steel of low ductility may break beyond {bending.STRAIN_WARNING}†."
            )

    def report(self, sheet: Sheet, suffix: str = "", moment_key: str = "MRd") -> None:
        sheet.report(moment_key + suffix, self.moment)
        if self.axis:
            sheet.report(f"x{suffix}", self.axis)
            sheet.report(f"steel_strain{suffix}", self.shape.greatest_stretch(self.axis))

    @property
    def fault(self) -> str:
        return "" if self.moment > 0 else "The section cannot carry this axial force."


def resistances(
    rows: Sequence[Row], build: Callable[[Materials], Shape], symbol: str = "M_Rd"
) -> list[Resistance]:
    """One for each row, in order. All the rows of a design situation are solved at once."""
    found = {}
    for materials in dict.fromkeys(row.materials for row in rows):
        shape = build(materials)
        loads = {row: row.axial for row in rows if row.materials is materials}
        solved = shape.section.solve([load.value for load in loads.values()])
        for (row, load), x, moment in zip(loads.items(), solved.neutral_axis, solved.moment, strict=True):
            axis = None if math.isnan(x) else Quantity(shape.symbol("x"), x, mm)
            amount = moment / kNm.factor if axis else 0
            found[row] = Resistance(shape, load, axis, Quantity(shape.symbol(symbol), amount, kNm))
    return [found[row] for row in rows]
