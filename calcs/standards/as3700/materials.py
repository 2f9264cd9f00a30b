"""The compressive strength of masonry, and the capacity reduction factors."""

from calcs.sheet import Provenance, Quantity, Source, Step, assumption, constant, lesser, root_mpa, rule
from calcs.sheet.units import MPa, kN, kN_m3, m_s2

from . import STANDARD

GRAVITY = Quantity("g", 9.81, m_s2, exact=True)
_FULL_BEDDING = {
    "clay": {"M2": 1.1, "M3": 1.4, "M4": 2.0},
    "concrete": {"M3": 1.4},
    "calcium-silicate": {"M3": 1.4, "M4": 2.0},
}
_FACE_SHELL_BEDDING = {"clay": {"M3": 1.6}, "concrete": {"M3": 1.6}}
_STRENGTH_FACTOR = Source(STANDARD, "masonry strength", Provenance.CORROBORATED)
_AS_M3 = assumption("mortar", "Concrete units and face-shell bedding in M4 mortar take the ⟦k_m⟧ of M3.")
_PHI_2018 = {"solid": 0.75, "cored": 0.75, "hollow": 0.5, "grouted": 0.6}


def strength_factor(material: str, mortar: str, face_shell: bool) -> Step | None:
    """None for masonry that has no tabulated factor."""
    factors = (_FACE_SHELL_BEDDING if face_shell else _FULL_BEDDING).get(material, {})
    taken = "M3" if mortar == "M4" and mortar not in factors else mortar
    if taken not in factors:
        return None
    return Step(
        f"Strength factor, for {'face-shell' if face_shell else 'full'} bedding in {mortar} mortar",
        "k_m",
        constant(factors[taken]),
        source=_STRENGTH_FACTOR if taken == mortar else _AS_M3,
    )


@rule(STANDARD, "masonry strength", Provenance.PUBLISHED)
def basic_strength(km: Quantity, fuc: Quantity) -> Step:
    return Step("Strength of equivalent brickwork", "f'_mb", km * root_mpa(fuc), MPa)


@rule(STANDARD, "masonry strength", Provenance.CORROBORATED)
def joint_factor(unit_height: Quantity, joint: Quantity) -> Step:
    return Step("Joint thickness factor", "k_h", lesser(1.3, 1.3 * (unit_height / (19 * joint)) ** 0.29))


@rule(STANDARD, "masonry strength", Provenance.PUBLISHED)
def masonry_strength(kh: Quantity, fmb: Quantity) -> Step:
    return Step("Compressive strength of the masonry", "f'_m", kh * fmb, MPa)


@rule(STANDARD, "capacity factors", Provenance.CORROBORATED)
def compression_factor(edition: str, unit_type: str) -> Step:
    phi = 0.45 if edition == "2001" else _PHI_2018[unit_type]
    return Step(f"Capacity reduction factor, {unit_type} units ({edition})", "φ", constant(phi))


@rule(STANDARD, "capacity factors", Provenance.PUBLISHED)
def reinforced_factor() -> Step:
    return Step("Capacity reduction factor, reinforced masonry", "φ", constant(0.75))


def unit_weight(density: Quantity) -> Step:
    return Step("Unit weight of the wall", "γ_w", density * GRAVITY, kN_m3)


def own_weight(unit: Quantity, length: Quantity, height: Quantity, thickness: Quantity) -> Step:
    return Step("Weight of the wall", "G_w", unit * length * height * thickness, kN)
