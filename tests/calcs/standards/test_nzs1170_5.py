"""Each expected value is the formula of NZS 1170.5, worked beside it."""

import pytest

from calcs.standards.nzs1170_5.towns import TOWNS
from tests.walls import holmes, not_passing, values


def at(period, mu=2, **site):
    return values(holmes(period_s=period, ductility=mu, site={"town": None, **site}))


@pytest.mark.parametrize(
    ("subsoil", "period", "shape"),
    [
        ("A", 0.1, 1.89),
        ("B", 1.0, 1.6 * 0.5**0.75),
        ("B", 2.0, 1.05 / 2),
        ("A", 4.0, 3.15 / 16),
        ("C", 0.5, 2.0),
        ("C", 2.5, 1.32 / 2.5),
        ("C", 3.5, 3.96 / 3.5**2),
        ("D", 0.5, 3.0),
        ("D", 1.5, 2.4 * 0.5**0.75),
        ("D", 3.0, 2.14 / 3),
        ("D", 4.0, 6.42 / 16),
        ("E", 0.9, 3.0),
        ("E", 1.2, 3 / 1.2**0.75),
        ("E", 2.0, 3.32 / 2),
        ("E", 4.0, 9.96 / 16),
    ],
)
def test_spectral_shape(subsoil, period, shape):
    assert at(period, subsoil_class=subsoil)["Ch"] == pytest.approx(shape)


@pytest.mark.parametrize(
    ("level", "life", "years", "factor"),
    [
        (1, 5, 25, 0.25),
        (1, 25, 50, 0.35),
        (1, 50, 100, 0.5),
        (2, 25, 250, 0.75),
        (3, 50, 1000, 1.3),
        (4, 50, 2500, 1.8),
        (2, 60, 1000, 1.3),
    ],
)
def test_return_period(level, life, years, factor):
    found = at(0.4, importance_level=level, design_life_years=life)
    assert (found["return_period"], found["R"]) == (years, factor)


def test_a_special_study_is_never_a_pass():
    assert (
        not_passing(holmes(site={"importance_level": 4, "design_life_years": 100}))["return-period"]
        == "incomplete"
    )


@pytest.mark.parametrize(
    ("period", "distance", "level", "factor"),
    [
        (3, 0, 2, 1.36),
        (2.5, 11, 2, 1 + 0.24 * 9 / 18),
        (6, 2, 2, 1.72),
        (1.5, 0, 2, 1),
        (3, 21, 2, 1),
        (3, 0, 1, 1),
    ],
)
def test_near_fault(period, distance, level, factor):
    assert at(period, fault_distance_km=distance, importance_level=level)["near_fault"] == pytest.approx(
        factor
    )


@pytest.mark.parametrize(
    ("subsoil", "period", "mu", "k_mu"),
    [
        ("C", 0.2, 3, 2 * 0.4 / 0.7 + 1),
        ("D", 0.7, 3, 3),
        ("E", 0.8, 3, 1.5 * 0.8 + 1.5),
        ("E", 0.5, 1.25, 1.25),
    ],
)
def test_inelastic_factor(subsoil, period, mu, k_mu):
    assert at(period, mu, subsoil_class=subsoil)["k_mu"] == pytest.approx(k_mu)


def test_zr_is_capped_and_the_coefficient_has_floors():
    assert at(0.4, hazard_factor=0.6, importance_level=4)["C"] == pytest.approx(2.36 * 0.7)
    assert at(4, 3, hazard_factor=0.4)["Cd"] == pytest.approx(0.4 / 20 + 0.02)
    assert at(4, 3, hazard_factor=0.13)["Cd"] == pytest.approx(0.03)


def test_a_town_gives_its_hazard_and_fault_distance():
    assert [TOWNS[name].hazard_factor for name in ("Auckland", "Christchurch", "Otira")] == [0.13, 0.3, 0.6]
    found = values(holmes(period_s=3, site={"town": "Wellington", "hazard_factor": None}))
    assert (found["Z"], found["near_fault"]) == pytest.approx((0.4, 1.36))
