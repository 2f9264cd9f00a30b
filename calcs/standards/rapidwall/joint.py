"""Shear friction where a filled wall meets a slab."""

from dataclasses import dataclass

from calcs.sheet import PI, Provenance, Quantity, Step, assumption, constant, greater, lesser, rule
from calcs.sheet.units import MPa, kN, mm2

from . import GUIDE, printed_in
from .product import CORE_WIDTH

SECTION = printed_in("Section 12.1")
PHI = Quantity("φ_c", 0.65, exact=True)
PHI_STEEL = Quantity("φ_s", 0.85, exact=True)
CORES_ONLY = assumption("joint area", "Only the concrete in whole cores carries shear across the joint.")
STARTERS_ONLY = assumption(
    "joint steel",
    "Only the starter bars are counted at the joint, and the steel that net uplift needs is taken from them.",
)
CLAMPING = assumption(
    "joint compression",
    "The permanent load on the joint is reduced by any uplift in a combination. With a case that is entered "
    "already factored, it is no more than that case's axial load. Under net uplift it is nil.",
)


@dataclass(frozen=True)
class Interface:
    title: str
    friction: float
    cohesion_mpa: float


INTERFACES = {
    "not-roughened": Interface("Clean, not roughened", 0.6, 0.25),
    "roughened": Interface("Roughened to 5 mm", 1.0, 0.5),
    "monolithic": Interface("Cast monolithically", 1.4, 1.0),
    "steel": Interface("Steel, with studs or bars", 0.6, 0),
}


@rule(GUIDE, "Table 12.2", Provenance.PUBLISHED)
def friction(interface: Interface) -> Step:
    return Step("Coefficient of friction", "μ", interface.friction)


@rule(GUIDE, "Table 12.2", Provenance.PUBLISHED)
def cohesion(interface: Interface) -> Step:
    return Step("Cohesion", "c", constant(interface.cohesion_mpa, MPa), MPa)


def shear_area(cores: Quantity, core_length: Quantity) -> Step:
    return Step("Area of concrete at the joint", "A_cv", cores * core_length * CORE_WIDTH, mm2, CORES_ONLY)


def starter_area(cores: Quantity, diameter: Quantity) -> Step:
    return Step("Area of the starter bars", "A_st", cores * PI * diameter**2 / 4, mm2)


@rule(GUIDE, "Eq. 12.5", Provenance.PUBLISHED)
def tension_steel(load: Quantity, fsy: Quantity) -> Step:
    return Step("Steel taken up by the uplift", "A_t", abs(load) / (PHI_STEEL * fsy), mm2)


def friction_steel(starters: Quantity, tension: Quantity | None) -> Step:
    left = greater(starters - tension, 0) if tension else starters
    return Step("Shear friction steel", "A_vf", left, mm2, STARTERS_ONLY)


@rule(GUIDE, "Eq. 12.4", Provenance.PUBLISHED)
def least_friction_steel(area: Quantity, fsy: Quantity) -> Step:
    return Step("Least shear friction steel", "A_{vf,min}", constant(0.9, MPa) * area / fsy, mm2)


def clamping_load(permanent: Quantity, uplift: Quantity | None, factored: Quantity | None) -> Step:
    """`factored` is the axial load of a case that was entered factored, or of any case in net uplift."""
    load = lesser(permanent, factored) if factored else permanent - uplift if uplift else permanent
    return Step(
        "Compression counted at the joint", "N_j", greater(load, 0) if load < 0 else load, kN, CLAMPING
    )


@rule(GUIDE, "Eq. 12.2", Provenance.PUBLISHED)
def normal_stress(steel: Quantity, fsy: Quantity, load: Quantity, area: Quantity) -> Step:
    return Step("Effective normal stress", "σ_e", (steel * fsy + load) / area, MPa)


@rule(GUIDE, "Eq. 12.1", Provenance.PUBLISHED)
def resisting_stress(c: Quantity, mu: Quantity, stress: Quantity, fc: Quantity) -> Step:
    return Step(
        "Resisting shear stress", "v_r", PHI * lesser(c + mu * stress, 0.25 * fc, constant(7, MPa)), MPa
    )


@rule(GUIDE, "Section 12.1", Provenance.CORROBORATED)
def capacity(stress: Quantity, area: Quantity) -> Step:
    return Step("Design shear capacity of the joint", "V_r", stress * area, kN)
