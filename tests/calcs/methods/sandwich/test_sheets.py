"""What must hold for any sandwich sheet."""

import random

import pytest

from calcs.examples.emmedue import EXAMPLES
from calcs.methods import calculate
from calcs.sheet import render_html
from tests.calculator import check_lines

from .files import TESTED, example, long_wall, uls

SEEDS = range(12)
_SIGNED = "v_kn", "m_knm", "w_kpa", "m_out_top_knm", "m_out_bottom_knm"


def varied(seed):
    """A wall, a lintel and both slabs, on one choice of materials."""
    pick = random.Random(seed)
    shared = {
        "rck_mpa": None,
        "fck_mpa": pick.choice([20, 28.5, 50, 70]),
        "stress_law": ("block", "parabola", "bilinear")[seed % 3],
        "ultimate_strain": pick.choice([0.003, 0.0035]),
    }
    situation = pick.choice(["persistent", "accidental"])
    actions = {name: round(pick.uniform(-20, 20), 2) * pick.randint(0, 1) for name in _SIGNED}
    placed = {"spacing_mm": None, "positions_mm": [pick.randint(50, 2450) for _ in range(4)]}
    wall = long_wall(
        uls(situation=situation, n_kn=pick.choice([-400, -20, 0, 300, 1500, 2300, 9000]), **actions),
        uls("G", "permanent", n_kn=60),
        uls("E", "earthquake", v_kn=30, m_knm=pick.uniform(0, 80)),
        edges_held=pick.choice([2, 3, 4]),
        shear_basis=pick.choice(["ec2", "handbook"]),
        starter_bars=pick.choice([{}, placed]),
        inclined_bars=pick.choice([None, {"diameter_mm": 8, "count": 2}]),
        tested_shear=TESTED,
        **shared,
    )
    bars = pick.choice([None, [{"diameter_mm": 12, "depth_mm": 550, "fy_mpa": 500}]])
    bent = uls(n_kn=pick.choice([0, 0, -10, 450]), m_knm=actions["m_knm"], v_kn=actions["v_kn"])
    lintel = example("bending", bent, extra_bars=bars, moment_sense=None, **shared)
    load = uls(situation=situation, p_kpa=round(pick.uniform(-2, 15), 2))
    heavy = {"diameter_mm": pick.choice([8, 25]), "spacing_mm": 150}
    two_way = example("two-way-slab", load, main_bars=heavy, long_span_mm=pick.choice([3500, 7000]), **shared)
    ribs = {"diameter_mm": pick.choice([6, 32]), "count": 3}
    ribbed = example("ribbed-slab", load, rib_bars=ribs, span_mm=pick.choice([900, 7500]), **shared)
    return wall, lintel, two_way, ribbed


def keys_in(file):
    count, wrong = check_lines(render_html(calculate(file)))
    assert count > 10
    assert wrong == []


@pytest.mark.parametrize("each", EXAMPLES, ids=lambda each: each.key)
def test_every_line_of_an_example_keys_in(each):
    keys_in(each.calculation())


def test_every_line_for_a_high_class_keys_in():
    keys_in(example("shell", rck_mpa=95))


@pytest.mark.parametrize("seed", SEEDS)
def test_every_line_of_varied_sheets_keys_in(seed):
    for file in varied(seed):
        keys_in(file)


@pytest.mark.parametrize("seed", SEEDS)
def test_the_printed_working_comes_to_the_solvers_resistance(seed):
    """The working is built apart from the solver's own sum, which is what the check uses."""
    for file in varied(seed):
        record = calculate(file)
        printed = {b.symbol: b.sides[-1][1] for b in reversed(record.blocks) if b.type == "step"}
        pairs = {"MRd": "M_Rd", "MRd_out": "M_{Rd,o}", "MRd_strain": "M_{Rd,2}", "MRd_x": "M_{Rd,x}"}
        found = [
            (record.values[key].value, printed[symbol]) for key, symbol in pairs.items() if symbol in printed
        ]
        for solved, text in found:
            assert float(text.replace(",", "")) == pytest.approx(solved, rel=0.001)


@pytest.mark.parametrize("seed", SEEDS)
def test_reversing_every_moment_and_shear_changes_no_verdict(seed):
    for file in varied(seed)[:2]:
        turned = [{k: -v if k in _SIGNED else v for k, v in case.items()} for case in file["load_cases"]]
        one, other = (
            [(check.id, check.status, check.utilisation_text) for check in calculate(each).checks]
            for each in (file, file | {"load_cases": turned})
        )
        assert one == other


def test_one_bad_combination_among_two_thousand_governs_a_short_sheet():
    cases = [uls(f"C{n}", n_kn=100 + n / 10, v_kn=20, m_knm=n / 20) for n in range(2000)]
    cases[1234]["v_kn"] = 140
    record = calculate(long_wall(*cases))
    assert {check.where for check in record.checks if check.status != "pass"} == {"C1234"}
    assert len(record.blocks) < 200
    assert max(len(block.rows) for block in record.blocks if block.type == "table") == 60
