"""The least steel in walls, webs and slabs."""

from calcs.sheet import Provenance, Quantity, Source, Step, constant, greater, root_mpa, rule
from calcs.sheet.units import PERCENT, mm2

from . import STANDARD

WALLS = Source(STANDARD, "wall steel", Provenance.CORROBORATED)


def wall_vertical() -> Step:
    return Step("Least vertical ratio", "ρ_{v,min}", constant(0.2, PERCENT), PERCENT, WALLS)


def wall_horizontal(vertical: Quantity) -> Step:
    return Step("Least horizontal ratio", "ρ_{h,min}", greater(0.25 * vertical, 0.001), PERCENT, WALLS)


@rule(STANDARD, "shear steel", Provenance.CORROBORATED)
def web(fck: Quantity, fyk: Quantity) -> Step:
    return Step("Least ratio of shear steel", "ρ_{w,min}", 0.08 * root_mpa(fck) / fyk, PERCENT)


@rule(STANDARD, "least tension steel", Provenance.CORROBORATED)
def tension(fctm: Quantity, fyk: Quantity, width: Quantity, depth: Quantity, symbol: str) -> Step:
    return Step("Least tension steel", symbol, greater(0.26 * fctm / fyk, 0.0013) * width * depth, mm2)


@rule(STANDARD, "one-way slabs", Provenance.UNCONFIRMED, "cross steel is at least 20% of the main steel.")
def cross(main: Quantity, symbol: str) -> Step:
    return Step("Least cross steel", symbol, 0.2 * main, mm2)
