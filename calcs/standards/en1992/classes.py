"""The strength classes: their properties by formula, and as Table 2 of the EMMEDUE handbook prints them."""

from calcs.sheet import Quantity, Step

from . import materials

CYLINDER = (12, 16, 20, 25, 30, 35, 40, 45, 50, 55, 60, 70, 80, 90)
CUBE = (15, 20, 25, 30, 37, 45, 50, 55, 60, 67, 75, 85, 95, 105)
CLASSES = {f"C{fck}/{cube}": fck for fck, cube in zip(CYLINDER, CUBE, strict=True)}

TABULATED: dict[str, tuple[float, ...]] = {
    "fcm": (20, 24, 28, 33, 38, 43, 48, 53, 58, 63, 68, 78, 88, 98),
    "fctm": (1.6, 1.9, 2.2, 2.6, 2.9, 3.2, 3.5, 3.8, 4.1, 4.2, 4.4, 4.6, 4.8, 5.0),
    "fctk_05": (1.1, 1.3, 1.5, 1.8, 2.0, 2.2, 2.5, 2.7, 2.9, 3.0, 3.1, 3.2, 3.4, 3.5),
    "fctk_95": (2.0, 2.5, 2.9, 3.3, 3.8, 4.2, 4.6, 4.9, 5.3, 5.5, 5.7, 6.0, 6.3, 6.6),
    "Ecm": tuple(1000 * gpa for gpa in (27, 29, 30, 31, 33, 34, 35, 36, 37, 38, 39, 41, 42, 44)),
    "eps_c1": (1.8, 1.9, 2.0, 2.1, 2.2, 2.25, 2.3, 2.4, 2.45, 2.5, 2.6, 2.7, 2.8, 2.8),
    "eps_cu1": (*[3.5] * 9, 3.2, 3.0, 2.8, 2.8, 2.8),
    "eps_c2": (*[2.0] * 9, 2.2, 2.3, 2.4, 2.5, 2.6),
    "eps_cu2": (*[3.5] * 9, 3.1, 2.9, 2.7, 2.6, 2.6),
    "exponent": (*[2.0] * 9, 1.75, 1.6, 1.45, 1.4, 1.4),
    "eps_c3": (*[1.75] * 9, 1.8, 1.9, 2.0, 2.2, 2.3),
}
"""In MPa and thousandths. The table's last row, εcu3, repeats εcu2."""


def properties(fck: Quantity) -> dict[str, Step]:
    """The quantities of TABULATED, for any strength."""
    fcm, fctm = materials.mean_strength(fck), materials.mean_tensile_strength(fck)
    return {
        "fcm": fcm,
        "fctm": fctm,
        "fctk_05": materials.lower_tensile_strength(fctm),
        "fctk_95": materials.upper_tensile_strength(fctm),
        "Ecm": materials.secant_modulus(fcm),
        "eps_c1": materials.peak_strain(fcm),
        "eps_cu1": materials.analysis_ultimate_strain(fck),
        "eps_c2": materials.parabola_strain(fck),
        "eps_cu2": materials.ultimate_strain(fck),
        "exponent": materials.parabola_exponent(fck),
        "eps_c3": materials.bilinear_strain(fck),
    }
