"""The two-way slab is 3 × 4 m and 200 mm deep. The ribs are 100 × 210 mm at 560 mm, and span 2.2 m."""

import pytest
from pytest import approx

from tests.walls import checks, not_passing, values

from .files import TESTED, example, uls

BARS = {"diameter_mm": 8, "spacing_mm": 200}


def sound(*cases, **changes):
    """The two-way slab with enough bars, and with tested values."""
    deflection = {"load_kpa": 8, "reference": "Test report 2"}
    added = {"main_bars": BARS, "cross_bars": BARS, "tested_deflection": deflection}
    return example(
        "two-way-slab", *cases, **{**added, "tested_shear": TESTED | {"resistance_kn_m": 12}, **changes}
    )


def test_the_mesh_alone_fails_and_needs_tests():
    assert not_passing(example("two-way-slab")) == {
        **dict.fromkeys(("bending-x", "least-steel-x", "least-steel-y"), "fail"),
        **dict.fromkeys(("shear", "deflection"), "incomplete"),
    }


def test_extra_bars_and_tested_values_complete_it():
    """T = 33.05 + 251.3 × 0.3913 = 131.39 kN on a block of 9.275 mm. Least steel: 0.26 × 2.565/450 × 180,000."""
    found = values(sound())
    assert (found["MRd_x"], found["As_min_x"]) == approx((131.39 * 0.17536, 266.8), rel=0.001)
    assert not_passing(sound()) == {}


def test_the_tested_values_can_be_exceeded():
    """8.1 kPa × 3 m/2 = 12.15 kN."""
    assert not_passing(sound(uls(p_kpa=8.1))) == {"shear": "fail", "deflection": "fail"}


def test_a_shallower_cross_steel_can_fail_the_long_span():
    """22.77 kN × (171 − 0.8) mm = 3.875 kNm, against 0.2404 × 8.2 × 2 = 3.942 kNm."""
    file = sound(uls(p_kpa=8.2), cross_bars=None, cross_depth_mm=171)
    assert values(file)["MRd_y"] == approx(3.875, rel=0.001)
    assert not_passing(file)["bending-y"] == "fail"


def test_a_long_slab_spans_one_way_with_a_fifth_of_the_steel_across():
    """7.05 × 3²/8 = 7.931 kNm. The least steel is 0.0013 × 1000 × 180, or a fifth of 63.3 + 2011 mm²."""
    file = sound(long_span_mm=6001, cross_bars=None)
    found = values(file)
    assert (found["MEd_x"], found["As_min_y"]) == approx((7.931, 234), rel=0.001)
    assert not_passing(file) == {"least-steel-y": "fail"}
    heavy = sound(long_span_mm=6001, main_bars={"diameter_mm": 16, "spacing_mm": 100})
    assert values(heavy)["As_min_y"] == approx(414.8, rel=0.001)


def test_own_weight_joins_unfactored_cases_unless_declared_included():
    """80 mm of concrete weighs 2 kPa. Shear is the design load times 1.5 m."""
    cases = uls("G", "permanent", p_kpa=2.5), uls("Q", "imposed", p_kpa=2)
    found = values(sound(*cases))
    assert (found["VEd"], found["p_service"]) == approx((1.5 * (1.35 * 4.5 + 3), 6.5))
    assert values(sound(*cases, add_self_weight=False))["VEd"] == approx(1.5 * (1.35 * 2.5 + 3))


def test_uplift_and_loads_lighter_than_the_slab_are_not_passed():
    assert not_passing(sound(uls(p_kpa=5), uls("Wind", p_kpa=-0.5))) == {"uplift": "incomplete"}
    assert not_passing(sound(uls(p_kpa=1.9))) == {"own-weight": "incomplete"}


@pytest.mark.parametrize(("load", "failed"), [(22, set()), (22.2, {"shear"}), (46, {"shear", "bending"})])
def test_a_rib_in_shear_and_bending(load, failed):
    """13.63 kN is reached at 22.13 kPa, and 15.44 kNm at 45.6 kPa."""
    assert not_passing(example("ribbed-slab", uls(p_kpa=load))) == dict.fromkeys(failed, "fail")


def test_light_steel_in_a_rib():
    """ρ = 19.63/18,000. The floor on shear is 0.035 × 2^1.5 × 5 × 18 = 8.91 kN; the least steel is 26.7 mm².

    ρ0/ρ = 4.584, so the ratio is (11 + 7.5 × 4.584 + 16 × 3.584^1.5) × 0.8 × 500/450 = 136.8.
    """
    file = example("ribbed-slab", rib_bars={"count": 1, "diameter_mm": 5})
    found = values(file)
    assert (found["VRd_c"], found["span_depth_limit"]) == approx((8.91, 136.8), rel=0.001)
    assert not_passing(file)["least-steel"] == "fail"


@pytest.mark.parametrize(
    ("changes", "limit"),
    [
        ({"span_mm": 2300}, 12.430),
        ({"span_mm": 8000}, 10.876),
        ({"span_mm": 3000, "rib_spacing_mm": 300}, 15.538),
    ],
)
def test_the_ratio_of_span_to_depth(changes, limit):
    """(11 + 7.5 × 0.005/0.012566) × 500/450 = 15.538; times 0.8 for a wide flange; times 7/8 at 8 m."""
    file = example("ribbed-slab", **changes)
    assert values(file)["span_depth_limit"] == approx(limit, rel=0.001)
    assert checks(file)["deflection"].status == "fail"


def test_a_short_span_narrows_the_flange():
    """100 + 2 × min(46 + 100, 200, 230)."""
    assert values(example("ribbed-slab", span_mm=1000))["b_eff"] == approx(392)


@pytest.mark.parametrize(
    ("changes", "gap"),
    [
        ({"cross_rib_spacing_mm": None}, "cross-ribs"),
        ({"top_mm": 45}, "flange"),
        ({"depth_mm": 460}, "rib-depth"),
        ({"rib_spacing_mm": 1510, "top_mm": 150}, "rib-spacing"),
    ],
)
def test_ribs_out_of_proportion_are_out_of_scope(changes, gap):
    assert not_passing(example("ribbed-slab", **changes))[gap] == "incomplete"
