import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from calcs.mechanics.section import Section, StressBlock


def build(depth, width, fc, depths, areas, fy):
    return Section(
        depth, width, StressBlock(0.85 * fc, 0.85, 0.003), np.array(depths), np.array(areas), fy, 200_000
    )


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
    return -pull, section.concrete.stress * (section.depth * section.width - steel) + pull


def forces_at(section, c):
    """Axial force and moment, bar by bar, written apart from the solver."""
    block = min(0.85 * c, section.depth)
    axial = section.concrete.stress * block * section.width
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
        build(section.depth, section.width, 30, depths, areas, 500)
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
        section.depth, section.width, fc, section.bar_depths, 1.2 * section.bar_areas, section.yield_stress
    )
    assert more.solve(load).moment[0] > section.solve(load).moment[0]


@given(sections())
def test_many_loads_at_once_agree_with_one_at_a_time(section):
    loads = np.linspace(*limits(section), 9)[1:-1]
    assert section.solve(loads).moment == pytest.approx([section.solve(n).moment[0] for n in loads], rel=1e-6)
