"""Small tables in the shapes that engineers bring. Expected values in the tests are read off these."""

import csv
import io
import zipfile

import pytest
import xlsxwriter
import xlwt

from projects.tables import Answers, TableError, read_table

TITLE = ["TABLE:  Pier Forces"]
HEADER = [
    "Story",
    "Pier",
    "Output Case",
    "Case Type",
    "Step Type",
    "Location",
    "P",
    "V2",
    "V3",
    "T",
    "M2",
    "M3",
]
UNITS = [*[""] * 6, "kN", "kN", "kN", "kN-m", "kN-m", "kN-m"]
BODY = [
    ["L02", "P1", "1.2G+1.5Q", "Combination", "", "Top", -812.4, 3.1, 0.2, 0.1, 0.4, -6.3],
    ["L02", "P1", "G+Ex", "Combination", "Max", "Bottom", -401.0, 388.2, 4.0, 1.9, 7.7, 1502.6],
    ["L02", "P1", "G+Ex", "Combination", "Min", "Bottom", -950.5, -390.0, -3.0, -1.9, -8.8, -1400.0],
    ["L01", "P2", "Dead", "LinStatic", "", "Bottom", -2000.0, 1.0, 2.0, 3.0, 4.0, 5.0],
]
ETABS = [TITLE, HEADER, UNITS, *BODY]
ACTIONS = [
    (812.4, 3.1, -6.3, 0.2, 0.4),
    (401.0, 388.2, 1502.6, 4.0, 7.7),
    (950.5, -390.0, -1400.0, -3.0, -8.8),
    (2000.0, 1.0, 5.0, 2.0, 4.0),
]
PLAIN = "Wall;Storey;Name;Kind;N (kN);V (kN);M (kNm)\n"


def text(rows, delimiter=",", mark=".", encoding="utf-8", end="\n"):
    out = io.StringIO()
    csv.writer(out, delimiter=delimiter, lineterminator=end).writerows(
        [str(cell).replace(".", mark) if isinstance(cell, float) else cell for cell in row] for row in rows
    )
    return out.getvalue().encode(encoding)


def xlsx(sheets, top=0, left=0):
    out = io.BytesIO()
    with xlsxwriter.Workbook(out, {"in_memory": True}) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for r, row in enumerate(rows, top):
                for c, cell in enumerate(row, left):
                    if cell == "#REF!":
                        sheet.write_formula(r, c, "=#REF!", None, cell)
                    else:
                        sheet.write(r, c, cell)
    return out.getvalue()


def xls(sheets, top=0, left=0):
    book, out = xlwt.Workbook(), io.BytesIO()
    for name, rows in sheets.items():
        sheet = book.add_sheet(name)
        for r, row in enumerate(rows, top):
            for c, cell in enumerate(row, left):
                if cell == "#REF!":
                    sheet.row(r).set_cell_error(c, cell)
                elif cell != "":
                    sheet.write(r, c, cell)
    book.save(out)
    return out.getvalue()


def rewritten(workbook, change, part="xl/worksheets/sheet1.xml"):
    out = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(workbook)) as old, zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as new:
        for name in old.namelist():
            new.writestr(name, change(old.read(name)) if name == part else old.read(name))
    return out.getvalue()


def changed(row, **cells):
    return [cells.get(heading.replace(" ", "_"), cell) for heading, cell in zip(HEADER, row, strict=True)]


def read(content, **answers):
    return read_table(content.encode() if isinstance(content, str) else content, Answers(**answers))


def refusal(content, **answers):
    with pytest.raises(TableError) as caught:
        read(content, **answers)
    return caught.value


def asked(content, **answers):
    return {question.key for question in refusal(content, **answers).questions}


def actions(table):
    return [tuple(row[7:]) for row in table.rows]


def faults(table):
    return [row.row for row in table.skipped if row.is_fault]


def warned(table, words):
    return any(words in warning for warning in table.warnings)
