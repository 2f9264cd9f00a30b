"""What both types of slab do: take their loads, and check a simply supported strip."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from calcs.sheet import Quantity, Sheet, Step, Term, at_least, at_most
from calcs.sheet.units import kPa
from calcs.standards import emmedue
from calcs.standards.en1992 import bending, materials

from ...combinations import FACTORED, require_a_load
from .. import loading
from ..inputs import Steel
from ..loading import Outcome, Row, governing
from ..materials import Materials, show_materials
from ..section import Resistance, Shape, resistances
from .inputs import SandwichSlab, SlabLoadCase


@dataclass(frozen=True)
class Loads:
    cases: Sequence[SlabLoadCase]
    rows: Sequence[Row]


@dataclass(frozen=True)
class Bending(Outcome):
    moment: Step
    resistance: Resistance


def load(row: Row) -> Quantity:
    """Uplift has a check of its own, and does not bend a strip."""
    pressure = row.action("p_kpa", "p_d")
    return pressure if pressure >= 0 else Quantity("p_d", 0, kPa)


def take_loads(
    sheet: Sheet,
    inputs: SandwichSlab,
    entered: Sequence[SlabLoadCase],
    steels: Mapping[str, Steel],
    solid: Term,
) -> Loads:
    """`solid` is the thickness that the concrete would have, spread evenly."""
    situations = loading.situations(inputs, entered)
    show_materials(sheet, inputs, situations, steels)
    sheet.heading("Loads")
    description = f"Weight of the concrete, at {emmedue.UNIT_WEIGHT.stated}"
    weight = sheet.show(Step(description, "g_0", emmedue.UNIT_WEIGHT * solid, kPa), "self_weight")
    cases = list(entered)
    if inputs.add_self_weight and any(case.kind not in FACTORED for case in entered):
        require_a_load(sheet, entered)
        sheet.prose(
            "It joins the unfactored cases as the first in the table. Finishes and plaster are not in it."
        )
        cases.insert(0, SlabLoadCase(name="Own weight", kind="permanent", p_kpa=round(weight.amount, 4)))
    elif entered:
        sheet.prose("It is not added: the load cases are taken to include it.")
    rows = loading.combine(sheet, inputs, SlabLoadCase, cases, situations)
    lightest = min(rows, key=lambda row: row.action("p_kpa").value)
    if lightest.action("p_kpa") < 0:
        reason = f"{lightest.name} lifts the slab, with {lightest.action('p_kpa').stated}. Only sagging is covered."
        sheet.incomplete("uplift", "Uplift", reason)
    if entered and all(load(row) < weight for row in rows):
        sheet.incomplete("own-weight", "Own weight", "No combination is as heavy as the slab's own concrete.")
    return Loads(cases, rows)


def check_bending(
    sheet: Sheet,
    rows: Sequence[Row],
    build: Callable[[Materials], Shape],
    moment_of: Callable[[Quantity], Step],
    title: str,
    direction: str = "",
) -> list[Bending]:
    outcomes = []
    for row, found in zip(rows, resistances(rows, build), strict=True):
        moment = moment_of(load(row))
        outcomes.append(Bending(row, at_most(moment, found.moment), moment, found))
    worst, suffix = governing(outcomes), f"_{direction}".rstrip("_")
    worst.row.introduce(sheet, "Only the bottom steel is counted.", p_kpa="p_d")
    sheet.show(worst.moment, f"MEd{suffix}")
    worst.resistance.report(sheet, suffix)
    worst.resistance.show(sheet)
    worst.record(sheet, f"bending{suffix}".replace("_", "-"), title, bending.STRENGTH)
    return outcomes


def tensile_strength(sheet: Sheet, inputs: SandwichSlab) -> Step:
    sheet.heading("Least steel")
    sheet.prose("The steel must be able to take over the force that the concrete sheds when it cracks.")
    if materials.high_strength(inputs.fck):
        sheet.show(materials.mean_strength(inputs.fck))
    return sheet.show(materials.mean_tensile_strength(inputs.fck), "fctm")


def check_least_steel(sheet: Sheet, provided: Quantity, least: Step, title: str, direction: str = "") -> None:
    suffix = f"_{direction}".rstrip("_")
    sheet.show(least, f"As_min{suffix}")
    sheet.check(
        f"least-steel{suffix}".replace("_", "-"), title, at_least(provided, least), on_failure="Add bars."
    )
