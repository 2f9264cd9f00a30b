from dataclasses import replace
from pathlib import Path

import pytest
from pytest import approx

from calcs.examples import holmes as example
from calcs.examples.verification import EXAMPLES, as_markdown, verify, verify_all
from calcs.methods import calculate
from calcs.sheet import Quantity
from calcs.sheet.units import kNm, m
from calcs.standards.nzs3101 import ductility
from tests.walls import holmes, values


def test_every_example_agrees_and_every_real_difference_has_a_reason():
    findings = [finding for each in verify_all() for finding in each.findings]
    assert [finding.quantity for finding in findings if not finding.agrees] == []
    assert [f.quantity for f in findings if abs(f.difference or 0) > 2 and not f.reason] == []


def test_a_value_that_is_off_is_noticed():
    row = replace(example.EXAMPLE.rows[0], key="Wt", recomputed=3500, tolerance=0.001)
    assert not verify(replace(example.EXAMPLE, rows=(row,))).agrees
    assert not verify(replace(example.EXAMPLE, rows=(replace(row, key="absent"),))).agrees


def test_the_docs_page_is_current():
    """`make docs` writes it."""
    page = Path(__file__).parents[3] / "docs" / "verification.md"
    assert page.read_text("utf-8") == as_markdown(verify_all())


def test_the_examples_second_weight_table_gives_its_printed_forces():
    weights = (929, 728, 728, 728, 269)
    storeys = [s | {"weight_kn": w} for s, w in zip(holmes()["inputs"]["storeys"], weights, strict=True)]
    found = values(holmes(storeys=storeys))
    assert found["F"] == approx([120, 167, 240, 312, 228], abs=1)
    assert found["VE"] == approx([1067, 947, 780, 540, 228], abs=1)
    assert found["ME"] == approx([11999, 7733, 4798, 2381, 706], abs=3)


def test_the_examples_base_strength_gives_its_printed_envelope():
    base, height = Quantity("M_B", 13331, kNm), Quantity("H", 16.4, m)
    middle = ductility.mid_height_strength(Quantity("M", 3940, kNm))
    levels = [Quantity("z", z, m) for z in (0, 4, 7.1, 10.2, 13.3)]
    assert middle.amount == approx(9271, abs=1)
    straight = [ductility.straight_envelope(base, z, height).amount for z in levels]
    assert straight == approx([13331, 10080, 7560, 5040, 2520], abs=1)
    two_line = [ductility.two_line_envelope(base, middle, z, height).amount for z in levels]
    assert two_line == approx([13331, 11351, 9816, 7010, 3505], abs=1)


@pytest.mark.parametrize("each", EXAMPLES, ids=lambda each: each.key)
def test_an_example_comes_to_its_status(each):
    assert calculate(each.calculation()).status == each.status
