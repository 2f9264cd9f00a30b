"""The sheet's opening (scope, inputs, section, limits of the method) and its close."""

import math
from collections.abc import Sequence

from calcs.sheet import Quantity, Sheet, Source, assumption, at_least, at_most, constant
from calcs.sheet.units import MPa
from calcs.standards.nzs3101 import ductility, flexure

from ..base import LoadCase
from ..schema import input_groups
from . import sketches
from .demand import Demand
from .laps import Laps, rounded_up, run_on_stopped_bars
from .steps import check_shape, describe_sections
from .wall import Wall

ONE_WALL: Source = assumption(
    "wall",
    "The wall is one uncoupled rectangle with a fixed base and no openings. Its section and bars are the same "
    "for its full height.",
)
STEPPED_WALL: Source = assumption(
    "wall",
    "The wall is uncoupled, with a fixed base and no openings. It is one rectangle in each storey, and changes "
    "only at floors. Every section has the same mid-plane, bar grades and end distance.",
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
        STEPPED_WALL if wall.stepped else ONE_WALL,
    )
    if inputs.storeys_below:
        sheet.warn(
            f"The wall stands on {inputs.storeys[inputs.storeys_below - 1].name}, above the bottom of the building. "
            "It is taken as fixed there, and its heights and storeys are counted from there. What supports it "
            f"must carry its {'overstrength ' * wall.hinges}actions, and is not checked."
        )
    sheet.heading("Inputs")
    sheet.inputs(input_groups(inputs))
    base, which = wall.base, "bottom section" if wall.stepped else "section"
    sheet.figure(
        f"The wall's {which} and bars, to scale, with one end enlarged.", sketches.cross_section(base)
    )
    sheet.heading("Sections" if wall.stepped else "Section", 2)
    sheet.show_all(base.area, wall.aspect, base.bar_area)
    sheet.show(base.bars, "n_b")
    sheet.show(base.steel)
    sheet.show(base.rho, "rho")
    if wall.stepped:
        describe_sections(sheet, wall)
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
    outside = [section for section in wall.sections if not low <= section.fc.to(MPa) <= high]
    covered, section = not outside, (outside or wall.sections)[0]
    fc = section.fc.stated
    if wall.stepped:
        fc = "Every section's ⟦f'_c⟧" if covered else f"In section {section.number}, {fc}"
    sheet.require(
        "concrete-range",
        "Concrete strength",
        covered,
        f"{fc} is {'within' if covered else 'outside'} the range of {low} to {high} MPa.",
        flexure.MATERIALS,
    )
    graded = all(fy.to(MPa) in (300, 500) for fy in (wall.base.fy, wall.base.fyt))
    sheet.require(
        "bar-grade",
        "Bar grade",
        graded,
        "Bars are of Grade 300E or 500E." if graded else "Only Grades 300E and 500E are covered.",
        flexure.GRADES,
    )
    if wall.stepped:
        check_shape(sheet, wall)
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


def report_utilisation(sheet: Sheet, wall: Wall, demand: Demand) -> None:
    """For every storey of the building. NaN is reported as null."""
    storeys = (index - wall.inputs.storeys_below for index in range(len(wall.inputs.storeys)))
    sheet.report("utilisation", [Quantity("", demand.usage.greatest.get(each, math.nan)) for each in storeys])


def _bars(laps: Laps) -> tuple[str, str]:
    def bars(diameter: Quantity, spacing: Quantity, fy: Quantity) -> str:
        return f"{diameter} Grade {fy.figure}E bars at {spacing} centres, each face"

    s = laps.section
    joint = f", and {rounded_up(laps.joint)} with the bars below" if laps.joint else ""
    return (
        f"Vertical: {bars(s.db, s.spacing, s.fy)} ({s.bars} a face), lapped {rounded_up(laps.vertical)}{joint}.",
        f"Horizontal: {bars(s.dh, s.spacing_2, s.fyt)}, with a development length of {rounded_up(laps.horizontal)}.",
    )


def conclude(sheet: Sheet, wall: Wall, laps: Sequence[Laps]) -> None:
    kind = f"{_DETAILING[wall.detailing]} {'AFS200D' if wall.afs else 'concrete'} wall"
    if wall.stepped:
        lines = [
            f"{s.where}: {s.length.figure} × {s.thickness}, {s.fc.stated}. {' '.join(_bars(each))}"
            for s, each in zip(wall.sections, laps, strict=True)
        ]
        if not wall.hinges:
            lines += run_on_stopped_bars(sheet, wall)
        sheet.propose(f"the {kind} of {len(wall.sections)} sections", *lines)
        sheet.not_checked(
            "Local forces at a change of section, and the anchorage of bars that end at a setback."
        )
    else:
        base = wall.base
        sheet.propose(
            f"the {base.length.figure} × {base.thickness} {kind}, {base.fc.stated}", *_bars(laps[0])
        )
    sheet.not_checked(
        "Face loads and out-of-plane slenderness; actions in two directions at once.",
        "Wind and serviceability."
        if wall.inputs.static
        else "Serviceability, and any action not in the load cases.",
        "Sliding at construction joints; diaphragms; foundations.",
        "Fire, durability and cover.",
    )
