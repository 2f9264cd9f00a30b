"""A concrete wall in a building."""

from collections.abc import Sequence
from typing import Any

from calcs.sheet import Quantity
from calcs.sheet.units import MPa
from calcs.standards import afs200d
from calcs.standards.nzs3101 import flexure

from ..pier import Bracing, Level, Option, Pier, Stored, changed, layer_mass

_SIZES = ("length_mm", "thickness_mm")
_SECTION_SIZES = ("storey", *_SIZES, "fc_mpa")


def describe(wall: Stored) -> tuple[str, str]:
    bars = (wall["vertical_bars"], wall["horizontal_bars"])
    stepped = ", stepped" * bool(wall.get("sections"))
    steel = "; ".join(f"{each['diameter_mm']:g} at {each['spacing_mm']:g}" for each in bars)
    return f"{wall['length_mm']:g} × {wall['thickness_mm']:g}{stepped}", steel


def bracing(wall: Stored, storeys: Sequence[str]) -> Bracing | str:
    if "stiffness_ratio" not in wall:
        return "Its share depends on its stiffness ratio, which is blank."
    modulus = wall["stiffness_ratio"] * flexure.concrete_modulus(Quantity("f'_c", wall["fc_mpa"], MPa)).to(
        MPa
    )
    ductility = wall.get("ductility", 1.25 if wall["detailing"] == "nominal" else 1)
    partial = (
        wall.get("storey_count", len(storeys)) < len(storeys)
        or wall.get("base_storey", storeys[0]) != storeys[0]
    )
    full_height = not (partial and wall.get("forces") == "load-cases")
    return Bracing(wall["length_mm"], wall["thickness_mm"], round(modulus), ductility, full_height)


def fit(wall: Stored, levels: Sequence[Level]) -> dict[str, Any]:
    base, kept = levels[0], {row["storey"]: row for row in wall.get("sections", [])}
    below = {name: getattr(base, name) or wall[name] for name in _SIZES}
    changes: dict[str, Any] = {
        **below,
        "forces": "load-cases",
        "base_storey": base.name if base.position else None,
        "storey_count": levels[-1].position - base.position + 1,
        "sections": [],
    }
    for level in levels[1:]:
        row = dict(kept.get(level.name, {}))
        for name in _SIZES:
            size = getattr(level, name) or row.get(name) or below[name]
            row[name], below[name] = (None if size == below[name] else size), size
        if row := changed({}, row | {"storey": None}):
            changes["sections"].append({"storey": level.name, **row})
    return changed(wall, changes)


def options(wall: Stored) -> tuple[list[Option], list[Option]]:
    """One arrangement for the full height, in the wall's own grade."""
    afs = wall.get("product") == "afs200d"
    spacings = [bays * afs200d.STUD_SPACING_MM for bays in (2, 1)] if afs else [300, 250, 200, 150, 100]
    sections = [
        {name: row[name] for name in _SECTION_SIZES if name in row} for row in wall.get("sections", [])
    ]
    plain = {"sections": [row for row in sections if len(row) > 1]}

    def bars(way: str, sizes: Sequence[int], centres: Sequence[int], more: Stored) -> list[Option]:
        return [
            Option(
                f"{size} at {spacing} {way}",
                {f"{way}_bars": {"diameter_mm": size, "spacing_mm": spacing}, **more},
                layer_mass(size, spacing),
            )
            for size in sizes
            for spacing in centres
        ]

    return (
        bars("vertical", (10, 12, 16, 20, 25, 32), spacings, plain),
        bars("horizontal", (10, 12, 16, 20), (400, 200) if afs else (400, 300, 250, 200, 150, 100), {}),
    )


PIER = Pier(describe, bracing, fit, ("forces", "base_storey", "storey_count", "sections"), options)
