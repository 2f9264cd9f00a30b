"""Tested fire, sound and thermal ratings. A construction that was not tested has none."""

from dataclasses import dataclass

from calcs.sheet import assumption
from calcs.sheet.units import NO_DIMENSION, Unit

from . import printed_in

FIRE, SOUND, THERMAL = (printed_in(f"Table {number}.1") for number in (6, 7, 8))
minutes = Unit("min", 1, NO_DIMENSION)
m2K_W = Unit("m²K/W", 1, NO_DIMENSION)
FIRE_CONCRETE_MPA = 32
APPLIED = assumption(
    "ratings",
    "A lining is taken not to lower a fire or thermal rating, a loadbearing fire rating to hold for a wall that "
    "bears no load, and the thermal test on 20 MPa concrete to hold for any normal-weight concrete.",
)

Level = tuple[int, int, int]
"""Minutes of structural adequacy, integrity and insulation."""

_NOT_LOADBEARING: dict[str, Level] = {"empty": (180, 120, 60), "scoria": (180, 90, 90)}
_LOADBEARING: dict[str, Level] = {
    "rockwool": (30, 30, 30),
    "no-fines-scoria": (120, 120, 120),
    "concrete": (240, 240, 240),
}
_STC = {
    ("empty", "none"): 28,
    ("cellulose-60", "none"): 31,
    ("cellulose-90", "none"): 33,
    ("concrete", "none"): 45,
    ("cellulose-90", "direct"): 36,
    ("cellulose-90", "furring"): 45,
    ("concrete", "top-hats"): 54,
    ("concrete", "resilient-mounts"): 55,
    ("concrete", "separate-studs"): 55,
}
_RESISTANCE = {"empty": 0.36, "concrete": 0.25, "lightweight-concrete": 0.6, "rockwool": 1.63}


@dataclass(frozen=True)
class Construction:
    cores: str
    fc_mpa: float
    lining: str
    texture_coat: bool
    double_leaf: bool


def fire_level(wall: Construction, loadbearing: bool) -> Level | None:
    if wall.double_leaf:
        return (180, 180, 180) if wall.cores.startswith("cellulose") else None
    if wall.cores == "concrete" and wall.fc_mpa < FIRE_CONCRETE_MPA:
        return None
    return (_LOADBEARING if loadbearing else _LOADBEARING | _NOT_LOADBEARING).get(wall.cores)


def sound_class(wall: Construction) -> int | None:
    return None if wall.double_leaf else _STC.get((wall.cores, wall.lining))


def thermal_resistance(wall: Construction) -> float | None:
    if wall.double_leaf or (wall.cores == "rockwool" and not wall.texture_coat):
        return None
    return _RESISTANCE.get(wall.cores)
