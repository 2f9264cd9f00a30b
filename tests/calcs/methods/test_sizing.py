from itertools import product

import pytest

from calcs.examples.verification import EXAMPLES
from calcs.methods import InputError, calculate
from calcs.methods.pier import changed
from calcs.methods.registry import METHODS
from calcs.methods.sizing import search
from tests.walls import case, holmes, loaded, varied


def example(key):
    return next(each for each in EXAMPLES if each.key == key)


SANDWICH = {
    "format": 1,
    "method": "sandwich-wall",
    "inputs": {"length_mm": 2000, "height_mm": 2900, "core_mm": 80, "fck_mpa": 25, "wire_depth_mm": 20},
    "load_cases": [case("U", "combination", 100, 150, 160)],
}


def passes(file, *options):
    inputs = file["inputs"]
    for option in options:
        inputs = changed(inputs, option.changes)
    try:
        return calculate(file | {"inputs": inputs}).status == "pass"
    except InputError:
        return False


@pytest.mark.parametrize(
    "file",
    [
        holmes(),
        loaded(case("U", "combination", 1000, 2600, 13_000)),
        varied(example("rapidwall/shear-wall")),
        SANDWICH,
    ],
    ids=["AFS200D", "conventional", "Rapidwall", "sandwich"],
)
def test_the_search_finds_what_trying_everything_finds(file):
    found = search(file).candidates
    pairs = sorted(
        product(*METHODS[file["method"]].pier.options(file["inputs"])), key=lambda p: p[0].kg_m2 + p[1].kg_m2
    )
    lightest = next(pair for pair in pairs if passes(file, *pair))
    assert found[0].kg_m2 == pytest.approx(sum(option.kg_m2 for option in lightest))
    assert all(passes(file, candidate) for candidate in found)


def test_afs200d_keeps_to_its_stud_bays():
    """2 × (201.1 / 292 + 78.5 / 200) × 7.85 kg/m²."""
    found = search(holmes()).candidates
    assert {each.changes["vertical_bars"]["spacing_mm"] for each in found} <= {146, 292}
    assert (found[0].label, found[0].kg_m2) == (
        "16 at 292 vertical; 10 at 200 horizontal",
        pytest.approx(16.98, abs=0.01),
    )


def test_when_nothing_passes_the_check_in_the_way_is_named():
    """V* / 0.75 = 6667 kN, against 5760."""
    found = search(loaded(case("U", "combination", 1000, 5000, 100)))
    assert (found.candidates, "Maximum shear (1.16 at best)" in found.obstacle) == ([], True)


def test_a_check_that_no_bars_can_complete_does_not_hide_the_rest():
    found = search(holmes(product="conventional"))
    assert "Ties" in found.obstacle
    assert {each.status for each in found.candidates} == {"incomplete"}
