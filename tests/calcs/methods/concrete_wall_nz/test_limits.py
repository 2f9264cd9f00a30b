"""Walls that must not pass."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calcs.methods import InputError, calculate
from calcs.sheet import render_html
from tests.walls import case, checks, holmes, not_passing, values


@pytest.mark.parametrize(
    ("changes", "check"),
    [
        # M* = 12,133 × 1.3 = 15,773 kNm, against 14,701.
        ({"torsion_factor": 1.3}, "flexure"),
        # 0.75 × (893.9 + 157 × 500 × 4800 / 400 / 1000) = 1377 kN, against 1959.
        ({"horizontal_bars": {"diameter_mm": 10, "spacing_mm": 400}}, "shear-hinge"),
        # The floors alone give (10.2 + 3 × 8.76 + 3.3) × 250 = 9945 kN, against 0.85 × 0.3 × 36,000 = 9180.
        ({"gravity_area_m2": 250}, "axial"),
        # Five times the shear is 13,060 kN nominal, against 5760.
        ({"torsion_factor": 5}, "maximum-shear"),
        # About 166 mm is needed.
        ({"thickness_mm": 150}, "buckling"),
        # t / 8 = 25 mm.
        ({"vertical_bars": {"diameter_mm": 28}}, "bar-max"),
        ({"vertical_bars": {"diameter_mm": 8}}, "bar-min"),
        # 42 × 50.3 / 1,200,000 = 0.18%, against 0.274%.
        ({"vertical_bars": {"diameter_mm": 8}}, "vertical-steel-min"),
        # 2 × 491 / (100 × 200) = 4.9%, against 16 / 500 = 3.2%.
        ({"vertical_bars": {"diameter_mm": 25, "spacing_mm": 100}}, "vertical-steel-max"),
        ({"horizontal_bars": {"diameter_mm": 20, "spacing_mm": 460}}, "horizontal-spacing"),
        # 2 × 28.3 = 57 mm², against 0.7 × 200 × 300 / 500 = 84.
        ({"horizontal_bars": {"diameter_mm": 6, "spacing_mm": 300}}, "horizontal-steel"),
        # A short entered period keeps the forces, so 0.54% × 0.375 / 0.07 = 2.9%, against 2.5%.
        ({"stiffness_ratio": 0.07, "period_s": 0.3}, "drift"),
        # Likewise Kd = 1 + 1.48 × 0.375 / 0.1 = 6.55, against 6.
        ({"stiffness_ratio": 0.1, "period_s": 0.3}, "curvature"),
    ],
)
def test_each_check_can_fail(changes, check):
    assert not_passing(holmes(**changes))[check] == "fail"


@pytest.mark.parametrize(
    ("changes", "check"),
    [
        ({"fc_mpa": 19}, "concrete-range"),
        ({"fc_mpa": 71}, "concrete-range"),
        ({"vertical_bars": {"fy_mpa": 430}}, "bar-grade"),
        ({"length_mm": 17_000}, "aspect-ratio"),
        ({"ductility": 3.1}, "ductility"),
        ({"detailing": "nominal"}, "ductility"),
        ({"detailing": "ductile", "ductility": 4, "only_wall": True}, "ductility"),
        ({"regular": False, "stiffness_ratio": 0.3}, "static-method"),
        ({"period_s": 2.1}, "static-method"),
        ({"stiffness_ratio": 0.05, "length_mm": 3000}, "p-delta"),
        ({"product": "conventional"}, "ties"),
        ({"detailing": "ductile"}, "ties"),
        ({"gravity_area_m2": 140}, "ties"),
        ({"vertical_bars": {"diameter_mm": 20}}, "ties"),
    ],
)
def test_outside_the_method_is_incomplete_and_the_rest_still_runs(changes, check):
    found = checks(holmes(**changes))
    assert found[check].status == "incomplete"
    assert found["flexure"].utilisation > 0


def test_load_cases_are_not_silently_ignored():
    file = holmes() | {"load_cases": [case("W", "wind", m=99_999)]}
    assert not_passing(file) == {"load-cases": "incomplete"}


def test_an_entered_period_replaces_rayleighs_with_a_warning():
    """Cd = 2 × 0.5^0.75 × 0.3 × 0.7 / 2."""
    sheet = calculate(holmes(period_s=1.0))
    assert sheet.values["Cd"].value == pytest.approx(0.12487, rel=1e-4)
    assert any("longer than Rayleigh's" in warning for warning in sheet.warnings)


def test_the_torsion_factor_scales_the_forces_but_not_the_period():
    plain, twisted = values(holmes()), values(holmes(torsion_factor=1.2))
    assert twisted["T1"] == plain["T1"]
    assert twisted["VE"] == pytest.approx([1.2 * shear for shear in plain["VE"]])


@settings(max_examples=40)
@given(
    length=st.floats(300, 50_000),
    thickness=st.floats(75, 2000),
    fc=st.floats(5, 150),
    spacing=st.floats(40, 2000),
    area=st.floats(0, 5000),
    mu=st.floats(1, 6),
    detailing=st.sampled_from(["nominal", "limited", "ductile"]),
)
def test_any_accepted_input_gives_a_sheet(length, thickness, fc, spacing, area, mu, detailing):
    section = {
        "length_mm": length,
        "thickness_mm": thickness,
        "fc_mpa": fc,
        "vertical_bars": {"spacing_mm": spacing},
    }
    try:
        sheet = calculate(holmes(**section, gravity_area_m2=area, ductility=mu, detailing=detailing))
    except InputError as error:
        assert all(problem.path[1] in section for problem in error.problems)
        return
    assert not (sheet.status == "pass" and "undefined" in render_html(sheet))
    assert all(check.utilisation <= 1 for check in sheet.checks if check.primary and check.status == "pass")


def test_a_use_given_for_the_wall_is_not_silently_ignored():
    with pytest.raises(InputError, match="for each storey"):
        calculate(holmes(occupancy="storage"))


def test_a_hazard_factor_below_canterburys_minimum_is_not_a_pass():
    assert not_passing(holmes(site={"hazard_factor": 0.22})) == {"hazard-factor": "incomplete"}
