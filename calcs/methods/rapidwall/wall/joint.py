"""Shear friction at the joint between a filled wall and the slab."""

from collections.abc import Sequence
from typing import NamedTuple

from calcs.sheet import Quantity, Sheet, Step, at_least, at_most
from calcs.sheet.units import kN
from calcs.standards.rapidwall import joint, product

from ...base import InPlaneLoadCase
from .inputs import RapidwallWall
from .loads import Actions, Outcomes, governing

_TITLE = "Friction at the joint"


class Working(NamedTuple):
    tension_steel: Step | None
    steel: Step
    clamping: Step
    normal_stress: Step
    resisting_stress: Step
    capacity: Step


def check_joint(
    sheet: Sheet, wall: RapidwallWall, cases: Sequence[InPlaneLoadCase], actions: Sequence[Actions]
) -> Outcomes:
    sheared = [each for each in actions if each.shear.value]
    if not sheared:
        return {}
    if not wall.filled:
        sheet.not_checked(
            "Sliding at the slab, for which the guide gives an unfilled wall only its starter bars."
        )
        return {}
    sheet.heading("Wall-slab joint")
    if wall.starter_bars is None:
        sheet.incomplete("joint", _TITLE, "Not assessed. It needs the starter bars.", joint.SECTION)
        return {}

    sheet.prose(
        "The panel stops at the slab, so shear crosses the joint by friction on the concrete cores, each "
        f"{product.CORE_WIDTH.stated} wide. The starter bars and the permanent load clamp it. The capacity factors "
        f"are {joint.PHI.stated} on friction and {joint.PHI_STEEL.stated} on bars in tension.",
        product.CORE_LENGTH,
    )
    interface, fsy = joint.INTERFACES[wall.interface], wall.starter_bars.quantity("fsy_mpa")
    cores = sheet.show(product.whole_cores(wall.length))
    area = sheet.show(joint.shear_area(cores, wall.quantity("core_length_mm")), "Acv")
    starters = sheet.show(joint.starter_area(cores, wall.starter_bars.quantity("diameter_mm")))
    mu, c = sheet.show(joint.friction(interface)), sheet.show(joint.cohesion(interface))
    permanent = Quantity("N_G", sum(case.n_kn for case in cases if case.kind == "permanent"), kN)

    def work(each: Actions) -> Working:
        tension = joint.tension_steel(each.axial, fsy) if each.lifts else None
        steel = joint.friction_steel(starters, tension)
        clamping = joint.clamping_load(*_loads_on_joint(wall, permanent, each))
        normal = joint.normal_stress(steel, fsy, clamping, area)
        resisting = joint.resisting_stress(c, mu, normal, wall.quantity("fc_mpa"))
        return Working(tension, steel, clamping, normal, resisting, joint.capacity(resisting, area))

    workings = {each: work(each) for each in sheared}
    outcomes = {each: at_most(each.shear, working.capacity) for each, working in workings.items()}
    worst = governing(outcomes)
    found = workings[worst]
    weight, uplift, _ = _loads_on_joint(wall, permanent, worst)
    entered = any(case.kind == "permanent" for case in cases) or (
        worst.combined.source is None and wall.permanent_kn is not None
    )
    sheet.prose(
        f"The joint is most heavily used under {worst.name}, with {worst.axial.stated}. "
        + (
            f"The unfactored permanent load is {weight.stated}"
            if entered
            else f"No unfactored permanent load is entered for it, so the working takes {weight.stated}"
        )
        + (f", and the other actions lift the wall by {uplift.stated}." if uplift else ".")
    )
    sheet.show_all(worst.shear, found.tension_steel, found.steel, found.clamping)
    sheet.show(found.normal_stress, "sigma")
    sheet.show(found.resisting_stress, "vr")
    sheet.show(found.capacity, "Vr")
    sheet.check("joint", _TITLE, outcomes[worst], where=worst.name, primary=True)

    leanest = min([worst, *sheared], key=lambda each: workings[each].steel.value)
    if leanest is not worst:
        sheet.prose(f"Uplift leaves least steel for friction under {leanest.name}.")
        sheet.show_all(leanest.axial, workings[leanest].tension_steel, workings[leanest].steel)
    least = sheet.show(joint.least_friction_steel(area, fsy), "Avf_min")
    sheet.report("Avf", workings[leanest].steel)
    sheet.check(
        "joint-steel", "Steel across the joint", at_least(workings[leanest].steel, least), where=leanest.name
    )
    return outcomes


def _loads_on_joint(
    wall: RapidwallWall, permanent: Quantity, actions: Actions
) -> tuple[Quantity, Quantity | None, Quantity | None]:
    """The permanent load, then the uplift to take from it or the factored load that caps it."""
    if actions.combined.source is None:
        return wall.optional("permanent_kn") or permanent, None, actions.axial
    if actions.lifts:
        return permanent, None, actions.axial
    others = (part.factor * part.total("n_kn") for part in actions.combined.parts if part.letter != "G")
    uplift = -sum(min(load, 0) for load in others)
    return permanent, Quantity("N_up", uplift, kN) if uplift else None, None
