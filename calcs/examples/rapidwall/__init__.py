"""The figures printed in the Rapidwall guide's examples. Their inputs are in the files beside this one."""

from ..base import Example, Row

_GUIDE = "Rapid Building Systems, Rapidwall Engineering Design Guidelines"
_DEMO = "Rapidwall guide's examples (superseded editions)"
_ONE_METRE = "A 1 m length of wall, 2.85 m high and filled with 25 MPa concrete, under 1.25G + 1.5Q."

EXAMPLES = (
    Example(
        key="rapidwall/axial",
        title="Rapidwall wall under eccentric load",
        source=f"{_GUIDE}, Section 3",
        notes=(
            _ONE_METRE,
            "The capacity is the guide's own reading of its chart, so it is not checked here.",
        ),
        rows=(
            Row("Design axial load", "n_star", 400, 400, 1e-9),
            Row("Design capacity", "phi_R", 425, 425, 1e-9),
        ),
        demo=_DEMO,
    ),
    Example(
        key="rapidwall/bearing",
        title="Rapidwall wall under a roof",
        source=f"{_GUIDE}, Section 11",
        notes=(_ONE_METRE, "The roof bears on the full thickness."),
        rows=(
            Row("Eccentricity", "e", 20, 20, 1e-9),
            Row("Design axial load", "n_star", 405, 405, 1e-9),
            Row(
                "Design capacity",
                "phi_R",
                430,
                425,
                1e-9,
                "Section 3 reads the same point of the same chart as 425. We take the lower reading.",
            ),
        ),
        demo=_DEMO,
    ),
    Example(
        key="rapidwall/shear-wall",
        title="Rapidwall shear wall",
        source=f"{_GUIDE}, Section 13",
        notes=(
            "A filled wall 3 m long, with an R12 bar in every core.",
            "The example gives no height, eccentricity or starter bars. We take 2.85 m, a concentric load and the "
            "N12 starters that Section 12 asks for, and enter the confirmations as given.",
            "The example takes 1100 kN/m for the compression zone. At an eccentricity of 20 mm the guide's own "
            "capacity gives 708 kN/m, and the wall then needs 459 mm²/m and fails, with 497 kNm against 500.",
        ),
        rows=(
            Row("Shear capacity", "phi_Vu", 85.5, 85.5, 1e-9),
            Row("Greatest edge force", "n_max", None, 433.3, 0.001),
            Row("Least edge force", "n_min", None, -233.3, 0.001),
            Row("Compression zone needed", "x_req", 476.2, 476.19, 0.001),
            Row("Steel needed", "As1_req", 355, 354.7, 0.001),
            Row("Compression zone with the bars provided", "x", None, 526.8, 0.001),
            Row("Moment capacity", "phi_Mu", None, 553.1, 0.001),
        ),
        demo=_DEMO,
    ),
    Example(
        key="rapidwall/joint",
        title="Rapidwall wall-slab joint",
        source="Worked from the formulas by a model; nothing is published",
        notes=(
            "A 1 m length with four N12 starter bars and 100 kN of permanent load, on a slab left smooth.",
        ),
        rows=(
            Row("Area of concrete", "Acv", None, 86_480, 0.001),
            Row("Effective normal stress", "sigma", None, 3.770, 0.001),
            Row("Resisting shear stress", "vr", None, 1.633, 0.001),
            Row("Capacity of the joint", "Vr", None, 141.2, 0.001),
            Row("Least steel", "Avf_min", None, 155.7, 0.001),
        ),
        demo=_DEMO,
    ),
    Example(
        key="rapidwall/formwork",
        title="Rapidwall panel as formwork",
        source=f"{_GUIDE}, Section 9",
        notes=("A 2.5 m span with no props. It fails in bending and needs one row, as the guide finds.",),
        rows=(
            Row("Service load", "w_s", 4.2, 4.2, 0.001),
            Row("Ultimate load", "w_u", 5.9, 5.875, 0.001),
            Row("Deflection", "deflection", 6.1, 6.104, 0.001),
            Row("Span over deflection", "span_ratio", 410, 409.6, 0.001),
            Row("Load capacity", "w_cap", 2.0, 2.048, 0.001, "The example reads it from a chart."),
            Row("Rows of props needed", "props_needed", 1, 1, 1e-9),
            Row("Load capacity with one row", "w_cap_propped", None, 8.192, 0.001),
        ),
        status="fail",
        demo=_DEMO,
    ),
    Example(
        key="rapidwall/lintel",
        title="Filled Rapidwall lintel",
        source=f"{_GUIDE}, Section 10.2",
        notes=(
            "A lintel 300 mm deep over 3 m, with one N12 bar. It fails in bending, as the guide finds.",
            "The example takes 550 MPa for the bar, and so do we. At the 500 MPa of its grade the capacity is "
            "10.66 kNm.",
        ),
        rows=(
            Row("Design shear", "V_star", 22.5, 22.5, 0.001),
            Row("Design moment", "M_star", 16.9, 16.875, 0.001),
            Row("Neutral axis parameter", "ku", 0.15, 0.1464, 0.001, "The example rounds to two figures."),
            Row(
                "Moment capacity",
                "phi_Muo",
                11.9,
                11.657,
                0.001,
                "The example carries its rounded 0.15 forward.",
            ),
        ),
        status="fail",
        demo=_DEMO,
    ),
)
