"""The opening of a sandwich sheet, and the limits and exclusions that all of them have."""

from collections.abc import Iterable, Sequence

from calcs.sheet import Quantity, Sheet, at_least, at_most
from calcs.sheet.units import MPa
from calcs.standards import emmedue, en1992

from ..schema import Inputs, input_groups
from .inputs import Concrete, Panel, Steel, TestedShear
from .loading import Outcome, governing

STANDARDS = en1992.TITLE, emmedue.TITLE


def open_sheet(sheet: Sheet, scope: str, inputs: Inputs, caption: str, *sketches: str) -> None:
    sheet.heading("Scope")
    sheet.prose(scope)
    sheet.prose(
        "Two points rest on the maker's technical approval and are not shown here: that the layers of concrete act "
        "together through the connectors, and that fine galvanised wire may serve as reinforcement†.",
        emmedue.FINE_WIRE,
    )
    sheet.heading("Inputs")
    sheet.inputs(input_groups(inputs))
    sheet.figure(caption, *sketches)


def check_layer(sheet: Sheet, inputs: Panel) -> None:
    sheet.check(
        "layer",
        "Thickness of each layer",
        at_least(inputs.quantity("layer_mm"), emmedue.THINNEST_LAYER),
        emmedue.PANEL,
        out_of_scope="The handbook does not allow thinner shotcrete in structural work.",
    )


def check_concrete(sheet: Sheet, inputs: Concrete, high: float = emmedue.CONCRETE_RANGE[1]) -> None:
    fck, low = inputs.fck, emmedue.CONCRETE_RANGE[0]
    covered = low <= fck.to(MPa) <= high
    statement = f"{fck.stated} is {'within' if covered else 'outside'} the range of {low} to {high} MPa."
    sheet.require("concrete-range", "Concrete strength", covered, statement, emmedue.CONCRETE)


def check_materials(sheet: Sheet, inputs: Concrete, steels: Iterable[Steel | Quantity]) -> None:
    sheet.heading("Limits of the method", 2)
    check_concrete(sheet, inputs)
    strongest = max((s if isinstance(s, Quantity) else s.fyk for s in steels), key=lambda fyk: fyk.value)
    sheet.check(
        "steel-range",
        "Steel strength",
        at_most(strongest, emmedue.STRONGEST_STEEL),
        emmedue.MATERIAL_LIMITS,
        out_of_scope="Stronger steel is not covered.",
    )


def record_tested(
    sheet: Sheet, name: str, title: str, tested: TestedShear | None, outcomes: Sequence[Outcome]
) -> None:
    """The verdict on shear through the core, for which only tests give a resistance."""
    if tested:
        sheet.assume(
            f"The resistance to shear through the core is taken, as entered, from: {tested.reference}."
        )
        governing(outcomes).record(sheet, name, title)
    else:
        sheet.incomplete(
            name,
            title,
            "No concrete crosses the core, so EN 1992-1-1 gives no resistance. Enter a tested value and its report.",
        )


def exclude(sheet: Sheet, *particular: str) -> None:
    sheet.not_checked(
        *particular, "Anchorage and laps; ductile detailing.", "Fire; cover and durability; crack width."
    )
