"""Sizes of piers and heights of storeys, from the tables that ETABS exports beside the forces."""

from collections.abc import Sequence
from typing import NamedTuple

from .cells import cell_at, is_error, label, squashed
from .decimals import decimal_mark, number
from .finder import Contents, merged_units, written_units
from .headers import QUANTITIES, SECTIONS, STORIES, Layout, Meaning
from .records import Dialogue, PierSize, listed
from .units import LENGTH, column_unit


class Measured(NamedTuple):
    wall: str
    storey: str
    metres: dict[Meaning, float | None]


class Geometry(NamedTuple):
    sizes: list[PierSize]
    heights: dict[str, float]
    orders: list[list[str]]  # storeys from the top down, the surest list first


def read_geometry(found: Sequence[Contents], mark: str, dialogue: Dialogue) -> Geometry:
    piers = _measure(found, SECTIONS, mark, dialogue)
    stories = _measure(found, STORIES, mark, dialogue)
    heights: dict[str, float] = {}
    tops: dict[str, float] = {}
    for _, storey, metres in piers:
        top, bottom = metres.get(Meaning.Z_TOP), metres.get(Meaning.Z_BOTTOM)
        if top is not None and bottom is not None and top > bottom:
            heights[storey] = max(heights.get(storey, 0.0), top - bottom)
            tops[storey] = max(tops.get(storey, top), top)
    stories = [story for story in stories if story.metres[Meaning.HEIGHT] != 0 and story.storey != "Base"]
    if all(story.metres.get(Meaning.Z_TOP) is not None for story in stories):
        stories.sort(key=lambda story: -(story.metres[Meaning.Z_TOP] or 0))
    for _, storey, metres in stories:
        if (height := metres[Meaning.HEIGHT]) and height > 0:
            heights[storey] = height
    by_level = sorted(tops, key=lambda storey: -tops[storey])
    orders = [by_level, [story.storey for story in stories]]
    return Geometry(_sizes(piers, dialogue), {name: round(m, 6) for name, m in heights.items()}, orders)


def _sizes(piers: list[Measured], dialogue: Dialogue) -> list[PierSize]:
    ends = ((Meaning.LENGTH_BOTTOM, Meaning.LENGTH_TOP), (Meaning.THICKNESS_BOTTOM, Meaning.THICKNESS_TOP))
    sizes: dict[tuple[str, str], PierSize] = {}
    unread = []
    for wall, storey, metres in piers:
        length, thickness = (
            round(1000 * min(metres[end] or 0.0 for end in pair if end in metres), 3) for pair in ends
        )
        if not wall or not 0 < length < 1e9 or not 0 < thickness < 1e9:
            unread.append(f"{wall} at {storey}")
            continue
        if earlier := sizes.get((wall, storey)):
            length, thickness = min(length, earlier.length_mm), min(thickness, earlier.thickness_mm)
        sizes[wall, storey] = PierSize(wall, storey, length, thickness)
    if unread:
        dialogue.warn(f"The pier sections give no usable size for {listed(unread)}.")
    return list(sizes.values())


def _measure(found: Sequence[Contents], layout: Layout, mark: str, dialogue: Dialogue) -> list[Measured]:
    """The rows of one sheet's table in this layout: the sheet that ETABS named, if there are several."""
    having = [c for c in found if any(part.header and part.header.layout is layout for part in c.parts)]
    if not having:
        return []
    contents = min(having, key=lambda c: squashed(c.sheet.name) not in (squashed(layout.name), "storydata"))
    if len(having) > 1:
        names = listed(c.sheet.name for c in having if c is not contents)
        dialogue.warn(f"{layout.name} are read from sheet {listed([contents.sheet.name])}, not from {names}.")

    picked = []
    written: dict[Meaning, str] = {}
    headings: list[str] = []
    for part, at, row in contents.rows():
        header = part.header
        if header is None or header.layout is not layout:
            continue
        if at == part.starts:
            written, headings = written if header.headings == headings else header.units, header.headings
        elif units := written_units(header, row):
            written = merged_units(header, units, at)
        else:
            cells = {meaning: cell_at(row, index) for meaning, index in header.columns.items()}
            wall, storey = label(cells.pop(Meaning.WALL, "")), label(cells.pop(Meaning.STOREY))
            if storey and not is_error(storey) and not is_error(wall) and any(map(label, cells.values())):
                picked.append((at, wall, storey, cells, header, written))

    mark = decimal_mark(((at, cells.values()) for at, _, _, cells, _, _ in picked), dialogue, mark) or "."
    measured = []
    for _, wall, storey, cells, header, written in picked:
        metres: dict[Meaning, float | None] = {}
        for meaning, cell in cells.items():
            value, unit = number(cell, mark), written.get(meaning, "")
            # One answer cannot serve both sizes and levels, which ETABS often gives in mm and m.
            is_level = meaning in (Meaning.HEIGHT, Meaning.Z_TOP, Meaning.Z_BOTTOM)
            if is_level and not LENGTH.unit(unit):
                dialogue.warn(f"Levels and heights with no unit in {layout.name} are not read.")
                value = None
            if value is not None:
                value *= column_unit(QUANTITIES[meaning], header.heading(meaning), unit, dialogue).size
            metres[meaning] = value
        measured.append(Measured(wall, storey, metres))
    return measured
