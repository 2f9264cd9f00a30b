import io
import re

import pytest
import xlsxwriter

from projects.tables import MOST_BYTES, MOST_ROWS, PierSize, survey

from .files import (
    ACTIONS,
    BODY,
    ETABS,
    HEADER,
    UNITS,
    actions,
    asked,
    changed,
    faults,
    read,
    refusal,
    rewritten,
    text,
    warned,
    xls,
    xlsx,
)

CONTROL = [
    ["TABLE:  Program Control"],
    ["ProgramName", "LicenseNum", "CurrUnits"],
    ["ETABS", "SECRET", "kip, in"],
]
SECTIONS = [
    ["TABLE:  Pier Section Properties"],
    [
        "Story",
        "Pier",
        "Width Bottom",
        "Thickness Bottom",
        "Width Top",
        "Thickness Top",
        "CG Bottom Z",
        "CG Top Z",
    ],
    ["", "", "m", "mm", "m", "mm", "m", "m"],
    ["L01", "P2", 4.0, 200.0, 3.5, 250.0, 0.0, 4.2],
    ["L02", "P1", 2.0, 150.0, 2.0, 150.0, 4.2, 7.2],
]
SIZES = [PierSize("P2", "L01", 3500, 200), PierSize("P1", "L02", 2000, 150)]
both = pytest.mark.parametrize("book", [xlsx, xls])


@both
def test_a_whole_export(book):
    table = read(book({"Program Control": CONTROL, "Empty": [], "Pier Forces": ETABS, "Sections": SECTIONS}))
    assert (table.sheet, actions(table), table.sizes) == ("Pier Forces", ACTIONS, SIZES)
    assert table.storeys == [("L01", 4.2), ("L02", 3.0)]
    assert "SECRET" not in repr(table)


def test_tables_one_under_another():
    table = read(text([*CONTROL, *ETABS, *CONTROL, *SECTIONS]))
    assert (actions(table), table.sizes, table.skipped) == (ACTIONS, SIZES, [])
    assert "SECRET" not in repr(table)


def test_program_control_is_never_read():
    assert "No table" in str(refusal(xlsx({"Program Control": ETABS}), sheet="Program Control"))


@both
def test_rows_are_numbered_as_in_the_spreadsheet(book):
    table = read(book({"S": [*ETABS, changed(BODY[0], V2="#REF!")]}, top=10, left=3))
    assert [row.row for row in table.rows] == [14, 15, 16, 17]
    assert table.skipped == [(18, 'Column "V2" holds "#REF!", not a force.', "P1", True)]


@both
def test_numeric_labels(book):
    [row] = read(book({"S": [HEADER, UNITS, changed(BODY[0], Story=1.0, Pier=2.1, Output_Case=101)]})).rows
    assert row[1:4] == ("2.1", "1", "101")


def test_a_formula_that_was_never_calculated_is_not_zero():
    assert faults(read(xlsx({"S": [*ETABS, changed(BODY[0], M3="=L5*2")]}))) == [8]


@both
def test_several_sheets_of_forces(book):
    copy = [HEADER, UNITS, BODY[3]]
    content = book({"Edited": copy, "Pier Forces": ETABS})
    assert actions(read(content)) == ACTIONS
    assert warned(read(content), 'also forces on "Edited"')
    assert actions(read(content, sheet="Edited")) == ACTIONS[3:]
    assert asked(content, sheet="Other") == {"sheet"}
    assert refusal(book({"A": copy, "B": ETABS})).questions[0].choices == ["A", "B"]


def test_sizes_without_units_are_asked_about():
    content = xlsx({"F": ETABS, "S": [SECTIONS[1], ["L01", "P2", 3000, 200, 3000, 200, 0, 4.2]]})
    assert asked(content) == {"length_unit"}
    table = read(content, length_unit="mm")
    assert (table.sizes, table.storeys[0]) == ([("P2", "L01", 3000, 200)], ("L01", None))


def test_a_damaged_size_is_left_out_with_a_warning():
    table = read(xlsx({"F": ETABS, "S": [*SECTIONS, ["L02", "P2", 4, 200, "#REF!", 200, 4.2, 7.2]]}))
    assert table.sizes == SIZES
    assert warned(table, '"P2 at L02"')


def test_a_story_table_gives_order_and_heights():
    stories = [["Tower", "Name", "Height", "Master Story"], ["", "", "ft", ""]]
    stories += [["T1", "Roof", 10, "Yes"], ["T1", "L02", 10, "No"], ["T1", "L01", 15, "No"]]
    table = read(xlsx({"Pier Forces": ETABS, "Story Definitions": stories}))
    assert table.storeys == [("L01", 4.572), ("L02", 3.048), ("Roof", 3.048)]


@pytest.mark.parametrize(
    ("listed", "upward"),
    [
        ("A:Mezz A:Ground B:Roof B:Mezz B:Ground", "Ground Mezz Roof"),
        ("A:Roof B:Roof A:Mezz B:Ground", "Ground Mezz Roof"),
        ("A:Story1 A:Story10 A:Story2", "Story1 Story2 Story10"),
        ("A:Up A:Down B:Down B:Up", "Down Up"),
    ],
)
def test_storey_order_from_the_forces_alone(listed, upward):
    places = [place.split(":") for place in listed.split()]
    table = read(text([HEADER, UNITS, *(changed(BODY[0], Pier=p, Story=s) for p, s in places)]))
    assert [storey.name for storey in table.storeys] == upward.split()


def test_formatted_empty_rows_do_not_count():
    out = io.BytesIO()
    with xlsxwriter.Workbook(out) as book:
        sheet = book.add_worksheet()
        for at, row in enumerate(ETABS):
            sheet.write_row(at, 0, row)
        sheet.write_blank(1_048_575, 11, None, book.add_format({"bold": True}))
    assert actions(read(out.getvalue())) == ACTIONS
    assert actions(read(text(ETABS) + b",,,\n" * (MOST_ROWS + 1))) == ACTIONS


def test_cells_without_references():
    content = xlsx({"S": [HEADER, *(changed(row, Step_Type="1") for row in BODY)]})
    content = rewritten(content, lambda xml: re.sub(rb' r="\w+"', b"", xml))
    assert actions(read(content, force_unit="kN", moment_unit="kNm")) == ACTIONS


FAR_CELL = (b"</sheetData>", b'<row r="500000"><c r="XFD500000"><v>1</v></c></row></sheetData>')


@pytest.mark.parametrize("swap", [FAR_CELL, (b'ref="A1:L7"', b'ref="A1:XFD1048576"')])
def test_a_tiny_workbook_with_a_vast_sheet(swap):
    assert "too large" in str(refusal(rewritten(xlsx({"S": ETABS}), lambda xml: xml.replace(*swap))))


def test_a_vast_sheet_beside_the_forces_is_passed_over():
    table = read(rewritten(xlsx({"S": ETABS, "Pier Forces": ETABS}), lambda xml: xml.replace(*FAR_CELL)))
    assert actions(table) == ACTIONS
    assert warned(table, '"S" is too large')


def test_the_other_limits(monkeypatch):
    assert "larger than" in str(refusal(bytes(MOST_BYTES + 1)))
    assert "rows" in str(refusal(text(ETABS) + b"x\n" * MOST_ROWS))
    assert "spans" in str(refusal(xls({"S": ETABS}, top=65_000, left=240)))
    monkeypatch.setattr(survey, "MOST_UNZIPPED_BYTES", 1000)
    assert "unzips" in str(refusal(xlsx({"S": ETABS})))


@both
def test_a_workbook_cut_short(book):
    assert "damaged" in str(refusal(book({"S": ETABS})[:2000]))
