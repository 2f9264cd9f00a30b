import math

import pytest

from calcs.sheet import (
    Quantity,
    Sheet,
    SheetRecord,
    Step,
    at_least,
    at_most,
    greater,
    lesser,
    render_html,
    sqrt,
)
from calcs.sheet.numbers import format_number
from calcs.sheet.rules import Provenance, Source
from calcs.sheet.units import DimensionError, kN, kNm, m, mm


def force(amount):
    return Quantity("F", amount, kN)


def sheet_of(*pairs):
    sheet = Sheet("Test")
    sheet.propose("this wall")
    for index, (demand, capacity) in enumerate(pairs):
        sheet.check(f"c{index}", "Strength", at_most(force(demand), force(capacity)), primary=True)
    return sheet.finish()


@pytest.mark.parametrize(
    ("demand", "capacity", "status"),
    [
        (99, 100, "pass"),
        (100, 100, "pass"),
        (100.04, 100, "fail"),
        (-101, 100, "fail"),
        (0, 0, "fail"),
        (-5, -10, "fail"),
        (math.nan, 100, "incomplete"),
        (1, math.nan, "incomplete"),
        (1, math.inf, "incomplete"),
    ],
)
def test_only_a_real_capacity_above_the_demand_passes(demand, capacity, status):
    assert at_most(force(demand), force(capacity)).status == status
    assert at_least(force(capacity), force(demand)).status == status


def test_a_narrow_failure_shows_the_digits_that_say_why():
    [check] = sheet_of((100.04, 100)).checks
    assert check.utilisation_text == "1.0004"
    assert "100.04" in check.comparison


def test_a_sheet_takes_its_worst_check_and_adopts_only_a_pass():
    assert sheet_of((1, 2), (math.nan, 2), (3, 2)).status == "fail"
    assert sheet_of((1, 2), (math.nan, 2)).status == "incomplete"
    assert sheet_of().status == "incomplete"
    assert "Adopt this wall" in render_html(sheet_of((1, 2)))
    assert "Adopt" not in render_html(sheet_of((3, 2)))


def test_arithmetic_with_no_answer_survives_min_and_max():
    broken = force(500) / Quantity("n", 0)
    for term in (
        broken,
        lesser(force(1), broken),
        greater(force(1), broken),
        sqrt(Quantity("n", -1)) * force(1),
    ):
        assert at_most(Step("", "F", term, kN), force(100)).status == "incomplete"


def test_dimensions_are_checked():
    with pytest.raises(DimensionError):
        force(1) + Quantity("L", 1, m)
    with pytest.raises(DimensionError):
        Step("", "M", force(1), kNm)
    with pytest.raises(DimensionError):
        at_most(force(1), Quantity("L", 1, m))
    assert Step("", "M", force(2) * Quantity("e", 500, mm), kNm).amount == 1


@pytest.mark.parametrize(
    ("value", "printed"),
    [(0.00041234, "0.0004123"), (1902893971, "1.903e9"), (12133.4, "12,133"), (9.99996, "10"), (-0.0, "0")],
)
def test_numbers_have_significant_figures(value, printed):
    assert format_number(value) == printed


def test_an_unconfirmed_rule_is_marked_and_listed_once():
    sheet, source = Sheet("Test"), Source("NZS 3101", "laps", Provenance.UNCONFIRMED, "laps are staggered.")
    sheet.show_all(*(Step("Lap", "L", Quantity("a", n, mm) * 2, mm, source) for n in (1, 2)))
    printed = render_html(sheet.finish())
    assert printed.count("laps\u00a0†") == 2
    assert printed.count("laps are staggered.") == 1


def test_a_stored_sheet_renders_as_it_did():
    sheet = sheet_of((1, 2), (math.nan, 2))
    assert render_html(SheetRecord.model_validate_json(sheet.model_dump_json())) == render_html(sheet)
