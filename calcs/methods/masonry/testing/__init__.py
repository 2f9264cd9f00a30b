"""A design capacity from tests of prototypes, and a check of any load cases against it."""

from collections.abc import Sequence

from calcs.sheet import Quantity, Sheet, at_most
from calcs.sheet.units import kN
from calcs.standards import testing

from ...base import InPlaneLoadCase, Method
from ...combinations import Combined, list_outcomes, require_cases
from ...schema import input_groups
from ..loading import Loading
from .capacity import show_forecast, tabulate_factors, tested_capacity
from .inputs import TestedProduct


def calculate(sheet: Sheet, product: TestedProduct, cases: Sequence[InPlaneLoadCase]) -> None:
    made = len(product.results_kn)
    tests = "one test" if made == 1 else f"{made} tests"
    sheet.heading("Scope")
    sheet.prose(
        f"This sheet finds a design capacity from {tests} to failure, by Appendix B of AS/NZS 1170.0:2002. That "
        "appendix is informative, so the result supports a performance solution."
    )
    sheet.heading("Inputs")
    sheet.inputs(input_groups(product))
    sheet.heading("Design capacity")
    capacity = tested_capacity(sheet, product, "capacity")
    tabulate_factors(sheet)
    if cases:
        _check_cases(sheet, product, cases, capacity)
    if capacity:
        show_forecast(sheet, product, capacity)

    stated = capacity.stated if capacity else "not found"
    if cases:
        sheet.propose(f"the product as tested, with its design capacity {stated}")
    else:
        sheet.find(f"The design capacity from {tests} is {stated}.", "No load is checked against it.")
    sheet.assume(
        "The specimens match the product in materials, size, workmanship, supports and manner of loading, and "
        "every result is entered."
    )
    sheet.not_checked(
        "Stiffness, durability, load duration, and any way of failing that the tests did not allow."
    )


def _demands(combined: Combined[InPlaneLoadCase]) -> dict[str, float]:
    axial = round(combined.amount("n_kn"), 9)
    return {
        "shear": abs(combined.amount("v_kn")),
        "compression": max(axial, 0),
        "tension": max(-axial, 0),
        "moment": abs(combined.amount("m_knm")),
    }


def _check_cases(
    sheet: Sheet, product: TestedProduct, cases: Sequence[InPlaneLoadCase], capacity: Quantity | None
) -> None:
    sheet.heading("Loads")
    loading = Loading(product.load_standard, product.use)
    combinations = loading.combine(cases)
    demands = [_demands(combined) for combined in combinations]
    acting = [name for name in ("shear", "compression", "tension", "moment") if any(d[name] for d in demands)]
    action = product.action or next((name for name in acting if name != "moment"), "shear")
    require_cases(sheet, cases, weight_is_known=action != "compression")
    loading.explain(sheet, combinations)
    others = " and ".join(name for name in acting if name != action)
    sheet.require(
        "actions",
        "Action tested",
        not others,
        f"The tests are taken to be in {action}"
        + (
            f", and say nothing of the {others} in the load cases."
            if others
            else ", and no other action is given."
        ),
    )
    if capacity is None:
        return
    rows = [
        (combined, at_most(Quantity("E_d", demand[action], kN), capacity))
        for combined, demand in zip(combinations, demands, strict=True)
    ]
    worst, comparison = max(rows, key=lambda row: row[1].rank)
    sheet.show(worst.action(*(("v_kn", "V^*") if action == "shear" else ("n_kn", "N^*"))))
    sheet.prose(f"The design action ⟦E_d⟧ is the {action} under {worst.name}.")
    sheet.report("Ed", comparison.demand)
    sheet.check("capacity", "Tested capacity", comparison, where=worst.name, primary=True)
    list_outcomes(
        sheet,
        ["Combination", ("⟦E_d⟧", kN), "Utilisation"],
        [[combined.name, each.demand, each] for combined, each in rows],
    )


METHOD = Method(
    key="design-by-testing",
    title="Design by testing, AS/NZS 1170.0",
    version=2,
    region="au",
    standards=(testing.TITLE,),
    inputs=TestedProduct,
    load_case=InPlaneLoadCase,
    calculate=calculate,
)
