"""What holds for any wall, tried on seeded random ones."""

import random

import pytest

from calcs.forms.sections import Sections
from calcs.methods import calculate
from calcs.methods.registry import METHODS
from calcs.sheet import render_html
from calcs.standards.as3700.slenderness import SUPPORTS
from tests.calculator import check_lines
from tests.walls import checks, values

from .walls import FILES, example, load

KINDS = ("permanent", "imposed", "wind", "earthquake", "snow", "combination")


def random_cases(chance, *actions):
    return [
        load(kind, **{name: round(chance.uniform(-8, 60), 1) for name in actions if chance.random() < 0.7})
        for kind in chance.sample(KINDS, chance.randint(1, 4))
    ]


def random_wall(chance):
    return {
        "edition": chance.choice(["2001", "2018"]),
        "load_standard": chance.choice(["as1170.0-2002", "as1170.1-1989"]),
        "length_mm": chance.choice([800, 1000, 1700, 4300]),
        "height_mm": chance.randrange(1200, 4000, 10),
    }


def compression(seed, **changes):
    chance = random.Random(seed)
    pier = {"thickness_mm": chance.randint(200, 600), "width_mm": 230, "spacing_mm": 2100, "bonded": True}
    bearing = {"length_mm": 150, "width_mm": chance.choice([90, 110]), "end_distance_mm": 120}
    inputs = random_wall(chance) | {
        "approach": chance.choice(["refined", "refined", "simple"]),
        "support": chance.choice(list(SUPPORTS)),
        "supported_edges": chance.randint(0, 2),
        "rake_mm": chance.choice([0, 8]),
        "floor": chance.choice(["none", "single", "continuous"]),
        "bearing_mm": 70,
        "e1_mm": chance.choice([None, None, 0, 25]),
        "grout_area_mm2": 60_000,
        "density_kg_m3": chance.choice([None, 1900]),
        "piers": chance.choice([None, pier]),
        "concentrated_load": chance.choice([None, bearing]),
    }
    cases = random_cases(chance, "n_kn", "floor_kn", "other_floor_kn", "concentrated_kn")
    return example(
        chance.choice(["brick-panel", "hollow-block", "grouted-block"]), *cases, **inputs | changes
    )


def racking(seed, **changes):
    chance = random.Random(seed)
    tests = {"results_kn": [20] * chance.randint(1, 12), "variation_percent": chance.randint(0, 45)}
    inputs = random_wall(chance) | {"tests": tests, "shear_area_mm2": chance.choice([None, 90_000])}
    cases = random_cases(chance, "n_kn", "v_kn", "m_knm")
    return example("timbercrete-1800", *cases, **inputs | changes)


def by_test(seed):
    file = racking(seed)
    return example("timbercrete-1800-test", *file["load_cases"], **file["inputs"]["tests"])


@pytest.mark.parametrize("make", [compression, racking, by_test])
def test_every_printed_line_keys_in(make):
    results = [check_lines(render_html(calculate(make(seed)))) for seed in range(40)]
    assert sum(count for count, _ in results) > 100
    assert [line for _, wrong in results for line in wrong] == []


@pytest.mark.parametrize("seed", range(15))
def test_a_taller_or_more_eccentric_wall_is_no_stronger(seed):
    def capacity(height, e1):
        return values(compression(seed, height_mm=height, e1_mm=e1))["capacity"]

    assert capacity(3000, 12) <= capacity(2000, 12) >= capacity(2000, 30)


@pytest.mark.parametrize("seed", range(15))
def test_reversing_the_racking_loads_changes_no_utilisation(seed):
    file = racking(seed)
    turned = [case | {name: -case.get(name, 0) for name in ("v_kn", "m_knm")} for case in file["load_cases"]]
    before, after = checks(file), checks(file | {"load_cases": turned})
    assert {k: c.utilisation for k, c in before.items()} == {k: c.utilisation for k, c in after.items()}


@pytest.mark.parametrize(("name", "action"), [("brick-panel", "n_kn"), ("timbercrete-880", "v_kn")])
def test_the_worst_of_many_cases_is_found_and_the_sheet_stays_short(name, action):
    cases = [load(name=f"C{index}", **{action: 500 if index == 1234 else 1}) for index in range(2000)]
    sheet = calculate(example(name, *cases))
    assert sheet.governing.where == "C1234"
    assert max(len(block.rows) for block in sheet.blocks if block.type == "table") == 60


@pytest.mark.parametrize("name", FILES)
def test_an_example_comes_back_from_the_form_with_the_same_results(name):
    file = FILES[name]
    form = Sections(METHODS[file["method"]].inputs, file["inputs"])
    supplied = {key: value for key, value in file["inputs"].items() if key == "edition"}
    assert form.sound
    assert values(file | {"inputs": form.values | supplied}) == values(file)
