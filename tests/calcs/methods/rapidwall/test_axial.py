"""Capacities are those that the guide's text states, or the reading that the test enters."""

import pytest
from pytest import approx

from calcs.methods import calculate
from calcs.methods.calculation import parse
from calcs.methods.rapidwall.wall.inputs import AxialReading, RapidwallWall
from calcs.methods.schema import inputs_of
from tests.walls import case, not_passing, values

from .files import example, faults, reading, unfilled_wall


@pytest.mark.parametrize(("load", "verdicts"), [(425, {}), (425.1, {"axial": "fail"})])
def test_the_stated_point_is_the_limit(load, verdicts):
    assert not_passing(example("axial", case("U", "combination", load))) == verdicts


@pytest.mark.parametrize(
    ("changes", "capacity"),
    [
        ({"eccentricity_mm": 0}, 425),
        ({"fc_mpa": 65, "steel_mm2_m": 800, "height_mm": 3000}, 425),
        ({"height_mm": 1000, "eccentricity_mm": 0, "support": "pinned-pinned"}, 890),
        ({"height_mm": 1001, "eccentricity_mm": 0}, 425),
        ({"height_mm": 1000, "eccentricity_mm": 1}, 425),
        ({"height_mm": 1000, "eccentricity_mm": 0, "fc_mpa": 20}, 100),
        ({"height_mm": 1000, "eccentricity_mm": 0, "fill": "partial", "fc_mpa": None}, 100),
        ({"axial_reading": reading(410, "11.3", 20)}, 410),
        ({"axial_reading": reading(600, "11.3", 5)}, 425),
        ({"axial_reading": reading(300, "11.2", 20), "support": "pinned-pinned"}, 300),
        ({"axial_reading": reading(350, "11.3", 27), "eccentricity_mm": None, "bearing_mm": 100}, 350),
    ],
)
def test_where_the_capacity_comes_from(changes, capacity):
    assert values(example("axial", **changes))["phi_R"] == capacity


@pytest.mark.parametrize(
    "changes",
    [
        {"eccentricity_mm": 20.1},
        {"eccentricity_mm": None, "bearing_mm": 119},
        {"support": "pinned-pinned"},
        {"support": None},
        {"fc_mpa": 24},
        {"height_mm": 3001},
        {"height_mm": 3001, "axial_reading": reading(400, "11.3", 20)},
        {"eccentricity_mm": 30, "axial_reading": reading(400, "11.3", 29.9)},
        {"eccentricity_mm": 30, "axial_reading": reading(400, "11.3", 31)},
        {"support": "pinned-pinned", "axial_reading": reading(400, "11.3", 20)},
        {"fc_mpa": 20, "axial_reading": reading(400, "11.3", 20)},
        {"fc_mpa": 20, "support": "pinned-pinned", "axial_reading": reading(90, "11.1", 20)},
    ],
)
def test_no_capacity_is_invented(changes):
    file = example("axial", case("U", "combination", 10), **changes)
    assert not_passing(file)["axial"] == "incomplete"
    assert values(file)["n_star"] == 10
    assert "phi_R" not in values(file)


def test_a_load_over_the_section_strength_fails_with_no_chart():
    assert not_passing(unfilled_wall(case("U", "combination", 101), axial_reading=None)) == {"axial": "fail"}


def test_a_tall_wall_is_still_checked_in_shear():
    found = not_passing(example("joint", case("U", "combination", 50, 29), height_mm=3200))
    assert found == {"height": "incomplete", "axial": "incomplete", "shear": "fail"}


def test_a_part_bearing_is_more_eccentric():
    """60 − 75/3 = 35 mm."""
    assert values(example("bearing", bearing_mm=75))["e"] == approx(35)


def test_a_reading_that_no_longer_matches_is_named_and_not_offered():
    file = example("axial", axial_reading=reading(600, "11.3", 5))
    assert "not used" in calculate(file).warnings[0]
    fits, wall = inputs_of(RapidwallWall)["axial_reading"].about.fits, parse(file).inputs
    assert not fits(wall, wall.axial_reading)
    assert fits(wall, AxialReading(**reading(420, "11.3", 20)))


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"axial_reading": reading(0, "11.3", 20)}, "capacity_kn_m"),
        ({"axial_reading": reading(101, "11.1", 0)}, "capacity_kn_m"),
        ({"axial_reading": reading(891, "11.3", 0)}, "capacity_kn_m"),
        ({"axial_reading": reading(431, "11.2", 20)}, "capacity_kn_m"),
        ({"axial_reading": reading(400, "11.3", 20) | {"read_by": " "}}, "read_by"),
        ({"eccentricity_mm": None}, "eccentricity_mm"),
        ({"eccentricity_mm": -20}, "eccentricity_mm"),
        ({"bearing_mm": 120}, "bearing_mm"),
        ({"fc_mpa": None}, "fc_mpa"),
        ({"height_mm": 2.85}, "height_mm"),
    ],
)
def test_nonsense_is_a_field_error(changes, field):
    assert faults(example("axial", **changes)) == [field]


@pytest.mark.parametrize("name", ["axial", "lintel", "formwork"])
def test_no_load_case_is_no_pass(name):
    assert not_passing(example(name) | {"load_cases": []}) == {"forces": "incomplete"}


@pytest.mark.parametrize(("read", "e", "warned"), [(880, 19.5, True), (440, 19.5, False), (600, 5, False)])
def test_a_reading_far_above_the_stated_point_is_flagged(read, e, warned):
    file = example("axial", eccentricity_mm=e, axial_reading=reading(read, "11.3", e))
    assert any("425 to 430" in warning for warning in calculate(file).warnings) == warned
