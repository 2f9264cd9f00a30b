"""The lintel is the handbook's beam panel. Unexplained values were worked by a model apart from this program."""

import pytest
from pytest import approx

from tests.walls import not_passing, values

from .files import example, uls, warned

BARS = [{"count": 2, "diameter_mm": 10, "depth_mm": 560}]


def test_each_way_of_bending_has_its_own_resistance():
    found = values(example("bending", moment_sense=None))
    assert (found["MRd"], found["MRd_reversed"]) == approx((12.654, 12.48), rel=0.001)


def test_the_listed_cover_of_30_mm():
    """The last wire stays at 570 mm."""
    wires = {"first_mm": 30, "spacing_mm": 67.5}
    assert values(example("bending", longitudinal_wires=wires))["MRd_closed"] == approx(12.58, rel=0.001)


def test_the_greater_ultimate_strain_and_the_block_reduced_twice():
    assert values(example("bending", ultimate_strain=0.0035))["MRd_strain"] == approx(12.77, rel=0.001)
    assert values(example("bending", block_factor=0.85))["MRd"] < 12.6


@pytest.mark.parametrize(
    ("case", "sense", "failed"),
    [
        (uls(m_knm=12.6), None, {"bending-reversed"}),
        (uls(m_knm=-12.6), None, {"bending-reversed"}),
        (uls(m_knm=12.6), "signed", set()),
        (uls(m_knm=12.7), "signed", {"bending"}),
        (uls(m_knm=-12.6), "signed", {"bending-reversed"}),
        (uls(kind="seismic_combination", m_knm=12.6), "signed", {"bending-reversed"}),
    ],
)
def test_a_moments_sign_counts_only_when_it_is_declared(case, sense, failed):
    assert not_passing(example("bending", case, moment_sense=sense)) == dict.fromkeys(failed, "fail")


def test_strain_compatibility_governs_a_shallow_lintel():
    found = values(example("bending", depth_mm=200, longitudinal_wires={"count": 3, "first_mm": 20}))
    assert found["MRd"] == found["MRd_strain"] < found["MRd_closed"]


def test_the_closed_form_is_dropped_where_it_does_not_hold():
    for file in (
        example("bending", extra_bars=BARS),
        example("bending", uls(n_kn=-20, m_knm=1)),
        example("bending", longitudinal_wires={"count": 4, "first_mm": 300}),
    ):
        found = values(file)
        assert "X" not in found
        assert found["MRd"] == found["MRd_strain"]


def test_extra_bars_have_their_own_grade():
    """Wires at 493 and 560 mm pull 5.122 kN each and the bars 61.47 kN, so the block is 87.12 mm deep.

    M = 66.59 × 0.560 + 5.122 × 0.493 − 71.71 × 0.04356 = 36.69 kNm.
    """
    file = example("bending", extra_bars=BARS, longitudinal_wires={"count": 2, "first_mm": 493})
    assert values(file)["MRd"] == approx(36.69, rel=0.001)


def test_shear_uses_the_vertical_wires():
    """9.817/112 × 521.74 × (0.9 × 0.8 × 600) × 2.5 = 49.39 kN."""
    file = example("bending", uls(v_kn=-49.5))
    assert values(file)["VRd"] == approx(49.39, rel=0.001)
    assert not_passing(file) == {"shear": "fail"}


def test_great_strain_in_the_wires_is_warned_of():
    assert values(example("bending"))["steel_strain"] == approx(26.7, rel=0.002)
    assert warned(example("bending"), "stretched by 26.7")
    assert not warned(example("bending", extra_bars=BARS), "stretched by")
