"""Finds the tables on a sheet, which may hold several, one under another."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice, takewhile

from .cells import Row, Sheet, cell_at, is_error, label, squashed
from .decimals import is_number
from .headers import FORCE_LAYOUTS, QUANTITIES, Header, Meaning, known_names, missing, read_header
from .kinds import LOCATIONS, is_case_type, load_kind
from .records import TableError, listed, quoted
from .units import is_unit

_TITLE = re.compile(r"\W*table\s*:(.*)", re.IGNORECASE | re.DOTALL)
_STEP = re.compile(r"|max|min|mode|time|step.*|laststep")


@dataclass
class Part:
    """Where a title or a header starts a new stretch of a sheet."""

    title: str = ""  # squashed, from a line such as "TABLE:  Pier Forces"
    header: Header | None = None
    starts: int = 0  # the row of the header, or else of the title

    @property
    def has_forces(self) -> bool:
        return self.header is not None and self.header.layout in FORCE_LAYOUTS


@dataclass
class Contents:
    sheet: Sheet
    parts: list[Part] = field(default_factory=lambda: [Part()])
    near_miss: str = ""  # what is lacking in a row that is almost a header of forces

    @property
    def has_forces(self) -> bool:
        return any(part.has_forces for part in self.parts)

    def rows(self) -> Iterator[tuple[Part, int, Row]]:
        starts = {part.starts: part for part in self.parts}
        part = self.parts[0]
        for number, row in self.sheet.rows():
            part = starts.get(number, part)
            yield part, number, row


def find_tables(sheet: Sheet) -> Contents:
    contents = Contents(sheet)
    title = ""
    for number, row in sheet.rows():
        names = known_names(row)
        header = read_header(row, names, title or squashed(sheet.name)) if len(names) >= 2 else None
        # A small table typed beside the forces may start on one of their rows.
        if header and (sum(map(is_number, row)) < 3 or _is_first_of_forces(header, contents)):
            contents.parts.append(Part(title, header, number))
            title = ""
        elif titled := _title(row):
            title = titled
            contents.parts.append(Part(title, None, number))
        elif len(names) >= 4 and not any(map(is_number, row)):
            lacking = min((missing(layout, names) for layout in FORCE_LAYOUTS), key=len)
            if len(lacking) <= 2:
                # The rows under it must not be read by the columns of the table above.
                contents.parts.append(Part(title, None, number))
                where = f"Row {number}" + (f" of sheet {quoted(sheet.name)}" if sheet.name else "")
                miss = f"{where} looks like a header, but has no column for {listed(lacking)}."
                contents.near_miss = contents.near_miss or miss
    return contents


def _is_first_of_forces(header: Header, contents: Contents) -> bool:
    return header.layout in FORCE_LAYOUTS and not contents.has_forces


def _title(row: Row) -> str:
    for cell in row[:4]:
        if isinstance(cell, str) and ":" in cell and (match := _TITLE.match(cell)):
            return squashed(match[1]) if sum(map(is_number, row)) < 3 else ""
    return ""


def written_units(header: Header, row: Row) -> dict[Meaning, str] | None:
    """The units, if this is a row of them."""
    cells = {}
    for meaning, index in header.columns.items():
        if meaning in QUANTITIES:
            cell = cell_at(row, index)
            if is_number(cell) or is_error(label(cell)):
                return None
            cells[meaning] = label(cell)
    labels = (Meaning.WALL, Meaning.NAME) if Meaning.NAME in header.columns else (Meaning.STOREY,)
    named = [label(cell_at(row, header.columns[meaning])) for meaning in labels]
    known = sum(map(is_unit, cells.values()))
    unknown = all(re.fullmatch(r"[^\W\d][^\d]{0,9}", text) for text in cells.values())
    return cells if known >= 2 or (known and not all(named)) or (unknown and not any(named)) else None


def merged_units(header: Header, units: dict[Meaning, str], number: int) -> dict[Meaning, str]:
    """A row of units, filled in from the headings, with which it must agree."""
    merged = {}
    for meaning, text in units.items():
        above, quantity = header.units.get(meaning, ""), QUANTITIES[meaning]
        if text and quantity.unit(above) not in (None, quantity.unit(text)):
            heading = quoted(header.heading(meaning))
            raise TableError(
                f"Column {heading} has another unit, {quoted(text)}, in row {number}. Remove one."
            )
        merged[meaning] = text or above
    return merged


def assume_header(contents: Contents) -> None:
    """For rows pasted without their header, if their shape leaves no doubt about the order of the columns."""
    title = next((part.title for part in contents.parts if part.title), "pierforces")
    if contents.near_miss or title != "pierforces" or any(part.header for part in contents.parts):
        return
    ends = contents.parts[2].starts if len(contents.parts) > 2 else float("inf")
    rows = takewhile(lambda pair: pair[0] < ends, contents.sheet.rows())
    sample = [_trimmed(row) for _, row in islice(rows, 1000) if sum(map(is_number, row)) >= 3]
    if sample and (header := _etabs_order(sample) or _plain_order(sample)):
        contents.parts[1:2] = []
        contents.parts[0] = Part(title, header)


def _trimmed(row: Row) -> list[str]:
    cells = [label(cell) for cell in row]
    while not cells[-1]:
        cells.pop()
    return cells


def _from_headings(headings: list[str]) -> Header | None:
    if header := read_header(headings, known_names(headings), ""):
        header.is_assumed = True
    return header


def _etabs_order(sample: list[list[str]]) -> Header | None:
    width = max(map(len, sample))
    full = [row for row in sample if len(row) == width]
    if width < 10 or not all(row[-7].lower() in LOCATIONS or is_error(row[-7]) for row in full):
        return None
    between = [{row[index] for row in full if not is_error(row[index])} for index in range(3, width - 7)]
    if any(row[2] in ("Combination", "LinStatic", "LinRespSpec") for row in full):
        return None  # the first column was left out
    headings = ["Story", "Pier", "Output Case"]
    for heading, fits in (
        ("Case Type", is_case_type),
        ("Step Type", lambda text: _STEP.fullmatch(squashed(text)) is not None),
        ("Step Number", lambda text: not text or is_number(text)),
        ("Step Label", lambda text: "Step Number" in headings),
    ):
        if between and all(map(fits, between[0])):
            headings.append(heading)
            between.pop(0)
    return None if between else _from_headings([*headings, "Location", "P", "V2", "V3", "T", "M2", "M3"])


def _plain_order(sample: list[list[str]]) -> Header | None:
    if max(map(len, sample)) != 7 or not all(load_kind(label(cell_at(row, 3))) for row in sample):
        return None
    return _from_headings(["Wall", "Storey", "Name", "Kind", "N", "V", "M"])
