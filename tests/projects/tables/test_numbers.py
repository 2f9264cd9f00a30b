import pytest

from .files import (
    ACTIONS,
    BODY,
    ETABS,
    HEADER,
    PLAIN,
    TITLE,
    UNITS,
    actions,
    asked,
    changed,
    faults,
    read,
    refusal,
    text,
    warned,
    xlsx,
)


# From the definitions: g = 9.80665 m/s², 1 lb = 0.45359237 kg, 1 in = 25.4 mm.
@pytest.mark.parametrize(
    ("force", "moment", "kn", "knm"),
    [
        ("KN", "kN m", 1, 1),
        ("kn", "KNM", 1, 1),
        ("N", "N-mm", 1e-3, 1e-6),
        ("N", "Nm", 1e-3, 1e-3),
        ("kgf", "kgf-cm", 9.80665e-3, 9.80665e-5),
        ("tonf", "Tonf-m", 9.80665, 9.80665),
        ("lb", "lb-in", 4.448222e-3, 1.129848e-4),
        ("kip", "kip-ft", 4.448222, 1.355818),
        ("kips", "kN·mm", 4.448222, 1e-3),
    ],
)
def test_units(force, moment, kn, knm):
    in_a_row = f"Pier,Load,P,V2,M3\n,,{force},{force},{moment}\nP1,C,-1,2,3"
    in_headings = f"Wall,Name,N ({force}),V [{force}],M {moment}\nP1,C,1,2,3"
    for content in (in_a_row, in_headings):
        assert actions(read(content)) == [pytest.approx((kn, 2 * kn, 3 * knm, 0, 0), rel=1e-6)]


@pytest.mark.parametrize("unit", ["ton", "kN/m", "kNm", ""])
def test_a_doubtful_unit_is_asked_about(unit):
    assert asked(text([HEADER, changed(UNITS, V2=unit), *BODY])) == {"force_unit"}


def test_the_files_units_outrank_an_answer():
    table = read(text(ETABS), force_unit="kip")
    assert actions(table) == ACTIONS
    assert warned(table, "kip is not used")


def test_two_units_for_one_column_are_refused():
    assert "another unit" in str(refusal(PLAIN + ";;;;N;N;Nm\nW;;G;permanent;1;2;3"))


def test_units_may_change_under_a_second_header():
    newtons = changed(UNITS, P="N")
    table = read(text([*ETABS, HEADER, BODY[3], TITLE, HEADER, newtons, BODY[3]]))
    assert [row.n_kn for row in table.rows[3:]] == [2000, 2000, 2]
    assert [(row.row, row.is_fault) for row in table.skipped] == [(8, False), (11, False)]


@pytest.mark.parametrize("key", ["force_unit", "moment_unit", "length_unit", "compression", "decimal_mark"])
def test_a_senseless_answer_is_asked_again(key):
    assert asked(text(ETABS), **{key: "furlong"}) == {key}


@pytest.mark.parametrize(
    ("cell", "other", "value"),
    [
        ("1,234", "2.5", 1234),
        ("1,234", "2,5", 1.234),
        ("1.234", "0,125", 1234),
        ("1.234", "1234.567", 1.234),
        ("1,234", "1,234,567", 1234),
        ("1.234,5", "2", 1234.5),
        ("1\u202f234,5", "2", 1234.5),
        ("1'234.5", "2", 1234.5),
        ("−1,5E+03", "2", -1500),
        ("(12.5)", "2", -12.5),
    ],
)
def test_the_rest_of_the_table_settles_a_number(cell, other, value):
    assert read(f"{PLAIN}W;;1.2G;wind;{cell};0;0\nW;;Q;wind;1;1;{other}").rows[0].n_kn == value


@pytest.mark.parametrize(("cell", "point", "comma"), [("1,234", 1234, 1.234), ("1.234", 1.234, 1234)])
def test_an_ambiguous_number_is_asked_about(cell, point, comma):
    content = f"{PLAIN}W;;1.2G;wind;{cell};0;0"
    assert f'"{cell}" in row 2' in str(refusal(content))
    assert [read(content, decimal_mark=mark).rows[0].n_kn for mark in ".,"] == [point, comma]


def test_mixed_marks_are_asked_about():
    content = f"{PLAIN}W;;G;wind;1.5;0;0\nW;;Q;wind;2,5;0;0"
    assert asked(content) == {"decimal_mark"}
    assert faults(read(content, decimal_mark="point")) == [3]


def test_an_answer_that_the_numbers_contradict_is_refused():
    assert asked(text(ETABS), decimal_mark=",") == {"decimal_mark"}


def test_a_workbooks_numbers_say_nothing_of_its_text():
    assert asked(xlsx({"S": [*ETABS, changed(BODY[0], M3="1,234")]})) == {"decimal_mark"}
