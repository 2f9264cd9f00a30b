"""A Rapidwall wall in a building. It is one storey high, so a pier is a wall for each storey."""

from collections.abc import Sequence
from math import sqrt

from calcs.standards.rapidwall import product

from ...pier import Bracing, Option, Pier, Stored, bar_area, fit_one_storey, layer_mass

_PITCH = product.CORE_PITCH.amount


def describe(wall: Stored) -> tuple[str, str]:
    fill = "filled" if wall["fill"] == "concrete" else "unfilled"
    steel = [f"{wall['steel_mm2_m']:g} mm²/m"] if wall.get("steel_mm2_m") and fill == "filled" else []
    starters = [f"{wall['starter_bars']['diameter_mm']:g} mm starters"] if "starter_bars" in wall else []
    return f"{wall['length_mm']:g} × {wall['height_mm']:g}, {fill}", "; ".join(steel + starters) or "None"


def bracing(wall: Stored, storeys: Sequence[str]) -> Bracing | str:
    """The concrete in the cores alone is stiff. Only ratios matter here, so the modulus goes as √f'c."""
    if wall["fill"] != "concrete" or wall["fc_mpa"] < product.LEAST_FILL.amount:
        return "Only filled Rapidwall shares in an earthquake."
    width = product.CORE_WIDTH.amount * wall.get("core_length_mm", product.CORE_LENGTH_MM) / _PITCH
    return Bracing(wall["length_mm"], round(width, 1), round(5056 * sqrt(wall["fc_mpa"])), ductility=1)


def options(wall: Stored) -> tuple[list[Option], list[Option]]:
    """One Grade 500 bar in every core."""
    sizes = (12, 16, 20, 24)
    full_height = [Option("No full-height bars", {"steel_mm2_m": 0}, 0)] + [
        Option(
            f"N{size} full height in every core",
            {"steel_mm2_m": int(1000 * bar_area(size) / _PITCH), "fsy_mpa": 500},
            layer_mass(size, _PITCH, 1),
        )
        for size in sizes
        if wall["fill"] == "concrete"
    ]
    embedment = max(400, wall.get("starter_bars", {}).get("embedment_mm", 0))
    starters = [Option("no starters", {"starter_bars": None}, 0)] + [
        Option(
            f"N{size} starters",
            {"starter_bars": {"diameter_mm": size, "embedment_mm": embedment, "fsy_mpa": 500}},
            layer_mass(size, _PITCH, 1) * 2 * embedment / wall["height_mm"],
        )
        for size in sizes
    ]
    return full_height, starters


PIER = Pier(describe, bracing, fit_one_storey, (), options)
