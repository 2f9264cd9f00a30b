"""What the drawings of panels have in common."""

from collections.abc import Iterable

from calcs.sheet import Quantity
from calcs.sheet.drawing import Drawing, Point

from .inputs import Panel

CONCRETE = "#d5d9de"


def layers(drawing: Drawing, corner: Point, length: float, thicknesses: Iterable[float]) -> None:
    """Concrete, core and concrete, lying one below another. Sizes are on the paper."""
    left, top = corner
    for thickness, fill in zip(thicknesses, (CONCRETE, "#fff", CONCRETE), strict=True):
        drawing.box((left, top), (left + length, top + thickness), fill)
        top += thickness


def notes(drawing: Drawing, at: Point, *lines: str) -> None:
    for index, line in enumerate(lines):
        drawing.text((at[0], at[1] + 11 * index), line, size=9)


def panel_layers(drawing: Drawing, corner: Point, length: float, inputs: Panel, scale: float) -> None:
    """With the overall thickness marked on the left."""
    layers(drawing, corner, length, [scale * t for t in (inputs.layer_mm, inputs.core_mm, inputs.layer_mm)])
    plumb(drawing, (corner[0] - 8, corner[1]), inputs.overall_thickness, scale)


def plumb(drawing: Drawing, top: Point, size: Quantity, scale: float) -> None:
    drawing.dimension(top, (top[0], top[1] + size.value * scale), size.figure)


def level(drawing: Drawing, left: Point, size: Quantity, scale: float) -> None:
    drawing.dimension(left, (left[0] + size.value * scale, left[1]), size.figure)


def build_up(inputs: Panel) -> str:
    return f"Shotcrete {inputs.layer_mm:g} + core {inputs.core_mm:g} + shotcrete {inputs.layer_mm:g}"
