"""Combinations of AS 1170.1-1989 with AS 1170.4-1993. Superseded, but the Rapidwall guide is written to them."""

from collections.abc import Iterator, Sequence

from calcs.sheet import Provenance, Source

from .as_nzs1170_0 import LEAST_GRAVITY, Combination, Occupancy

STANDARD = "AS 1170.1-1989"
TITLE = "AS 1170.1-1989 (superseded): load combinations"
IN_WORDS = (
    "1.25⟦G⟧ + 1.5⟦Q⟧; 1.25⟦G⟧ + ⟦ψ_{c}Q⟧ ± ⟦W_u⟧†; 0.8⟦G⟧ ± ⟦W_u⟧†; ⟦G⟧ + ⟦ψ_{c}Q⟧ ± ⟦E_u⟧†; "
    "0.8(⟦G⟧ + ⟦ψ_{c}Q⟧) ± ⟦E_u⟧†; and 1.25⟦G⟧ + ⟦ψ_{c}Q⟧ + ⟦S_u⟧†"
)
STABILISING = 0.8
COMBINATIONS = Source(STANDARD, "combinations", Provenance.PUBLISHED)
UNCONFIRMED = Source(
    STANDARD,
    "combinations",
    Provenance.UNCONFIRMED,
    "the factors of the combinations with wind, snow and earthquake, and the use of today's ⟦ψ⟧ factors in them.",
)


def strength_combinations(occupancy: Occupancy, other_kinds: Sequence[str]) -> Iterator[Combination]:
    """`other_kinds` has the kind of each wind, snow or earthquake case. They never act together."""
    psi = occupancy.combination
    yield Combination(1.25, 1.5, source=COMBINATIONS)
    for index, kind in enumerate(other_kinds):
        for sign in (1,) if kind == "snow" else (1, -1):
            yield Combination(1 if kind == "earthquake" else 1.25, psi, sign, index, UNCONFIRMED)
            if kind == "wind":
                yield Combination(STABILISING, 0, sign, index, UNCONFIRMED)
            elif kind == "earthquake":
                yield Combination(STABILISING, STABILISING * psi, sign, index, UNCONFIRMED)
                yield Combination(0.9, 0, sign, index, LEAST_GRAVITY)
