"""Lintels and panels. Expected values are worked in each test."""

import pytest
from pytest import approx

from calcs.methods import calculate
from tests.walls import not_passing, values

from .files import example, faults, line, pressure, unfilled_lintel


def lintel(w=5, **changes):
    return example("lintel", line("combination", w), **{"fsy_mpa": 500} | changes)


@pytest.mark.parametrize(
    ("w", "changes", "verdicts"),
    [
        (9.4, {}, {}),
        (9.5, {}, {"bending": "fail"}),  # 8 × 10.661/9 = 9.48 kN/m
        (50, {"span_mm": 1000}, {}),
        (50.1, {"span_mm": 1000}, {"shear": "fail"}),
        (5, {"steel_area_mm2": 339}, {}),  # ku = 0.399
        (5, {"steel_area_mm2": 341}, {"ductility": "fail"}),
        (5, {"steel_area_mm2": 310, "edition": "2018"}, {}),  # ku = 0.358
        (5, {"steel_area_mm2": 314, "edition": "2018"}, {"ductility": "fail"}),
        # Muo = 30.3 kNm against 1.2 × 94 × 750²/6 × 3 = 31.7 kNm.
        (5, {"depth_mm": 750, "effective_depth_mm": 550}, {"minimum-strength": "fail"}),
        # a = 620 × 500/(0.85 × 25 × 94) = 155 mm.
        (
            5,
            {"depth_mm": 800, "effective_depth_mm": 750, "steel_area_mm2": 620},
            {"compression-zone": "incomplete"},
        ),
        (5, {"fc_mpa": 20}, {"shear": "incomplete"}),
        (5, {"fc_mpa": 80}, {"concrete-range": "incomplete"}),
        (5, {"fc_mpa": 80, "edition": "2018"}, {}),
        (-5, {}, {"uplift": "incomplete"}),
        (-15, {}, {"uplift": "incomplete", "bending": "fail"}),
    ],
)
def test_each_limit_of_a_filled_lintel(w, changes, verdicts):
    assert not_passing(lintel(w, **changes)) == verdicts


@pytest.mark.parametrize(
    ("edition", "fc", "alpha", "gamma"),
    [
        ("2001", 40, 0.85, 0.766),
        ("2001", 65, 0.85, 0.65),
        ("2018", 40, 0.79, 0.87),
        ("2018", 130, 0.67, 0.67),
    ],
)
def test_the_stress_block(edition, fc, alpha, gamma):
    found = values(lintel(edition=edition, fc_mpa=fc))
    assert [found["alpha2"], found["gamma"]] == approx([alpha, gamma])


def test_the_factor_of_2018_falls_as_the_neutral_axis_deepens():
    """ku = 200,000/(0.8125 × 25 × 0.9075 × 94 × 250) = 0.4617, and 1.24 − 13ku/12 = 0.7398."""
    assert values(lintel(edition="2018", steel_area_mm2=400))["phi"] == approx(0.7398, rel=1e-3)


def test_the_effective_depth_and_the_bar_grade():
    assert values(lintel(effective_depth_mm=None))["phi_Muo"] == approx(10.661, rel=1e-3)
    assert faults(lintel(effective_depth_mm=300)) == ["effective_depth_mm"]
    assert faults(lintel(steel_area_mm2=None)) == ["steel_area_mm2"]
    assert "Grade 500N" in calculate(example("lintel")).warnings[0]


def test_an_unfilled_lintel_uses_its_readings():
    """M = 4 × 1.2²/8 = 0.72 kNm. Δ = 5 × 2.7 × 1.2⁴/(384 × 50) = 1.458 mm."""
    found = values(unfilled_lintel())
    assert [found["M_star"], found["deflection"]] == approx([0.72, 1.458])
    assert not_passing(unfilled_lintel()) == {}
    assert not_passing(unfilled_lintel(moment_reading={"capacity_knm": 0.7})) == {"bending": "fail"}
    assert not_passing(unfilled_lintel(deflection_ratio=830)) == {"deflection": "fail"}


@pytest.mark.parametrize(
    "changes",
    [
        {"span_mm": 1100},
        {"depth_mm": 550},
        {"depth_mm": 400},
        {"moment_reading": None, "stiffness_reading": None},
    ],
)
def test_a_reading_counts_only_for_its_own_lintel(changes):
    assert not_passing(unfilled_lintel(**changes)) == {"bending": "incomplete", "deflection": "incomplete"}


def test_a_deep_unfilled_lintel_has_no_shear_capacity():
    assert not_passing(unfilled_lintel(span_mm=600))["shear"] == "incomplete"
    assert "shear" not in not_passing(unfilled_lintel(span_mm=601))


def test_rigidity_cannot_be_read_between_the_charts():
    assert faults(unfilled_lintel(stiffness_reading={"depth_mm": 400})) == ["depth_mm"]


def test_ribs_across_the_span():
    """8 × 0.7/2.5² = 0.896 kPa. Δ = 6.104 × 3.5/1.7. The longest span is √(5.6/5.875) = 0.976 m."""
    file = example("formwork", ribs="perpendicular")
    found = values(file)
    assert [found["w_cap"], found["deflection"], found["props_needed"]] == approx(
        [0.896, 12.567, 2], rel=1e-3
    )
    assert not_passing(file) == {"bending": "fail", "deflection": "fail"}


def test_deflection_can_set_the_props():
    """One row leaves 1.5 m, which is strong enough, but 2.2 kPa deflects it 0.853 mm of 0.75 mm allowed."""
    cases = pressure("permanent", 0.8), pressure("imposed", 0.1)
    file = example(
        "formwork", *cases, span_mm=3000, ribs="perpendicular", deflection_ratio=2000, service_kpa=2.2
    )
    assert values(file)["props_needed"] == 2


def test_no_count_of_props_is_given_when_none_is_enough():
    assert "props_needed" not in values(example("formwork", pressure("permanent", 900), span_mm=12_000))


def test_the_use_sets_the_short_term_factor():
    assert values(example("formwork", use={"occupancy": "storage"}))["w_s"] == approx(4.5)


def test_an_ultimate_load_can_prove_a_deflection_but_not_fail_it():
    """2 kPa deflects the panel 2.906 mm, which is span/860."""

    def cladding(**changes):
        return not_passing(example("formwork", pressure("wind", -2), application="wall", **changes))

    assert cladding() == {}
    assert cladding(deflection_ratio=1000) == {"deflection": "incomplete"}
    assert cladding(deflection_ratio=1000, service_kpa=1.4) == {}
    assert cladding(deflection_ratio=1000, service_kpa=1.8) == {"deflection": "fail"}


def test_a_light_service_load_does_not_hide_the_permanent_load():
    assert values(example("formwork", service_kpa=0.1))["w_s"] == approx(4.2)


def test_a_certain_failure_in_deflection_is_not_hidden_by_a_bound():
    file = example("formwork", pressure("permanent", 8), pressure("combination", 12))
    assert not_passing(file)["deflection"] == "fail"


@pytest.mark.parametrize(
    ("cases", "check"),
    [
        ([pressure("permanent", 0.3)], "own-weight"),
        ([pressure("imposed", 1)], "forces"),
        ([pressure("permanent", 0.39), pressure("wind", 3)], "uplift"),
    ],
)
def test_loads_that_would_flatter_formwork(cases, check):
    assert not_passing(example("formwork", *cases, props=1)) == {check: "incomplete"}


def test_only_formwork_has_props():
    assert values(example("formwork", application="ceiling", props=1))["w_cap"] == approx(2.048)


def test_an_imposed_load_with_no_service_share_is_taken_at_its_ultimate_value():
    file = example("formwork", pressure("imposed", 1), application="wall", use={"psi_s": 0})
    assert values(file)["w_s"] == approx(1.5)


def test_the_effective_depth_leaves_room_for_the_bar():
    assert faults(lintel(effective_depth_mm=295)) == ["effective_depth_mm"]  # A 12 mm bar in 300 mm
    assert not_passing(lintel(effective_depth_mm=294)) == {}


@pytest.mark.parametrize(
    ("file", "expected"),
    [
        (lintel(), {"phi_Muo": 10.661, "phi_Vu": 25}),
        (unfilled_lintel(), {"phi_M": 1, "EI": 50}),
        (example("formwork", props=0), {"w_cap": 8 * 1.6 / 2.5**2}),
    ],
)
def test_capacities_are_reported_with_no_load_case(file, expected):
    file = file | {"load_cases": []}
    assert not_passing(file) == {"forces": "incomplete"}
    assert {key: values(file)[key] for key in expected} == approx(expected, rel=1e-3)
