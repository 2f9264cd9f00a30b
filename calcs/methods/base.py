"""What every method and region provides."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from calcs.sheet import Sheet
from calcs.sheet.units import kN, kNm, m

from .pier import Pier
from .schema import Inputs, Problem, When, choice, number, text

LOAD_KINDS = {
    "permanent": "Permanent, G",
    "imposed": "Imposed, Q",
    "snow": "Snow, Su",
    "wind": "Wind, Wu",
    "earthquake": "Earthquake, Eu",
    "combination": "Factored combination",
    "seismic_combination": "Factored, with earthquake",
}
MOST_STOREYS = 60


class Storey(Inputs):
    """A storey and the floor or roof on top of it."""

    name: str = text("Name", 30, help="The floor or roof on top of this storey.")
    height_m: float = number("Storey height", "h_s", m, 0.5, 30)


class LoadCase(Inputs):
    name: str = text("Name", 80)
    kind: str = choice("Kind", LOAD_KINDS)
    storey: str | None = text("Storey", 30, None, blank="Bottom storey")
    source: str | None = text("From", 200, None, help="Such as the row of an imported file.")

    @property
    def kind_title(self) -> str:
        return LOAD_KINDS[self.kind]


class InPlaneLoadCase(LoadCase):
    """Actions on the whole wall, at the bottom of the storey."""

    n_kn: float = number("Axial", "N", kN, -1e6, 1e6, 0.0, help="Compression is positive.")
    v_kn: float = number("Shear", "V", kN, -1e6, 1e6, 0.0)
    m_knm: float = number("Moment", "M", kNm, -1e7, 1e7, 0.0)


class Building(Inputs):
    """What a project holds once for all its walls: its `site`, its `storeys`, and any settings."""

    def problems(self) -> Iterator[Problem]:
        return repeated_names(vars(self)["storeys"])


@dataclass(frozen=True)
class Region:
    key: str
    title: str
    building: type[Building]


@dataclass(frozen=True)
class Method:
    key: str
    title: str
    version: int
    """Raise it with any change that can move a result: stored results then show as out of date."""
    region: str
    standards: tuple[str, ...]
    inputs: type[Inputs]
    load_case: type[LoadCase] | None
    """None for a method that takes no load cases."""
    calculate: Callable[[Sheet, Any, Sequence[Any]], None]
    load_cases_when: When = field(default_factory=dict)
    pier: Pier | None = None
    """For a wall that can stand in a building."""


def repeated_names(storeys: Sequence[Storey]) -> Iterator[Problem]:
    names = [storey.name for storey in storeys]
    for index, name in enumerate(names):
        if name in names[:index]:
            yield Problem(("storeys", index, "name"), f"Another storey is also named “{name}”.")
