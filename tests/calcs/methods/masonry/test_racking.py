"""Expected values were worked by a model apart from this program, by the arithmetic shown beside them.

The report's 1800 mm wall weighs 6.357 kN, crushes at 661.7 kN, and its end rod resists 67.44 kNm.
"""

import pytest
from pytest import approx

from calcs.methods import calculate
from calcs.methods.masonry.racking.inputs import TIMBERCRETE
from tests.walls import checks, not_passing, values

from .walls import FILES, example, faults, load, warnings

WEIGHT = 6.357


def wall(*cases, **changes):
    return example("timbercrete-1800", *cases, **{"stabilising_factor": None, "tests": None, **changes})


def pier(*cases, **changes):
    return example("timbercrete-880", *cases, **changes)


def sound(*cases, **changes):
    """With all the steel and anchorage that the formulas presume."""
    steel = {"horizontal_steel": {"area_each_mm2": 50}, "vertical_steel": {"area_each_mm2": 200}}
    return wall(*cases, **{**steel, "anchorage_kn": 100, **changes})


def overturning(pv):
    return 0.75 * ((1 - pv / 661.7) * pv * 0.9 + 67.44) / 2.4


@pytest.mark.parametrize(
    ("file", "key", "expected"),
    [
        (wall(), "phi_V_overturning", 22.67),
        (wall() | {"load_cases": []}, "capacity", 22.67),
        (pier(stabilising_factor=None), "phi_V_overturning", 9.338),
        (wall(load_standard="as1170.1-1989"), "Pv", 0.8 * WEIGHT),
        (wall(length_mm=4800), "phi_V_shear", 0.75 * (1.25 * 720 + 0.4 * 135)),
        (wall(length_mm=2400, horizontal_steel={"area_each_mm2": 50}), "As", 168.6),
        (wall(length_mm=1000, height_mm=2300), "fvr", 0.35),
        (wall(unit_type="hollow", shear_area_mm2=135_000), "phi_V_shear", 0.75 * (135 / 1.2 + 36)),
        (wall(vertical_steel={"count": 4, "end_area_mm2": 200}), "Av", 568.6),
        (wall(vertical_steel={"end_area_mm2": 600}), "Asd", 471.2),
        (pier(horizontal_steel={"spacing_mm": 601}), "phi_V_shear", 0.75 * (40.95 + 1.475)),
        (pier(horizontal_steel={"count": 0}), "V_steel", 0),
        (pier(horizontal_steel={"area_each_mm2": 200}), "phi_V_shear", 122.85),
        (pier(vertical_steel={"area_each_mm2": 3000}), "V_dowel", 17.5 * 0.02 * 117),
        (pier(unit_type="hollow", shear_area_mm2=66_000), "V_masonry", 40.95 / 2),
        (pier(load(v_kn=1, n_kn=-13.108)), "phi_V_bending", (22.99 - 10 * 0.44) / 2.4),
        (wall(load(v_kn=5, n_kn=20)), "phi_V_overturning", overturning(20 + 0.9 * WEIGHT)),
        (wall(load(v_kn=5, n_kn=600)), "phi_V_overturning", overturning(600 + 1.35 * WEIGHT)),
        (wall(load(v_kn=5, n_kn=-20)), "phi_V_overturning", (0.75 * 67.44 - (20 - 0.9 * WEIGHT) * 0.9) / 2.4),
    ],
)
def test_a_rule(file, key, expected):
    assert values(file)[key] == approx(expected, rel=1e-3)


@pytest.mark.parametrize(
    ("others", "pv"),
    [
        ([load("wind", v_kn=10)], 0.9 * (WEIGHT + 30)),
        ([load("wind", v_kn=10), load("imposed", n_kn=80)], 0.9 * (WEIGHT + 30)),
        ([load("earthquake", v_kn=10), load("imposed", n_kn=80)], 0.9 * (WEIGHT + 30)),
        ([load("wind", v_kn=10, n_kn=8)], 0.9 * (WEIGHT + 30) - 8),
        ([load("wind", v_kn=10), load("imposed", n_kn=-10)], 0.9 * (WEIGHT + 30) - 0.4 * 10),
        ([load("imposed", v_kn=10, n_kn=80)], 0.9 * (WEIGHT + 30)),
    ],
)
def test_only_permanent_load_holds_the_wall_down(others, pv):
    assert values(wall(load("permanent", n_kn=30), *others))["Pv"] == approx(pv, rel=1e-3)


def test_a_base_moment_raises_the_overturning_and_never_lowers_it():
    def used(*cases):
        return checks(wall(*cases))["overturning"].utilisation * 22.67

    assert used(load(v_kn=10, m_knm=-48)) == approx(20, rel=1e-3)
    assert used(load(v_kn=-10, m_knm=5)) == approx(10, rel=1e-3)
    assert used(load("permanent", m_knm=-12), load("wind", v_kn=10)) == approx(1.2 * 5 + 10, rel=1e-3)


FAIL, OPEN = "fail", "incomplete"
MISSED = dict.fromkeys(("anchorage", "vertical-steel", "horizontal-steel", "edge-steel"), OPEN)


@pytest.mark.parametrize(
    ("file", "expected"),
    [
        (wall(), MISSED),
        (sound(), {}),
        (sound(anchorage_kn=99), {"anchorage": FAIL}),
        (sound(load(v_kn=-55)), {"overturning": FAIL}),
        (sound(load(v_kn=230)), {"overturning": FAIL, "shear": FAIL}),
        (sound(load(n_kn=-150)), {"overturning": FAIL}),
        (sound(load(v_kn=1, n_kn=660), least_gravity_given=True), {"toe-crushing": FAIL}),
        (sound(load(v_kn=1, n_kn=20)), {"stabilising-load": OPEN}),
        (sound(load(v_kn=1, n_kn=20), least_gravity_given=True), {}),
        (sound(vertical_steel={"area_each_mm2": 200, "end_distance_mm": 301}), {"edge-distance": OPEN}),
        (sound(length_mm=2010), {"vertical-spacing": OPEN}),
        (
            sound(horizontal_steel={"count": 2, "area_each_mm2": 100, "spacing_mm": 1400}),
            {"horizontal-spacing": OPEN},
        ),
        (sound(km_reference=None), {"strength-source": OPEN}),
        (sound() | {"load_cases": []}, {"forces": OPEN}),
        (pier(anchorage_kn=43), {}),
        (pier(load(v_kn=9.5), anchorage_kn=43, tests=None), {"overturning": FAIL}),
        (
            pier(load("permanent", n_kn=50), load("wind", v_kn=9.6), anchorage_kn=43, tests=None),
            {"bending": FAIL},
        ),
        (pier(anchorage_kn=43, horizontal_steel={"count": 2}), {"horizontal-layout": OPEN}),
        (pier(anchorage_kn=43, horizontal_steel={"count": 9}), {"horizontal-layout": OPEN}),
    ],
)
def test_verdicts(file, expected):
    assert not_passing(file) == expected


def test_a_calculated_capacity_over_the_tested_one_is_flagged():
    assert values(example("timbercrete-1800"))["calculated_to_tested"] == approx(22.85 / 13.97, rel=1e-3)
    assert "that the tests support" in warnings(pier())
    assert "tests support" not in warnings(pier(tests={"results_kn": [20]}))


@pytest.mark.parametrize(("v", "verdicts"), [(6.8, {}), (-6.9, {"tested-capacity": "incomplete"})])
def test_a_load_over_the_tested_capacity_is_not_adopted(v, verdicts):
    assert not_passing(pier(load(v_kn=v), anchorage_kn=50)) == verdicts  # 12.3/1.79 = 6.87 kN


def test_the_overturning_force_is_not_restated():
    lines = [block for block in calculate(pier()).blocks if getattr(block, "symbol", "") == "V^*_o"]
    assert {len(line.sides) for line in lines} == {2}


def test_uplift_and_a_generous_stabilising_factor_are_flagged():
    assert not warnings(wall())
    assert "net uplift" in warnings(wall(load(v_kn=1, n_kn=-10)))
    assert "more than the loading standard" in warnings(wall(stabilising_factor=1))


def test_the_preset_is_the_reports_wall():
    inputs = FILES["timbercrete-1800"]["inputs"]
    defaults = {"unit_material": "other", "unit_type": "solid", "fm_mpa": None}
    for name, value in TIMBERCRETE.items():
        group, _, field = name.rpartition(".")
        assert (inputs[group] if group else defaults | inputs)[field] == value


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"km": None}, "km"),
        ({"unit_type": "hollow"}, "shear_area_mm2"),
        ({"shear_area_mm2": 270_001}, "shear_area_mm2"),
        ({"vertical_steel": {"end_distance_mm": 900}}, "vertical_steel.end_distance_mm"),
        ({"vertical_steel": {"spacing_mm": 800}}, "vertical_steel.spacing_mm"),
        ({"vertical_steel": {"count": 1}}, "vertical_steel.count"),
        ({"stabilising_factor": 1.2}, "stabilising_factor"),
    ],
)
def test_field_errors(changes, field):
    assert faults(wall(**changes)) == [field]


def test_overturning_is_named_for_the_combination_whose_weight_it_uses():
    assert checks(wall(load("permanent", n_kn=30), load("wind", v_kn=10)))["overturning"].where == "0.9G + W"
