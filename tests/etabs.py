"""A small building's results, in the shape of an ETABS workbook."""

from tests.projects.tables.files import HEADER, TITLE, UNITS, xlsx

STOREYS = ("Roof", "L02", "L01")
"""From the top down, as ETABS lists them."""


def force_rows(piers=("P1", "P2"), scale=1.0):
    """At the base: 1800 kN under gravity, and 900 to 1500 kN with 600 kN and 4500 kNm in the earthquake."""
    rows = []
    for count, storey in enumerate(STOREYS, 1):
        for pier in piers:
            n, v, m = -300.0 * count, 200.0 * count * scale, 500.0 * count**2 * scale
            rows += [
                [storey, pier, "Dead", "LinStatic", "", "Bottom", n, 0, 0, 0, 0, 0],
                [storey, pier, "1.2G+1.5Q", "Combination", "", "Top", 2 * n + 90, 1.0, 0, 0, 0, 2.0],
                [storey, pier, "1.2G+1.5Q", "Combination", "", "Bottom", 2 * n, 1.0, 0, 0, 0, 3.0],
                [storey, pier, "G+0.3Q+Ex", "Combination", "Max", "Bottom", n, v - 5, 0, 0, 0, m],
                [storey, pier, "G+0.3Q+Ex", "Combination", "Min", "Bottom", n * 5 / 3, -v, 0, 0, 0, 10 - m],
            ]
    return rows


def workbook(rows=None, roof_length=4.0):
    rows = force_rows() if rows is None else rows
    sections = [
        [storey, pier, roof_length if storey == "Roof" else 4.0, 0.2]
        for storey in STOREYS
        for pier in dict.fromkeys(row[1] for row in rows)
    ]
    return xlsx(
        {
            "Program Control": [["LicenseNum"], ["SECRET-LICENCE"]],
            "Pier Forces": [TITLE, HEADER, UNITS, *rows],
            "Pier Section Properties": [
                ["TABLE:  Pier Section Properties"],
                ["Story", "Pier", "Width Bottom", "Thickness Bottom"],
                ["", "", "m", "m"],
                *sections,
            ],
        }
    )
