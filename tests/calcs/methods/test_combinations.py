"""Expected values are the codes' formulas, worked beside them."""

import pytest

from calcs.methods.base import InPlaneLoadCase
from calcs.methods.combinations import as_nzs, en1990
from calcs.methods.regions.au import Use
from calcs.methods.regions.eu import EuLoadCase, Loaded
from calcs.sheet import Sheet, render_html
from tests.calculator import check_lines
from tests.walls import case

RESIDENTIAL = Use().factors


class EuCase(EuLoadCase, InPlaneLoadCase):
    pass


def axial(combinations):
    return {combined.name: round(combined.amount("n_kn"), 6) for combined in combinations}


def gravity(dead, live, *more):
    return [
        InPlaneLoadCase(**row) for row in (case("G", "permanent", dead), case("Q", "imposed", live), *more)
    ]


@pytest.mark.parametrize(
    ("dead", "live", "old", "current"), [(200, 100, 400, 390), (180, 120, 405, 396), (3.5, 1, 5.875, 5.7)]
)
def test_the_rapidwall_guides_loads(dead, live, old, current):
    assert max(axial(as_nzs.strength(gravity(dead, live), RESIDENTIAL, as_nzs.OF_1989)).values()) == old
    assert max(axial(as_nzs.strength(gravity(dead, live), RESIDENTIAL)).values()) == current


def test_permanent_load_alone_governs_under_a_light_imposed_load():
    assert max(axial(as_nzs.strength(gravity(100, 9), RESIDENTIAL)).values()) == 135


def test_australian_service_loads():
    assert axial(as_nzs.service(gravity(3.5, 1), RESIDENTIAL.short_term)) == {"G + 0.7Q": 4.2}
    assert axial(as_nzs.service(gravity(3.5, 1), Use(psi_l=0.6).factors.long_term)) == {"G + 0.6Q": 4.1}


def test_the_1989_code_with_wind_and_earthquake():
    cases = gravity(100, 50, case("W", "wind", 10), case("E", "earthquake", 30))
    assert axial(as_nzs.strength(cases, RESIDENTIAL, as_nzs.OF_1989)) == {
        "1.25G + 1.5Q": 200,
        "1.25G + 0.4Q + W": 155,
        "1.25G + 0.4Q − W": 135,
        "0.8G + W": 90,
        "0.8G − W": 70,
        "G + 0.4Q + E": 150,
        "G + 0.4Q − E": 90,
        "0.8G + 0.32Q + E": 126,
        "0.8G + 0.32Q − E": 66,
        "0.9G + E": 120,
        "0.9G − E": 60,
    }


def european(*more):
    rows = case("G", "permanent", 100), case("Q", "imposed", 40), case("S", "snow", 10), case("W", "wind", 20)
    return [EuCase(**row) for row in (*rows, *more)]


def test_each_variable_action_leads_in_turn():
    found = axial(en1990.strength(european(), Loaded()))
    assert found["1.35G + 1.5QA + 0.75S + 0.9W"] == max(found.values()) == 220.5
    assert found["1.35G + 1.5S + 1.05QA + 0.9W"] == 210
    assert found["1.35G + 1.5W + 1.05QA + 0.75S"] == 214.5
    assert found["G − 1.5W"] == min(found.values()) == 70


def test_6_10a_and_b():
    made = en1990.strength(european(), Loaded(action_factors={"expression": "6.10ab"}))
    for clause, greatest in (("Eq. 6.10a", 202.5), ("Eq. 6.10b", 200.25)):
        assert max(axial(c for c in made if c.source.clause == clause).values()) == greatest
    assert min(axial(made).values()) == 70


def test_the_handbooks_floor_load():
    """(1.35 × 3.85 + 1.5 × 2) × 4.5 = 36.889 kN/m."""
    cases = [EuCase(**case("G", "permanent", 3.85 * 4.5)), EuCase(**case("Q", "imposed", 9))]
    assert max(axial(en1990.strength(cases, Loaded())).values()) == pytest.approx(36.889, rel=1e-4)


def test_seismic_combinations_and_national_factors():
    cases = european(case("E", "earthquake", 50))
    assert axial(c for c in en1990.strength(cases, Loaded()) if c.seismic) == {
        "G + E": 150,
        "G − E": 50,
        "G + 0.3QA + E": 162,
        "G + 0.3QA − E": 62,
    }
    national = Loaded(
        action_factors={"high_snow": True},
        psi_factors=[{"category": "A", "psi_0": 0.8, "psi_1": 0.6, "psi_2": 0.5}],
    )
    assert axial(en1990.strength(cases, national))["G + 0.5QA + 0.2S + E"] == 172


@pytest.mark.parametrize(
    ("kind", "load"), [("characteristic", 157), ("frequent", 120), ("quasi-permanent", 112)]
)
def test_european_service_loads(kind, load):
    """100 + 40 + 5 + 12; 100 + 0.5 × 40; 100 + 0.3 × 40."""
    assert max(axial(en1990.service(european(), Loaded(), kind)).values()) == load


def test_roof_load_never_acts_with_snow_or_wind():
    names = axial(en1990.strength(european(case("R", "imposed", 500) | {"category": "H"}), Loaded()))
    assert names["1.35G + 1.5QH + 1.05QA"] == 927
    assert not [name for name in names if "QH" in name and ("S" in name or "W" in name)]


def test_imposed_cases_of_one_category_lead_together():
    assert axial(en1990.strength(european(case("Q2", "imposed", 60)), Loaded()))["1.35G + 1.5QA"] == 285


def test_too_many_arrangements_is_incomplete():
    cases = european(*(case(key, "imposed", 1) | {"category": key} for key in "BCDEFGH"))
    sheet = Sheet("Test")
    en1990.explain(sheet, cases, en1990.strength(cases, Loaded()), Loaded())
    assert [(check.id, check.status) for check in sheet.finish().checks] == [("combinations", "incomplete")]


def test_the_working_of_a_combination_keys_in():
    sheet = Sheet("Test")
    made = [*en1990.strength(european(), Loaded()), *en1990.strength(european()[3:], Loaded())]
    sheet.show_all(*(combined.action("n_kn", "N_Ed") for combined in made))
    count, wrong = check_lines(render_html(sheet.finish()))
    assert (count > 40, wrong) == (True, [])


@pytest.mark.parametrize(("code", "most", "least"), [(as_nzs.OF_1989, 475, 229), (as_nzs.CURRENT, 513, 267)])
def test_a_relieving_imposed_load_may_be_absent_and_the_weight_may_be_light(code, most, least):
    """1.25 or 1.35 × 380, and 0.8 or 0.9 × 380 − 1.5 × 50."""
    found = axial(as_nzs.strength(gravity(380, -50), RESIDENTIAL, code)).values()
    assert (max(found), min(found)) == (most, least)


def test_a_permanent_moment_is_tried_without_the_imposed_weight():
    """1.25 × 40 with 1.25 × 10, which the table of 1989 lacks."""
    made = as_nzs.strength(gravity(40, 40, case("G2", "permanent", m=10)), RESIDENTIAL, as_nzs.OF_1989)
    assert min(each.amount("n_kn") for each in made if each.amount("m_knm") == 12.5) == 50


def test_an_imposed_moment_is_tried_without_the_imposed_weight():
    made = as_nzs.strength(gravity(40, 60, case("Q2", "imposed", m=10)), RESIDENTIAL)
    assert min(each.amount("n_kn") for each in made if each.amount("m_knm") == 15) == 36
