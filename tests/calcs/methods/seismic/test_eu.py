"""The reference buildings are in calcs/examples/seismic. A model worked the other values from the formulas."""

import pytest
from pytest import approx

from calcs.examples.seismic import EXAMPLES
from calcs.methods import InputError, calculate
from calcs.sheet import render_html
from tests.calculator import check_lines
from tests.walls import not_passing, values, varied

LATERAL, MODAL = EXAMPLES[2:4]


def building(**changes):
    return varied(LATERAL, **changes)


def storeys(*masses):
    return [{"name": f"L{n}", "height_m": 3, "mass_t": mass} for n, mass in enumerate(masses)]


def mode(direction, period, mass, **effects):
    return {"direction": direction, "period_s": period, "mass_percent": mass, **effects}


@pytest.mark.parametrize(
    ("period", "sd"), [(0, 1.8802), (0.1, 3.2904), (0.4, 4.7006), (1, 2.8204), (3, 0.6268), (4, 0.4905)]
)
def test_design_spectrum(period, sd):
    file = building(period_s=period)
    assert values(file)["Sd"] == approx(sd, rel=0.001)
    assert check_lines(render_html(calculate(file)))[1] == []


@pytest.mark.parametrize(
    ("site", "sd"),
    [
        ({"ground_type": "A"}, 1.0 * 0.4),
        ({"ground_type": "B", "importance_class": 1}, 0.8 * 1.2 * 0.5),
        ({"ground_type": "D", "importance_class": 3}, 1.2 * 1.35 * 0.8),
        ({"ground_type": "E", "importance_class": 4}, 1.4 * 1.4 * 0.5),
        ({"ground_type": "D", "spectrum_type": 2}, 1.8 * 0.3),
        ({"soil_factor": 1.3, "tc_s": 0.7, "importance_factor": 1.1}, 1.1 * 1.3 * 0.7),
    ],
)
def test_other_sites(site, sd):
    """At 1 s, Sd is 0.25 g × 2.5 / 1.5 times γI × S × TC."""
    assert values(building(period_s=1, site=site))["Sd"] == approx(0.25 * 9.81 * 2.5 / 1.5 * sd)


def test_two_storeys_take_the_plateau_and_no_correction():
    found = values(building(storeys=storeys(120, 90)))
    assert (found["T1"], found["lambda"], found["V"]) == approx((0.1917, 1, 987.1), rel=0.001)
    assert values(building(storeys=storeys(120, 90), period_s=0.1917))["V"] == approx(962.5, rel=0.001)
    assert (values(building())["lambda"], values(building(period_s=1.3))["lambda"]) == (0.85, 1)


def test_the_handbooks_behaviour_factor():
    best = building(behaviour_from="handbook", basic_behaviour_factor=2, regular_in_plan=True)
    assert (values(best)["q"], not_passing(best)) == (approx(2.4), {})
    assert "maker's tests" in calculate(best).warnings[0]
    assert values(building(behaviour_from="handbook", regular_in_height=False))["q"] == approx(1.32)


def test_mass_from_loads():
    """(981 + 0.8 × 0.3 × 400) / 9.81, and a roof with ψ2 = 0."""
    loads = {"height_m": 3, "dead_kn": 981, "live_kn": 400}
    file = building(storeys=[{"name": "L1", "phi": 0.8, **loads}, {"name": "Roof", "category": "H", **loads}])
    assert values(file)["mass"] == approx([109.786, 100], rel=1e-5)
    assert check_lines(render_html(calculate(file)))[1] == []


def test_torsion():
    assert values(building())["torque"][0] == approx(251.15 * 0.05 * 12, rel=0.001)
    factor = {"torsion": "factor", "plan_width_m": None, "wall_distance_m": 5, "outer_walls_m": 10}
    assert values(building(**factor))["delta"] == approx(1.3)
    assert values(building(**factor, planar_models=True))["delta"] == approx(1.6)
    assert "torque" not in values(building(**factor))


@pytest.mark.parametrize(
    ("changes", "check"),
    [
        ({"behaviour_factor": 2.5}, "behaviour-factor"),
        ({"regular_in_height": False}, "regularity"),
        ({"period_s": 2.1}, "period"),
        ({"period_s": 1.7, "site": {"ground_type": "A"}}, "period"),
        ({"period_s": 4.1}, "period-range"),
        ({"storeys": storeys(*[100] * 14)}, "height"),
        ({"site": {"ground_type": "S1"}}, "ground"),
    ],
)
def test_outside_the_method_is_incomplete(changes, check):
    assert not_passing(building(**changes))[check] == "incomplete"


def test_signs_count_between_modes_but_not_between_directions():
    opposed = [mode("x", 0.3, 60, v_kn=100), mode("x", 0.27, 32, v_kn=-60), mode("y", 0.2, 95, m_knm=7)]
    assert values(varied(MODAL, modes=opposed))["V_x"] == approx(89.02, rel=0.001)
    found = values(
        varied(
            MODAL, modes=[mode("x", 0.3, 95, v_kn=100, m_knm=-40), mode("y", 0.2, 95, v_kn=-40, m_knm=100)]
        )
    )
    assert (found["VE"], found["ME"]) == approx((112, 112))


def test_modes_of_one_period_add_and_distant_ones_take_the_root_of_squares():
    def combined(second):
        modes = [mode("x", 1, 50, v_kn=30), mode("x", second, 45, v_kn=40), mode("x", 0.5, 1)]
        file = varied(MODAL, modes=modes)
        assert check_lines(render_html(calculate(file)))[1] == []
        assert not_passing(file) == {"mass-y": "incomplete"}
        return values(file)["V_x"]

    assert (combined(1), combined(0.01)) == approx((70, 50), rel=0.001)


@pytest.mark.parametrize(
    ("file", "message"),
    [
        (building(behaviour_factor=0.9), "behaviour_factor"),
        (building(period_s=-1), "period_s"),
        (building(site={"tc_s": 0.15}), "corner periods must rise"),
        (building(storeys=[]), "at least one row"),
        (varied(MODAL, modes=[]), "at least one row"),
        (varied(MODAL, modes=[mode("x", 1, 70), mode("x", 2, 70)]), "more than 100%"),
    ],
)
def test_bad_input(file, message):
    with pytest.raises(InputError, match=message):
        calculate(file)


def test_an_entered_mass_below_that_of_the_loads_is_questioned():
    file = building(storeys=[{"name": "L1", "height_m": 3, "mass_t": 10, "dead_kn": 4905}])
    assert "The 10 t entered at L1 is used, though its G and Q come to 500 t." in calculate(file).warnings
