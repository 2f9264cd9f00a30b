"""AS/NZS 1170.0: return periods and combinations of actions."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from calcs.sheet import Provenance, Quantity, Source, Step, assumption, constant, rule
from calcs.sheet.units import kN, kPa, m, years

STANDARD = "AS/NZS 1170.0"
TITLE = "AS/NZS 1170.0:2002: general principles"
IN_WORDS = (
    "1.35⟦G⟧; 1.2⟦G⟧ + 1.5⟦Q⟧; 1.2⟦G⟧ + 1.5⟦ψ_{l}Q⟧; 1.2⟦G⟧ + ⟦ψ_{c}Q⟧ ± ⟦W_u⟧; 0.9⟦G⟧ ± ⟦W_u⟧; "
    "1.2⟦G⟧ + ⟦ψ_{c}Q⟧ + ⟦S_u⟧†; and ⟦G⟧ + ⟦ψ_{E}Q⟧ ± ⟦E_u⟧"
)
STABILISING = 0.9
COMBINATIONS = Source(STANDARD, "combinations", Provenance.CORROBORATED)
SNOW = Source(
    STANDARD, "snow combination", Provenance.UNCONFIRMED, "snow is combined as 1.2⟦G⟧ + ⟦S_u⟧ + ⟦ψ_{c}Q⟧."
)
LEAST_GRAVITY = assumption(
    "least gravity",
    "Each unfactored earthquake case is also tried with 0.9⟦G⟧ and no imposed load, which "
    "the standard does not ask for.",
)


@dataclass(frozen=True)
class Occupancy:
    title: str
    short_term: float
    long_term: float
    combination: float
    earthquake: float


OCCUPANCIES = {
    "residential": Occupancy("Residential", 0.7, 0.4, 0.4, 0.3),
    "office": Occupancy("Office", 0.7, 0.4, 0.4, 0.3),
    "parking": Occupancy("Parking", 0.7, 0.4, 0.4, 0.3),
    "retail": Occupancy("Retail", 0.7, 0.4, 0.4, 0.3),
    "roof-floor": Occupancy("Roof used as a floor", 0.7, 0.4, 0.4, 0.3),
    "storage": Occupancy("Storage", 1.0, 0.6, 0.6, 0.6),
    "other": Occupancy("Other floor", 1.0, 0.6, 0.6, 0.6),
    "roof": Occupancy("Other roof", 0.7, 0, 0, 0),
}
OCCUPANCY_CHOICES = {key: occupancy.title for key, occupancy in OCCUPANCIES.items()}

# Design life in years, then importance levels 1 to 4.
_RETURN_PERIODS = {
    5: (25, 250, 500, 1000),
    25: (50, 250, 500, 1000),
    50: (100, 500, 1000, 2500),
    100: (250, 1000, 2500, 2500),
}


def needs_special_study(importance_level: int, design_life: float) -> bool:
    return importance_level == 4 and design_life > 50


@rule(STANDARD, "return period", Provenance.CORROBORATED)
def return_period(importance_level: int, design_life: float) -> Step:
    """A life between two rows takes the longer. Where a special study is needed, this is a lower bound."""
    row = next((life for life in _RETURN_PERIODS if design_life <= life), 100)
    return Step(
        f"Return period, for importance level {importance_level} and a life of {row} years",
        "T_R",
        constant(_RETURN_PERIODS[row][importance_level - 1], years),
        years,
    )


@rule(STANDARD, "combinations", Provenance.CORROBORATED)
def permanent_floor_load(dead: Quantity) -> Step:
    return Step("Permanent load alone", "w_G", 1.35 * dead, kPa)


@rule(STANDARD, "combinations", Provenance.CORROBORATED)
def imposed_floor_load(dead: Quantity, live: Quantity) -> Step:
    return Step("Permanent and imposed load", "w_u", 1.2 * dead + 1.5 * live, kPa)


@rule(STANDARD, "combinations", Provenance.CORROBORATED)
def service_floor_load(dead: Quantity, live: Quantity, psi: Quantity) -> Step:
    return Step("Service load", "w_s", dead + psi * live, kPa)


@dataclass(frozen=True)
class Combination:
    """Factors on the permanent load, the imposed load and one other case."""

    permanent: float
    imposed: float = 0
    other: float = 0
    other_index: int | None = None
    source: Source = COMBINATIONS


def strength_combinations(occupancy: Occupancy, other_kinds: Sequence[str]) -> Iterator[Combination]:
    """`other_kinds` has the kind of each wind, snow or earthquake case. They never act together."""
    yield Combination(1.35)
    yield Combination(1.2, 1.5)
    yield Combination(1.2, 1.5 * occupancy.long_term)
    for index, kind in enumerate(other_kinds):
        if kind == "snow":
            yield Combination(1.2, occupancy.combination, 1, index, SNOW)
            continue
        for sign in (1, -1):
            if kind == "wind":
                yield Combination(1.2, occupancy.combination, sign, index)
                yield Combination(0.9, 0, sign, index)
            else:
                yield Combination(1, occupancy.earthquake, sign, index)
                yield Combination(0.9, 0, sign, index, LEAST_GRAVITY)


@rule(STANDARD, "robustness", Provenance.CORROBORATED)
def least_lateral_force(dead: Quantity, live: Quantity, psi: Quantity, height: Quantity) -> Step:
    share = 0.01 if height > constant(15, m) else 0.015
    return Step("Least lateral force", "F_r", share * (dead + psi * live), kN)
