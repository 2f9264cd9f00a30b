"""The wall's inputs as quantities, its section, and the actions on it."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Generic, TypeVar

import numpy as np

from calcs.sheet import PI, Comparison, Quantity, Step, assumption, floor
from calcs.sheet.units import PERCENT, kN, kNm, m4, mm, mm2
from calcs.standards import afs200d

from ..frame import Frame
from .inputs import ConcreteWall

T = TypeVar("T")
LAYOUT = assumption(
    "bar layout", "As many vertical bars as fit at their spacing are centred on the wall, in two layers."
)


class Wall(Frame):
    def __init__(self, inputs: ConcreteWall) -> None:
        super().__init__(inputs.wall_storeys)
        self.inputs = inputs
        self.detailing = inputs.detailing
        self.hinges = inputs.detailing != "nominal"
        self.afs = inputs.product == "afs200d"
        self.mu = inputs.optional("ductility")
        self.length = inputs.quantity("length_mm")
        self.thickness = inputs.quantity("thickness_mm")
        self.fc = inputs.quantity("fc_mpa")
        self.db, self.spacing, self.fy = map(inputs.vertical_bars.quantity, _BARS)
        self.dh, self.spacing_2, self.fyt = map(inputs.horizontal_bars.quantity, _BARS)
        self.lap_offset = inputs.optional("lap_offset_mm") or Quantity(
            "s_L", afs200d.STUD_SPACING_MM if self.afs else 0, mm, exact=True
        )

        self.storeys = inputs.wall_storeys
        self.area = Step("Gross area", "A_g", self.length * self.thickness, mm2)
        self.inertia = Step("Gross second moment", "I_g", self.thickness * self.length**3 / 12, m4)
        self.aspect = Step("Aspect ratio", "A_r", self.height / self.length)
        self.bar_area = Step("Area of one vertical bar", "A_b", PI * self.db**2 / 4, mm2)
        clear = self.length - 2 * inputs.quantity("end_distance_mm")
        self.bars = Step("Vertical bars in each face", "n_b", floor(clear / self.spacing) + 1, source=LAYOUT)
        self.steel = Step("Vertical steel", "A_st", 2 * self.bars * self.bar_area, mm2)
        self.rho = Step("Vertical steel ratio", "ρ", self.steel / self.area, PERCENT)
        offsets = np.arange(self.bars.value) - (self.bars.value - 1) / 2
        self.bar_depths = self.length.value / 2 + offsets * self.spacing.value


_BARS = ("diameter_mm", "spacing_mm", "fy_mpa")


@dataclass(frozen=True)
class Actions:
    """One combination at the bottom of one storey. Shear and moment are magnitudes."""

    name: str
    storey: int
    seismic: bool
    axial: Quantity
    shear: Quantity
    moment: Quantity
    working: Sequence[Step] = ()
    """How unfactored cases were combined into these."""

    @classmethod
    def of(
        cls,
        name: str,
        storey: int,
        seismic: bool,
        n: float,
        v: float,
        moment: float,
        working: Sequence[Step] = (),
    ) -> "Actions":
        """From kN and kNm."""
        shear_symbol, moment_symbol = ("V_E", "M_E") if seismic else ("V^*", "M^*")
        return cls(
            name,
            storey,
            seismic,
            Quantity("N^*", n, kN),
            Quantity(shear_symbol, abs(v), kN),
            Quantity(moment_symbol, abs(moment), kNm),
            working,
        )

    def where(self, wall: Wall) -> str:
        return f"Below {wall.names[self.storey]}, {self.name}"


@dataclass
class Demand:
    """What either source of forces hands to the checks."""

    rows: list[Actions]
    least_gravity: list[Actions] = field(default_factory=list)
    ceiling: Step | None = None
    rigidity: Quantity | None = None
    kdm: Step | None = None

    @cached_property
    def seismic(self) -> list[Actions]:
        return [row for row in self.rows if row.seismic]

    @cached_property
    def base(self) -> list[Actions]:
        """The seismic combinations that can form a hinge at the base."""
        return [row for row in self.seismic if row.storey == 0 and row.moment > 0 and row.shear > 0]

    def moment_diagram(self, wall: Wall, base: Actions) -> list[float] | None:
        """Moments in Nmm at the base and at each floor, or None if a storey has no seismic forces."""
        if len(self._by_storey) < len(wall.names):
            return None
        rows = [base, *(self._by_storey[storey].matching(base.name) for storey in range(1, len(wall.names)))]
        top = rows[-1].moment.value - rows[-1].shear.value * wall.heights[-1].value
        return [*(row.moment.value for row in rows), max(top, 0)]

    @cached_property
    def _by_storey(self) -> dict[int, "WorstByName[Actions]"]:
        return {
            storey: WorstByName(
                ((r.name, r) for r in self.seismic if r.storey == storey), lambda r: r.moment.value
            )
            for storey in {row.storey for row in self.seismic}
        }


class WorstByName(Generic[T]):
    """Follows a combination from storey to storey by its name. With no match, the worst of all stands in."""

    def __init__(self, items: Iterable[tuple[str, T]], size: Callable[[T], float]) -> None:
        def order(item: tuple[str, T]) -> float:
            value = size(item[1])
            return math.inf if math.isnan(value) else value

        ordered = sorted(items, key=order)
        self._named = dict(ordered)
        self.worst = ordered[-1][1]

    def matching(self, name: str) -> T:
        return self._named.get(name, self.worst)


@dataclass(frozen=True)
class Outcome:
    """One comparison, for one combination in one storey."""

    actions: Actions
    comparison: Comparison


Found = TypeVar("Found", bound=Outcome)


def governing(outcomes: Iterable[Found]) -> Found:
    return max(outcomes, key=lambda outcome: outcome.comparison.rank)


def by_storey(wall: Wall, outcomes: Iterable[Found]) -> list[Found | None]:
    """The governing outcome of each storey, from the bottom up."""
    storeys: list[list[Found]] = [[] for _ in wall.names]
    for outcome in outcomes:
        storeys[outcome.actions.storey].append(outcome)
    return [governing(found) if found else None for found in storeys]


def top_down(outcomes: Sequence[Found | None]) -> list[Found]:
    """Tables list storeys as they stand in the building."""
    return [outcome for outcome in reversed(outcomes) if outcome]
