"""The figures printed in the Timbercrete racking report."""

from ..base import Example, Row

_SOURCE = "Electronic Blueprint, Design of Partially Reinforced Timbercrete for In-Plane Racking Loads"
_DEMO = "Timbercrete racking report (AS 3700-2001)"
_FOLLOWS = "Follows from the report's masonry strength."
_AREA = "The report multiplies the thickness by 2100 mm, and not by the wall's length."
_NOTES = (
    "The report gives the height as both 2100 and 2400 mm. We take 2400 mm, the height of its 14 courses.",
    "The wall's weight is left unfactored, as in the report. Wallcalc's own default is 0.9 of it.",
    "The report has no design load. The one here is ours, and lies within the tested capacity.",
)
_BOTH_WALLS = (
    Row("Strength of equivalent brickwork", "fmb", 2.42, 2.425, 0.001),
    Row(
        "Unit height over joint thickness",
        "hu_tj",
        8.9,
        7.977,
        0.001,
        "The report gives 171.5 / 21.5 as 8.9.",
    ),
    Row("Joint thickness factor", "kh", 1.04, 1.011, 0.001, "Follows from that ratio."),
    Row("Masonry strength", "fm", 2.53, 2.451, 0.001, "Follows from that ratio."),
    Row("One strip", "Ah", 22.5, 22.5, 0.001),
    Row("All strips", "Ash", 135, 135, 0.001),
    Row("Both rods", "Av", 169, 168.6, 0.001),
    Row("Design area of the end rod", "Asd", 84.3, 84.3, 0.001),
    Row("Toe crushing factor", "ksw", 0.993, 0.9904, 0.001, "Follows from the report's weight and area."),
)


def _test(length: int, published: tuple[float, float], recomputed: tuple[float, float]) -> Example:
    return Example(
        key=f"masonry/timbercrete-{length}-test",
        title=f"Timbercrete wall {length} mm long, by test",
        source=_SOURCE,
        notes=("One test, with an assumed coefficient of variation of 15%.",),
        rows=(
            Row("Variability factor", "kt", 1.79, 1.79, 0.001),
            Row("Design capacity", "capacity", published[0], recomputed[0], 0.001),
            Row("Forecast for five tests, the lowest at 95%", "forecast", published[1], recomputed[1], 0.001),
        ),
        demo=_DEMO,
    )


EXAMPLES = (
    Example(
        key="masonry/timbercrete-1800",
        title="Timbercrete wall 1800 mm long, by calculation",
        source=_SOURCE,
        notes=(
            *_NOTES,
            "The sheet is incomplete. The wall has less vertical, horizontal and end steel than the shear wall "
            "formula presumes, which the report does not check, and its anchorage is not confirmed.",
        ),
        rows=(
            Row("Aspect ratio", "H_L", 1.33, 1.333, 0.001),
            *_BOTH_WALLS,
            Row("Effective depth", "d", 1700, 1700, 0.001),
            Row("Limit on the end rod", "Asd_limit", 486, 471.2, 0.001, _FOLLOWS),
            Row("Shear strength of the masonry", "fvr", 0.833, 0.8333, 0.001),
            Row(
                "Strips across the crack", "n_crossing", 5, 4, 0.001, "The report takes a height of 2100 mm."
            ),
            Row("Steel that resists shear", "As", 113, 90, 0.001, "Five strips, against four."),
            Row("Area in shear", "Ad", 315_000, 270_000, 0.001, _AREA),
            Row(
                "Shear capacity",
                "phi_V_shear",
                224,
                195.75,
                0.001,
                "224 kN matches the report's area with four strips. Its line as printed gives 230.8 kN.",
                True,
            ),
            Row("Vertical load", "Pv", 5.6, 6.357, 0.001, "The report takes a height of 2100 mm."),
            Row("Overturning load", "V_overturning", 30.2, 30.46, 0.001, "Follows from the vertical load."),
            Row(
                "Overturning capacity",
                "phi_V_overturning",
                22.6,
                22.85,
                0.001,
                "Follows from the vertical load.",
            ),
            Row("Capacity by test", "tested_capacity", 14.0, 13.97, 0.001),
            Row("Least vertical steel", "Av_min", None, 351, 0.001),
            Row("Least horizontal steel", "Ash_min", None, 189, 0.001),
        ),
        status="incomplete",
        demo=_DEMO,
    ),
    Example(
        key="masonry/timbercrete-880",
        title="Timbercrete wall 880 mm long, by calculation",
        source=_SOURCE,
        notes=(
            *_NOTES,
            "The sheet is incomplete, as the anchorage is not confirmed. The report puts this specimen's failure "
            "down to bearing under the washers.",
        ),
        rows=(
            Row("Aspect ratio", "H_L", 2.73, 2.727, 0.001),
            *_BOTH_WALLS,
            Row("Effective depth", "d", 780, 780, 0.001),
            Row("Limit on the end rod", "Asd_limit", 223, 216.2, 0.001, _FOLLOWS),
            Row("Area in shear", "Ad", 315_000, 132_000, 0.001, _AREA),
            Row("Shear in the masonry", "V_masonry", 41.0, 40.95, 0.001),
            Row("Shear in the end rod", "V_dowel", 1.5, 1.475, 0.001, "The report rounds to one decimal."),
            Row("Shear in the strips", "V_steel", 25.6, 25.58, 0.001),
            Row("Limit on shear", "phi_V_max", None, 122.85, 0.001),
            Row("Shear capacity", "phi_V_shear", 51.0, 51.01, 0.001),
            Row("Bending capacity", "phi_M", None, 22.99, 0.001),
            Row("Racking load that bending allows", "phi_V_bending", None, 9.577, 0.001),
            Row("Vertical load", "Pv", 5.6, 3.108, 0.001, "The report uses the weight of its 1800 mm wall."),
            Row("Overturning load", "V_overturning", 13.0, 12.51, 0.001, "Follows from the vertical load."),
            Row(
                "Overturning capacity",
                "phi_V_overturning",
                9.7,
                9.380,
                0.001,
                "Follows from the vertical load.",
            ),
            Row("Capacity by test", "tested_capacity", 6.9, 6.872, 0.001),
        ),
        status="incomplete",
        demo=_DEMO,
    ),
    _test(1800, (14.0, 16.3), (13.97, 16.27)),
    _test(880, (6.9, 8.00), (6.872, 8.003)),
)
