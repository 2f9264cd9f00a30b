"""Turns the rows of a sheet's force tables into forces, and says why any row is left out."""

import re
from collections.abc import Iterator
from functools import lru_cache

from .cells import Row, cell_at, is_error, label
from .decimals import decimal_mark, is_number, number
from .finder import Contents, Part, merged_units, written_units
from .headers import ACTIONS, ETABS, PLAIN, Header, Meaning, split_heading
from .kinds import KINDS, LOCATIONS, is_case_type, is_modal, load_kind, name_and_step
from .records import Column, Dialogue, ForceRow, Question, Skipped, TableError, listed, quoted
from .units import FORCE, MOMENT, Unit, column_unit

COMPRESSION = Question("compression", "What sign has compression in this table?", ["negative", "positive"])
_LABELS = (
    Meaning.WALL,
    Meaning.STOREY,
    Meaning.NAME,
    Meaning.KIND,
    Meaning.STEP,
    Meaning.STEP_NUMBER,
    Meaning.STEP_LABEL,
    Meaning.LOCATION,
)
_TOTAL = re.compile(r"(?i)((grand |sub-?)?totals?|sum|max(imum)?|min(imum)?|average|mean)\b")
_NOTE = "A title or a note."
_ABSURD = 1e15


class _Unreadable(Exception):
    """Why a row gives no forces."""


class ForceReader:
    def __init__(self, contents: Contents, dialogue: Dialogue) -> None:
        self._contents = contents
        self._dialogue = dialogue
        self._headers = [part.header for part in contents.parts if part.header and part.has_forces]
        self.header = self._header = self._headers[0]
        self.rows: list[ForceRow] = []
        self.skipped: list[Skipped] = []
        self.modal: dict[str, None] = {}
        self.compression = self._compression()
        self.mark = decimal_mark(self._number_cells(), dialogue)
        self._first_units: dict[Meaning, Unit] = {}
        self._written = self.header.units
        self._scales: list[tuple[Meaning, int | None, float]] = []  # worked out when a row first needs them
        self._label_columns = [self.header.columns.get(meaning) for meaning in _LABELS]
        self._case = lru_cache(maxsize=4096)(self._read_case)
        self._read()

    @property
    def columns(self) -> list[Column]:
        meanings = {index: meaning for meaning, index in self.header.columns.items()}
        units = {self.header.columns.get(meaning): unit.name for meaning, unit in self._first_units.items()}
        return [
            Column(heading, meanings.get(index, Meaning.UNUSED).value, units.get(index, ""))
            for index, heading in enumerate(self.header.headings)
            if heading
        ]

    def _compression(self) -> str:
        if len({header.layout for header in self._headers}) > 1:
            raise TableError("The sheet holds force tables in different layouts. Import them one at a time.")
        answer = self._dialogue.answers.compression
        usual = (
            "" if self.header.is_assumed else {ETABS: "negative", PLAIN: "positive"}.get(self.header.layout)
        )
        if not usual and not answer:
            why = (
                "has no header"
                if self.header.is_assumed
                else "is headed neither as ETABS's nor as Wallcalc's"
            )
            self._dialogue.ask(f"The table {why}, so the sign of compression is not known.", COMPRESSION)
        elif usual and answer and answer != usual:
            self._dialogue.warn(
                f"Compression is read as {answer}, as told, though this layout has it {usual}."
            )
        return answer or usual or ""

    def _number_cells(self) -> Iterator[tuple[int, list[object]]]:
        places: list[int] = []
        last = None
        for part, at, row in self._contents.rows():
            if part is not last:
                last = part
                columns = part.header.columns if part.header and part.has_forces else {}
                places = [columns[meaning] for meaning in (*ACTIONS, Meaning.TORSION) if meaning in columns]
            if places and max(places) < len(row):
                yield at, [row[index] for index in places]

    def _read(self) -> None:
        is_first = True
        for part, at, row in self._contents.rows():
            if part.header is None or not part.has_forces:
                self._pass_over(part, at, row)
            elif at == part.starts:
                if not is_first:
                    self.skipped.append(Skipped(at, "A repeated header.", "", False))
                is_first = False
                self._start(part.header)
            else:
                try:
                    self.rows.append(self._forces(at, row))
                except _Unreadable as reason:
                    self._skip(at, row, str(reason))

    def _start(self, header: Header) -> None:
        if header.headings != self._header.headings:
            self._written, self._scales = header.units, []
        self._header = header
        self._label_columns = [header.columns.get(meaning) for meaning in _LABELS]
        self._case.cache_clear()
        if header.repeated and header.layout is not ETABS:
            raise TableError(
                f"More than one column is headed {listed(header.repeated)}. Remove or rename one."
            )
        if header.repeated:
            self._dialogue.warn(
                f"More than one column is headed {listed(header.repeated)}. "
                "Only those of the first table from the left are read."
            )
        used = set(header.columns.values())
        for index, heading in enumerate(header.headings):
            unit = split_heading(heading)[1]
            if index not in used and (FORCE.unit(unit) or MOMENT.unit(unit)):
                self._dialogue.warn(f"Column {quoted(heading)} seems to hold forces, but is not read.")

    def _pass_over(self, part: Part, at: int, row: Row) -> None:
        """A row outside the force tables. Nothing in it is quoted, since it may be from Program Control."""
        is_foreign = part.header is not None or (part.title and not re.search("pier.*force", part.title))
        if is_foreign:
            is_lost = self._fits_forces(row)
        elif (part.title and at == part.starts) or not any(map(label, row)):
            return
        else:
            is_lost = sum(is_number(cell) or is_error(label(cell)) for cell in row) >= 3
        if is_lost:
            wall = label(cell_at(row, self._header.columns[Meaning.WALL])) if self._fits_forces(row) else ""
            reason = "It holds numbers, but is not under a header of forces."
            self.skipped.append(Skipped(at, reason, wall, True))
        elif not is_foreign:
            self.skipped.append(Skipped(at, _NOTE, "", False))

    def _fits_forces(self, row: Row) -> bool:
        """Whether a row has the shape of one of forces, as when a stray title has cut it off from its header."""
        cells = {meaning: cell_at(row, index) for meaning, index in self._header.columns.items()}
        return (
            all(is_number(cell) for meaning, cell in cells.items() if meaning in ACTIONS)
            and all(label(cells[meaning]) for meaning in (Meaning.WALL, Meaning.NAME))
            and label(cells.get(Meaning.LOCATION, "top")).lower() in LOCATIONS
        )

    def _forces(self, at: int, row: Row) -> ForceRow:
        header, width, mark = self._header, len(row), self.mark or "."
        if width > len(header.headings) and self._is_shifted(row):
            raise _Unreadable(
                "It has more cells than the header. A name or number with a comma needs quotes."
            )
        wall, storey, *case = [
            "" if index is None or index >= width else label(row[index]) for index in self._label_columns
        ]
        if not wall or is_error(wall):
            raise self._bad(Meaning.WALL, wall)
        if is_error(storey) or (not storey and header.layout is ETABS and Meaning.STOREY in header.columns):
            raise self._bad(Meaning.STOREY, storey)
        name, kind, step, location = self._case(*case)
        if not self._scales:
            if written_units(header, row):
                raise _Unreadable
            self._scale()
        actions = []
        for meaning, index, scale in self._scales:
            value = 0.0 if index is None else number(row[index], mark) if index < width else None
            if value is None or abs(value) > _ABSURD:
                raise self._bad(meaning, label(cell_at(row, index)), "a force")
            actions.append(value * scale + 0.0)  # never -0.0
        return ForceRow(at, wall, storey, name, kind, step, location, *actions)

    def _is_shifted(self, row: Row) -> bool:
        """Whether a stray delimiter may have pushed this row's cells along."""
        width = len(self._header.headings)
        if self._contents.sheet.delimiter != ",":
            return bool(self._contents.sheet.delimiter) and is_number(row[width])
        # A force in the last column would have been pushed past the header, so blanks there are harmless.
        ends_in_force = any(self._header.columns.get(meaning) == width - 1 for meaning in ACTIONS)
        return not ends_in_force or any(map(label, row[width:]))

    def _read_case(self, *cells: str) -> tuple[str, str, str, str]:
        for meaning, text in zip(_LABELS[2:], cells, strict=True):
            if is_error(text) or (meaning is Meaning.NAME and not text):
                raise self._bad(meaning, text)
        name, case_type, step, step_number, step_label, location = cells
        if location and location.lower() not in LOCATIONS:
            raise self._bad(Meaning.LOCATION, location, "Top or Bottom")
        has_suffixes = self._header.layout is not PLAIN and Meaning.KIND not in self._header.columns
        name, step = name_and_step(name, step, step_number or step_label, has_suffixes)
        kind = load_kind(case_type)
        if is_modal(case_type, name, step):
            self.modal[name] = None
        if case_type and not kind and not is_case_type(case_type) and len(self._dialogue.warnings) < 20:
            self._dialogue.warn(
                f"{quoted(case_type)} is not a kind of load. The kinds are {', '.join(KINDS)}."
            )
        return name, kind, step, LOCATIONS.get(location.lower(), "")

    def _scale(self) -> None:
        columns = self._header.columns
        units = {
            meaning: column_unit(
                quantity, self._header.heading(meaning), self._written.get(meaning, ""), self._dialogue
            )
            for meaning, quantity in ACTIONS.items()
            if meaning in columns
        }
        self._first_units = self._first_units or units
        if any(self._first_units.get(meaning, unit) != unit for meaning, unit in units.items()):
            self._dialogue.warn(
                "The units change part of the way down. Each row is read in the units above it."
            )
        sizes = {meaning: unit.size for meaning, unit in units.items()}
        if self.compression == "negative":
            sizes[Meaning.N] *= -1
        self._scales = [(meaning, columns.get(meaning), sizes.get(meaning, 0.0)) for meaning in ACTIONS]

    def _bad(self, meaning: Meaning, text: str, wanted: str = "a name") -> _Unreadable:
        column = f"Column {quoted(self._header.heading(meaning))}"
        return _Unreadable(f"{column} holds {quoted(text)}, not {wanted}." if text else f"{column} is blank.")

    def _skip(self, at: int, row: Row, reason: str) -> None:
        filled = [text for text in map(label, row) if text]
        if not filled:
            return
        if units := written_units(self._header, row):
            self._written, self._scales = merged_units(self._header, units, at), []
            return
        wall, storey, name = (label(cell_at(row, index)) for index in self._label_columns[:3])
        has_errors = any(is_error(label(cell_at(row, index))) for index in self._header.columns.values())
        if not (wall and name) and not has_errors:
            if any(_TOTAL.fullmatch(text.rstrip(": ")) for text in (wall, storey, filled[0]) if text != name):
                self.skipped.append(Skipped(at, "A total or summary.", "", False))
                return
            if self._is_note(row, filled, wall):
                self.skipped.append(Skipped(at, _NOTE, "", False))
                return
        self.skipped.append(Skipped(at, reason, "" if is_error(wall) else wall, True))

    def _is_note(self, row: Row, filled: list[str], wall: str) -> bool:
        columns = self._header.columns
        forces = [cell_at(row, columns.get(meaning)) for meaning in ACTIONS]
        # A whole row in one cell, as when it has another delimiter, is not a note.
        numbers = sum(is_number(word) for text in map(str, row) for word in re.split(r"[\s,;|]+", text))
        if any(map(is_number, forces)) or (
            numbers >= 3 and not re.search(r"[^\W\d]{2} [^\W\d]+ ", filled[0])
        ):
            return False
        is_cut_short = bool(self.rows) and filled[0] in (self.rows[-1].wall, self.rows[-1].storey)
        return not is_cut_short and (
            len(filled) == 1 or not (wall or label(cell_at(row, columns[Meaning.NAME])))
        )
