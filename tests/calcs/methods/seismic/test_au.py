"""The reference buildings are in calcs/examples/seismic. These vary them, with the formulas worked beside."""

import pytest
from pytest import approx

from calcs.examples.seismic import EXAMPLES
from calcs.methods import InputError, calculate
from calcs.sheet import render_html
from tests.calculator import check_lines
from tests.walls import case, not_passing, values, varied

CURRENT, OLD = EXAMPLES[:2]


def building(**changes):
    return varied(CURRENT, **changes)


def tower(storeys, height=3, **loads):
    return [{"name": f"L{n}", "height_m": height, **(loads or {"weight_kn": 1000})} for n in range(storeys)]


def test_rapidwall_is_non_ductile_unless_justified():
    assert values(building(system="rapidwall"))["V"] == approx(1433.1, rel=0.001)
    assert values(building(system=None))["V"] == approx(1433.1, rel=0.001)
    assert not_passing(building(system="rapidwall", ductility=2)) == {"system": "incomplete"}


@pytest.mark.parametrize(("dead", "warned"), [(4, True), (400, False)])
def test_a_level_typed_as_a_pressure_is_questioned(dead, warned):
    warnings = calculate(building(storeys=tower(2, dead_kn=dead, live_kn=2))).warnings
    assert any("at L0, L1. It is the whole level's weight" in each for each in warnings) == warned


def test_category_i_shows_the_simple_rule_beside():
    assert (values(building())["category"], values(building())["V_simple"]) == (1, 750)


@pytest.mark.parametrize(
    ("z", "level", "years", "kp_z"),
    [
        (0.03, 2, None, 0.08),
        (0.05, 3, None, 0.10),
        (0.11, 3, None, 0.143),
        (0.05, 4, 1500, 0.12),
        (0.1, 4, 2500, 0.18),
        (0.05, 2, 2000, 0.14),
    ],
)
def test_hazard_and_its_minimum(z, level, years, kp_z):
    site = {"town": None, "hazard_factor": z, "importance_level": level, "return_period_years": years}
    assert values(building(site=site))["kpZ"] == approx(kp_z)


@pytest.mark.parametrize(
    ("soil", "plateau", "short", "long"),
    [
        ("Ae", 2.35, 0.704, 1.056),
        ("Be", 2.94, 0.88, 1.32),
        ("Ce", 3.68, 1.25, 1.874),
        ("De", 3.68, 1.98, 2.97),
        ("Ee", 3.68, 3.08, 4.62),
    ],
)
def test_spectral_shape_and_exponent(soil, plateau, short, long):
    """1.25 × 0.05 × h^0.75 is 0.1425 s at 3 m, 1.086 s at 45 m and 1.826 s at 90 m."""
    found = [values(building(site={"subsoil_class": soil}, storeys=tower(n))) for n in (1, 15, 30)]
    assert [each["Ch"] for each in found] == approx([plateau, short / 1.0859, long / 1.8263**2], rel=0.001)
    assert [each["k"] for each in found] == approx([1, 1.293, 1.663], rel=0.001)
    assert found[2]["F"][1] / found[2]["F"][0] == approx(2**1.663, rel=0.001)


@pytest.mark.parametrize(
    ("site", "storeys", "category"),
    [
        ({}, 5, 2),
        ({"subsoil_class": "De"}, 4, 2),
        ({"importance_level": 3}, 4, 2),
        ({"hazard_factor": 0.12}, 16, 2),
        ({"hazard_factor": 0.12}, 17, 3),
        ({"hazard_factor": 0.13}, 8, 2),
        ({"hazard_factor": 0.13}, 9, 3),
        ({"importance_level": 4, "return_period_years": 1500}, 3, 2),
        ({"importance_level": 4, "return_period_years": 1500}, 4, 3),
    ],
)
def test_design_category(site, storeys, category):
    file = building(site=site, storeys=tower(storeys))
    assert values(file)["category"] == category
    assert not_passing(file) == ({"category": "incomplete"} if category == 3 else {})


@pytest.mark.parametrize(
    ("changes", "check"),
    [
        ({"site": {"importance_level": 1}}, "category"),
        ({"site": {"importance_level": 4}}, "probability"),
        ({"site": {"importance_level": 3, "return_period_years": 500}}, "probability"),
        ({"period_coefficient": 0.11}, "system"),
        ({"system": "masonry-unreinforced", "ductility": 1.5}, "system"),
    ],
)
def test_outside_the_method_is_incomplete_and_states_no_force_to_use(changes, check):
    assert not_passing(building(**changes))[check] == "incomplete"
    assert "Design for a base shear" not in render_html(calculate(building(**changes)))


def test_weights_torsion_and_robustness():
    """W = 1000 + 0.6 × 500; robustness is 1.5% of the same to 15 m, and 1% above."""
    low, high = (
        values(building(storeys=tower(n, dead_kn=1000, live_kn=500, occupancy="storage"))) for n in (5, 6)
    )
    assert (low["W"][0], low["F_robustness"][0], high["F_robustness"][0]) == approx((1300, 19.5, 13))
    assert values(building())["torque"][0] == approx(79.62 * 0.1 * 20, rel=0.001)


def test_1993():
    """At 60 m, T = 1.304 s and C = 0.08377; across, T = 1.034 s. The floor is 1% of 20,000 kN."""
    assert values(varied(OLD, storeys=tower(20)))["V"] == approx(0.08377 / 4.5 * 20_000, rel=0.001)
    assert values(varied(OLD, storeys=tower(20), direction="across"))["T1"] == approx(60 / 58)
    assert values(varied(OLD, storeys=tower(20), acceleration_coefficient=0.03))["V"] == 200
    assert values(varied(OLD, storeys=tower(1, dead_kn=1000, live_kn=500)))["W"] == [1200]
    # (2.6 − 3.6 × 2 / 20) × 2 + 0.05 × 20
    assert values(varied(OLD, plan_width_m=20, static_eccentricity_m=2))["eccentricity"] == approx(5.48)
    assert not_passing(varied(OLD, response_factor=6)) == {"system": "incomplete"}
    assert "superseded" in calculate(varied(OLD)).standards[0]


@pytest.mark.parametrize(
    ("file", "message"),
    [
        (building(storeys=tower(1, dead_kn=5)), r"storeys\[0\].live_kn"),
        (building(site=None), "site: This is needed"),
        (varied(OLD, plan_width_m=20), "static_eccentricity_m"),
        (building() | {"load_cases": [case("G", "permanent")]}, "takes no load cases"),
    ],
)
def test_bad_input(file, message):
    with pytest.raises(InputError, match=message):
        calculate(file)


def test_other_sheets_key_in():
    for file in (
        building(storeys=tower(30, dead_kn=900, live_kn=70)),
        varied(OLD, plan_width_m=9, static_eccentricity_m=0.3),
    ):
        assert check_lines(render_html(calculate(file)))[1] == []
