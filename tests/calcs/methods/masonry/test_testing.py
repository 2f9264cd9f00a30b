"""Factors are read from Table B1 and interpolated apart from this program, as shown."""

import pytest
from pytest import approx

from calcs.methods import calculate
from calcs.standards.testing import FACTORS
from tests.walls import not_passing, values

from .walls import example, faults, load, warnings


def product(*cases, **changes):
    return example("timbercrete-1800-test", *cases, **changes)


@pytest.mark.parametrize(
    ("tests", "variation", "kt", "recalled"),
    [
        (1, 2, 1.20, False),
        (2, 10, 1.38, False),
        (3, 15, 1.56, True),
        (3, 12, 1.33 + 0.4 * 0.23, True),
        (3, 20, 1.83, False),
        (4, 22.5, (1.74 + 2.03) / 2, True),
        (7, 12.5, 1.37 - 0.4 * (1.37 - 1.275), False),
        (30, 40, 2.1, True),
    ],
)
def test_the_factor_divides_the_lowest_result(tests, variation, kt, recalled):
    file = product(results_kn=[*[21] * (tests - 1), 20], variation_percent=variation)
    assert values(file)["capacity"] == approx(20 / kt)
    line = next(b for b in calculate(file).blocks if b.type == "step" and b.symbol == "k_t")
    assert (line.reference.provenance == "unconfirmed") == recalled


def test_the_factor_rises_with_variation_and_never_with_more_tests():
    rows = list(FACTORS.rows.values())
    assert all(list(row) == sorted(row) for row in rows)
    assert all(list(column) == sorted(column, reverse=True) for column in zip(*rows, strict=True))


def test_a_forecast_leaves_the_design_value_alone():
    found = values(product(forecast_tests=10, forecast_lowest_percent=80))
    assert (found["forecast"], found["capacity"]) == approx((20 / 1.34, 25 / 1.79))
    assert "forecast" not in values(product(results_kn=[25] * 10))


@pytest.mark.parametrize(
    ("file", "expected"),
    [
        (product(), {}),
        (product(variation_percent=41), {"variation": "incomplete"}),
        (product(load(v_kn=1), variation_percent=41), {"variation": "incomplete"}),
        (product(load(v_kn=13.9)), {}),
        (product(load(v_kn=-14)), {"capacity": "fail"}),
        (product(load("wind", v_kn=13.9)), {}),
        (product(load(n_kn=-14)), {"capacity": "fail"}),
        (product(load("permanent", n_kn=5), load("imposed", n_kn=5.4)), {"capacity": "fail"}),
        (product(load("imposed", n_kn=1)), {"forces": "incomplete"}),
        (product(load(v_kn=1, n_kn=1)), {"actions": "incomplete"}),
        (product(load(m_knm=1)), {"actions": "incomplete"}),
        (product(load(n_kn=-1), action="compression"), {"actions": "incomplete"}),
    ],
)
def test_verdicts(file, expected):
    assert not_passing(file) == expected


def test_no_capacity_is_given_beyond_the_table():
    assert "capacity" not in values(product(variation_percent=41))


def test_results_more_scattered_than_was_supposed_are_flagged():
    assert "47.14%" in warnings(product(results_kn=[10, 20]))
    assert not warnings(product(results_kn=[19, 20]))


def test_field_errors():
    assert faults(product(results_kn=[])) == ["results_kn"]
    assert faults(product(results_kn=[25, -1])) == ["results_kn"]
    assert faults(product(results_kn=[25, 26], forecast_tests=2)) == ["forecast_tests"]
