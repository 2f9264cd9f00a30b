"""What a method tells the application, so that its walls can be imported, put on a plan, listed and sized.

These work on a wall's stored inputs, which are valid, but may leave out those that have defaults.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from math import pi
from typing import Any, NamedTuple

Stored = Mapping[str, Any]
STEEL_KG_MM3 = 7.85e-6


class Level(NamedTuple):
    """One of the project's storeys that an imported pier stands in."""

    position: int
    name: str
    height_mm: float
    length_mm: float | None
    thickness_mm: float | None


class Bracing(NamedTuple):
    length_mm: float
    thickness_mm: float
    modulus_mpa: float
    ductility: float | None = None
    """The most that the wall is designed for."""
    full_height: bool = True


class Option(NamedTuple):
    """A practical choice of one set of bars."""

    label: str
    changes: Stored
    """Inputs to replace. A group's fields are replaced one by one."""
    kg_m2: float
    """Steel in each square metre of the wall's face."""


@dataclass(frozen=True)
class Pier:
    describe: Callable[[Stored], tuple[str, str]]
    """Its size and its reinforcement, for a schedule."""
    bracing: Callable[[Stored, Sequence[str]], Bracing | str]
    """Given the project's storeys: its stiffness, or why it takes no share of an earthquake."""
    fit: Callable[[Stored, Sequence[Level]], dict[str, Any]]
    """Its inputs with an imported pier's sizes, and its reinforcement as it was."""
    fitted: tuple[str, ...]
    """The inputs that `fit` always sets."""
    options: Callable[[Stored], tuple[Sequence[Option], Sequence[Option]]]
    """Two sets of bars to choose. The heaviest of the second must never fail where a lighter one passes."""
    out_of_plane: tuple[str, ...] = ()
    """The load case's fields that take an imported out-of-plane moment."""


def bar_area(diameter: float) -> float:
    return pi * diameter**2 / 4


def layer_mass(diameter: float, spacing: float, layers: int = 2) -> float:
    """In kg/m²."""
    return layers * bar_area(diameter) / spacing * STEEL_KG_MM3 * 1e6


def changed(inputs: Stored, changes: Stored) -> dict[str, Any]:
    """None removes an input."""
    merged = dict(inputs)
    for name, value in changes.items():
        merged[name] = changed(inputs.get(name) or {}, value) if isinstance(value, Mapping) else value
    return {name: value for name, value in merged.items() if value is not None}


def fit_one_storey(wall: Stored, levels: Sequence[Level]) -> dict[str, Any]:
    """For a panel system, whose thickness is its own. The height is that of the storey."""
    [level] = levels
    return {
        **wall,
        "length_mm": level.length_mm or wall["length_mm"],
        "height_mm": level.height_mm or wall["height_mm"],
    }
