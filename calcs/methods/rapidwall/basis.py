"""What the three sheets have in common: their standing, their editions and their load combinations."""

from collections.abc import Sequence

from calcs.sheet import Quantity, Sheet, Term
from calcs.standards import as3600
from calcs.standards.rapidwall import WRITTEN_TO

from ..combinations import Case, Combined, as_nzs, require_cases
from ..regions.au import Use
from ..schema import Inputs, input_groups

FILLED = {"fill": ("concrete",)}


def open_sheet(sheet: Sheet, scope: str, inputs: Inputs) -> None:
    sheet.heading("Scope")
    sheet.prose(scope)
    sheet.prose(
        "It follows the Rapidwall Engineering Design Guidelines (“the guide”), which are manufacturer guidance "
        f"based on tests, and not a Standard. The guide is written to {WRITTEN_TO}, all now superseded. Its "
        "design capacities already include their capacity factors."
    )
    sheet.heading("Inputs")
    sheet.inputs(input_groups(inputs))


def combine(
    sheet: Sheet, cases: Sequence[Case], use: Use, code: str, *, weightless: bool = False
) -> list[Combined[Case]]:
    sheet.heading("Loads")
    require_cases(sheet, cases, weight_is_known=weightless)
    combinations = as_nzs.strength(cases, use.factors, code)
    as_nzs.explain(sheet, combinations, use.factors, code)
    return combinations


def size_of(action: Quantity) -> Term:
    """The action without its sign. Bars are printed round it only where they matter."""
    return abs(action) if action < 0 else action


def warn_of_grade(sheet: Sheet, fsy: Quantity) -> None:
    if fsy > as3600.BAR_GRADE:
        sheet.warn(
            f"{fsy.stated} is more than the {as3600.BAR_GRADE} of Grade 500N bars. Use it only if the bars "
            "supplied are certified to it."
        )
