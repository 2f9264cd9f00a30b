"""Share a building's storey shears among its walls, by stiffness and with torsion."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from calcs.mechanics.sharing import Floor
from calcs.sheet import Cell, Head, Provenance, Quantity, Sheet, Source, Step, Term, assumption, greater
from calcs.sheet.units import ONE, MPa, kN, kNm, m, m2, mm

from ..frame import Frame
from .plan import PlanWall, Sharing, draw_plan

MECHANICS = Source("Mechanics", "rigid floor", Provenance.CORROBORATED)
RIGID_FLOORS = assumption(
    "sharing",
    "Floors are rigid and have one centre of mass. Every wall runs from the base to the top, resists force only in "
    "its plane, and has the flexural stiffness of its bottom storey. Twisting never relieves a wall.",
)
Eccentricities = Callable[[Quantity, Quantity], Sequence[Step]]
"""A code's design eccentricities, from the static one, with its sign, and the plan's width across the force."""


class Torsion(NamedTuple):
    eccentricities: Eccentricities
    other_direction: float = 0
    """The part of the other direction's earthquake that acts at the same time."""


def either_side(accidental: Callable[[Quantity], Step]) -> Eccentricities:
    def both(static: Quantity, width: Quantity) -> list[Step]:
        shift = accidental(width)
        return [
            Step("Mass shifted one way", "e_1", static + shift.expression, m, shift.source),
            Step("And the other", "e_2", static - shift.expression, m, shift.source),
        ]

    return both


def stiffness_of(wall: PlanWall) -> float:
    """EI in 10⁶ kNm² where the thickness and modulus are given. Without them it is only relative."""
    if wall.thickness_mm and wall.modulus_mpa:
        return wall.modulus_mpa * wall.thickness_mm * wall.length_mm**3 / 12e15
    return (wall.modulus_mpa or 1) * (wall.thickness_mm or 1) * (wall.length_mm / 1000) ** 3


def floor_of(walls: Sequence[PlanWall]) -> Floor:
    return Floor(
        np.array([wall.direction == "y" for wall in walls], dtype=bool),
        np.array([wall.x_m if wall.direction == "y" else wall.y_m for wall in walls]),
        np.array([stiffness_of(wall) for wall in walls]),
    )


def share_forces(
    sheet: Sheet,
    inputs: Sharing,
    frame: Frame,
    forces: Sequence[Quantity],
    torsion: Torsion,
    mu: Quantity | None = None,
) -> list[Quantity]:
    """Gives each wall's share of the storey shears, or nothing if the walls cannot carry them."""
    sheet.heading("Sharing among the walls")
    assert inputs.plan
    walls, floor = inputs.walls, floor_of(inputs.walls)
    obstacle = _obstacle(walls, floor)
    sheet.require(
        "plan", "Walls on the plan", not obstacle, obstacle or "They resist both directions, and twisting."
    )
    if obstacle:
        return []
    _check_walls(sheet, walls, mu)
    sheet.prose(
        "The floor moves as one piece, so each wall takes force in proportion to its stiffness ⟦K⟧. The force acts "
        "off the centre of stiffness, and so also twists the floor, which loads the walls furthest from it.",
        RIGID_FLOORS,
    )
    _tabulate_walls(sheet, walls, floor)
    x_r, y_r = (_centre(sheet, floor, axis) for axis in "xy")
    inertia = Quantity("ΣKr^2", floor.torsional_stiffness, m2)
    j = sheet.show(Step("Stiffness in twisting, of all the walls", "J", inertia, m2, MECHANICS), "J")
    numbered = " The walls are numbered as in the table." * (len(walls) > 12)
    sheet.figure(f"The plan, to scale.{numbered}", draw_plan(inputs.plan, walls, (x_r.amount, y_r.amount)))
    along_y = _one_direction(sheet, inputs, floor, "y", x_r, j, torsion)
    along_x = _one_direction(sheet, inputs, floor, "x", y_r, j, torsion)
    return _tabulate_shares(sheet, walls, frame, forces, along_x, along_y, torsion.other_direction)


def _obstacle(walls: Sequence[PlanWall], floor: Floor) -> str:
    if lacking := [axis for axis in "xy" if not floor.total(axis == "y")]:
        return f"No wall runs along {' or '.join(lacking)}, so the forces cannot be shared."
    return "" if floor.torsional_stiffness else "Every wall points at one spot, so nothing resists twisting."


def _check_walls(sheet: Sheet, walls: Sequence[PlanWall], mu: Quantity | None) -> None:
    if short := [wall.name for wall in walls if not wall.full_height]:
        sheet.incomplete(
            "full-height", "Height of the walls", f"These do not run the full height: {', '.join(short)}."
        )
    if mu and (brittle := [wall.name for wall in walls if wall.ductility and wall.ductility < mu.value]):
        reason = (
            f"The forces are reduced for {mu.stated}, but these are designed for less: {', '.join(brittle)}."
        )
        sheet.incomplete("wall-ductility", "Ductility of the walls", reason)


def _tabulate_walls(sheet: Sheet, walls: Sequence[PlanWall], floor: Floor) -> None:
    real = walls[0].thickness_mm and walls[0].modulus_mpa
    formula = "⟦EtL⟧³/12, in 10⁶ kNm²" if real else "in proportion to ⟦EtL⟧³, with ⟦L⟧ in m and a blank as 1"
    heads: list[Head] = ["Wall", "Along", ("⟦x⟧", m), ("⟦y⟧", m), ("⟦L⟧", mm), ("⟦t⟧", mm), ("⟦E⟧", MPa)]
    rows: list[list[Cell]] = [
        [
            f"{number}. {wall.name}" if len(walls) > 12 else wall.name,
            wall.direction,
            *map(wall.optional, ("x_m", "y_m", "length_mm", "thickness_mm", "modulus_mpa")),
            Quantity("", k),
            Quantity("", r, m),
            Quantity("", k * r**2, m2),
        ]
        for number, (wall, k, r) in enumerate(zip(walls, floor.stiffness, floor.offsets, strict=True), 1)
    ]
    sheet.table(
        f"The walls. ⟦K⟧ is {formula}. ⟦r⟧ is measured across the wall, from the centre of stiffness",
        [*heads, ("⟦K⟧", ONE), ("⟦r⟧", m), ("⟦Kr^2⟧", m2)],
        rows,
    )


def _centre(sheet: Sheet, floor: Floor, axis: str) -> Step:
    other = "y" if axis == "x" else "x"
    moment = Quantity(f"ΣK_{{{other}}}{axis}", floor.first_moment(other == "y"), m)
    centre = moment / Quantity(f"ΣK_{other}", floor.total(other == "y"))
    return sheet.show(
        Step(f"Centre of stiffness, from the walls along {other}", f"{axis}_r", centre, m, MECHANICS),
        f"{axis}_r",
    )


def _one_direction(
    sheet: Sheet, inputs: Sharing, floor: Floor, axis: str, centre: Step, j: Step, torsion: Torsion
) -> list[Quantity]:
    assert inputs.plan
    across = centre.symbol[0]
    sheet.heading(f"Earthquake along {axis}", 2)
    mass = Quantity(f"{across}_m", inputs.plan.mass["xy".index(across)], m, exact=True)
    static = sheet.show(
        Step("From the centre of stiffness to that of mass", "e_s", mass - centre, m, MECHANICS)
    )
    eccentricities = torsion.eccentricities(static, inputs.plan.quantity(f"size_{across}_m"))
    sheet.show_all(*eccentricities)
    sheet.report(f"e_{axis}", eccentricities)
    shares = floor.shares(axis == "y", [e.to(m) for e in eccentricities])

    # The working of the wall that twisting adds most to.
    direct = floor.stiffness / floor.total(axis == "y")
    index = int(np.argmax(np.where(floor.along_y == (axis == "y"), shares - direct, -1)))
    k, r = Quantity("K", floor.stiffness[index]), Quantity("r", floor.offsets[index], m)
    e = max(eccentricities, key=lambda each: (each * r).value)
    share: Term = k / Quantity(f"ΣK_{axis}", floor.total(axis == "y")) + greater(0, e * k * r / j)
    sheet.show(Step(f"Share of {inputs.walls[index].name}", f"s_{axis}", share, ONE, MECHANICS))
    found = [Quantity(f"s_{axis}", each) for each in shares]
    sheet.report(f"share_{axis}", found)
    return found


def _tabulate_shares(
    sheet: Sheet,
    walls: Sequence[PlanWall],
    frame: Frame,
    forces: Sequence[Quantity],
    along_x: list[Quantity],
    along_y: list[Quantity],
    other: float,
) -> list[Quantity]:
    sheet.heading("Forces on each wall", 2)
    together = f"the worse of each with {other:.0%} of the other" if other else "the greater"
    sheet.prose(
        f"A wall across the earthquake takes only the twist, |⟦eKr⟧/⟦J⟧|. Its share ⟦s⟧ is {together}. In every "
        "storey, its shear and moment are that share of the building's."
    )
    shares = [
        Step("", "s", greater(x + other * y, other * x + y)) for x, y in zip(along_x, along_y, strict=True)
    ]
    shear, moment = frame.shears(forces)[0], frame.moments(forces)[0]
    rows: list[list[Cell]] = [
        [wall.name, x, y, share, Step("", "", share * shear, kN), Step("", "", share * moment, kNm)]
        for wall, x, y, share in zip(walls, along_x, along_y, shares, strict=True)
    ]
    heads: list[Head] = [
        "Wall",
        ("⟦s_x⟧", ONE),
        ("⟦s_y⟧", ONE),
        ("⟦s⟧", ONE),
        ("Base shear", kN),
        ("Base moment", kNm),
    ]
    sheet.table("Each wall's share of the earthquake", heads, rows)
    sheet.report("share", shares)
    return list(shares)


SHARED_CONCLUSION = "Each wall takes its tabulated share of them, which allows for torsion."
