import pytest
from hypothesis import given
from hypothesis import strategies as st

from calcs.forms.numbers import read_number, read_numbers, write_number
from calcs.methods.schema import About
from calcs.sheet.units import kN, mm

FORCE = About("number", "Axial", unit=kN, low=-1e7, high=1e7)
LENGTH = About("number", "Length", unit=mm, low=300, high=50_000)


@pytest.mark.parametrize(
    ("typed", "value"),
    [
        (" 12.5 ", 12.5),
        ("1 200", 1200),
        ("1\u00a0200,5", 1200.5),
        ("1\u202f200", 1200),
        ("1'200", 1200),
        ("6,5", 6.5),
        ("0,375", 0.375),
        ("1,200.50", 1200.5),
        ("1.200,50", 1200.5),
        ("1,200,000", 1_200_000),
        ("−40", -40),
        ("– 40", -40),
        ("+.5", 0.5),
        ("1.2E+03", 1200),
        ("250 kN", 250),
    ],
)
def test_read_as_meant(typed, value):
    assert read_number(typed, FORCE) == value


@pytest.mark.parametrize(
    "typed",
    [
        "nan",
        "inf",
        "1_000",
        "12 5",
        "1,2,3",
        "1.2.3",
        "--4",
        "4-",
        "(40)",
        "10²",
        "½",
        "0x10",
        "5 N",
        "kN",
        "-",
    ],
)
def test_what_is_not_plainly_a_number_is_refused(typed):
    with pytest.raises(ValueError, match="is not a number in kN"):
        read_number(typed, FORCE)


def test_a_lone_comma_before_three_digits_is_questioned_unless_only_thousands_make_sense():
    with pytest.raises(ValueError, match=r"could be 1\.2 or 1200"):
        read_number("1,200", FORCE)
    assert read_number("1,200", LENGTH) == 1200
    with pytest.raises(ValueError, match="could be 6 or 6000"):
        read_number("6,000", About("number", "Area", low=0, high=5000))


@pytest.mark.parametrize(
    ("typed", "message"),
    [
        ("6", "For 6 m, enter 6000"),
        ("6,5", "enter 6500"),
        ("6 m", "not a number in mm"),
        ("1e999", "too large"),
    ],
)
def test_an_absurd_length(typed, message):
    with pytest.raises(ValueError, match=message):
        read_number(typed, LENGTH)


@pytest.mark.parametrize("typed", ["98 105", "410 440 390", "98, 105", "20\n98\u00a0105"])
def test_two_results_on_a_line_are_not_one_large_one(typed):
    with pytest.raises(ValueError, match="could be more than one number"):
        read_numbers(typed, FORCE)


def test_a_list_of_results():
    assert read_numbers("98 kN\r\n\r\n10,5; 7\t8", FORCE) == [98, 10.5, 7, 8]


@given(st.floats(-1e7, 1e7))
def test_a_stored_value_survives_its_form(value):
    assert read_number(write_number(value), FORCE) == value
