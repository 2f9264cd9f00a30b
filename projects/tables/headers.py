"""Knows each table by the names in its header."""

import re
import unicodedata
from dataclasses import dataclass, field
from enum import StrEnum
from functools import lru_cache

from .cells import Row, label, squashed
from .units import FORCE, LENGTH, MOMENT, is_unit

TEMPLATE_CSV = b"Wall,Storey,Name,Kind,N (kN),V (kN),M (kNm)\r\n"


class Meaning(StrEnum):
    WALL = "wall"
    STOREY = "storey"
    NAME = "load case"
    KIND = "case type"
    STEP = "step"
    STEP_NUMBER = "step number"
    STEP_LABEL = "step label"
    LOCATION = "location"
    N = "axial force"
    V = "in-plane shear"
    M = "in-plane moment"
    V_OUT = "out-of-plane shear"
    M_OUT = "out-of-plane moment"
    TORSION = "torsion, not used"
    LENGTH_BOTTOM = "length at the bottom"
    LENGTH_TOP = "length at the top"
    THICKNESS_BOTTOM = "thickness at the bottom"
    THICKNESS_TOP = "thickness at the top"
    Z_BOTTOM = "level of the bottom"
    Z_TOP = "level of the top"
    HEIGHT = "height"
    UNUSED = "not used"


ACTIONS = {Meaning.N: FORCE, Meaning.V: FORCE, Meaning.M: MOMENT, Meaning.V_OUT: FORCE, Meaning.M_OUT: MOMENT}
_SIZES = {
    Meaning.LENGTH_BOTTOM: "widthbottom widthbot",
    Meaning.THICKNESS_BOTTOM: "thicknessbottom thickbottom thickbot",
    Meaning.LENGTH_TOP: "widthtop",
    Meaning.THICKNESS_TOP: "thicknesstop thicktop",
    Meaning.Z_BOTTOM: "cgbottomz cgbotz",
    Meaning.Z_TOP: "cgtopz",
}
QUANTITIES = ACTIONS | dict.fromkeys([*_SIZES, Meaning.HEIGHT], LENGTH)


class Layout:
    """A table's columns, each with its squashed spellings, the best first."""

    def __init__(self, name: str, needed: tuple[Meaning, ...], spellings: dict[Meaning, str]) -> None:
        self.name = name
        self.needed = needed
        self.spellings = {meaning: words.split() for meaning, words in spellings.items()}


_FORCES_NEED = (Meaning.NAME, Meaning.WALL, Meaning.N, Meaning.V, Meaning.M)
_PIERS = "pier piername pierlabel"
_STOREYS = "story storey storyname level floor"
_LABELS = {
    Meaning.STOREY: _STOREYS,
    Meaning.NAME: "outputcase loadcasecombo casecombo loadcase loadcombo combo load loadcombination combination "
    "case name",
    Meaning.KIND: "casetype kind",
    Meaning.STEP: "steptype step",
    Meaning.STEP_NUMBER: "stepnumber stepnum",
    Meaning.STEP_LABEL: "steplabel",
    Meaning.LOCATION: "location loc station",
}
ETABS = Layout(
    "ETABS",
    _FORCES_NEED,
    _LABELS
    | {Meaning.WALL: _PIERS, Meaning.N: "p", Meaning.V: "v2", Meaning.M: "m3"}
    | {Meaning.V_OUT: "v3", Meaning.M_OUT: "m2", Meaning.TORSION: "t"},
)
PLAIN = Layout(
    "Plain table",
    _FORCES_NEED,
    _LABELS
    | {Meaning.WALL: "wall wallname", Meaning.NAME: "name loadcase case load combination combo"}
    | {Meaning.KIND: "kind casetype type", Meaning.N: "n", Meaning.V: "v", Meaning.M: "m"}
    | {Meaning.V_OUT: "vout voutofplane v3", Meaning.M_OUT: "mout moutofplane m2"},
)
# Names from both layouts, so the sign of compression is not known.
MIXED = Layout(
    "Edited table",
    _FORCES_NEED,
    {
        meaning: " ".join(dict.fromkeys(words + PLAIN.spellings.get(meaning, [])))
        for meaning, words in ETABS.spellings.items()
    },
)
SECTIONS = Layout(
    "Pier Section Properties",
    (Meaning.WALL, Meaning.STOREY, Meaning.LENGTH_BOTTOM, Meaning.THICKNESS_BOTTOM),
    {Meaning.WALL: _PIERS, Meaning.STOREY: _STOREYS} | _SIZES,
)
STORIES = Layout(
    "Story Definitions",
    (Meaning.STOREY, Meaning.HEIGHT),
    {Meaning.STOREY: "story storey name", Meaning.HEIGHT: "height", Meaning.Z_TOP: "elevation"},
)
FORCE_LAYOUTS = (ETABS, PLAIN, MIXED)
_LAYOUTS = (*FORCE_LAYOUTS, SECTIONS, STORIES)
_STORY_SIGNS = {"elevation", "masterstory", "similarto"}
_KNOWN = _STORY_SIGNS.union(*(words for layout in _LAYOUTS for words in layout.spellings.values()))


@dataclass
class Header:
    layout: Layout
    headings: list[str]
    columns: dict[Meaning, int]
    units: dict[Meaning, str] = field(default_factory=dict)  # as written in the headings
    repeated: list[str] = field(default_factory=list)  # headings of columns that rival one that is read
    is_assumed: bool = False  # the table has no header, so this is from the order of its columns

    def heading(self, meaning: Meaning) -> str:
        return self.headings[self.columns[meaning]]


@lru_cache(maxsize=8192)
def split_heading(heading: str) -> tuple[str, str]:
    """Its name, if that is known, and its unit: "N (kN)", "n_kn" and "N, kN" give "n" and the unit."""
    text = unicodedata.normalize("NFKC", label(heading[:80]))
    if squashed(text) in _KNOWN:
        return squashed(text), ""
    if bracketed := re.fullmatch(r"(.+?)[(\[]([^(\[]*)[)\]]", text):
        name = squashed(bracketed[1])
        return name if name in _KNOWN else "", bracketed[2].strip()
    for gap in re.finditer(r"[ _,/:-]+", text):
        name, unit = squashed(text[: gap.start()]), text[gap.end() :]
        if name in _KNOWN and is_unit(unit):
            return name, unit
    return "", ""


def known_names(row: Row) -> set[str]:
    # The comparison passes over numbers, which are most of the cells.
    words = (cell for cell in row if isinstance(cell, str) and not "-" <= cell < ":")
    return {split_heading(word)[0] for word in words} - {""}


def missing(layout: Layout, names: set[str]) -> list[Meaning]:
    return [meaning for meaning in layout.needed if names.isdisjoint(layout.spellings[meaning])]


def read_header(row: Row, names: set[str], title: str) -> Header | None:
    layout = next((layout for layout in _LAYOUTS if not missing(layout, names)), None)
    if layout is STORIES:
        is_story_table = names & _STORY_SIGNS or title.startswith("stor") or len(names) == 2
        if not is_story_table or not names.isdisjoint(MIXED.spellings[Meaning.WALL]):
            return None
    if layout is None:
        return None
    header = Header(layout, [label(cell) for cell in row], {})
    parts = [split_heading(heading) for heading in header.headings]
    anchor = None
    for meaning in dict.fromkeys([*layout.needed, *layout.spellings]):
        spelling = next((word for word in layout.spellings[meaning] if word in names), None)
        places = [index for index, (name, _) in enumerate(parts) if name == spelling]
        if not places:
            continue
        anchor = start = places[0] if anchor is None else anchor
        # Columns added by hand stand beside the export: its own forces are the first after the load case.
        index = min(places, key=lambda place: (meaning in ACTIONS and place < start, abs(place - start)))
        header.columns[meaning] = index
        header.units[meaning] = parts[index][1]
        header.repeated += [header.headings[place] for place in places if place != index]
    return header
