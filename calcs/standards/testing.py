"""AS/NZS 1170.0 Appendix B, which is informative: a design capacity from tests of prototypes."""

from calcs.sheet import Provenance, Quantity, Source, Step, assumption, constant, rule
from calcs.sheet.units import PERCENT, kN

from .as_nzs1170_0 import STANDARD
from .tables import FactorTable, neighbours

TITLE = "AS/NZS 1170.0:2002 Appendix B (informative): design by testing"
FACTORS = FactorTable(
    (5, 10, 15, 20, 25, 30, 40),
    {
        1: (1.20, 1.46, 1.79, 2.21, 2.75, 3.45, 5.2),
        2: (1.17, 1.38, 1.64, 1.96, 2.36, 2.86, 3.9),
        3: (1.15, 1.33, 1.56, 1.83, 2.16, 2.56, 3.3),
        4: (1.15, 1.30, 1.50, 1.74, 2.03, 2.37, 2.9),
        5: (1.13, 1.28, 1.46, 1.67, 1.93, 2.23, 2.7),
        10: (1.10, 1.21, 1.34, 1.49, 1.66, 1.85, 2.1),
    },
)
"""A row for each number of tests, and a column for each coefficient of variation in per cent."""
MOST_VARIATION = constant(40, PERCENT)
TABLE = Source(STANDARD, "Table B1", Provenance.CORROBORATED)
EDGES = assumption(
    "table of factors", "More than 10 tests count as 10, and a coefficient of variation under 5% as 5%."
)
RECALLED = Source(
    STANDARD,
    "Table B1",
    Provenance.UNCONFIRMED,
    "the factors for a variation over 20%, and 1.56 for three tests at 15%.",
)


def is_recalled(tests: float, variation: float) -> bool:
    return variation > 20 or (tests, variation) == (3, 15)


def variability_factor(tests: Quantity, variation: Quantity, symbol: str = "k_t") -> list[Step]:
    """The last step is the factor. The variation must be within the table."""
    percent = variation.number_in(PERCENT)
    recalled = any(
        is_recalled(row, column)
        for row in neighbours(list(FACTORS.rows), tests.amount)
        for column in neighbours(FACTORS.columns, percent.amount)
    )
    title = f"Variability factor, for {tests.stated} and {variation.stated}"
    return FACTORS.read(title, symbol, tests, percent, RECALLED if recalled else TABLE)


@rule(STANDARD, "B3", Provenance.PUBLISHED)
def design_capacity(lowest: Quantity, kt: Quantity) -> Step:
    """The factor does the work of a capacity reduction factor, so none is applied."""
    return Step("Design capacity by test", "R_d", lowest / kt, kN)


def forecast(lowest: Quantity, share: Quantity, kt: Quantity) -> Step:
    return Step("Forecast, not for design", "R_f", share * lowest / kt, kN)
