"""EN 1990:2002: the recommended ψ factors, and where each combination comes from."""

from typing import NamedTuple

from calcs.sheet import Provenance, Source

STANDARD = "EN 1990"
TITLE = "EN 1990:2002: basis of structural design"
EQ_6_10 = Source(STANDARD, "Eq. 6.10", Provenance.PUBLISHED)
EQ_6_10A = Source(STANDARD, "Eq. 6.10a", Provenance.CORROBORATED)
EQ_6_10B = Source(
    STANDARD, "Eq. 6.10b", Provenance.UNCONFIRMED, "⟦ξ⟧ acts on unfavourable permanent load only."
)
SEISMIC = Source(STANDARD, "seismic combination", Provenance.CORROBORATED)
SERVICE = Source(
    STANDARD,
    "service combinations",
    Provenance.UNCONFIRMED,
    "characteristic, ⟦G⟧ + ⟦Q_1⟧ + Σ⟦ψ_{0}Q⟧; frequent, ⟦G⟧ + ⟦ψ_{1}Q_{1}⟧ + Σ⟦ψ_{2}Q⟧; "
    "quasi-permanent, ⟦G⟧ + Σ⟦ψ_{2}Q⟧.",
)
ROOF_ALONE = Source(STANDARD, "roof load", Provenance.UNCONFIRMED, "category H never acts with snow or wind.")


class Psi(NamedTuple):
    combination: float
    frequent: float
    quasi_permanent: float


class Category(NamedTuple):
    title: str
    psi: Psi


CATEGORIES = {
    "A": Category("A, dwellings", Psi(0.7, 0.5, 0.3)),
    "B": Category("B, offices", Psi(0.7, 0.5, 0.3)),
    "C": Category("C, assembly", Psi(0.7, 0.7, 0.6)),
    "D": Category("D, shops", Psi(0.7, 0.7, 0.6)),
    "E": Category("E, storage", Psi(1.0, 0.9, 0.8)),
    "F": Category("F, vehicles to 30 kN", Psi(0.7, 0.7, 0.6)),
    "G": Category("G, vehicles to 160 kN", Psi(0.7, 0.5, 0.3)),
    "H": Category("H, roofs", Psi(0, 0, 0)),
    "temperature": Category("Temperature", Psi(0.6, 0.5, 0)),
    "snow": Category("Snow", Psi(0.5, 0.2, 0)),
    "wind": Category("Wind", Psi(0.6, 0.2, 0)),
}
HIGH_SNOW = Psi(0.7, 0.5, 0.2)
"""Above 1000 m, and in Finland, Iceland, Norway and Sweden."""
