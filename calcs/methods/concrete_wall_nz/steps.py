"""What the sheet says of a wall whose section changes: its table, its limits and its setbacks."""

from collections.abc import Sequence

from calcs.sheet import Cell, Quantity, Sheet, Step, assumption
from calcs.sheet.units import ONE, PERCENT, MPa, kN, kNm, mm, mm2

from . import sketches
from .wall import Wall

SETBACK = assumption(
    "setback",
    "A shorter section is flush with one end of the section below, unless declared centred. The moment ⟦M_g⟧ of "
    "its load acts whichever way is worse in flexure, the envelope and overstrength, and is left out of "
    "deflection.",
)


def describe_sections(sheet: Sheet, wall: Wall) -> None:
    sheet.prose(
        "The lines above are for section 1, at the base, and the others follow in the same way. Each storey is "
        "checked with its own section, and each check shows the working for the section that governs it."
    )
    rows: list[list[Cell]] = [
        [
            f"{s.number}: {s.extent}",
            s.length,
            s.thickness,
            s.fc,
            f"{s.db.figure} at {s.spacing.figure}",
            f"{s.dh.figure} at {s.spacing_2.figure}",
            s.area,
            s.bars,
            s.steel,
            s.rho,
        ]
        for s in reversed(wall.sections)
    ]
    sheet.table(
        "Sections, with the bars of each face in mm",
        [
            "Section: storeys below",
            ("⟦L_w⟧", mm),
            ("⟦t⟧", mm),
            ("⟦f'_c⟧", MPa),
            "Vertical",
            "Horizontal",
            ("⟦A_g⟧", mm2),
            ("⟦n_b⟧", ONE),
            ("⟦A_st⟧", mm2),
            ("⟦ρ⟧", PERCENT),
        ],
        rows,
    )
    sheet.figure("Elevation of the sections, to scale.", sketches.elevation(wall))


def check_shape(sheet: Sheet, wall: Wall) -> None:
    longer = [wall.floor_under(above) for below, above in wall.changes if above.length > below.length]
    sheet.require(
        "overhang",
        "No overhang",
        not longer,
        f"The wall grows longer at {', '.join(longer)}. The overhang, and the path of its forces into the "
        "shorter wall below, need their own design."
        if longer
        else "No section is longer than the one below it.",
    )
    thicker = [wall.floor_under(above) for below, above in wall.changes if above.thickness > below.thickness]
    if thicker:
        sheet.warn(f"The wall grows thicker at {', '.join(thicker)}. Confirm that this is meant.")
    resized = any(
        above.length.value != below.length.value or above.thickness.value != below.thickness.value
        for below, above in wall.changes
    )
    if resized and wall.inputs.static and wall.inputs.regular:
        sheet.warn("The wall's size changes up the building. Confirm that the building is still regular.")
    if not wall.inputs.static:
        sheet.assume(
            "The actions given are about the middle of each storey's own section, so they include the moment "
            "from any setback."
        )
    elif not wall.flush:
        sheet.assume("Each section is centred on the one below, so its weight adds no moment.")


def setback_moments(
    sheet: Sheet, wall: Wall, columns: Sequence[Sequence[Quantity]]
) -> list[list[Step | None]]:
    """For each combination's axial loads, the moment in each storey from the offset sections above it."""
    offsets = {
        above.start: Step("", "", abs(below.length - above.length) / 2, mm)
        for below, above in wall.changes
        if wall.flush and above.length.value != below.length.value
    }

    def moments(loads: Sequence[Quantity]) -> list[Step | None]:
        found: list[Step | None] = [None] * len(loads)
        above = None
        for start in sorted(offsets, reverse=True):
            moment = loads[start].named("N_s") * offsets[start].named("e_s")
            moment = above.named("M_{g,above}") + moment if above else moment
            description = f"Moment from the setback at {wall.names[start - 1]}"
            above = Step(description, "M_g", moment, kNm, SETBACK)
            found[:start] = [above] * start
        return found

    found = [moments(loads) for loads in columns]
    if offsets:
        sheet.heading("Setbacks", 2)
        sheet.prose(
            "The load ⟦N_s⟧ at the bottom of a section stands off the middle of the one below by ⟦e_s⟧, half the "
            "change in length, and bends every storey beneath. The line is for the earthquake combination."
        )
        sheet.show_all(found[0][0])
        sheet.table(
            "Moment ⟦M_g⟧ below each setback, with that of those above it",
            [
                "Setback at",
                ("⟦e_s⟧", mm),
                ("⟦N_s⟧ with earthquake", kN),
                ("With earthquake", kNm),
                ("1.35⟦G⟧", kNm),
                ("1.2⟦G⟧ + 1.5⟦Q⟧", kNm),
            ],
            [
                [wall.names[start - 1], offset, columns[0][start], *(each[start - 1] for each in found)]
                for start, offset in reversed(offsets.items())
            ],
        )
    return found
