"""The sheet's opening (scope, inputs, section, limits of the method) and its close."""

from collections.abc import Sequence

from calcs.sheet import Quantity, Sheet, Source, assumption, at_least, at_most, constant
from calcs.sheet.units import MPa
from calcs.standards.nzs3101 import ductility, flexure

from ..base import LoadCase
from ..schema import input_groups
from . import sketches
from .wall import Wall

ONE_WALL: Source = assumption(
    "wall",
    "The wall is one uncoupled rectangle with a fixed base and no openings. Its section and bars are the same "
    "for its full height.",
)
_DETAILING = {"nominal": "nominally ductile", "limited": "limited ductile", "ductile": "ductile"}


def introduce(sheet: Sheet, wall: Wall, load_cases: Sequence[LoadCase]) -> None:
    inputs = wall.inputs
    kind = "an AFS200D Logicwall" if wall.afs else "a reinforced concrete"
    storeys = "one storey" if len(wall.names) == 1 else f"{len(wall.names)} storeys"
    forces = (
        "Earthquake forces are found by the equivalent static method of NZS 1170.5"
        if inputs.static
        else "Forces are taken from the engineer's analysis"
    )
    intent = (
        "so that it yields in flexure at its base before it can fail in shear"
        if wall.hinges
        else "for strength"
    )
    sheet.heading("Scope")
    sheet.prose(
        f"This sheet designs {kind} cantilever shear wall of {storeys}, {wall.height} high, for loads in its "
        f"plane. {forces}. The wall is checked to NZS 3101 as {_DETAILING[wall.detailing]}, {intent}. "
        "Compression is positive. Each storey is named for the floor or roof above it, and its actions are "
        "those at its bottom.",
        ONE_WALL,
    )
    sheet.heading("Inputs")
    sheet.inputs(input_groups(inputs))
    sheet.figure("The wall's section and bars, to scale, with one end enlarged.", sketches.section(wall))
    sheet.heading("Section", 2)
    sheet.show_all(wall.area, wall.aspect, wall.bar_area)
    sheet.show(wall.bars, "n_b")
    sheet.show(wall.steel)
    sheet.show(wall.rho, "rho")
    _check_limits(sheet, wall)
    if inputs.static and load_cases:
        sheet.incomplete(
            "load-cases",
            "Load cases",
            "Load cases were given, but the equivalent static method does not use them. Remove them, or take "
            "the forces from load cases.",
        )


def _check_limits(sheet: Sheet, wall: Wall) -> None:
    sheet.heading("Limits of the method", 2)
    low, high = flexure.concrete_strength_range(not wall.hinges)
    covered = low <= wall.fc.to(MPa) <= high
    sheet.require(
        "concrete-range",
        "Concrete strength",
        covered,
        f"{wall.fc.stated} is {'within' if covered else 'outside'} the range of {low} to {high} MPa.",
        flexure.MATERIALS,
    )
    graded = all(fy.to(MPa) in (300, 500) for fy in (wall.fy, wall.fyt))
    sheet.require(
        "bar-grade",
        "Bar grade",
        graded,
        "Bars are of Grade 300E or 500E." if graded else "Only Grades 300E and 500E are covered.",
        flexure.GRADES,
    )
    if wall.inputs.static or wall.hinges:
        sheet.check(
            "aspect-ratio",
            "Aspect ratio",
            at_least(wall.aspect, constant(1)),
            ductility.CURVATURE_TABLE,
            out_of_scope="The curvature limits do not cover a squat wall, and strut-and-tie action may govern.",
        )
    elif wall.aspect < 1:
        sheet.warn(
            f"The wall is squat ({wall.aspect.stated}), so strut-and-tie action may govern its strength."
        )
    if wall.mu:
        limit = ductility.ductility_limit(wall.detailing, wall.aspect, wall.inputs.only_wall)
        if wall.detailing == "ductile":
            sheet.show(limit)
        sheet.check(
            "ductility",
            "Ductility factor",
            at_most(wall.mu, limit),
            out_of_scope=f"This is more than {_DETAILING[wall.detailing]} detailing can give.",
        )


def conclude(sheet: Sheet, wall: Wall, laps: tuple[Quantity, Quantity]) -> None:
    def bars(diameter: Quantity, spacing: Quantity, fy: Quantity) -> str:
        return f"{diameter} Grade {fy.figure}E bars at {spacing} centres, each face"

    kind = "AFS200D" if wall.afs else "concrete"
    sheet.propose(
        f"the {wall.length.figure} × {wall.thickness} {_DETAILING[wall.detailing]} {kind} wall, {wall.fc.stated}",
        f"Vertical: {bars(wall.db, wall.spacing, wall.fy)} ({wall.bars} a face), lapped {laps[0]}.",
        f"Horizontal: {bars(wall.dh, wall.spacing_2, wall.fyt)}, with a development length of {laps[1]}.",
    )
    sheet.not_checked(
        "Face loads and out-of-plane slenderness; actions in two directions at once.",
        "Wind and serviceability."
        if wall.inputs.static
        else "Serviceability, and any action not in the load cases.",
        "Sliding at construction joints; diaphragms; foundations.",
        "Fire, durability and cover.",
    )
