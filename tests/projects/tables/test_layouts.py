import pytest

from projects.tables import TEMPLATE_CSV, Column, ForceRow

from .files import (
    ACTIONS,
    BODY,
    ETABS,
    HEADER,
    UNITS,
    actions,
    asked,
    changed,
    read,
    refusal,
    text,
    warned,
    xlsx,
)


def test_current_etabs():
    table = read(text(ETABS))
    assert table.rows[1] == ForceRow(
        5, "P1", "L02", "G+Ex", "combination", "Max", "Bottom", 401.0, 388.2, 1502.6, 4.0, 7.7
    )
    assert actions(table) == ACTIONS
    assert table.rows[3].kind == ""
    assert (table.layout, table.compression, table.skipped) == ("ETABS", "negative", [])
    assert table.columns[-1] == Column("M3", "in-plane moment", "kN-m")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize(
    ("delimiter", "mark"), [(",", "."), (";", ","), ("\t", "."), ("\t", ","), (",", ",")]
)
def test_text_however_it_was_saved(encoding, delimiter, mark):
    rows = [*ETABS[:-1], changed(BODY[-1], Story="Sótano", Output_Case="G, Q; y viento")]
    table = read(text(rows, delimiter, mark, encoding, "\r\n"))
    assert actions(table) == ACTIONS
    assert table.rows[-1][:4] == (7, "P2", "Sótano", "G, Q; y viento")


def test_another_script_is_asked_about():
    content = text([*ETABS, changed(BODY[0], Story="Этаж 1")], encoding="cp1251")
    assert asked(content) == asked(content, encoding="nonsense") == {"encoding"}
    assert read(content, encoding="cp1251").rows[-1].storey == "Этаж 1"


def test_columns_are_found_by_name():
    table = read(
        text([["note", *reversed(row)] for row in [HEADER, *BODY]]), force_unit="kN", moment_unit="kNm"
    )
    assert actions(table) == ACTIONS


def test_a_column_added_on_the_left_does_not_pass_for_a_force():
    table = read(text([["P", *HEADER], ["tonf", *UNITS], *([9.5, *row] for row in BODY)]))
    assert actions(table) == ACTIONS
    assert warned(table, 'More than one column is headed "P"')


def test_2016_has_the_step_in_the_name():
    header = "Story,Pier,Load Case/Combo,Location,P,V2,V3,T,M2,M3\n,,,,kN,kN,kN,kN-m,kN-m,kN-m\n"
    table = read(header + "L1,P1,ENV 1 Max,Top,-1,2,3,4,5,6\nL1,P1,Climax,Top,-1,2,3,4,5,6")
    assert [(row.name, row.step, row.kind) for row in table.rows] == [
        ("ENV 1", "Max", ""),
        ("Climax", "", ""),
    ]
    assert warned(table, 'envelope: "ENV 1"')
    assert warned(table, "no Min row")


def test_version_9_has_no_units():
    content = "Story,Pier,Load,Loc,P,V2,V3,T,M2,M3\nL1,P1,C1 MIN,Bottom,-10,2,3,4,5,6"
    assert asked(content) == {"force_unit", "moment_unit"}
    [row] = read(content, force_unit="tonf", moment_unit="tonf-m").rows
    assert (row.step, row.n_kn, row.m_knm) == ("Min", pytest.approx(98.0665), pytest.approx(58.8399))


def test_step_numbers_and_modes():
    def row(name, case_type, step, number):
        return ["L1", "P1", name, case_type, step, number, *BODY[0][5:]]

    rows = [[*HEADER[:5], "Step Number", *HEADER[5:]], ["", *UNITS]]
    rows += [row("Vib", "LinModEigen", "Mode", 1), row("W", "LinStatic", "Step By Step", 2)]
    table = read(xlsx({"Sheet1": rows}))
    assert [row.step for row in table.rows] == ["Mode 1", "2"]
    assert warned(table, 'not design forces: "Vib".')


def test_the_template_filled_in():
    table = read(
        TEMPLATE_CSV + b"W1,,G,permanent,100,2,3\nW1,,E Max,Seismic combination,5,6,7\nW1,,X,odd,1,1,1"
    )
    assert table.rows[0] == ForceRow(2, "W1", "", "G", "permanent", "", "", 100, 2, 3, 0, 0)
    assert [(row.name, row.kind) for row in table.rows[1:]] == [("E Max", "seismic_combination"), ("X", "")]
    assert warned(table, '"odd" is not a kind')
    assert "no rows" in str(refusal(TEMPLATE_CSV))


def test_the_names_of_a_calculation_file():
    table = read("wall,name,n_kn,v_kn,m_knm,v_out_kn,m_out_knm\nW1,C,1,2,3,4,5")
    assert actions(table) == [(1, 2, 3, 4, 5)]


def test_a_mixed_header_does_not_settle_the_sign():
    content = "Wall,Case,P (kN),V (kN),M (kNm)\nW1,C,-5,2,3"
    assert asked(content) == {"compression"}
    assert read(content, compression="negative").rows[0].n_kn == 5


def test_an_answered_sign_is_obeyed_with_warnings():
    table = read(text(ETABS), compression="positive")
    assert table.rows[0].n_kn == -812.4
    assert warned(table, "as told")
    assert warned(table, "Most rows are in tension")


@pytest.mark.parametrize("dropped", [(), (3,), (4,), (3, 4)])
def test_a_paste_without_its_header(dropped):
    content = text([[cell for at, cell in enumerate(row) if at not in dropped] for row in BODY], "\t")
    assert asked(content) == {"force_unit", "moment_unit", "compression"}
    table = read(content, force_unit="kN", moment_unit="kNm", compression="negative")
    assert actions(table) == ACTIONS
    assert table.rows[0][:4] == (1, "P1", "L02", "1.2G+1.5Q")


@pytest.mark.parametrize("rows", [[["x", *r] for r in BODY], [r[1:] for r in BODY], [r[:-1] for r in BODY]])
def test_a_paste_of_other_columns_is_refused(rows):
    assert asked(text(rows, "\t"), force_unit="kN", moment_unit="kNm", compression="negative") == set()


def test_a_plain_paste_without_its_header():
    content = "W1\tL1\tG\tpermanent\t100\t2\t3"
    assert "compression" in asked(content)
    assert read(content, force_unit="kN", moment_unit="kNm", compression="positive").rows[0].n_kn == 100


def test_a_missing_column_is_named():
    assert 'no column for "in-plane moment"' in str(refusal(text([row[:-1] for row in ETABS[1:]])))


@pytest.mark.parametrize(
    "content", [b"", b"%PDF\0\1\2", b"hello", b"PK\x03\x04x", b"\xd0\xcf\x11\xe0x", b"<html>"]
)
def test_other_files_are_refused(content):
    assert asked(content) == set()


def test_every_cell_in_quotes():
    content = "\n".join(",".join(f'"{cell}"' for cell in row) for row in ETABS)
    assert actions(read(content)) == ACTIONS


def test_one_stray_byte_does_not_garble_every_name():
    content = text([*ETABS, changed(BODY[0], Story="Sótano")]) + b"caf\xe9"
    assert "row 9" in str(refusal(content))


def test_full_width_brackets():
    assert actions(read("Wall,Name,N（kN）,V（kN）,M（kNm）\nW1,C,1,2,3")) == [(1, 2, 3, 0, 0)]
