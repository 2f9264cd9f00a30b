"""A sandwich wall in a building. It is one storey high, so a pier is a wall for each storey."""

from collections.abc import Sequence

from calcs.standards import emmedue

from ...pier import Bracing, Option, Pier, Stored, fit_one_storey, layer_mass
from .inputs import HorizontalWires, VerticalWires

_STARTER_LENGTH_MM = 1000
"""Assumed, to weigh starters against mesh."""


def _meshes(wall: Stored) -> tuple[VerticalWires, HorizontalWires]:
    return VerticalWires(**wall.get("vertical_wires", {})), HorizontalWires(
        **wall.get("horizontal_wires", {})
    )


def describe(wall: Stored) -> tuple[str, str]:
    steel = [f"{wires.diameter_mm:g} at {wires.spacing_mm:g}" for wires in _meshes(wall)]
    starters = [f"{wall['starter_bars']['diameter_mm']:g} mm starters"] if "starter_bars" in wall else []
    return f"{wall['length_mm']:g} × {wall['height_mm']:g}, {wall['core_mm']:g} core", "; ".join(
        steel + starters
    )


def bracing(wall: Stored, storeys: Sequence[str]) -> Bracing:
    return Bracing(wall["length_mm"], 2 * wall.get("layer_mm", 35), emmedue.MEMBRANE_MODULUS_MPA)


def options(wall: Stored) -> tuple[list[Option], list[Option]]:
    """The mesh keeps its pitches and grade, and takes a heavier wire."""
    meshes = [
        Option(
            f"{size:g} mm wires",
            {"vertical_wires": {"diameter_mm": size}, "horizontal_wires": {"diameter_mm": size}},
            sum(layer_mass(size, wires.spacing_mm) for wires in _meshes(wall)),
        )
        for size in (2.5, 3, 3.5, 4, 5)
    ]
    starters = [
        Option(
            f"{size} mm starters at {spacing}",
            {"starter_bars": {"diameter_mm": size, "spacing_mm": spacing, "positions_mm": None}},
            layer_mass(size, spacing) * _STARTER_LENGTH_MM / wall["height_mm"],
        )
        for size in (6, 8, 10, 12)
        for spacing in (400, 300, 200, 150)
    ]
    return meshes, starters


PIER = Pier(describe, bracing, fit_one_storey, (), options, ("m_out_top_knm", "m_out_bottom_knm"))
