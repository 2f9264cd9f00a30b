import pytest
from hypothesis import given
from hypothesis import strategies as st

from .files import (
    ACTIONS,
    BODY,
    ETABS,
    HEADER,
    PLAIN,
    UNITS,
    actions,
    changed,
    faults,
    read,
    refusal,
    text,
    warned,
    xls,
    xlsx,
)

WRITERS = [text, lambda rows: xlsx({"S": rows}), lambda rows: xls({"S": rows})]


@pytest.mark.parametrize("write", WRITERS)
@pytest.mark.parametrize(
    "cells",
    [
        *({"M3": bad} for bad in ("", "#REF!", "nan", "inf", "1e999", "1_0", "12 kN", "-", "10³", True)),
        {"V3": ""},
        {"Story": ""},
        {"Story": "#REF!"},
        {"Output_Case": ""},
        {"Step_Type": "#REF!"},
        {"Location": "Middle"},
        dict.fromkeys(["P", "V2", "V3", "T", "M2", "M3"], ""),
    ],
)
def test_a_damaged_row_is_a_fault(write, cells):
    table = read(write([*ETABS, changed(BODY[0], **cells)]))
    assert actions(table) == ACTIONS
    assert [(row.row, row.wall, row.is_fault) for row in table.skipped] == [(8, "P1", True)]


@pytest.mark.parametrize("write", WRITERS)
def test_a_row_of_nothing_but_errors_is_a_fault(write):
    [row] = read(write([*ETABS, ["#REF!"] * 12])).skipped
    assert row == (8, 'Column "Pier" holds "#REF!", not a name.', "", True)


@pytest.mark.parametrize("write", WRITERS)
def test_titles_totals_and_blanks_are_not_faults(write):
    total = ["Total", *[""] * 5, *BODY[0][6:]]
    table = read(write([["Job 12"], [], HEADER, UNITS, *BODY, [" ", ""], total, ["Checked on site"]]))
    assert [(row.row, row.is_fault) for row in table.skipped] == [(1, False), (10, False), (11, False)]


@pytest.mark.parametrize(
    "line",
    [
        "W,L1,G,wind,1,234.5,2,3",
        "W,L1,G, Q,wind,1,2,3",
        "W,L1,G,wind,1,2",
        "W",
        ",L1,G,wind,1,2,3",
        "V;L1;G;wind;1;2;3",
    ],
)
def test_a_row_out_of_line_is_a_fault(line):
    table = read(f"{PLAIN.replace(';', ',')}W,L1,Q,wind,1.5,2,3\n{line}")
    assert (len(table.rows), faults(table)) == (1, [3])


def test_an_open_quotation_mark_cannot_swallow_rows():
    assert "Row 2" in str(refusal(f'{PLAIN}W;;"G;wind;1;2;3\nW;;Q";wind;4;5;6'))


def test_forces_away_from_their_header_are_faults():
    table = read(text([BODY[0], HEADER, UNITS, BODY[1], ["Table: the rest"], BODY[2]]))
    assert [(row.row, row.wall, row.is_fault) for row in table.skipped] == [(1, "P1", True), (6, "P1", True)]


def test_spandrels_below_are_not_read_as_piers():
    spandrels = [changed(HEADER, Pier="Spandrel"), UNITS, changed(BODY[0], Pier="S1", Location="Left")]
    table = read(text([*ETABS, ["TABLE:  Spandrel Forces"], *spandrels]))
    assert (actions(table), table.skipped) == (ACTIONS, [])


def test_a_repeated_key_is_kept():
    table = read(text([*ETABS, changed(BODY[0], M3=999.0)]))
    assert [table.rows[0].m_knm, table.rows[4].m_knm] == [-6.3, 999]
    assert warned(table, "All are kept")


@given(st.integers(0, 11), st.text(st.characters(codec="utf-8", exclude_categories=["Cc"]), max_size=8))
def test_no_row_vanishes_whatever_one_cell_holds(column, cell):
    row = [*BODY[1][:column], cell, *BODY[1][column + 1 :]]
    table = read(text([*ETABS, row, BODY[0]]), decimal_mark=".")
    assert sorted([row.row for row in table.rows] + faults(table)) == [4, 5, 6, 7, 8, 9]


def test_working_beside_the_table_does_not_disturb_it():
    beside = [*BODY[1], "", "Pier", "Combo", "P", "V2", "M3"]
    table = read(xlsx({"S": [HEADER, UNITS, BODY[0], beside, *BODY[2:], [*[""] * 13, "#REF!"]]}))
    assert (actions(table), faults(table)) == (ACTIONS, [])
