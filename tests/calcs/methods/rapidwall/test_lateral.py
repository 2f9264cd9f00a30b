"""Shear, flexure and the joint. Expected values are worked in each test from the guide's equations."""

import pytest
from pytest import approx

from calcs.methods import calculate
from tests.walls import case, checks, not_passing, values

from .files import example, reading, unfilled_wall

BRACED = {"starter_bars": {"diameter_mm": 12, "embedment_mm": 400}, "collapse_considered": True}


def wall(n, v=0, m=0, **changes):
    """3 m long, with 452 mm²/m at 250 MPa: q = 113 kN/m, and p = 425/0.6 = 708.3 kN/m."""
    return example("shear-wall", case("U", "combination", n, v, m), **{"compression_zone": None} | changes)


def test_shear_fails_past_the_tested_strength():
    assert not_passing(wall(300, -85.5)) == {}
    assert not_passing(wall(300, -85.6)) == {"shear": "fail"}
    assert not_passing(unfilled_wall(case("U", "combination", 30, 10.5), **BRACED)) == {}
    assert not_passing(unfilled_wall(case("U", "combination", 30, 10.6), **BRACED)) == {"shear": "fail"}
    assert values(wall(30, 10, fc_mpa=20))["phi_Vu"] == approx(3 * 10.5)


@pytest.mark.parametrize("bars", [{"diameter_mm": 10}, {"embedment_mm": 399}, {"fsy_mpa": 250}])
def test_starter_bars_less_than_n12_fail(bars):
    assert not_passing(wall(300, 35, starter_bars=bars))["starter-bars"] == "fail"


def test_what_is_asked_for_follows_the_loading():
    bare = dict.fromkeys(("starter_bars", "bars_developed", "bars_continuous", "collapse_considered"))
    assert not_passing(wall(300, **bare)) == {}
    assert set(not_passing(wall(300, 0, 50, **bare))) == {"collapse", "continuity"}
    assert set(not_passing(wall(-10, **bare))) == {"collapse", "continuity"}
    asked = ("starter-bars", "joint", "collapse", "continuity", "development")
    assert not_passing(wall(300, 35, **bare)) == dict.fromkeys(asked, "incomplete")


def test_an_uncracked_wall_is_checked_at_its_edge():
    """900/3 + 6 × 187.5/9 = 425 kN/m."""
    assert checks(wall(900, 0, -187.5))["edge-compression"].utilisation == approx(1)
    assert not_passing(wall(900, 0, 188)) == {"edge-compression": "fail"}


def test_tension_needs_fill_and_bars():
    """Tension starts at M = ND/6 = 150 kNm."""
    assert not_passing(wall(300, 0, 150, steel_mm2_m=0)) == {}
    assert not_passing(wall(300, 0, 151, steel_mm2_m=0)) == {"tension": "fail"}
    assert values(wall(300, 0, 151, steel_mm2_m=0))["As1_req"] == 0
    assert values(wall(300, 0, 500, steel_mm2_m=0))["As1_req"] == approx(459.1, rel=1e-3)
    assert not_passing(unfilled_wall(case("U", "combination", 6, 0, 1.1), **BRACED)) == {"tension": "fail"}
    assert not_passing(wall(30, 0, 20, fc_mpa=20))["tension"] == "fail"


def test_the_table_marks_a_combination_with_tension_and_no_bars():
    cases = case("Safe", "combination", 900), case("Cracks", "combination", 30, 0, 20)
    blocks = calculate(example("shear-wall", *cases, steel_mm2_m=0)).blocks
    [table] = [each for each in blocks if each.type == "table" and each.caption.startswith("Every")]
    assert (table.rows[0][0], table.rows[0][-1]) == ("Cracks", "– FAIL")


def test_the_least_axial_load_can_govern():
    """0.8G = 240 kN: x = (240 + 339)/821.3 = 0.705 m, and φMu = 0.35 × 0.705 × (2125 − 240) = 465.1 kNm."""
    file = example(
        "shear-wall", case("G", "permanent", 300), case("W", "wind", 0, 0, 480), compression_zone=None
    )
    assert values(file)["phi_Mu"] == approx(465.1, rel=1e-3)
    assert checks(file)["flexure"].where.startswith("0.8G")
    assert not_passing(file) == {"flexure": "fail"}


def test_net_uplift_is_carried_by_the_bars():
    """0.8 × 113 × 3 = 271.2 kN."""
    assert not_passing(wall(-271)) == {}
    assert not_passing(wall(-272)) == {"uplift": "fail"}
    assert not_passing(wall(-1, steel_mm2_m=0)) == {"tension": "fail"}


@pytest.mark.parametrize(("n", "m"), [(-340, 1), (2200, 1200)])
def test_a_compression_zone_outside_the_wall_has_no_capacity(n, m):
    """qD = 339 kN and pD = 2125 kN."""
    assert checks(wall(n, 0, m))["flexure"].status == "fail"


def test_no_steel_is_quoted_for_a_moment_beyond_the_concrete():
    """x = 2 × 2000/(0.7 × 1825) = 3.13 m, which is longer than the wall."""
    assert "As1_req" not in values(wall(300, 0, 2000))


@pytest.mark.parametrize(
    "changes",
    [{"eccentricity_mm": 5}, {"support": "pinned-pinned", "axial_reading": reading(425, "11.2", 0)}],
)
def test_the_examples_block_is_only_for_a_concentric_fixed_wall(changes):
    file = wall(300, 0, 400, compression_zone="guide-example", **changes)
    assert not_passing(file) == {"compression-zone": "incomplete"}
    assert values(file)["p"] == approx(425 / 0.6)


def test_the_squat_section_strength_is_not_used_for_the_block():
    assert values(wall(300, 0, 500, height_mm=900))["p"] == 1100


@pytest.mark.parametrize(("moment", "check"), [(50, "edge-compression"), (400, "flexure")])
def test_flexure_waits_for_the_axial_capacity(moment, check):
    assert not_passing(wall(300, 0, moment, eccentricity_mm=30)) == {
        "axial": "incomplete",
        check: "incomplete",
    }


@pytest.mark.parametrize(
    ("changes", "stress"),
    [
        ({"interface": "roughened"}, 0.65 * (0.5 + 3.772)),
        ({"interface": "steel"}, 0.65 * 0.6 * 3.772),
        ({"interface": "monolithic"}, 0.65 * 0.25 * 25),
        ({"interface": "monolithic", "fc_mpa": 40, "starter_bars": {"diameter_mm": 16}}, 0.65 * 7),
    ],
)
def test_each_interface_and_cap(changes, stress):
    """σ = (452.4 × 500 + 100,000)/86,480 = 3.772 MPa with N12 bars."""
    assert values(example("joint", **changes))["vr"] == approx(stress, rel=1e-3)


@pytest.mark.parametrize(
    ("cases", "permanent", "clamping"),
    [
        ([case("G", "permanent", 100), case("Q", "imposed", 80), case("W", "wind", 0, 20)], None, 100),
        ([case("G", "permanent", 100), case("W", "wind", 30, 20)], None, 70),
        ([case("U", "combination", 150, 20)], None, 0),
        ([case("U", "combination", 150, 20)], 100, 100),
        ([case("U", "combination", 60, 20)], 100, 60),
        # 0.8G − W = −10 kN, and that takes 10/0.85 kN of the bars' yield force.
        ([case("G", "permanent", 100), case("W", "wind", 90, 20)], None, -10 / 0.85),
    ],
)
def test_only_permanent_load_that_is_there_clamps_the_joint(cases, permanent, clamping):
    found = values(example("joint", *cases, permanent_kn=permanent))
    assert found["sigma"] == approx((226.19 + clamping) / 86.48, rel=1e-3)


def test_uplift_takes_the_joints_steel():
    """190 kN needs 447.1 of the 452.4 mm², so Vr = 0.65 × (0.25 × 86.48 + 0.6 × 2.665) = 15.09 kN."""
    file = example("joint", case("U", "combination", -190, 20), steel_mm2_m=800)
    assert values(file)["Vr"] == approx(15.09, rel=1e-3)
    assert not_passing(file) == {"joint": "fail", "joint-steel": "fail"}


def test_only_whole_cores_count():
    assert values(example("joint", length_mm=1240, core_length_mm=220))["Acv"] == 4 * 220 * 94


def test_many_cases_make_a_short_sheet_and_the_worst_is_found():
    cases = [case(f"C{i}", "combination", 300 + i / 10, 30, i / 5) for i in range(2000)]
    cases[1234] = case("Worst", "combination", 300, 30, 560)
    sheet = calculate(example("shear-wall", *cases))
    assert (sheet.governing.where, sheet.status) == ("Worst", "fail")
    assert len(sheet.blocks) < 120


@pytest.mark.parametrize(("m", "warned"), [(0, True), (28.4, True), (28.5, False), (-28.5, False)])
def test_a_moment_too_small_for_the_shear_is_flagged(m, warned):
    warnings = " ".join(calculate(wall(300, -20, m)).warnings)
    assert ("too small" in warnings and "= 57" in warnings) == warned  # 20 kN × 2.85 m


def test_the_shear_is_reported_by_its_size():
    assert values(wall(300, -20))["V_star"] == 20


@pytest.mark.parametrize("permanent", [None, 0, 100])
def test_a_permanent_load_is_stated_only_if_it_is_entered(permanent):
    printed = calculate(wall(300, 20, permanent_kn=permanent)).model_dump_json()
    assert ("The unfactored permanent load is" in printed) == (permanent is not None)


@pytest.mark.parametrize(("read", "p"), [(300, 300 / 0.6), (700, 1100)])
def test_a_lower_reading_replaces_the_strength_of_the_guides_example(read, p):
    assert values(example("shear-wall", axial_reading=reading(read, "11.3", 0)))["p"] == approx(p)
