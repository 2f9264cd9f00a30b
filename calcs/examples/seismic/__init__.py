"""Earthquake forces on small buildings. Our sources publish no worked example of these."""

from ..base import UNPUBLISHED, Example, Row

EXAMPLES = (
    Example(
        key="seismic/au",
        title="Equivalent static forces to AS 1170.4",
        source=UNPUBLISHED,
        notes=(
            "Four 3 m storeys weighing 7500 kN, on shallow soil in Sydney, with limited ductile concrete walls.",
        ),
        demo="Brick and block walls",
        rows=(
            Row("Period", "T1", None, 0.4030, 0.001),
            Row("Spectral shape factor", "Ch", None, 3.102, 0.001),
            Row("Design coefficient", "Cd", None, 0.09554, 0.001),
            Row("Base shear", "V", None, 716.6, 0.001),
            Row("Force", "F", None, (79.62, 159.24, 238.86, 238.86), 0.001),
            Row("Moment", "ME", None, (6210,), 0.001),
        ),
    ),
    Example(
        key="seismic/au-1993",
        title="Equivalent static forces to AS 1170.4-1993",
        source=UNPUBLISHED,
        notes=(
            "The same building under the edition that the Rapidwall guide names. Its formulas are unconfirmed.",
        ),
        demo="Rapidwall guide's examples (superseded editions)",
        rows=(
            Row("Period", "T1", None, 0.2609, 0.001),
            Row("Design coefficient", "C", None, 0.2449, 0.001),
            Row("Base shear before its limits", "V_unlimited", None, 408.2, 0.001),
            Row("Base shear", "V", None, 333.3, 0.001),
        ),
    ),
    Example(
        key="seismic/eu",
        title="Lateral force method of EN 1998-1",
        source=UNPUBLISHED,
        notes=("Three 3 m storeys of 330 t in all, on ground C, with 0.25 g and a behaviour factor of 1.5.",),
        demo="EMMEDUE handbook's examples",
        rows=(
            Row("Period", "T1", None, 0.2598, 0.001),
            Row("Design spectrum", "Sd", None, 4.7006, 0.001),
            Row("Base shear", "V", None, 1318.5, 0.001),
            Row("Force", "F", None, (251.15, 502.30, 565.08), 0.001),
            Row("Moment", "ME", None, (8853,), 0.001),
        ),
    ),
    Example(
        key="seismic/eu-modal",
        title="Combination of modes and directions",
        source=UNPUBLISHED,
        notes=(
            "Two close modes along x, of 0.30 and 0.27 s, and one along y.",
            "The EMMEDUE handbook prints the root inside the double sum, which would give 266.6 kN along x. We take "
            "the root of the whole sum.",
        ),
        demo="EMMEDUE handbook's examples",
        rows=(
            Row("Correlation", "rho_x", None, 0.4730, 0.001),
            Row("Shear along x", "V_x", None, 138.84, 0.001),
            Row("Shear, both directions", "VE", None, 150.84, 0.001),
        ),
    ),
    Example(
        key="seismic/nz",
        title="Equivalent static forces to NZS 1170.5",
        source="Holmes, Worked Example: Limited Ductile AFS200D Wall, November 2022",
        notes=("The part of the example's building that one wall braces, taken as a building of its own.",),
        demo="Earthquake forces in Christchurch",
        rows=(
            Row("Seismic weight", "W", (938, 736, 736, 736, 273), (938.1, 735.6, 735.6, 735.6, 273.3), 0.001),
            Row(
                "Force",
                "F",
                (120, 167, 240, 312, 228),
                (121.1, 168.5, 242.1, 315.6, 230.8),
                0.002,
                "Follows from the example's second weight table, which matches a 5.5 m wall.",
                True,
            ),
        ),
    ),
    Example(
        key="seismic/sharing",
        title="Sharing a storey shear among walls",
        source=UNPUBLISHED,
        notes=(
            "A 20 × 10 m plan. Its shares are those of walls A, B, C and D, in that order, for a force along y.",
        ),
        rows=(
            Row("Centre of stiffness", "x_r", None, 5.934, 0.001),
            Row("Stiffness in twisting", "J", None, 8945.6, 0.001),
            Row("Share", "share_y", None, (0.7033, 0.5542, 0.09154, 0.09154), 0.001),
        ),
    ),
)
