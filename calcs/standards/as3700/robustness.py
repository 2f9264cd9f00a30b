"""Robustness of an unreinforced wall or pier. No help is taken from its vertical edges."""

from calcs.sheet import Provenance, Quantity, Source, Step, constant, lesser, rule
from calcs.sheet.units import MPa, kNm, kPa

from . import STANDARD

PRESSURE = Quantity("w", 0.5, kPa, exact=True)
TENSILE_STRENGTH = Quantity("f'_mt", 0.2, MPa, exact=True)
PIER = Source(STANDARD, "4.6", Provenance.UNCONFIRMED, "an isolated pier has ⟦H⟧/⟦t⟧ of at most 13.5.")
PIER_LIMIT = constant(13.5)


@rule(STANDARD, "4.6", Provenance.UNCONFIRMED, "a wall must resist 0.5 kPa on its face, at ultimate.")
def face_moment(length: Quantity, height: Quantity, top_held: bool) -> Step:
    words, divisor = ("at mid-height", 8) if top_held else ("at the base of the cantilever", 2)
    return Step(f"Moment {words}", "M_d", PRESSURE * length * height**2 / divisor, kNm)


@rule(STANDARD, "vertical bending", Provenance.CORROBORATED)
def bending_capacity(fd: Quantity, modulus: Quantity) -> Step:
    stress = lesser(0.6 * TENSILE_STRENGTH + fd, 1.8 * TENSILE_STRENGTH)
    return Step("Bending capacity", "M_cv", stress * modulus, kNm)


@rule(
    STANDARD,
    "robustness, 2001",
    Provenance.UNCONFIRMED,
    "⟦H⟧/(⟦k_{t}t⟧) is at most 6 with the top free, 27 with it held, and 36 beneath a concrete slab.",
)
def height_limit(top_held: bool, under_slab: bool) -> Step:
    words, limit = ("beneath a concrete slab", 36) if under_slab else ("with the top held", 27)
    if not top_held:
        words, limit = "with the top not fully held", 6
    return Step(f"Limit, {words}", "C_v", constant(limit))
