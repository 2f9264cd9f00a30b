"""What must hold for any input, on seeded random walls, lintels and panels."""

from random import Random

import pytest
from pytest import approx

from calcs.methods import calculate
from calcs.sheet import render_html
from tests.calculator import check_lines
from tests.walls import case, checks, not_passing, values

from .files import example, line, pressure, unfilled_lintel, unfilled_wall

SEEDS = range(15)


def any_wall(seed, sign=1, **changes):
    pick = Random(seed)
    cases = (
        case("G", "permanent", round(pick.uniform(20, 900), 1)),
        case("Q", "imposed", round(pick.uniform(0, 200), 1)),
        case(
            "E", "earthquake", pick.randint(0, 400), sign * pick.randint(1, 99), sign * pick.randint(1, 700)
        ),
        case(
            "U",
            "combination",
            pick.randint(-300, 900),
            sign * pick.randint(0, 99),
            sign * pick.randint(0, 700),
        ),
    )
    inputs = {
        "load_standard": pick.choice(["as1170.0-2002", "as1170.1-1989"]),
        "length_mm": pick.randint(900, 7000),
        "steel_mm2_m": pick.choice([0, 452, 804]),
        "eccentricity_mm": pick.choice([0, 20, 20, 30]),
        "compression_zone": pick.choice([None, "guide-example"]),
    }
    return example("shear-wall", *cases, **inputs | changes)


def any_panel(seed, **changes):
    pick = Random(seed)
    cases = pressure("permanent", round(pick.uniform(0.4, 8), 2)), pressure("imposed", pick.randint(0, 5))
    inputs = {
        "span_mm": pick.randint(600, 9000),
        "ribs": pick.choice(["parallel", "perpendicular"]),
        "deflection_ratio": pick.choice([250, 2000]),
        "props": pick.randint(0, 3),
    }
    return example("formwork", *cases, **inputs | changes)


@pytest.mark.parametrize("seed", SEEDS)
def test_every_line_keys_in(seed):
    pick = Random(seed)
    loads = line("permanent", pick.randint(1, 9)), line("wind", pick.randint(1, 20))
    lintel = example(
        "lintel",
        *loads,
        edition=pick.choice(["2001", "2018"]),
        fc_mpa=pick.randint(20, 90),
        depth_mm=pick.randint(200, 900),
        effective_depth_mm=None,
        steel_area_mm2=pick.randint(50, 900),
    )
    wall = unfilled_wall(case("U", "combination", pick.randint(-9, 60), 5, -3))
    for file in (any_wall(seed), any_panel(seed), lintel, unfilled_lintel(*loads), wall):
        count, wrong = check_lines(render_html(calculate(file)))
        assert count and not wrong


@pytest.mark.parametrize("seed", SEEDS)
def test_reversing_shear_and_moment_changes_nothing(seed):
    def verdicts(sign):
        return {
            name: (check.status, check.utilisation) for name, check in checks(any_wall(seed, sign)).items()
        }

    assert verdicts(1) == verdicts(-1)


@pytest.mark.parametrize("seed", SEEDS)
def test_the_steel_required_is_just_enough(seed):
    pick = Random(seed)
    load = case("U", "combination", pick.randint(-100, 300), 0, pick.randint(450, 900))
    needed = values(example("shear-wall", load))["As1_req"]
    assert checks(example("shear-wall", load, steel_mm2_m=needed))["flexure"].utilisation == approx(1)


@pytest.mark.parametrize("seed", SEEDS)
def test_the_props_needed_are_the_fewest_that_pass(seed):
    needed = int(values(any_panel(seed))["props_needed"])
    assert not_passing(any_panel(seed, props=needed)) == {}
    assert needed == 0 or "fail" in not_passing(any_panel(seed, props=needed - 1)).values()
