"""AS/NZS 1170.1: reduction of imposed load by area."""

from calcs.sheet import Provenance, Quantity, Step, rule, sqrt, within
from calcs.sheet.units import kPa, m2

STANDARD = "AS/NZS 1170.1"


def may_reduce(occupancy: str, live: Quantity) -> bool:
    """Crowds, machinery and one-way slabs cannot be told from the inputs, and are left to the engineer."""
    return occupancy != "parking" and not (occupancy == "storage" and live.to(kPa) > 5)


@rule(
    STANDARD,
    "area reduction",
    Provenance.UNCONFIRMED,
    "⟦ψ_a⟧ is at most 1, and there is no reduction for crowds, storage over 5 kPa, traffic, machinery or "
    "one-way slabs. The formula and its floor of 0.5 are published.",
)
def area_reduction(area: Quantity) -> Step:
    return Step(
        "Area reduction factor, with ⟦A⟧ in m²", "ψ_a", within(0.3 + 3 / sqrt(area.number_in(m2)), 0.5, 1)
    )
