"""The design capacity that tests give, and what more of them might."""

import statistics

from calcs.sheet import Cell, Quantity, Sheet, Step, at_most, constant
from calcs.sheet.units import ONE, PERCENT, kN
from calcs.standards import testing

from .inputs import TestedProduct, Tests


def _lowest(tests: Tests) -> Quantity:
    return Quantity("R_min", min(tests.results_kn), kN, exact=True)


def tested_capacity(sheet: Sheet, tests: Tests, key: str) -> Step | None:
    """None where the variation is beyond the table."""
    variation, made = tests.quantity("variation_percent"), len(tests.results_kn)
    sheet.follows(testing.TITLE)
    sheet.prose(
        "In place of a capacity factor ⟦φ⟧, the lowest of the ⟦n⟧ results is divided by a factor that grows "
        "with the product's variability and shrinks as more are tested.",
        testing.EDGES,
    )
    sheet.check(
        "variation",
        "Coefficient of variation",
        at_most(variation, testing.MOST_VARIATION),
        testing.TABLE,
        out_of_scope="The table gives no factor for a product so variable.",
    )
    if variation > testing.MOST_VARIATION:
        return None
    if made > 1:
        scatter = statistics.stdev(tests.results_kn) / statistics.mean(tests.results_kn)
        if scatter > variation.to(ONE):
            sheet.warn(
                f"The results themselves vary by {Quantity('', 100 * scatter, PERCENT)}, which is more than "
                f"the {variation} entered. Reconsider that figure."
            )
    lowest = _lowest(tests)
    sheet.show(Step("Lowest result", lowest.symbol, lowest, kN), "R_min")
    *working, kt = testing.variability_factor(Quantity("n", made, exact=True), variation)
    sheet.show_all(*working)
    return sheet.show(testing.design_capacity(lowest, sheet.show(kt, "kt")), key)


def tabulate_factors(sheet: Sheet) -> None:
    columns = testing.FACTORS.columns
    rows: list[list[Cell]] = [
        [
            f"{tests:g}",
            *(
                f"{factor:.2f}" + "†" * testing.is_recalled(tests, variation)
                for variation, factor in zip(columns, factors, strict=True)
            ),
        ]
        for tests, factors in testing.FACTORS.rows.items()
    ]
    sheet.cite(testing.RECALLED)
    sheet.table(
        "The factor ⟦k_t⟧, by coefficient of variation. Values between are interpolated",
        ["Tests ⟦n⟧", *(f"{variation:g}%" for variation in columns)],
        rows,
    )


def show_forecast(sheet: Sheet, product: TestedProduct, capacity: Quantity) -> None:
    made, most = len(product.results_kn), int(max(testing.FACTORS.rows))
    sheet.heading("What more tests would gain")
    if made >= most:
        sheet.prose(f"Nothing: the factor falls no further after {most} tests.")
        return
    lowest, variation = _lowest(product), product.quantity("variation_percent")
    share = product.quantity("forecast_lowest_percent").number_in(ONE)
    sheet.prose(
        "More tests lower the factor, but may find a weaker specimen. This forecast supposes that the lowest "
        f"result falls to {share.stated} of its present value. It is not a design value."
    )

    def worked(tests: int) -> list[Step]:
        factor = testing.variability_factor(Quantity("n_f", tests, exact=True), variation, "k_f")
        return [*factor, testing.forecast(lowest, share, factor[-1])]

    planned = product.forecast_tests or (5 if made < 5 else most)
    *working, forecast = worked(planned)
    sheet.show_all(*working)
    sheet.show(forecast, "forecast")
    rows: list[list[Cell]] = []
    for tests in range(made + 1, most + 1):
        if tests in (*testing.FACTORS.rows, planned):
            *_, factor, value = worked(tests)
            rows.append([constant(tests), factor, value, Step("", "", value / capacity - 1, PERCENT)])
    sheet.table(
        "Forecasts, not for design",
        [("Tests in all ⟦n_f⟧", ONE), ("⟦k_f⟧", ONE), ("⟦R_f⟧", kN), ("Change from ⟦R_d⟧", PERCENT)],
        rows,
    )
