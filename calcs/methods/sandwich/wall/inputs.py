"""What an engineer enters for a sandwich wall."""

from collections.abc import Iterator

from calcs.sheet.units import ONE, degrees, kNm, kPa, m, mm

from ...base import MOST_STOREYS, InPlaneLoadCase
from ...regions.eu import CATEGORIES
from ...schema import Inputs, Number, Problem, choice, count, group, number, numbers
from ..inputs import (
    Concrete,
    Member,
    Panel,
    PanelLoadCase,
    Steel,
    TestedShear,
    diameter,
    grade,
    shear_basis,
    spacing,
)


class VerticalWires(Steel):
    diameter_mm: float = diameter("v", 2.5)
    spacing_mm: float = spacing("v", 77.5)
    fy_mpa: float = grade("f_yk", 600)


class HorizontalWires(Steel):
    diameter_mm: float = diameter("h", 2.5)
    spacing_mm: float = spacing("h", 112.5)
    fy_mpa: float = grade("f_ywk", 600)


class StarterBars(Steel):
    diameter_mm: float = diameter("j")
    spacing_mm: float | None = spacing("j", None)
    positions_mm: tuple[Number, ...] | None = numbers(
        "Or positions", "y_j", mm, 1, 50_000, None, help="Of each pair, from one end of the wall."
    )
    fy_mpa: float = grade("f_{yk,j}", 450)

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        if (self.spacing_mm is None) == (self.positions_mm is None):
            yield Problem(("spacing_mm",), "Give either the spacing or the positions.")


class InclinedBars(Steel):
    diameter_mm: float = diameter("i")
    count: int = count(
        "Bars in all", "n_i", 1, 500, help="Half lean each way, and all are anchored both sides."
    )
    angle_deg: float = number("Angle to the joint", "α_i", degrees, 15, 85, 45)
    fy_mpa: float = grade("f_{yk,i}", 450)


class TakeDown(Inputs):
    floor_weight_kpa: float = number("Floor, own weight", "g_1", kPa, 0, 50)
    floor_finishes_kpa: float = number("Floor, other permanent", "g_2", kPa, 0, 50, 0)
    floor_imposed_kpa: float = number("Floor, imposed", "q", kPa, 0, 50)
    category: str = choice("Use", {key: title for key, title in CATEGORIES.items() if len(key) == 1}, "A")
    influence_length_m: float = number(
        "Influence length", "l_f", m, 0, 30, help="The width of floor carried."
    )
    floors: int = count("Floors carried", "n_f", 1, MOST_STOREYS)
    walls: int | None = count(
        "Storeys of wall",
        "n_w",
        0,
        MOST_STOREYS,
        None,
        help="Counting this one. Blank is one for each floor.",
    )
    wall_weight_kpa: float | None = number(
        "Weight of wall", "g_w", kPa, 0.1, 20, None, help="Blank is the concrete at 25 kN/m³."
    )


class _Wall(Concrete, Panel):
    length_mm: float = number("Length", "L", mm, 200, 50_000, group="Wall")
    height_mm: float = number("Clear height", "H", mm, 300, 20_000)
    wire_depth_mm: float | None = number(
        "Depth of the mesh",
        "a",
        mm,
        1,
        200,
        None,
        help="From the outer face to the centre of a vertical wire. Needed out of plane.",
    )
    vertical_wires: VerticalWires = group("Vertical wires, each face", VerticalWires())
    horizontal_wires: HorizontalWires = group("Horizontal wires, each face", HorizontalWires())
    starter_bars: StarterBars | None = group(
        "Starter bars, each face", None, help="Needed for the base joint."
    )
    inclined_bars: InclinedBars | None = group("Inclined bars in the joint", None)

    edges_held: int = choice(
        "Edges held",
        {2: "Top and bottom", 3: "Three", 4: "Four", 1: "Base only"},
        2,
        group="Slenderness",
        help="A vertical edge is held by a solid cross wall of full height.",
    )
    restraint_factor: float = number(
        "End restraint", "k_r", ONE, 0.7, 1, 1, help="Below 1 only where floors truly fix the ends."
    )
    end_moment_ratio: float | None = number(
        "Ratio of end moments",
        "r_m",
        ONE,
        -1,
        1,
        None,
        help="Positive in single curvature. Blank takes it from the load cases, or else as 1.",
    )
    creep_ratio: float = number("Effective creep ratio", "φ_ef", ONE, 0, 6, 2)

    shear_basis: str = shear_basis(group="Shear and sliding")
    joint_surface: str = choice("Surface of the joint", {"smooth": "Smooth", "rough": "Rough"}, "smooth")
    compressed_share: float | None = number(
        "Share in compression",
        "ξ_j",
        ONE,
        0,
        1,
        None,
        help="Of the joint. Blank is worked out for each combination.",
    )
    tested_shear: TestedShear | None = group(
        "Tested shear out of plane", None, help="Needed with lateral pressure or unequal end moments."
    )
    take_down: TakeDown | None = group(
        "Load taken down", None, help="Adds a permanent and an imposed case to the unfactored load cases."
    )


class SandwichWall(Member, _Wall):
    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        depth, starters = self.wire_depth_mm, self.starter_bars
        if depth is not None and not self.vertical_wires.diameter_mm / 2 < depth < self.layer_mm:
            yield Problem(("wire_depth_mm",), "The wires must lie within the layer of shotcrete.")
        for name, steel in (("vertical_wires", self.vertical_wires), ("starter_bars", starters)):
            if steel and (steel.spacing_mm or 0) > self.length_mm:
                yield Problem((name, "spacing_mm"), "The spacing is more than the length of the wall.")
        for name in ("vertical_wires", "horizontal_wires", "starter_bars", "inclined_bars"):
            if (bars := getattr(self, name)) and bars.diameter_mm >= self.layer_mm:
                yield Problem((name, "diameter_mm"), "This does not fit in the layer of shotcrete.")
        if starters and max(starters.positions_mm or [0]) >= self.length_mm:
            yield Problem(("starter_bars", "positions_mm"), "A position lies beyond the end of the wall.")


class WallLoadCase(InPlaneLoadCase, PanelLoadCase):
    """Actions on the whole wall. Those in its plane are at its base."""

    m_out_top_knm: float = number(
        "Out of plane, top",
        "M_t",
        kNm,
        -1e5,
        1e5,
        0.0,
        help="Like signs at top and bottom stretch the same face.",
    )
    m_out_bottom_knm: float = number("Out of plane, bottom", "M_b", kNm, -1e5, 1e5, 0.0)
    w_kpa: float = number("Pressure", "w", kPa, -500, 500, 0.0, help="Uniform, on the face of the wall.")
