"""AS 1170.4, 2007 (with Amendment 2) and 2024: hazard, design category and the equivalent static method."""

from typing import NamedTuple

from calcs.sheet import Declared, Provenance, Quantity, Source, Step, constant, greater, lesser, rule, within
from calcs.sheet.units import kN, m, s

STANDARD = "AS 1170.4"
STATIC = Source(STANDARD, "static method", Provenance.CORROBORATED)
CATEGORY = Source(STANDARD, "design category", Provenance.CORROBORATED)
SYSTEM = Source(STANDARD, "structural system", Provenance.CORROBORATED)
MASONRY_SYSTEM = Source(STANDARD, "structural system", Provenance.UNCONFIRMED, "⟦μ⟧ and ⟦S_p⟧ for masonry.")
LEVEL_4 = Source(
    STANDARD, "importance level 4", Provenance.UNCONFIRMED, "the building code asks for 1 in 1500."
)

TOWNS = {
    "Adelaide": 0.10,
    "Brisbane": 0.05,
    "Canberra": 0.08,
    "Darwin": 0.09,
    "Geelong": 0.10,
    "Hobart": 0.03,
    "Meckering": 0.20,
    "Melbourne": 0.08,
    "Newcastle": 0.11,
    "Perth": 0.09,
    "Sydney": 0.08,
    "Wollongong": 0.09,
}
PROBABILITIES = {500: (1.0, 0.08), 1000: (1.3, 0.10), 1500: (1.5, 0.12), 2000: (1.7, 0.14), 2500: (1.8, 0.15)}
"""By return period in years: kp, and the least kpZ."""
LEAST_RETURN_PERIOD = {1: 500, 2: 500, 3: 1000, 4: 1500}


class Soil(NamedTuple):
    title: str
    plateau: float
    short: float
    """Ch·T up to 1.5 s."""
    long: float
    """Ch·T² beyond."""
    limits: tuple[float, float]
    """The values of kpZ that part the design categories."""


SOILS = {
    "Ae": Soil("Ae, strong rock", 2.35, 0.704, 1.056, (0.14, 0.21)),
    "Be": Soil("Be, rock", 2.94, 0.88, 1.32, (0.11, 0.17)),
    "Ce": Soil("Ce, shallow soil", 3.68, 1.25, 1.874, (0.08, 0.12)),
    "De": Soil("De, deep or soft soil", 3.68, 1.98, 2.97, (0.05, 0.08)),
    "Ee": Soil("Ee, very soft soil", 3.68, 3.08, 4.62, (0.05, 0.08)),
}


class System(NamedTuple):
    title: str
    ductility: float
    performance_factor: float


SYSTEMS = {
    "concrete-non-ductile": System("Concrete walls, non-ductile", 1, 0.77),
    "concrete-limited": System("Concrete walls, limited ductile", 2, 0.77),
    "concrete-moderate": System("Concrete walls, moderately ductile", 3, 0.67),
    "masonry-close": System("Masonry, close-spaced reinforcement", 2, 0.77),
    "masonry-wide": System("Masonry, wide-spaced reinforcement", 1.5, 0.77),
    "masonry-unreinforced": System("Masonry, unreinforced", 1.25, 0.77),
}


@rule(STANDARD, "hazard", Provenance.CORROBORATED)
def hazard(z: Quantity, years: int) -> Step:
    kp, least = PROBABILITIES[years]
    factor = Quantity("k_p", kp, exact=True)
    return Step(f"Hazard at 1 in {years}, with its minimum", "k_{p}Z", greater(factor * z, least))


def design_category(level: int, soil: Soil, kp_z: float, height_m: float) -> tuple[str, str]:
    """The category and why, for importance levels 2 to 4."""
    low, high = (limit + 1e-9 for limit in soil.limits)
    if level == 2 and kp_z <= low and height_m <= 12:
        return "I", f"⟦k_{{p}}Z⟧ is at most {soil.limits[0]:g} and the height at most 12 m"
    limit = 12 if level == 4 else 50 if kp_z <= high else 25
    if height_m < limit:
        return "II", f"the height is under {limit} m"
    return "III", f"the height is {limit} m or more"


@rule(
    STANDARD,
    "seismic weight",
    Provenance.UNCONFIRMED,
    "a level's weight is ⟦G⟧ + ⟦ψ_{E}Q⟧, with half of each wall.",
)
def level_weight(dead: Quantity, live: Quantity, psi: Quantity) -> Step:
    return Step("Seismic weight", "W_i", dead + psi * live, kN)


@rule(
    STANDARD,
    "period",
    Provenance.UNCONFIRMED,
    "⟦k_t⟧ is 0.05 for walls. The formula and the value are corroborated.",
)
def period(kt: Quantity, height: Quantity) -> Step:
    return Step("Period, with ⟦h_n⟧ in m", "T_1", Declared(1.25 * kt * height.number_in(m) ** 0.75, s), s)


@rule(STANDARD, "spectral shape", Provenance.CORROBORATED)
def spectral_shape(soil: Soil, first_period: Quantity) -> Step:
    """For static analysis, where the plateau runs down to a period of zero."""
    t = first_period.number_in(s)
    return Step(
        "Spectral shape factor", "C_h", lesser(soil.plateau, soil.short / t) if t <= 1.5 else soil.long / t**2
    )


@rule(STANDARD, "static method", Provenance.CORROBORATED)
def design_coefficient(kp_z: Quantity, shape: Quantity, sp: Quantity, mu: Quantity) -> Step:
    return Step("Design coefficient", "C_d", kp_z * shape * sp / mu)


@rule(STANDARD, "static method", Provenance.CORROBORATED)
def base_shear(cd: Quantity, weight: Quantity) -> Step:
    return Step("Base shear", "V", cd * weight, kN)


@rule(
    STANDARD,
    "category I",
    Provenance.UNCONFIRMED,
    "in category I, a force of a tenth of each level's weight may be used.",
)
def simple_base_shear(weight: Quantity) -> Step:
    return Step("For comparison, the simple rule of category I", "V_I", constant(0.1) * weight, kN)


@rule(STANDARD, "static method", Provenance.CORROBORATED)
def height_exponent(first_period: Quantity) -> Step:
    return Step("Exponent on height", "k", within(1 + (first_period.number_in(s) - 0.5) / 2, 1, 2))


@rule(STANDARD, "torsion", Provenance.CORROBORATED)
def accidental_eccentricity(width: Quantity) -> Step:
    return Step("From the centre of mass, either way", "e_a", 0.1 * width, m)
