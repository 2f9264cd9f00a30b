from projects.tables import concurrent_rows

from .files import (
    BODY,
    ETABS,
    HEADER,
    UNITS,
    changed,
    read,
    text,
)


def test_the_largest_actions_meet_both_extremes_of_n():
    rows = read(text(ETABS)).rows
    first, most, least, last = concurrent_rows(rows)
    assert (first, last) == (rows[0], rows[3])
    assert (most.row, most.step, *most[7:]) == (6, "most N", 950.5, 390.0, 1502.6, 4.0, 8.8)
    assert (least.row, least.step, *least[7:]) == (5, "least N", 401.0, 390.0, 1502.6, 4.0, 8.8)


def test_a_repeated_key_loses_nothing():
    rows = read(text([HEADER, UNITS, changed(BODY[1], P=50.0, M3=-3000.0), *BODY[1:3]])).rows
    assert [(row.n_kn, row.m_knm) for row in concurrent_rows(rows)] == [(950.5, 3000), (-50, 3000)]


def test_other_walls_storeys_cases_and_ends_are_kept_apart():
    others = [{"Pier": "P9"}, {"Story": "L09"}, {"Output_Case": "Ey"}, {"Location": "Top"}]
    rows = read(text([HEADER, UNITS, BODY[1], *(changed(BODY[1], M3=1.0, **other) for other in others)])).rows
    assert [row.m_knm for row in concurrent_rows(rows)] == [1502.6, 1, 1, 1, 1]
