"""Loads off the centreline of a 110 mm wall, where t/6 = 18.3 mm. Expected values are worked beside them."""

import pytest
from pytest import approx

from calcs.methods import calculate
from tests.walls import not_passing, values

from .walls import example, load

BEYOND = {"bearing-eccentricity": "incomplete"}
NARROW = {"length_mm": 900, "width_mm": 40, "end_distance_mm": 50}
SHORT = {"floor": "single", "bearing_mm": 15}


def simple(actions, **changes):
    return example("brick-simple-rules", load("permanent", **actions), **changes)


@pytest.mark.parametrize(
    ("actions", "changes", "verdicts"),
    [
        # 35 × 100/130 = 26.9, 23 × 100/130 = 17.7, and an assumed (55 - 40/3) × 100/130 = 32.1 mm.
        ({"n_kn": 30, "concentrated_kn": 100}, {"concentrated_load": NARROW | {"offset_mm": 35}}, BEYOND),
        ({"n_kn": 30, "concentrated_kn": 100}, {"concentrated_load": NARROW | {"offset_mm": 23}}, {}),
        ({"n_kn": 30, "concentrated_kn": 100}, {"concentrated_load": NARROW}, BEYOND),
        # 35 × 100/400 = 8.8 mm on the whole wall, but 35 × 100/(100 + 300 × 2300/9000) = 19.8 mm beneath it.
        (
            {"n_kn": 300, "concentrated_kn": 100},
            {"concentrated_load": NARROW | {"offset_mm": 35}, "length_mm": 9000},
            BEYOND,
        ),
        # The floor acts at 55 - 15/3 = 50 mm, and 50 × 40/140 = 14.3 mm.
        ({"floor_kn": 140}, SHORT, BEYOND),
        ({"n_kn": 140}, SHORT, BEYOND),
        ({"n_kn": 100, "floor_kn": 40}, SHORT, {}),
        ({"floor_kn": 140}, SHORT | {"bearing_mm": 110}, {}),
    ],
)
def test_the_simple_rules_stop_at_a_sixth_of_the_thickness(actions, changes, verdicts):
    assert not_passing(simple(actions, **changes)) == verdicts
    assert not calculate(simple(actions, **changes)).warnings


def beam(n, p, **offset):
    bearing = {"length_mm": 400, "width_mm": 110, "end_distance_mm": 300, **offset}
    return example(
        "brick-simple-rules", load(n_kn=n, concentrated_kn=p), approach="refined", concentrated_load=bearing
    )


def test_an_assumed_offset_never_raises_the_capacity():
    # 18.33 × 80/240 = 6.1 mm is just past the minimum, which gives 0.89585 - 0.02315 × 16.484.
    assert values(beam(160, 80))["k"] == approx(0.5142, rel=1e-3)
    assert values(beam(160, 80, offset_mm=18.33))["k"] > 0.54
    assert values(beam(0, 80))["e1"] == approx(110 / 6)


def test_an_assumed_offset_is_listed_and_cites_no_clause():
    blocks = calculate(beam(160, 80)).blocks
    line = next(block for block in blocks if getattr(block, "symbol", "") == "x_P")
    assert line.reference.provenance == "assumed"
    assert any("No offset is entered" in item for block in blocks for item in getattr(block, "items", ()))


@pytest.mark.parametrize("rake", [0, 8])
def test_raked_faces_are_listed_only_with_a_rake(rake):
    printed = calculate(simple({"n_kn": 50}, rake_mm=rake)).model_dump_json()
    assert ("Faces with any rake" in printed) == bool(rake)
