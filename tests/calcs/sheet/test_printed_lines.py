import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calcs.examples.verification import EXAMPLES
from calcs.methods import calculate
from calcs.sheet import Quantity, Sheet, Step, render_html, root_mpa
from calcs.sheet.units import MPa, kN, kNm, m, mm, mm2
from tests.calculator import check_lines
from tests.walls import case, holmes, loaded


def one_line(expression, unit):
    sheet = Sheet("Test")
    sheet.show(Step("Result", "x", expression, unit))
    return render_html(sheet.finish())


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda example: example.key)
def test_every_line_of_every_example_keys_in(example):
    count, wrong = check_lines(render_html(calculate(example.calculation())))
    assert count > 0
    assert wrong == []


def test_the_calculator_notices_a_wrong_line():
    printed = render_html(calculate(holmes()))
    assert check_lines(printed)[0] > 70
    assert check_lines(printed.replace("893.9", "894.9"))[1]
    assert check_lines(printed.replace("\u00a0kNm</span>", "\u00a0kNmm</span>"))[1]


@settings(max_examples=25)
@given(
    length=st.integers(2000, 12_000),
    fc=st.floats(20, 70),
    subsoil=st.sampled_from("ABCDE"),
    detailing=st.sampled_from(["nominal", "limited", "ductile"]),
    mu=st.floats(1, 5),
    shear=st.sampled_from(["simplified", "detailed"]),
    distance=st.floats(0, 30),
)
def test_other_walls_key_in(length, fc, subsoil, detailing, mu, shear, distance):
    site = {"subsoil_class": subsoil, "fault_distance_km": distance}
    file = holmes(
        length_mm=length, fc_mpa=fc, detailing=detailing, ductility=mu, concrete_shear=shear, site=site
    )
    assert check_lines(render_html(calculate(file)))[1] == []


def test_load_cases_key_in():
    cases = (
        case("G", "permanent", 300),
        case("Q", "imposed", 80, 0, -40),
        case("E", "earthquake", 900, -700, 5000),
    )
    assert check_lines(render_html(calculate(loaded(*cases))))[1] == []


@given(a=st.floats(0.001, 1e5), b=st.floats(-1e5, 1e5), c=st.floats(0.001, 1e5))
def test_near_cancellation_and_negatives_get_the_digits_and_brackets_they_need(a, b, c):
    first, second = Quantity("a", a, kN), Quantity("b", b, kN)
    expression = (first - (second + Quantity("d", a * 0.9999, kN)) - -second) * Quantity("c", c, mm)
    assert check_lines(one_line(expression, kNm)) == (1, [])


def test_mixed_units_need_no_hidden_factor():
    """0.17 × √30 × 960,000 = 893,883 N."""
    printed = one_line(0.17 * root_mpa(Quantity("f'_c", 30, MPa)) * Quantity("A", 960_000, mm2), kN)
    assert "893.9\u00a0kN" in printed
    assert check_lines(printed) == (1, [])
    assert check_lines(one_line(Quantity("P", 12, kN) * Quantity("e", 50, mm) / Quantity("L", 3, m), kN)) == (
        1,
        [],
    )
