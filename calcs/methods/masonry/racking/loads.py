"""What each combination does to the wall: its shear, its overturning, and the vertical load that goes with them."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import reduce
from operator import add

from calcs.sheet import Quantity, Sheet, Step, Term, assumption, greater
from calcs.sheet.units import kN

from ...combinations import FACTORED, Combined, Part, require_cases
from ..loading import Loading
from .inputs import RackingCase
from .wall import Wall

_STABILISING = assumption(
    "stabilising load",
    "Of unfactored loads, only permanent load holds the wall down, and every uplift counts in full. A factored "
    "case's axial load is taken as it stands. The wall's own weight is added to both.",
)
_HEAVIEST = assumption(
    "toe crushing",
    "Each combination is also tried with all of its vertical load, which may crush the toe. Where it shows no "
    "factor on permanent load, the wall's weight takes the greatest in the loading standard.",
)
_OVERTURNING = assumption(
    "overturning action",
    "A case's moment is the whole moment at the base, and is taken as at least ⟦VH⟧. The moments of the cases "
    "in a combination are added, whatever their signs.",
)


@dataclass(frozen=True)
class Actions:
    name: str
    shear: Step
    overturning: Step
    """The force at the top of the wall that gives the moment at its base."""
    least: Step
    greatest: Step


def find_actions(sheet: Sheet, wall: Wall, cases: Sequence[RackingCase]) -> list[Actions]:
    """With no load case, the wall under its own weight, so that its capacities can still be stated."""
    inputs = wall.inputs
    loading = Loading(inputs.load_standard, inputs.use)
    sheet.heading("Loads")
    require_cases(sheet, cases, weight_is_known=True)
    combinations = loading.combine(cases or [RackingCase(name="its own weight", kind="combination")])
    loading.explain(sheet, combinations)
    factor = inputs.optional("stabilising_factor") or Quantity("γ_s", loading.stabilising, exact=True)
    sheet.prose(
        f"The racking load acts at the top of the wall, either way. Weight that holds the wall down is "
        f"multiplied by {factor.stated}, and weight that crushes its toe by ⟦γ_G⟧.",
        _STABILISING,
        _HEAVIEST,
    )
    if any(combined.source for combined in combinations):
        sheet.prose(
            "For overturning, each unfactored case counts as a force at the top, such as ⟦V_{o,G}⟧: the greater of "
            "its ⟦V⟧ and ⟦M⟧/⟦H⟧."
        )
    if factor > loading.stabilising:
        sheet.warn(f"{factor.stated} is more than the loading standard's {loading.stabilising:g}.")
    if any(case.kind in FACTORED and case.n_kn > 0 for case in cases):
        sheet.require(
            "stabilising-load",
            "Stabilising load",
            inputs.least_gravity_given,
            "The engineer states that the factored cases include those with the least gravity load."
            if inputs.least_gravity_given
            else "Compression in a factored case holds the wall down, but may include load that can be absent. "
            "Confirm that the cases with the least gravity load are given, or enter the loads unfactored.",
        )
    rows = [_actions(wall, combined, factor, loading.weight_factor(combined)) for combined in combinations]
    # Combinations that differ only in their factor on G tie in overturning. The lightest is the one to name.
    return sorted(rows, key=lambda row: row.greatest.value)


def _actions(wall: Wall, combined: Combined[RackingCase], light: Quantity, heavy: Quantity) -> Actions:
    shear, axial = combined.action("v_kn", "V^*"), combined.action("n_kn", "N^*")
    if combined.source is None:
        moment = combined.action("m_knm", "M^*")
        force: Term = abs(shear) if shear < 0 else shear
        if moment.value:
            force = greater(force, abs(moment) / wall.height)
        applied: list[Term] = [axial]
    else:
        force = reduce(add, (_overturning(wall, part) for part in combined.parts))
        applied = [term for part in combined.parts if (term := _dependable(part, light))]
    whole = axial.expression
    return Actions(
        combined.name,
        shear,
        Step("Force at the top that gives the base moment", "V^*_o", force, kN, _OVERTURNING),
        Step("Vertical load, at its least", "P_v", reduce(add, applied, light * wall.weight), kN),
        Step("Vertical load, at its greatest", "P_v", heavy * wall.weight + whole, kN),
    )


def _factored(factor: float, action: Quantity) -> Term:
    return action if factor == 1 else round(factor, 6) * action


def _overturning(wall: Wall, part: Part[RackingCase]) -> Term:
    force = sum(max(abs(case.v_kn), 1000 * abs(case.m_knm) / wall.inputs.height_mm) for case in part.cases)
    return _factored(abs(part.factor), Quantity(f"V_{{o,{part.letter}}}", force, kN))


def _dependable(part: Part[RackingCase], light: Quantity) -> Term | None:
    """The share of a part's axial load that can be relied on, if any."""
    axial = Quantity(f"N_{{{part.letter}}}", part.total("n_kn"), kN, exact=True)
    if part.factor * axial.amount < 0:
        return _factored(part.factor, axial)
    return light * axial if part.letter == "G" and axial.value else None
