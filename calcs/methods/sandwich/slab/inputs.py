"""What an engineer enters for a floor or roof slab."""

from collections.abc import Iterator
from typing import Any

from calcs.sheet.units import kPa, mm

from ...schema import Inputs, Problem, choice, count, flag, group, number, text
from ..inputs import Concrete, Member, PanelLoadCase, Steel, TestedShear, diameter, grade, spacing

TWO_WAY = {"slab_type": ("pss1",)}
RIBBED = {"slab_type": ("psg",)}


def _size(label: str, symbol: str, low: float, high: float, when: Any, **more: Any) -> Any:
    """A size that one type of slab needs."""
    return number(label, symbol, mm, low, high, None, when=when, needed=when, **more)


class MainWires(Steel):
    diameter_mm: float = diameter("x", 2.5)
    spacing_mm: float = spacing("x", 77.5)
    fy_mpa: float = grade("f_{yk,x}", 600)


class CrossWires(Steel):
    diameter_mm: float = diameter("y", 2.5)
    spacing_mm: float = spacing("y", 112.5)
    fy_mpa: float = grade("f_{yk,y}", 600)


class MainBars(Steel):
    diameter_mm: float = diameter("bx")
    spacing_mm: float = spacing("bx")
    fy_mpa: float = grade("f_{yk,bx}", 450)


class CrossBars(Steel):
    diameter_mm: float = diameter("by")
    spacing_mm: float = spacing("by")
    fy_mpa: float = grade("f_{yk,by}", 450)


class RibBars(Steel):
    count: int = count("Bars in each rib", "n", 1, 12, 2)
    diameter_mm: float = diameter("b")
    fy_mpa: float = grade("f_yk", 450)


class TestedDeflection(Inputs):
    load_kpa: float = number(
        "Greatest service load",
        "p_lim",
        kPa,
        0.1,
        200,
        help="With own weight: what tests show that this slab carries at these spans, within its long-term limit.",
    )
    reference: str = text("Test report", 120)


class _Slab(Concrete):
    slab_type: str = choice("Type", {"pss1": "PSS1, two-way", "psg": "PSG, ribbed"}, "pss1", group="Slab")
    span_mm: float = number("Span", "l_x", mm, 500, 20_000, help="The shorter span of a two-way slab.")
    long_span_mm: float | None = _size("Longer span", "l_y", 500, 100_000, TWO_WAY)
    top_mm: float = number("Top concrete", "h_f", mm, 20, 300, 50)
    core_mm: float | None = _size("Polystyrene core", "s", 10, 500, TWO_WAY)
    bottom_mm: float = number("Bottom shotcrete", "h_b", mm, 10, 200, 30, when=TWO_WAY)
    depth_mm: float | None = _size(
        "Overall depth", "h", 60, 1000, RIBBED, help="Of the concrete, without plaster."
    )
    effective_depth_mm: float = number("Effective depth", "d", mm, 30, 1000, help="To the bottom steel.")
    cross_depth_mm: float | None = number(
        "Depth of cross steel", "d_y", mm, 30, 1000, None, when=TWO_WAY, help="Blank is the effective depth."
    )
    rib_spacing_mm: float | None = _size("Spacing of ribs", "b", 100, 3000, RIBBED)
    rib_width_mm: float | None = _size("Width of a rib", "b_w", 40, 1000, RIBBED)
    cross_rib_spacing_mm: float | None = number(
        "Spacing of cross ribs", "s_c", mm, 200, 20_000, None, when=RIBBED, help="Blank if there are none."
    )
    add_self_weight: bool = flag(
        "Add the concrete's weight",
        True,
        help="To the unfactored cases. Factored combinations must include it.",
    )
    main_wires: MainWires = group("Bottom wires, short span", MainWires(), when=TWO_WAY)
    cross_wires: CrossWires = group("Bottom wires, long span", CrossWires(), when=TWO_WAY)
    main_bars: MainBars | None = group("Extra bars, short span", None, when=TWO_WAY)
    cross_bars: CrossBars | None = group("Extra bars, long span", None, when=TWO_WAY)
    rib_bars: RibBars | None = group("Bottom bars", None, when=RIBBED, needed=RIBBED)
    tested_shear: TestedShear | None = group("Tested shear", None, when=TWO_WAY)
    tested_deflection: TestedDeflection | None = group("Tested deflection", None, when=TWO_WAY)


class SandwichSlab(Member, _Slab):
    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        yield from self._two_way_problems() if self.slab_type == "pss1" else self._rib_problems()

    def _two_way_problems(self) -> Iterator[Problem]:
        if self.long_span_mm and self.long_span_mm < self.span_mm:
            yield Problem(
                ("long_span_mm",), "This is less than the shorter span. Exchange the two, and their steel."
            )
        if self.core_mm is None:
            return
        start = self.top_mm + self.core_mm
        for name in ("effective_depth_mm", "cross_depth_mm"):
            if (depth := getattr(self, name)) and not start < depth < start + self.bottom_mm:
                message = f"The steel must lie in the bottom layer, from {start:g} to {start + self.bottom_mm:g} mm."
                yield Problem((name,), message)
        for name in ("main_wires", "cross_wires", "main_bars", "cross_bars"):
            if (bars := getattr(self, name)) and bars.diameter_mm >= self.bottom_mm:
                yield Problem((name, "diameter_mm"), "This does not fit in the bottom layer.")

    def _rib_problems(self) -> Iterator[Problem]:
        bars, width = self.rib_bars, self.rib_width_mm
        if not (bars and width and self.depth_mm and self.rib_spacing_mm):
            return
        if not self.top_mm < self.effective_depth_mm < self.depth_mm - bars.diameter_mm / 2:
            yield Problem(("effective_depth_mm",), "The bars must lie in the rib, below the top concrete.")
        if width >= self.rib_spacing_mm:
            yield Problem(("rib_width_mm",), "A rib must be narrower than the spacing of the ribs.")
        if bars.count * bars.diameter_mm >= width:
            yield Problem(("rib_bars", "count"), "These bars do not fit in the width of a rib.")


class SlabLoadCase(PanelLoadCase):
    p_kpa: float = number("Load", "p", kPa, -500, 500, 0.0, help="Uniform. Downward is positive.")
