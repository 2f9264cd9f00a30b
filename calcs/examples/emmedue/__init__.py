"""The EMMEDUE handbook's four examples and its table of concrete, and cases for what it leaves out."""

from ..base import Example, Row
from . import classes

_HANDBOOK = "EMMEDUE Structural Engineering Handbook (in accordance with EC), Rev05, 2017, section "
_UNPUBLISHED = "Worked from the formulas by a model; nothing is published"
_DEMO = "EMMEDUE handbook's examples"

_SHELL = Example(
    key="emmedue/shell",
    title="PSM80 panel as an equivalent shell",
    source=f"{_HANDBOOK}3.5",
    demo=_DEMO,
    notes=(
        "The handbook prints results without formulas. Ours are worked back from those results.",
        "Its text reduces stiffness to 20%. That holds out of plane; in plane, 8000 of 30,200 MPa is 26.5%.",
        "It converts a cube strength of 25 MPa by the Italian factor of 0.83. Class C20/25 has 20 MPa, 4% less.",
    ),
    rows=(
        Row("Cylinder strength", "fck", 20.75, 20.75, 0.001),
        Row("Mean strength", "fcm", 28.75, 28.75, 0.001),
        Row("Secant modulus", "Ecm", 30_200, 30_200, 0.001),
        Row("Stiffness in plane", "P", 560_000, 560_000, 0.001),
        Row("Stiffness out of plane", "Q", 1.73e10, 1.7293e10, 0.001),
        Row("Equivalent thickness", "B", 175.7, 175.73, 0.001),
        Row("Equivalent modulus", "E_eq", 3187, 3186.8, 0.001),
        Row("Equivalent unit weight", "gamma_eq", 10.0, 9.959, 0.001),
    ),
)

_BENDING = Example(
    key="emmedue/bending",
    title="PSM80 beam panel in bending",
    source=f"{_HANDBOOK}4.2",
    demo=_DEMO,
    notes=(
        "The example finds a resistance only. The moment and shear on our sheet are ours.",
        "It lists a cover of 30 mm and works with 34 mm. Nine wires at 67 mm leave 34 mm at the compressed edge and "
        "30 mm at the other, so 34 mm is used. Bent the other way, the beam resists 12.48 kNm.",
        "Section 4.1 puts the stress block at 0.85 fcd, and the example applies 0.85 once, within fcd. We follow the "
        "example. Section 4.1 has an ultimate strain of 0.003 and section 2.1 has 0.0035; we take the lower.",
        "The wire's tested strength and strain give a modulus of 196,150 MPa. The handbook's 200,000 MPa is used.",
    ),
    rows=(
        Row("Design strength of concrete", "fcd", 11.76, 11.758, 0.001),
        Row("Design yield", "fyd", 521.74, 521.74, 0.001),
        Row("Steel in each unit of depth", "rho", 0.16485, 0.16485, 0.001),
        Row("Neutral axis depth", "X", 62.55, 62.552, 0.001),
        Row("Force in the concrete", "Nc", 41.188, 41.188, 0.001),
        Row("Force in the compressed wires", "Ns", 2.456, 2.4556, 0.001),
        Row("Force in the stretched wires", "Ts", 43.644, 43.644, 0.001),
        Row("Bending resistance", "MRd", 12.65, 12.654, 0.001),
        Row("Neutral axis, by strain compatibility", "x", None, 57.55, 0.002),
        Row("Resistance, by strain compatibility", "MRd_strain", None, 12.726, 0.002),
    ),
)

_SLENDERNESS = Example(
    key="emmedue/slenderness",
    title="Slenderness of a PSM120 wall",
    source=f"{_HANDBOOK}4.4",
    demo=_DEMO,
    notes=(
        "The example's inputs are used as printed, and the wall is within its limit by 0.1%. The starter bars and "
        "the depth of the mesh are ours.",
        "It counts two floors and one storey of wall. With two storeys of wall the limit is 52.2, and the "
        "second-order moment is needed. Its wall weighs 1.55 kPa, where 70 mm at 25 kN/m³ is 1.75 kPa.",
        "It takes the ratio of end moments as 0.7 and gives no moments. With the ratio of 1 that is usual for unknown "
        "moments, the limit is 37.9. Its formula for the ratio drops the signs; we keep them, as its text does.",
        "It takes 0.7 of the height, which needs fixed ends. The next example repeats the wall without them.",
        "It uses a fifth of the second moment, and so do we. The gross section has a slenderness of 24.2.",
    ),
    rows=(
        Row("Design load of one floor", "floor_load", 36.89, 36.889, 0.001),
        Row("Design load of one wall", "wall_load", 6.07, 6.068, 0.001),
        Row("Design load at the base", "line_load", 79.85, 79.846, 0.001),
        Row("Axial force", "NEd_out", 199.61, 199.61, 0.001),
        Row("Strength of the concrete", "Ac_fcd", 2469.25, 2469.25, 0.001),
        Row("Relative axial force", "n", 0.08083, 0.08084, 0.001),
        Row("Factor for three edges", "beta", 0.9317, 0.93174, 0.001),
        Row("Effective length", "l0", 1891, 1891.4, 0.001),
        Row("Second moment", "J", 1.06896e9, 1.06896e9, 0.001),
        Row("Radius of gyration", "i", 34.95, 34.952, 0.001),
        Row("Slenderness", "lambda", 54.11, 54.115, 0.00018),
        Row("Limit of slenderness", "lambda_lim", 54.16, 54.164, 0.00018),
    ),
)

_SECOND_ORDER = Example(
    key="emmedue/second-order",
    title="The same wall with pinned ends, and its second-order moment",
    source=_UNPUBLISHED,
    demo=_DEMO,
    notes=(
        "Two storeys of wall, no end restraint and no known end moments. The wall is slender, and it passes.",
    ),
    rows=(
        Row("Axial force", "NEd_out", None, 214.78, 0.001),
        Row("Effective length", "l0", None, 2522.8, 0.001),
        Row("Slenderness", "lambda", None, 72.18, 0.001),
        Row("Gross slenderness", "lambda_g", None, 32.28, 0.001),
        Row("Limit of slenderness", "lambda_lim", None, 36.55, 0.001),
        Row("Correction for axial force", "Kr", None, 1, 0.001),
        Row("Correction for creep", "K_phi", None, 1.5186, 0.001),
        Row("Imperfection", "ei", None, 6.307, 0.001),
        Row("Second-order deflection", "e2", None, 33.96, 0.001),
        Row("Design moment", "MEd_out", None, 8.648, 0.002),
        Row("Bending resistance", "MRd_out", None, 34.04, 0.002),
    ),
)

_SHEAR = Example(
    key="emmedue/shear",
    title="Shear and sliding of a PSM80 wall",
    source=f"{_HANDBOOK}4.5",
    demo=_DEMO,
    notes=(
        "The example finds resistances only. The height, the depth of the mesh and the shear on our sheet are ours.",
        "It counts axial stress and takes ν1 as 0.6, as Italian practice does. On our default basis the struts resist "
        "124.9 kN. The wires govern either way.",
        "Its text has a lever arm of 0.9d and its working has 0.8L, which is used. It cites 6.2.2 for rules of 6.2.3.",
        "Its starter bars' stress of 391.3 MPa implies 450 MPa steel. Their spacing is written 40 beside a length in "
        "millimetres; its result is that of 400 mm.",
        "Its text says that yielding governs the dowels above C20/25. For these bars that begins at 25.5 MPa, so we "
        "always take the lesser term.",
    ),
    rows=(
        Row("Factor for axial stress", "alpha_cw", 1.1214, 1.1215, 0.001),
        Row("Angle of the struts, cot θ", "cot_theta", 2.5, 2.5, 0.001),
        Row("Resistance of the wires", "VRd_s", 91, 91.06, 0.001),
        Row(
            "Resistance of the struts", "VRd_max", 152, 152.79, 0.001, "The example drops the decimals.", True
        ),
        Row("Shear resistance", "VRd", 91, 91.06, 0.001),
        Row("Bars across the joint", "Asj", 141.37, 141.37, 0.001),
        Row("Friction from the clamping force", "Vfd_1", 93.19, 93.19, 0.001),
        Row("Limit from crushing", "Vfd_2", 226, 226.43, 0.001),
        Row("Dowels bearing on concrete", "Vdd_1", 12.46, 12.466, 0.001),
        Row("Dowels yielding", "Vdd_2", 13.83, 13.83, 0.001),
        Row("Sliding resistance", "VRd_sliding", 105.65, 105.66, 0.001),
        Row("Resistance to pure tension", "Nmin", None, -61.47, 0.001),
        Row("Resistance to pure compression", "Nmax", None, 870.2, 0.001),
        Row("Bending resistance in the plane", "MRd", None, 65.51, 0.002),
    ),
)

_TWO_WAY = Example(
    key="emmedue/two-way-slab",
    title="PSS1 slab of 3 × 4 m with its mesh alone",
    source=_UNPUBLISHED,
    demo=_DEMO,
    status="fail",
    notes=(
        "The mesh falls just short in bending and far short of the least steel, so the slab needs extra bars.",
    ),
    rows=(
        Row("Moment on a metre, short span", "MEd_x", None, 6.025, 0.001),
        Row("Moment on a metre, long span", "MEd_y", None, 3.389, 0.001),
        Row("Resistance, short span", "MRd_x", None, 5.91, 0.002),
        Row("Resistance, long span", "MRd_y", None, 4.079, 0.002),
        Row("Steel, short span", "As_x", None, 63.3, 0.002),
        Row("Least steel", "As_min_x", None, 234, 0.002),
    ),
)

_RIBBED = Example(
    key="emmedue/ribbed-slab",
    title="PSG ribbed slab",
    source=_UNPUBLISHED,
    demo=_DEMO,
    notes=("Ribs of 100 × 210 mm at 560 mm, each with two 12 mm bars.",),
    rows=(
        Row("Bending resistance of a rib", "MRd", None, 15.44, 0.002),
        Row("Shear resistance of a rib", "VRd_c", None, 13.63, 0.002),
    ),
)

_CLASSES = Example(
    key="emmedue/classes",
    title="Concrete classes C12/15 to C90/105",
    source=f"{_HANDBOOK}2.1, Table 2",
    notes=(
        "Our copy shows an exponent of 0.9 in the formula for tensile strength, which may be an error of scanning. The "
        "table's values follow 2/3, which is used.",
        "The strains of the bilinear law are marked % in the text and ‰ in the table. They are in ‰.",
    ),
    rows=tuple(classes.rows()),
)

EXAMPLES: tuple[Example, ...] = (
    _SHELL,
    _BENDING,
    _SLENDERNESS,
    _SECOND_ORDER,
    _SHEAR,
    _TWO_WAY,
    _RIBBED,
    _CLASSES,
)
