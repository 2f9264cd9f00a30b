import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from calcs.mechanics.section import Rectangle, Section, StressBlock, StressCurve


def build(depth, width, fc, depths, areas, fy):
    block = StressBlock(0.85 * fc, 0.85, 0.003)
    return Section(
        depth, (Rectangle(0, depth, width),), block, np.array(depths), np.array(areas), fy, 200_000
    )


def width_of(section):
    return section.rectangles[0].width


@st.composite
def sections(draw):
    depth, bars = draw(st.floats(300, 12_000)), draw(st.integers(2, 40))
    width, ratio = draw(st.floats(100, 600)), draw(st.floats(0.001, 0.04))
    depths = np.linspace(40, depth - 40, bars)
    areas = np.full(bars, ratio * depth * width / bars)
    return build(depth, width, draw(st.floats(20, 80)), depths, areas, draw(st.sampled_from([300, 500])))


def limits(section):
    """Pure tension, and the squash load."""
    steel = section.bar_areas.sum()
    pull = steel * section.yield_stress
    return -pull, section.concrete.stress * (section.depth * width_of(section) - steel) + pull


def forces_at(section, c):
    """Axial force and moment, bar by bar, written apart from the solver."""
    block = min(0.85 * c, section.depth)
    axial = section.concrete.stress * block * width_of(section)
    moment = axial * (section.depth - block) / 2
    for x, area in zip(section.bar_depths, section.bar_areas, strict=True):
        stress = max(-section.yield_stress, min(section.yield_stress, 600 * (c - x) / c))
        force = area * (stress - section.concrete.stress * (x < 0.85 * c))
        axial, moment = axial + force, moment + force * (section.depth / 2 - x)
    return axial, moment


def test_a_beam_matches_the_textbook_formula():
    """a = 1500 × 500 / (0.85 × 30 × 300) = 98.04 mm; M = 750 kN × (540 − 49.02) mm = 368.2 kNm."""
    solved = build(600, 300, 30, [540.0], [1500.0], 500).solve(0)
    assert solved.neutral_axis[0] == pytest.approx(98.04 / 0.85, rel=1e-4)
    assert solved.moment[0] == pytest.approx(368.24e6, rel=1e-4)


@given(sections(), st.floats(0.001, 0.999))
def test_the_answer_is_in_equilibrium(section, share):
    low, high = limits(section)
    load = low + share * (high - low)
    solved = section.solve(load)
    axial, moment = forces_at(section, solved.neutral_axis[0])
    assert axial == pytest.approx(load, abs=1e-8 * (high - low))
    assert solved.moment[0] == pytest.approx(moment, abs=1e-8 * high * section.depth)
    assert solved.moment[0] > 0


@given(sections(), st.floats(0.01, 0.9), st.randoms(use_true_random=False))
def test_a_symmetric_section_is_as_strong_turned_end_for_end(section, share, random):
    half = [random.uniform(0.2, 1.8) for _ in section.bar_areas]
    areas = section.bar_areas * (np.array(half) + half[::-1]) / 2
    one, other = (
        build(section.depth, width_of(section), 30, depths, areas, 500)
        for depths in (section.bar_depths, section.depth - section.bar_depths)
    )
    load = share * limits(one)[1]
    assert one.solve(load).moment[0] == pytest.approx(other.solve(load).moment[0], rel=1e-6)


@given(sections(), st.floats(1.0001, 100))
def test_there_is_no_strength_beyond_the_squash_load_or_pure_tension(section, factor):
    loads = [factor * limit for limit in limits(section)]
    assert np.isnan(section.solve([*loads, np.nan, np.inf]).moment).all()


@given(sections(), st.floats(0, 0.3))
def test_more_steel_never_lowers_strength(section, share):
    load = share * limits(section)[1]
    fc = section.concrete.stress / 0.85
    more = build(
        section.depth,
        width_of(section),
        fc,
        section.bar_depths,
        1.2 * section.bar_areas,
        section.yield_stress,
    )
    assert more.solve(load).moment[0] > section.solve(load).moment[0]


@given(sections())
def test_many_loads_at_once_agree_with_one_at_a_time(section):
    loads = np.linspace(*limits(section), 9)[1:-1]
    assert section.solve(loads).moment == pytest.approx([section.solve(n).moment[0] for n in loads], rel=1e-6)


LAWS = {
    "block": StressBlock(14, 0.8, 0.0035),
    "parabola": StressCurve(14, 0.002, 0.0035, 2),
    "high strength": StressCurve(40, 0.0024, 0.0027, 1.45),
    "bilinear": StressCurve(14, 0.00175, 0.0035, 1),
}
SHAPES = {
    "two layers": (Rectangle(0, 35, 1000), Rectangle(165, 200, 1000)),
    "tee": (Rectangle(0, 50, 560), Rectangle(50, 200, 100)),
}


def mixed(shape, law, deduct=False):
    """Two grades of steel, and the pivot."""
    law = LAWS[law]
    bars = np.array([25.0, 175, 180]), np.array([60.0, 60, 230]), np.array([520.0, 520, 390])
    return Section(200, SHAPES[shape], law, *bars, 200_000, deduct, getattr(law, "peak_strain", 0.002))


def fibre_sum(section, x):
    """Axial force and moment from 20,000 slices of each rectangle, written apart from the solver."""
    law, squash = section.concrete, section.squash_strain

    def strain(y):
        if x <= 200:
            return law.strain * (x - y) / x
        return squash * (x - y) / (x - 200 * (1 - squash / law.strain))

    def stress(y):
        if isinstance(law, StressBlock):
            return law.stress * (y < 0.8 * x)
        return law.stress * (1 - (1 - np.clip(strain(y), 0, squash) / squash) ** law.exponent)

    y = section.bar_depths
    steel = np.clip(200_000 * strain(y), -section.yield_stress, section.yield_stress)
    forces, depths = [section.bar_areas * (steel - stress(y) * section.deduct_displaced)], [y]
    for top, bottom, width in section.rectangles:
        thickness = (bottom - top) / 20_000
        depths.append(top + thickness * (np.arange(20_000) + 0.5))
        forces.append(stress(depths[-1]) * width * thickness)
    force, depth = np.concatenate(forces), np.concatenate(depths)
    return force.sum(), force @ (100 - depth)


@pytest.mark.parametrize("deduct", [False, True])
@pytest.mark.parametrize("law", LAWS)
@pytest.mark.parametrize("shape", SHAPES)
def test_every_shape_and_law_agrees_with_a_sum_over_slices(shape, law, deduct):
    section = mixed(shape, law, deduct)
    low, high = -152_100, fibre_sum(section, 1e9)[0]  # 120 × 520 + 230 × 390
    loads = np.linspace(low, high, 41)[1:-1]
    solved = section.solve(loads)
    assert solved.neutral_axis.max() > 200
    for load, x, moment in zip(loads, solved.neutral_axis, solved.moment, strict=True):
        assert fibre_sum(section, x) == (pytest.approx(load, abs=50), pytest.approx(moment, abs=5000))


def test_the_pivot_holds_steel_to_the_squash_strain():
    """14 × 70,000 + 120 × 400 + 230 × 390 = 1117.7 kN, as 0.002 × 200,000 is less than 520 MPa."""
    moments = mixed("two layers", "block").solve([1117.6e3, 1117.8e3]).moment
    assert np.isnan(moments).tolist() == [False, True]
