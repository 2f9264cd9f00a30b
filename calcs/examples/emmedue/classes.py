"""The handbook's table of strength classes, against its own formulas."""

from collections.abc import Iterator

from calcs.standards.en1992.classes import CLASSES, TABULATED

from ..base import Row

_TITLES = {
    "fctm": "mean tensile strength",
    "fctk_05": "tensile strength, 5%",
    "fctk_95": "tensile strength, 95%",
    "Ecm": "secant modulus",
    "eps_c1": "strain εc1",
    "eps_cu1": "strain εcu1",
    "eps_c2": "strain εc2",
    "eps_cu2": "strains εcu2 and εcu3",
    "exponent": "exponent n",
    "eps_c3": "strain εc3",
}
_RECOMPUTED: dict[int, tuple[float, ...]] = {
    12: (1.572, 1.101, 2.044, 27_085, 1.772),
    16: (1.905, 1.333, 2.476, 28_608, 1.875),
    20: (2.21, 1.547, 2.874, 29_962, 1.967),
    25: (2.565, 1.795, 3.334, 31_476, 2.069),
    30: (2.896, 2.028, 3.765, 32_837, 2.162),
    35: (3.21, 2.247, 4.173, 34_077, 2.246),
    40: (3.509, 2.456, 4.561, 35_220, 2.324),
    45: (3.795, 2.657, 4.934, 36_283, 2.397),
    50: (4.072, 2.85, 5.293, 37_278, 2.465),
    55: (4.214, 2.95, 5.479, 38_214, 2.529, 3.205, 2.199, 3.125, 1.751, 1.819),
    60: (4.355, 3.048, 5.661, 39_100, 2.589, 3.019, 2.288, 2.884, 1.59, 1.887),
    70: (4.61, 3.227, 5.994, 40_743, 2.702, 2.843, 2.416, 2.656, 1.437, 2.025),
    80: (4.839, 3.387, 6.29, 42_244, 2.8, 2.803, 2.516, 2.603, 1.402, 2.163),
    90: (5.045, 3.531, 6.558, 43_631, 2.8, 2.8, 2.6, 2.6, 1.4, 2.3),
}
"""By cylinder strength, in the order of the titles. The last five are constant up to C50/60, and left out there."""


def rows() -> Iterator[Row]:
    for index, (name, fck) in enumerate(CLASSES.items()):
        for (key, title), recomputed in zip(_TITLES.items(), _RECOMPUTED[fck], strict=False):
            published = TABULATED[key][index]
            reason = "The table is rounded." if abs(recomputed / published - 1) > 0.019 else ""
            yield Row(f"{name}, {title}", f"{key}_C{fck}", published, recomputed, 0.001, reason)
