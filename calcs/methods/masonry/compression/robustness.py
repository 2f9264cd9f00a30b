"""Robustness. The rules are from memory and take no help from the edges, so a miss is never a failure."""

from collections.abc import Sequence

from calcs.sheet import Quantity, Sheet, Source, Step, Term, assumption, at_most, constant
from calcs.sheet.units import MPa, kN, mm3
from calcs.standards.as3700 import robustness

from .inputs import CompressionCase, CompressionWall
from .loads import Loads
from .wall import Wall, raked_width

_DEPENDABLE = assumption(
    "least compression",
    "For robustness, the load on top is the factored permanent load that holds the wall down, or that of any "
    "lighter combination. Factored cases add none unless they are stated to include the least gravity load.",
)


def check_robustness(
    sheet: Sheet, wall: Wall, cases: Sequence[CompressionCase], every: Sequence[Loads]
) -> None:
    inputs = wall.inputs
    length, height, thickness = inputs.size
    held = wall.support.top_held
    source: Source | None
    sheet.heading("Robustness")
    if inputs.isolated_pier or inputs.edition == "2001":
        sheet.prose(
            "Proportions are limited so that the masonry withstands knocks and loads that are not foreseen."
        )
        demand = sheet.show(Step("Height ratio", "r_H", height / (wall.kt * thickness)), "robustness_ratio")
        limit: Quantity = robustness.PIER_LIMIT
        source = robustness.PIER
        # A pier that is free at its top is no sturdier than a wall that is.
        if inputs.edition == "2001" and not (inputs.isolated_pier and held):
            step = sheet.show(robustness.height_limit(held, inputs.top_load == "concrete-slab"))
            limit, source = step, step.source
    else:
        sheet.prose(
            f"The wall must span vertically under a face pressure of {robustness.PRESSURE.stated}, with a flexural "
            f"tensile strength of {robustness.TENSILE_STRENGTH.stated} and only the compression that is sure to act."
        )
        demand = sheet.show(robustness.face_moment(length, height, held), "M_robustness")
        stress = _least_stress(sheet, wall, cases, every)
        modulus = sheet.show(_modulus(inputs))
        limit = sheet.show(robustness.bending_capacity(stress, modulus), "M_robustness_capacity")
        source = demand.source
    sheet.check(
        "robustness",
        "Robustness",
        at_most(demand, limit),
        source,
        out_of_scope="This needs the engineer's assessment. No help is taken from supported edges.",
    )


def _least_stress(sheet: Sheet, wall: Wall, cases: Sequence[CompressionCase], every: Sequence[Loads]) -> Step:
    factor = wall.loading.stabilising
    permanent = [c.n_kn + c.floor_kn + c.other_floor_kn for c in cases if c.kind == "permanent"]
    candidates = [loads.spread.to(kN) for loads in every]
    words = "Least load on top"
    if permanent:
        candidates.append(factor * sum(permanent))
        words += f": {factor:g}⟦G⟧, or any lighter combination"
    elif not (wall.inputs.least_gravity_given and every and all(loads.factored for loads in every)):
        candidates.append(0)
        words += ", as no permanent load is given apart"
    load: Term = sheet.show(Step(words, "F_min", Quantity("", max(min(candidates), 0), kN), kN, _DEPENDABLE))
    if wall.weight:
        above = wall.weight / 2 if wall.support.top_held else wall.weight
        load = load + constant(factor) * above
    return sheet.show(Step("Least compressive stress", "f_d", load / wall.area, MPa))


def _modulus(inputs: CompressionWall) -> Step:
    """Face shells are taken as raked on both sides or neither, which keeps the section symmetrical."""
    length, _, thickness = inputs.size
    raked = raked_width(inputs)
    if not inputs.face_shell_bedded:
        modulus = length * (thickness - raked if raked else thickness) ** 2 / 6
    else:
        outer = thickness - 2 * inputs.quantity("rake_mm") if raked else thickness
        modulus = length * (outer**3 - (thickness - 2 * inputs.quantity("face_shell_mm")) ** 3) / (6 * outer)
    return Step("Section modulus of the bedded area", "Z_d", modulus, mm3)
