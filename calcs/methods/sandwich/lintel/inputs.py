"""What an engineer enters for a lintel, or any panel that spans on edge."""

from collections.abc import Iterator

from calcs.sheet.units import mm

from ...base import InPlaneLoadCase
from ...schema import Problem, choice, count, group, number, table
from ..inputs import Concrete, Member, Panel, PanelLoadCase, Steel, diameter, grade, shear_basis, spacing


class LongitudinalWires(Steel):
    diameter_mm: float = diameter("l", 2.5)
    spacing_mm: float = spacing("l", 67)
    fy_mpa: float = grade("f_yk", 600)
    count: int = count("Wires in each face", "n", 2, 200)
    first_mm: float = number("First wire", "c", mm, 5, 1000, help="From the top edge to its centre.")


class TransverseWires(Steel):
    diameter_mm: float = diameter("w", 2.5)
    spacing_mm: float = spacing("w", 112)
    fy_mpa: float = grade("f_ywk", 600)


class ExtraBars(Steel):
    count: int = count("Bars", "n_b", 1, 20, 2)
    diameter_mm: float = diameter("b")
    depth_mm: float = number("Below the top", "y", mm, 5, 5000)
    fy_mpa: float = grade("f_{yk,b}", 450)


class _Lintel(Concrete, Panel):
    depth_mm: float = number("Depth", "D", mm, 100, 5000, group="Lintel")
    moment_sense: str = choice(
        "Moments act",
        {"either": "Either way", "signed": "As signed"},
        "either",
        help="As signed, a positive moment compresses the top. With earthquake they always act either way.",
    )
    shear_basis: str = shear_basis()
    longitudinal_wires: LongitudinalWires = group("Longitudinal wires")
    transverse_wires: TransverseWires = group("Vertical wires, each face", TransverseWires())
    extra_bars: list[ExtraBars] = table("Extra longitudinal bars", 0, 8)


class SandwichLintel(Member, _Lintel):
    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        wires = self.longitudinal_wires
        last = wires.first_mm + (wires.count - 1) * wires.spacing_mm
        if last + wires.diameter_mm / 2 >= self.depth_mm:
            message = f"The last wire would lie {last:g} mm below the top, outside the lintel."
            yield Problem(("longitudinal_wires", "count"), message)
        for index, bars in enumerate(self.extra_bars):
            if not bars.diameter_mm / 2 < bars.depth_mm < self.depth_mm - bars.diameter_mm / 2:
                yield Problem(("extra_bars", index, "depth_mm"), "These bars would lie outside the lintel.")
            if bars.diameter_mm >= self.layer_mm:
                yield Problem(
                    ("extra_bars", index, "diameter_mm"), "This does not fit in the layer of shotcrete."
                )


class LintelLoadCase(InPlaneLoadCase, PanelLoadCase):
    """The greatest actions in the span, with the lintel's own weight included."""
