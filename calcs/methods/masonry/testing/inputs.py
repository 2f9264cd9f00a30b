"""What an engineer enters for a capacity found by test."""

from collections.abc import Iterator

from calcs.sheet.units import PERCENT, kN

from ...regions.au import AuBuilding, Use
from ...schema import Inputs, Number, Problem, choice, count, group, number, numbers, shared, text


class Tests(Inputs):
    results_kn: tuple[Number, ...] = numbers(
        "Test results", "R", kN, 0.001, 1e5, group="Tests", help="The failure load of every specimen."
    )
    variation_percent: float = number(
        "Coefficient of variation",
        "V_sc",
        PERCENT,
        0,
        100,
        help="Of the product as made and built. A few tests cannot show it.",
    )
    reference: str | None = text("Test report", 120, None)


class TestedProduct(Tests):
    action: str | None = choice(
        "Action tested",
        {"shear": "Shear or racking", "compression": "Compression", "tension": "Tension"},
        None,
        blank="By the load cases",
    )
    forecast_tests: int | None = count(
        "Tests in all",
        "n_f",
        2,
        200,
        None,
        group="Forecast",
        blank="5, or 10",
        help="With those already made.",
    )
    forecast_lowest_percent: float = number(
        "Lowest result then", "p", PERCENT, 10, 100, 95, help="As a share of the lowest so far."
    )
    load_standard: str = shared(AuBuilding, "load_standard", group="Loading")
    use: Use | None = group("Imposed load", None, help="Residential, if left blank.")

    def problems(self) -> Iterator[Problem]:
        if self.forecast_tests is not None and self.forecast_tests <= len(self.results_kn):
            yield Problem(("forecast_tests",), f"Must be more than the {len(self.results_kn)} tests made.")
