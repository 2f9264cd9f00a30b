"""Floor loads, seismic weights and the axial load on the wall."""

from dataclasses import dataclass
from itertools import accumulate

from calcs.sheet import Cell, Head, Quantity, Sheet, Step, assumption, total
from calcs.sheet.units import ONE, kN, kN_m, kPa, m, m2
from calcs.standards import as_nzs1170_0, as_nzs1170_1
from calcs.standards.nzs1170_5 import static

from ..regions.nz import LoadedStorey
from .wall import Wall

UNREDUCED = assumption(
    "area reduction",
    "Live load is reduced only at the levels chosen, and only in the earthquake combination.",
)


@dataclass(frozen=True)
class Floor:
    dead: Quantity
    live: Quantity
    psi_e: Quantity
    psi_a: Quantity
    seismic: Step
    permanent: Step
    imposed: Step
    short_term: Step
    long_term: Step


@dataclass(frozen=True)
class Gravity:
    floors: list[Floor]
    wall_weights: list[Step]
    """Per metre of height, by storey."""
    weights: list[Quantity]
    total_weight: Quantity


def gravity_loads(sheet: Sheet, wall: Wall) -> Gravity:
    sheet.heading("Gravity loads and seismic weight")
    sheet.prose(
        "Only part of the live load is on the floors when an earthquake comes. That load, ⟦w⟧, gives both the "
        "weight that shakes and the axial load that acts with it.",
        as_nzs1170_0.COMBINATIONS,
    )
    factors = _area_factors(sheet, wall)
    floors = [_floor(storey, psi_a) for storey, psi_a in zip(wall.storeys, factors, strict=True)]
    _show_at(sheet, floors[0].seismic, wall.names[0])
    rows: list[list[Cell]] = [
        [name, f.dead, f.live, f.psi_e, f.psi_a, f.permanent, f.imposed, f.short_term, f.long_term, f.seismic]
        for name, f in zip(wall.names, floors, strict=True)
    ]
    sheet.table(
        "Floor loads and their combinations",
        [
            "Level",
            ("⟦G⟧", kPa),
            ("⟦Q⟧", kPa),
            ("⟦ψ_E⟧", ONE),
            ("⟦ψ_a⟧", ONE),
            ("1.35⟦G⟧", kPa),
            ("1.2⟦G⟧ + 1.5⟦Q⟧", kPa),
            ("⟦G⟧ + ⟦ψ_{s}Q⟧", kPa),
            ("⟦G⟧ + ⟦ψ_{l}Q⟧", kPa),
            ("⟦w⟧", kPa),
        ],
        rows[::-1],
    )
    sheet.report("w", [floor.seismic for floor in floors])
    sheet.report("w_u", [floor.imposed for floor in floors])
    sheet.report("w_s", [floor.short_term for floor in floors])
    return _seismic_weights(sheet, wall, floors)


def _show_at(sheet: Sheet, step: Step, level: str) -> None:
    step.description += f", at {level}"
    sheet.show(step)


def _area_factors(sheet: Sheet, wall: Wall) -> list[Quantity]:
    def entered(storey: LoadedStorey) -> Quantity:
        return storey.optional("psi_a") or Quantity("ψ_a", 1)

    reduced = [storey for storey in wall.storeys if storey.reduce_by_area or entered(storey) < 1]
    area = wall.inputs.optional("supported_area_m2")
    if reduced and not area and wall.inputs.seismic_area_m2:
        count = Quantity("n_r", len(reduced))
        area = sheet.show(
            Step(
                "Area of the floors with reduced live load",
                "A",
                count * wall.inputs.quantity("seismic_area_m2"),
                m2,
            )
        )
    if not reduced or not area:
        return [entered(storey) for storey in wall.storeys]

    sheet.cite(UNREDUCED)
    allowed = sheet.show(as_nzs1170_1.area_reduction(area), "psi_a")
    factors = []
    for storey in wall.storeys:
        reducible = as_nzs1170_1.may_reduce(storey.occupancy, _load(storey, "live_kpa", "Q"))
        least = allowed if reducible else Quantity("ψ_a", 1)
        factors.append(least if storey.reduce_by_area else entered(storey))
        if storey.reduce_by_area and not reducible:
            sheet.warn(f"The live load at {storey.name} is of a kind that may not be reduced, so it is not.")
        elif factors[-1].value < least.value - 0.005:
            sheet.warn(f"⟦ψ_a⟧ entered for {storey.name} is below the {least} that its use and area allow.")
    return factors


def _load(storey: LoadedStorey, name: str, symbol: str) -> Quantity:
    return storey.optional(name) or Quantity(symbol, 0, kPa)


def _floor(storey: LoadedStorey, psi_a: Quantity) -> Floor:
    use = as_nzs1170_0.OCCUPANCIES[storey.occupancy]
    dead, live = _load(storey, "dead_kpa", "G"), _load(storey, "live_kpa", "Q")
    psi_e = storey.optional("psi_e") or Quantity("ψ_E", use.earthquake)
    return Floor(
        dead,
        live,
        psi_e,
        psi_a,
        seismic=static.seismic_floor_load(dead, live, psi_e, psi_a),
        permanent=as_nzs1170_0.permanent_floor_load(dead),
        imposed=as_nzs1170_0.imposed_floor_load(dead, live),
        short_term=as_nzs1170_0.service_floor_load(dead, live, Quantity("ψ_s", use.short_term)),
        long_term=as_nzs1170_0.service_floor_load(dead, live, Quantity("ψ_l", use.long_term)),
    )


def _seismic_weights(sheet: Sheet, wall: Wall, floors: list[Floor]) -> Gravity:
    inputs = wall.inputs
    sheet.prose(
        "Each level takes its tributary floor, and half of the wall in the storeys above and below it."
    )
    unit_weight = inputs.quantity("unit_weight_kn_m3")
    own = [
        Step(
            "Weight of the wall, per metre of height", "w_w", unit_weight * each.thickness * each.length, kN_m
        )
        for each in wall.section_of
    ]
    sheet.show(wall.base.tag(own[0]))
    weights = [
        storey.optional("weight_kn") or _level_weight(wall, floor, own, index)
        for index, (storey, floor) in enumerate(zip(wall.storeys, floors, strict=True))
    ]
    computed = [(index, weight) for index, weight in enumerate(weights) if isinstance(weight, Step)]
    at_changes = [(index, weight) for index, weight in computed if _changes_at(own, index)]
    for index, step in dict(computed[:1] + at_changes[:1]).items():
        _show_at(sheet, step, wall.names[index])
    whole = total("W_t", weights, kN)
    rows: list[list[Cell]] = [
        [name, use, height, level, weight, "Computed" if isinstance(weight, Step) else "Entered"]
        for name, use, height, level, weight in zip(
            wall.names,
            [as_nzs1170_0.OCCUPANCIES[storey.occupancy].title for storey in wall.storeys],
            wall.heights,
            wall.levels,
            weights,
            strict=True,
        )
    ]
    heads: list[Head] = [
        "Level",
        "Use",
        ("Storey height ⟦h_s⟧", m),
        ("Level ⟦z⟧", m),
        ("Weight ⟦W_i⟧", kN),
        "Source",
    ]
    totals: list[Cell] = ["Total, ⟦W_t⟧", "", "", "", whole, ""]
    if wall.stepped:
        heads.insert(4, ("Wall below, ⟦w_w⟧", kN_m))
        totals.insert(4, "")
        for row, each in zip(rows, own, strict=True):
            row.insert(4, each)
    sheet.table("Seismic weight", heads, rows[::-1], total=totals)
    sheet.report("W", weights)
    sheet.report("Wt", whole)
    return Gravity(floors, own, weights, whole)


def _changes_at(own: list[Step], index: int) -> bool:
    return len({each.value for each in own[index : index + 2]}) > 1


def _level_weight(wall: Wall, floor: Floor, own: list[Step], index: int) -> Step:
    area, below = wall.inputs.quantity("seismic_area_m2"), wall.heights[index].named("h_{s,i}")
    above = wall.heights[index + 1].named("h_{s,i+1}") if index + 1 < len(own) else None
    step = static.level_weight(floor.seismic, area, own[index], below, above)
    if not (above and _changes_at(own, index)):
        return step
    walls = own[index].named("w_{w,i}") * below + own[index + 1].named("w_{w,i+1}") * above
    return Step(step.description, step.symbol, floor.seismic * area + walls / 2, kN, step.source)


def axial_loads(sheet: Sheet, wall: Wall, gravity: Gravity) -> tuple[list[Quantity], ...]:
    """The load at the bottom of each storey: with the earthquake, under 1.35G, and under 1.2G + 1.5Q."""
    area = wall.inputs.quantity("gravity_area_m2")
    sheet.heading("Axial load")
    sheet.prose(
        "Each storey adds its floor's load on the gravity tributary area, and its own weight. The gravity "
        "combinations are taken down in the same way, with the wall's weight factored as dead load."
    )
    own = [weight * height for weight, height in zip(gravity.wall_weights, wall.heights, strict=True)]
    floors = list(zip(gravity.floors, own, strict=True))
    added = [Step("Load added with the earthquake", "P_i", f.seismic * area + w, kN) for f, w in floors]
    _show_at(sheet, added[0], wall.names[0])
    columns = tuple(
        [Quantity("N^*", load, kN) for load in accumulate(term.to(kN) for term in reversed(terms))][::-1]
        for terms in (
            added,
            [f.permanent * area + 1.35 * w for f, w in floors],
            [f.imposed * area + 1.2 * w for f, w in floors],
        )
    )
    sheet.table(
        "Axial load ⟦N^*⟧ at the bottom of each storey",
        [
            "Storey below",
            ("Added, ⟦P_i⟧", kN),
            ("With earthquake", kN),
            ("1.35⟦G⟧", kN),
            ("1.2⟦G⟧ + 1.5⟦Q⟧", kN),
        ],
        list(zip(wall.names, added, *columns, strict=True))[::-1],
    )
    unknown = [storey.name for storey in wall.storeys if None in (storey.dead_kpa, storey.live_kpa)]
    if unknown and area > 0:
        sheet.incomplete(
            "floor-loads",
            "Floor loads",
            f"The axial load needs the dead and live load at {', '.join(unknown)}. A blank is taken as 0 above.",
        )
    return columns
