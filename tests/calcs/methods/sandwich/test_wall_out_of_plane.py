"""The wall is the handbook's PSM120, pinned: l0 = 2522.8 mm, λ = 72.18, ei = 6.307 mm, Ac fcd = 2469.25 kN."""

import pytest
from pytest import approx

from calcs.methods import calculate
from calcs.sheet import Quantity
from calcs.sheet.units import mm
from calcs.standards.en1992.slenderness import edge_factor
from tests.walls import checks, not_passing, values

from .files import TESTED, example, long_wall, uls, warned

RATIOS = 0.2, 0.4, 0.6, 0.8, 1.0, 1.5, 2.0, 5.0


@pytest.mark.parametrize(
    ("edges", "printed"),
    [
        (2, [1] * 8),
        (3, [0.26, 0.59, 0.76, 0.85, 0.90, 0.95, 0.97, 1.00]),
        (4, [0.10, 0.20, 0.30, 0.40, 0.50, 0.69, 0.80, 0.96]),
    ],
)
def test_the_handbooks_table_of_edge_factors(edges, printed):
    found = [edge_factor(edges, Quantity("l", 1, mm), Quantity("b", ratio, mm)).value for ratio in RATIOS]
    assert found == approx(printed, abs=0.005)


def test_the_published_wall_has_no_second_order_moment_until_its_slips_are_mended():
    """The limits are 15.4/√(214.78/2469.25) and 0.7 × 54.164."""
    assert "M2" not in values(example("slenderness"))
    for changes, limit in (({"take_down": {"walls": None}}, 52.22), ({"end_moment_ratio": None}, 37.91)):
        found = values(example("slenderness", **changes))
        assert found["lambda_lim"] == approx(limit, rel=0.001)
        assert found["M2"] > 0


def test_the_take_down_weighs_the_wall_and_warns_of_light_entries():
    """(2 × 3.85 × 4.5 + 2 × 1.75 × 2.9) × 2.5 = 112 kN."""
    file = example("slenderness", take_down={"walls": None, "wall_weight_kpa": None})
    assert values(file)["N_Gk"] == approx(112)
    for words in ("Fewer storeys", "concrete alone weighs"):
        assert warned(example("slenderness"), words) and not warned(file, words)


def test_the_take_down_joins_unfactored_cases_and_not_factored_ones():
    """Wind with the favourable permanent load, 109.1 kN, governs bending."""
    found = values(example("second-order", uls("W", "wind", m_knm=100)))
    assert (found["NEd"], found["MEd"]) == approx((109.1, 150), rel=0.001)
    assert not_passing(example("second-order", uls(v_kn=5))) == {"take-down": "incomplete"}
    assert warned(example("second-order", uls(n_kn=50)), "not added")


@pytest.mark.parametrize("sign", [1, -1])
def test_end_moments_in_double_curvature(sign):
    """With N ei = 1.261: M01 = −4.739, M02 = 11.261, rm = −0.4208 and λlim = 15.4 × 2.1208/√0.081 = 114.8."""
    found = values(long_wall(uls(n_kn=200, m_out_top_knm=sign * 10, m_out_bottom_knm=-sign * 6)))
    assert (found["rm"], found["lambda_lim"], found["MEd_out"]) == approx(
        (-0.4208, 114.76, 11.261), rel=0.001
    )
    assert found["VEd_out"] == approx(16 / 2.9)


def test_end_moments_in_single_curvature_and_an_entered_ratio_cannot_hide_them():
    """M0e = 0.6 × 11.261 + 0.4 × 9.261 = 10.461, and M2 = 200 × 0.03396 = 6.792."""
    case = uls(n_kn=200, m_out_top_knm=8, m_out_bottom_knm=10)
    for changes in ({}, {"end_moment_ratio": -1}):
        assert values(long_wall(case, **changes))["MEd_out"] == approx(17.253, rel=0.001)


@pytest.mark.parametrize("sign", [1, -1])
def test_pressure_adds_its_moment_and_overrides_an_entered_ratio(sign):
    """1.261 + 2 × 2.5 × 2.9²/8 + 6.792 = 13.309 kNm; the shear is 2 × 2.5 × 2.9/2."""
    found = values(long_wall(uls(n_kn=200, w_kpa=sign * 2), end_moment_ratio=-1))
    assert (found["C"], found["MEd_out"], found["VEd_out"]) == approx((0.7, 13.309, 7.25), rel=0.001)


def test_shear_through_the_core_needs_a_tested_value():
    case = uls(n_kn=200, w_kpa=2)
    assert not_passing(long_wall(case)) == {"core-shear": "incomplete"}
    assert not_passing(long_wall(case, tested_shear=TESTED)) == {}
    weak = TESTED | {"resistance_kn_m": 2.8}  # 7 kN against 7.25 kN
    assert not_passing(long_wall(case, tested_shear=weak)) == {"core-shear": "fail"}


def test_heavy_axial_force_lowers_the_curvature_and_fails():
    """ω = 0.06692 and n = 0.8910, so Kr = 0.1759/0.6669. The least eccentricity alone gives 44 kNm."""
    file = long_wall(uls(n_kn=2200))
    assert values(file)["Kr"] == approx(0.2638, rel=0.002)
    assert not_passing(file)["out-of-plane"] == "fail"


def test_tension_has_no_imperfection_or_second_order_moment():
    found = values(long_wall(uls(n_kn=-50, m_out_top_knm=2, m_out_bottom_knm=2)))
    assert found["MEd_out"] == approx(2)
    assert "lambda_lim" not in found


def test_two_moments_that_pass_alone_can_fail_together():
    """Out of plane uses 8.648/34.04 = 0.254 of the section."""
    file = long_wall(uls(n_kn=214.78, m_knm=340))
    assert not_passing(file) == {"both-directions": "fail"}
    assert values(file)["both_directions"] == approx(checks(file)["bending"].utilisation + 0.254, abs=0.001)


def test_a_moment_at_the_base_must_cross_the_joint():
    """One pair of 6 mm bars yields at 22.13 kN, with a lever of 95 − 0.31 mm about the block: 2.095 kNm."""
    case = uls(m_out_top_knm=5, m_out_bottom_knm=5)
    file = long_wall(case, starter_bars={"spacing_mm": 2000})
    assert values(file)["MRd_joint_out"] == approx(2.095, rel=0.001)
    assert not_passing(file) == {"joint-both-directions": "fail"}


@pytest.mark.parametrize(
    ("changes", "gaps"),
    [
        ({"wire_depth_mm": None}, {"out-of-plane"}),
        ({"edges_held": 1}, {"out-of-plane"}),
        ({"edges_held": 2, "height_mm": 6800}, {"slenderness"}),
        ({"starter_bars": None}, {"joint", "sliding"}),
        ({"length_mm": 750}, {"wall-length"}),
        ({"layer_mm": 34}, {"layer"}),
        ({"rck_mpa": 24}, {"concrete-range"}),
        ({"rck_mpa": 61}, {"concrete-range"}),
        ({"starter_bars": {"fy_mpa": 601}}, {"steel-range"}),
    ],
)
def test_a_limit_of_scope_leaves_its_check_incomplete_and_the_rest_runs(changes, gaps):
    file = long_wall(uls(n_kn=10), **changes)
    assert not_passing(file) == dict.fromkeys(gaps, "incomplete")
    assert checks(file)["shear"].status == "pass"


def test_a_combination_that_governs_only_the_sum_has_its_working_printed():
    def lines(*cases):
        symbols = [block.symbol for block in calculate(long_wall(*cases)).blocks if block.type == "step"]
        return symbols.count("M_Rd"), symbols.count("M_{Rd,o}")

    both = uls("Both", n_kn=200, m_knm=250, w_kpa=3)
    assert lines(both) == (1, 1)
    assert lines(both, uls("Along", n_kn=200, m_knm=260), uls("Across", n_kn=200, w_kpa=4)) == (2, 2)
