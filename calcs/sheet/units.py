"""Units. Every value is held as a float in newtons, millimetres and seconds."""

import math
from dataclasses import dataclass
from functools import cached_property

Dimension = tuple[float, float, float]
"""Powers of force, length and time."""

NO_DIMENSION: Dimension = (0, 0, 0)


class DimensionError(TypeError):
    """A formula mixes dimensions. The formula is at fault, never the input."""


@dataclass(frozen=True)
class Unit:
    label: str
    factor: float
    dimension: Dimension

    @cached_property
    def coherent(self) -> "dict[System, Unit]":
        """Each system's unit of the same dimension."""
        return {system: _coherent_unit(system, self.dimension) for system in SYSTEMS}

    @cached_property
    def foreign_to(self) -> "tuple[System, ...]":
        """The systems in which a number in this unit must be restated."""
        return tuple(s for s, unit in self.coherent.items() if not math.isclose(unit.factor, self.factor))


ONE = Unit("", 1, NO_DIMENSION)
PERCENT = Unit("%", 0.01, NO_DIMENSION)
# Years only ever select a row of a table, so they carry no dimension.
years = Unit("years", 1, NO_DIMENSION)
PER_MILLE = Unit("‰", 0.001, NO_DIMENSION)
# An angle is held as its number of degrees, which is what `cos` takes.
degrees = Unit("°", 1, NO_DIMENSION)
mm = Unit("mm", 1, (0, 1, 0))
m = Unit("m", 1e3, (0, 1, 0))
km = Unit("km", 1e6, (0, 1, 0))
per_mm = Unit("/mm", 1, (0, -1, 0))
mm2 = Unit("mm²", 1, (0, 2, 0))
m2 = Unit("m²", 1e6, (0, 2, 0))
mm2_m = Unit("mm²/m", 1e-3, (0, 1, 0))
mm3 = Unit("mm³", 1, (0, 3, 0))
mm4 = Unit("mm⁴", 1, (0, 4, 0))
m4 = Unit("m⁴", 1e12, (0, 4, 0))
N = Unit("N", 1, (1, 0, 0))
Nmm = Unit("Nmm", 1, (1, 1, 0))
Nmm2 = Unit("Nmm²", 1, (1, 2, 0))
N_mm = Unit("N/mm", 1, (1, -1, 0))
kN = Unit("kN", 1e3, (1, 0, 0))
kNm = Unit("kNm", 1e6, (1, 1, 0))
kNm2 = Unit("kNm²", 1e9, (1, 2, 0))
kNmm = Unit("kNmm", 1e3, (1, 1, 0))
kNmm2 = Unit("kNmm²", 1e3, (1, 2, 0))
kN_m = Unit("kN/m", 1, (1, -1, 0))
kN_m3 = Unit("kN/m³", 1e-6, (1, -3, 0))
kPa = Unit("kPa", 1e-3, (1, -2, 0))
MPa = Unit("MPa", 1, (1, -2, 0))
s = Unit("s", 1, (0, 0, 1))
m_s2 = Unit("m/s²", 1e3, (0, 1, -2))
tonne = Unit("t", 1, (1, -1, 2))
tonne_m = Unit("tm", 1e3, (1, 0, 2))
tonne_m2 = Unit("t/m²", 1e-6, (1, -3, 2))
tonne_m3 = Unit("t/m³", 1e-9, (1, -4, 2))
kg_m2 = Unit("kg/m²", 1e-9, (1, -3, 2))
kg_m3 = Unit("kg/m³", 1e-12, (1, -4, 2))


@dataclass(frozen=True, eq=False)  # hashed by identity, which is far quicker
class System:
    """A coherent set of units: numbers in them combine with no conversion factor."""

    force: Unit
    length: Unit
    named: tuple[Unit, ...] = ()
    """Its units that have names of their own."""


SYSTEMS = (
    System(kN, m, (kPa, tonne, tonne_m, tonne_m2, tonne_m3)),
    System(N, mm, (MPa, tonne)),
    System(kN, mm),
)
_POWERS = {1: "", 2: "²", 3: "³", 4: "⁴"}


def _coherent_unit(system: System, dimension: Dimension) -> Unit:
    for unit in system.named:
        if unit.dimension == dimension:
            return unit
    above, below, factor = "", "", 1.0
    for base, power in zip((system.force, system.length, s), dimension, strict=True):
        factor *= base.factor**power
        label = base.label + _POWERS.get(abs(power), f"^{abs(power):g}")  # type: ignore[call-overload]
        if power > 0:
            above += label
        elif power < 0:
            below += label
    return Unit(f"{above}/{below}" if below else above, factor, dimension)
