"""Walls in compression. The manual's extract publishes one table, and no worked wall."""

from ..base import Example, Row

_UNPUBLISHED = "Worked from the formulas by a model; nothing is published"
_DEMO = "Brick and block walls"
_BRICK = "Clay bricks of 15 MPa in M3 mortar, 110 mm thick."
_BLOCK = "A metre of 190 mm concrete blocks of 15 MPa, 2700 mm high, loaded at a sixth of the thickness."
# The support, its av, then the published and recomputed ratios with two edges supported, and with one.
_TABLE = (
    ("restrained_both", 0.75, (1.53, 1.531), (0.61, 0.6122)),
    ("restrained_one", 0.85, (1.73, 1.735), (0.69, 0.6939)),
    ("lateral_both", 1.0, (2.04, 2.041), (0.82, 0.8163)),
    ("partial_top", 1.5, (3.06, 3.061), (1.22, 1.224)),
    ("freestanding", 2.5, (5.10, 5.102), (2.04, 2.041)),
)


def _worked(name: str, title: str, note: str, *rows: tuple[str, str, float], status: str = "pass") -> Example:
    held = tuple(Row(quantity, key, None, value, 0.001) for quantity, key, value in rows)
    return Example(f"masonry/{name}", title, _UNPUBLISHED, (note,), held, status, _DEMO)


EXAMPLES = (
    Example(
        key="masonry/brick-panel",
        title="Masonry in compression: when length governs (Table 2.2-1)",
        source="Design of walls for compression using refined calculation, section 2.2 of a masonry manual",
        notes=(
            "The table gives the ratio L/H below which a panel's length sets its slenderness. It holds for a wall "
            "with no engaged piers. Wallcalc also limits the load to 0.2 Fo there, which the table does not mention.",
            "The extract gives av as both 1.5 and 2.5 for a top with no support. Wallcalc takes 2.5.",
            "The other rows are not published. They are for a brick panel 2000 mm long, 4200 mm high and 110 mm "
            "thick. Its sheet is incomplete, since it cannot span its height under the robustness pressure.",
        ),
        rows=(
            *(
                Row(f"L/H for av = {av:g}, ah = {ah:g}", f"c_{support}_{edges}", *ratio, 0.001)
                for support, av, both, one in _TABLE
                for edges, ah, ratio in ((2, 1, both), (1, 2.5, one))
            ),
            Row("Slenderness by height", "Sr1", None, 38.18, 0.001),
            Row("Slenderness by height and length", "Sr2", None, 18.44, 0.001),
            Row("Instability factor by height", "kL1", None, 0, 0.001),
            Row("Instability factor by height and length", "kL2", None, 0.4528, 0.001),
            Row("Capacity, at 0.2 Fo", "capacity", None, 178.3, 0.001),
        ),
        status="incomplete",
        demo=_DEMO,
    ),
    _worked(
        "brick-under-slab",
        "Brick wall under a slab",
        f"{_BRICK} A metre of wall, 2700 mm high, carries 40 kN from above and 60 kN from a slab on its full width.",
        ("Masonry strength", "fm", 5.404),
        ("Basic capacity", "Fo", 445.8),
        ("Eccentricity", "e1", 11.0),
        ("Slenderness", "Sr", 18.41),
        ("Instability factor", "kL", 0.5153),
        ("Crushing factor", "kC", 0.8),
        ("Capacity", "capacity", 229.8),
    ),
    _worked(
        "brick-simple-rules",
        "Brick wall by the simple rules",
        f"{_BRICK} A metre of wall, 2700 mm high, carries a concrete slab.",
        ("Reduction factor", "k", 0.4591),
        ("Capacity", "capacity", 204.7),
    ),
    _worked(
        "hollow-block",
        "Hollow block wall",
        _BLOCK,
        ("Masonry strength", "fm", 8.056),
        ("Basic capacity", "Fo", 241.7),
        ("Instability factor", "kL", 0.6554),
        ("Crushing factor", "kC", 0.7164),
        ("Capacity", "capacity", 158.4),
    ),
    _worked(
        "grouted-block",
        "Grouted block wall",
        f"{_BLOCK} It has 100,000 mm² of 20 MPa grout.",
        ("Design strength of the grout", "fcg", 19.5),
        ("Basic capacity", "Fo", 775.1),
    ),
    _worked(
        "brick-beam-bearing",
        "Beam bearing on a brick wall",
        f"{_BRICK} The wall is 4000 mm long, with a bearing 200 mm long at 500 mm from its end.",
        ("Loaded length at mid-height", "Le", 2050),
        ("Bearing factor", "kb", 1.260),
        ("Bearing capacity", "bearing_capacity", 112.3),
    ),
)
