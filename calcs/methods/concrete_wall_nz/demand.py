"""The actions on the wall, and how they fare in its checks."""

import math
import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Generic, TypeVar

from calcs.sheet import Comparison, Quantity, Step
from calcs.sheet.units import kN, kNm

from ..combinations import Combined
from .inputs import WallLoadCase
from .wall import Wall

T = TypeVar("T")
_EXTREME = re.compile(r" \((most|least) N\)$")
NO_CAPACITY = 99
"""The utilisation reported for a comparison that has none."""
_ACTIONS = {"n_kn": "N^*", "v_kn": "V^*", "m_knm": "M^*"}


@dataclass(frozen=True)
class Actions:
    """One combination at the bottom of one storey, or at its top. Shear and moment are magnitudes."""

    name: str
    storey: int
    seismic: bool
    axial: Quantity
    shear: Quantity
    moment: Quantity
    setback: Quantity | None = None
    """The moment from eccentric load above, where `moment` does not include it."""
    at_top: bool = False
    combined: Combined[WallLoadCase] | None = None

    @classmethod
    def of(cls, combined: Combined[WallLoadCase], storey: int, at_top: bool) -> "Actions":
        seismic = combined.seismic
        n, v, moment = map(combined.amount, _ACTIONS)
        return cls(
            combined.name,
            storey,
            seismic,
            Quantity("N^*", n, kN),
            Quantity("V_E" if seismic else "V^*", abs(v), kN),
            Quantity("M_E" if seismic else "M^*", abs(moment), kNm),
            at_top=at_top,
            combined=combined,
        )

    @property
    def working(self) -> list[Step]:
        """How unfactored cases were combined into the axial load, shear and moment."""
        if not (self.combined and self.combined.source):
            return []
        return [self.combined.action(name, symbol) for name, symbol in _ACTIONS.items()]

    @property
    def bending(self) -> Quantity:
        """The whole moment on the section."""
        if self.setback and self.seismic:
            return Step("Moment, with that from the setback", "M^*", self.moment + self.setback, kNm)
        return (self.setback or self.moment).named("M^*")

    @property
    def label(self) -> str:
        return marked(self.name, self.at_top)

    def where(self, wall: Wall) -> str:
        return f"Below {wall.names[self.storey]}, {self.label}"

    def governs(self, wall: Wall) -> str:
        """The opening of a sentence."""
        number = wall.section_of[self.storey].number
        section = f" (section {number})" if number else ""
        return f"The storey below {wall.names[self.storey]}{section} governs, under {self.label}"


def marked(name: str, at_top: bool) -> str:
    return f"{name} [top]" if at_top else name


class Usage:
    """The greatest utilisation found in each storey."""

    def __init__(self) -> None:
        self.greatest: dict[int, float] = {}

    def record(self, outcomes: Iterable["Outcome"]) -> None:
        for outcome in outcomes:
            found = outcome.comparison.utilisation
            found = NO_CAPACITY if found is None else found
            self.greatest[outcome.storey] = max(found, self.greatest.get(outcome.storey, 0))

    def governing(self, outcomes: Sequence["Found"]) -> "Found":
        """Record them all, and give the worst."""
        self.record(outcomes)
        return governing(outcomes)


@dataclass
class Demand:
    """What either source of forces hands to the checks."""

    rows: list[Actions]
    least_gravity: list[Actions] = field(default_factory=list)
    ceiling: Step | None = None
    rigidities: Sequence[Quantity] = ()
    kdm: Step | None = None
    usage: Usage = field(default_factory=Usage)

    @cached_property
    def seismic(self) -> list[Actions]:
        return [row for row in self.rows if row.seismic]

    @cached_property
    def floors(self) -> dict[int, list[Actions]]:
        """The seismic combinations at the bottom of each storey that has any."""
        found: dict[int, list[Actions]] = {}
        for row in self.seismic:
            if not row.at_top:
                found.setdefault(row.storey, []).append(row)
        return found

    @cached_property
    def base(self) -> list[Actions]:
        """The seismic combinations that can form a hinge at the base."""
        return [row for row in self.floors.get(0, []) if row.moment.value > 0 and row.shear.value > 0]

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
            storey: WorstByName(((row.name, row) for row in rows), lambda row: row.moment.value)
            for storey, rows in self.floors.items()
        }


class WorstByName(Generic[T]):
    """Follows a combination from storey to storey by its name.

    Of several with that name the worst is taken, and with none the worst of all. The "most N" and "least N" rows
    of an imported spectrum combination count as one name, since either may go with either in another storey.
    """

    def __init__(self, items: Iterable[tuple[str, T]], size: Callable[[T], float]) -> None:
        def order(item: tuple[str, T]) -> float:
            value = size(item[1])
            return math.inf if math.isnan(value) else value

        ordered = sorted(items, key=order)
        self._named = {_EXTREME.sub("", name): item for name, item in ordered}
        self.worst = ordered[-1][1]

    def matching(self, name: str) -> T:
        return self._named.get(_EXTREME.sub("", name), self.worst)


@dataclass(frozen=True)
class Outcome:
    """One comparison, for one combination in one storey."""

    actions: Actions
    comparison: Comparison

    @property
    def storey(self) -> int:
        return self.actions.storey


Found = TypeVar("Found", bound=Outcome)


def governing(outcomes: Iterable[Found]) -> Found:
    return max(outcomes, key=lambda outcome: outcome.comparison.rank)


def by_storey(wall: Wall, outcomes: Iterable[Found]) -> list[Found | None]:
    """The governing outcome of each storey, from the bottom up."""
    storeys: list[list[Found]] = [[] for _ in wall.names]
    for outcome in outcomes:
        storeys[outcome.storey].append(outcome)
    return [governing(found) if found else None for found in storeys]


def top_down(outcomes: Sequence[Found | None]) -> list[Found]:
    """Tables list storeys as they stand in the building."""
    return [outcome for outcome in reversed(outcomes) if outcome]
