"""Looks over a workbook's raw bytes for what calamine does not tell us in time, or at all.

It allocates a sheet's whole rectangle at once, so the extent must be known first. And it gives #REF! as a blank,
so a row of errors would vanish without a word.
"""

import posixpath
import re
import struct
from collections.abc import Iterator
from dataclasses import dataclass, field
from xml.etree import ElementTree
from zipfile import ZipFile

from .limits import EXPORT_LESS, MOST_CELLS, MOST_ROWS, MOST_UNZIPPED_BYTES
from .records import TableError

_TAG = rb"<(?:\w+:)?"
_REFERENCE = rb"""r=["']([A-Za-z]+)(\d+)["']"""
_FILLED = re.compile(_TAG + rb"c(?=[\s>])(?:[^<>]*?\s" + _REFERENCE + rb")?[^<>]*+(?<!/)>")
_ROW = re.compile(_TAG + rb"""row(?=[\s>/])(?:[^<>]*?\sr=["'](\d+))?""")
_CELL = _TAG + rb"c(?=[^<>]*?\s" + _REFERENCE + rb")"
_ERROR = re.compile(_CELL + rb"""[^<>]*?\st=["']e["'][^<>]*>(?:<f[^<>]*>(?:[^<]*</f>)?)?(?:<v>(#[^<]*))?""")
_FORMULA = re.compile(_CELL + rb"([^<>]*)><f[^<>]*>(?:[^<]*</f>)?(<v>0</v>|<v></v>|<v ?/>|</c>)")
_DIMENSION = re.compile(rb'dimension ref="\w+:([A-Z]+)(\d+)"')
_XLS_ERRORS = {7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A"}
_XLS_CELLS = {0x0006, 0x00BD, 0x00D6, 0x00FD, 0x0203, 0x0204, 0x0205, 0x027E}
_LOCKED = "The workbook is protected by a password. Save a copy without one."
_TOO_BIG = f"The workbook unzips to more than {MOST_UNZIPPED_BYTES // 10**6} MB. {EXPORT_LESS}"


@dataclass
class Survey:
    rows: int = 0
    columns: int = 0
    errors: dict[int, dict[int, str]] = field(default_factory=dict)  # by row from 1, then column from 0

    def reach(self, rows: int, columns: int) -> None:
        self.rows, self.columns = max(self.rows, rows), max(self.columns, columns)

    def mark(self, row: int, column: int, error: str) -> None:
        self.errors.setdefault(row, {})[column] = error

    @property
    def cells(self) -> int:
        return self.rows * self.columns

    @property
    def is_vast(self) -> bool:
        return self.rows > MOST_ROWS or self.cells > MOST_CELLS


class XlsxSurveyor:
    def __init__(self, archive: ZipFile) -> None:
        self._archive = archive
        self._unzipped = 0
        self._parts = {part.filename.replace("\\", "/").lower(): part for part in archive.infolist()}
        if sum(part.file_size for part in archive.infolist()) > MOST_UNZIPPED_BYTES:
            raise TableError(_TOO_BIG)
        if "xl/workbook.xml" not in self._parts:
            raise TableError("This is a zip file, but not an .xlsx workbook. Save the table as .xlsx or CSV.")
        for name in ("xl/sharedstrings.xml", "xl/styles.xml"):
            for chunk in self._chunks(name) if name in self._parts else ():
                if any(int(count) > MOST_CELLS for count in re.findall(rb'uniqueCount="(\d+)', chunk)):
                    raise TableError(f"The workbook declares more than {MOST_CELLS:,} cells. {EXPORT_LESS}")
        book = b"".join(self._chunks("xl/workbook.xml"))
        links = ElementTree.fromstring(b"".join(self._chunks("xl/_rels/workbook.xml.rels")))
        targets = {link.get("Id"): link.get("Target", "").lower() for link in links}
        self._paths = {
            sheet.attrib["name"]: posixpath.normpath(posixpath.join("/xl", targets[link])).lstrip("/")
            for sheet in ElementTree.fromstring(book).iterfind(".//{*}sheet")
            for key, link in sheet.attrib.items()
            if key.endswith("}id") and link in targets
        }
        # Programs that write formulas without working them out store 0, and ask Excel to calculate on opening.
        self._is_uncalculated = re.search(rb'fullCalcOnLoad="(1|true)"', book) is not None

    def _chunks(self, name: str) -> Iterator[bytes]:
        part = self._parts[name]
        part.file_size = MOST_UNZIPPED_BYTES + 1  # count what is there, not what the zip's index claims
        with self._archive.open(part) as stream:
            while chunk := stream.read(4_000_000):
                self._unzipped += len(chunk)
                if self._unzipped > MOST_UNZIPPED_BYTES:
                    raise TableError(_TOO_BIG)
                yield chunk

    def _whole_rows(self, sheet: str) -> Iterator[bytes]:
        held: list[bytes] = []
        for chunk in self._chunks(self._paths[sheet]):
            head, end, tail = chunk.rpartition(b"row>")
            if end:
                yield b"".join([*held, head, end])
                held = []
            held.append(tail)
        yield b"".join(held)

    def survey(self, sheet: str) -> Survey:
        survey = Survey()
        rows_seen = 0
        for xml in self._whole_rows(sheet):
            if declared := _DIMENSION.search(xml, 0, 2000):
                rows, columns = int(declared[2]), _column(declared[1])
                # Formatting alone stretches real sheets to the last row or the last column, but not to both.
                if rows > MOST_ROWS and columns > 1000:
                    return Survey(rows, columns)
            if cells := _FILLED.findall(xml):
                letters, numbers = map(set, zip(*cells, strict=True))
                survey.reach(max(int(number or 0) for number in numbers), max(map(_column, letters)))
                if b"" in letters:  # cells without a reference follow one another
                    for number in _ROW.findall(xml):
                        rows_seen = max(rows_seen + 1, int(number or 0))
                    widest = max(len(re.findall(_TAG + rb"c[\s>/]", row)) for row in xml.split(b"row>"))
                    survey.reach(rows_seen, max(map(_column, letters)) + widest)
            if survey.is_vast:
                break
            self._mark_errors(xml, survey)
        return survey

    def _mark_errors(self, xml: bytes, survey: Survey) -> None:
        if b't="e"' in xml or b"t='e'" in xml:
            for letters, row, error in _ERROR.findall(xml):
                survey.mark(int(row), _column(letters) - 1, error.decode() or "#ERROR!")
        if b"><f" in xml:
            for letters, row, attributes, value in _FORMULA.findall(xml):
                if self._is_uncalculated if value == b"<v>0</v>" else b't="str"' not in attributes:
                    survey.mark(int(row), _column(letters) - 1, "#NOT CALCULATED!")


def _column(letters: bytes) -> int:
    return sum((letter - 64) * 26**place for place, letter in enumerate(reversed(letters.upper()[:8])))


def survey_xls(content: bytes) -> list[Survey]:
    """A survey of each sheet, in the workbook's order."""
    stream = _workbook_stream(content)
    starts = [struct.unpack_from("<I", data)[0] for kind, data in _records(stream, 0) if kind == 0x0085]
    if len(set(starts)) < len(starts):
        raise ValueError("sheets overlap")
    surveys = []
    for start in starts:
        surveys.append(survey := Survey())
        for kind, data in _records(stream, start):
            if kind == 0x0200 and len(data) == 14:  # the declared extent
                _, rows, _, columns = struct.unpack_from("<IIHH", data)
                if rows * columns > MOST_CELLS:
                    survey.reach(rows, columns)
            elif kind in _XLS_CELLS:
                row, column = struct.unpack_from("<HH", data)
                survey.reach(row + 1, column + (len(data) // 6 - 1 if kind == 0x00BD else 1))
                if kind == 0x0205 and data[7]:
                    survey.mark(row + 1, column, _XLS_ERRORS.get(data[6], "#ERROR!"))
                elif kind == 0x0006 and data[6] == 2 and data[12:14] == b"\xff\xff":
                    survey.mark(row + 1, column, _XLS_ERRORS.get(data[8], "#ERROR!"))
    return surveys


def _records(stream: bytes, at: int) -> Iterator[tuple[int, bytes]]:
    while at + 4 <= len(stream):
        kind, size = struct.unpack_from("<HH", stream, at)
        if kind == 0x000A:
            return
        if kind == 0x002F:
            raise TableError(_LOCKED)
        yield kind, stream[at + 4 : at + 4 + size]
        at += 4 + size


def _workbook_stream(content: bytes) -> bytes:
    """An .xls file is a small file system: chains of sectors, with tables of which follows which."""

    def words(data: bytes) -> list[int]:
        return list(struct.unpack_from(f"<{len(data) // 4}I", data))

    def chain(store: bytes, size: int, table: list[int], at: int) -> bytes:
        pieces: list[bytes] = []
        while at < 0xFFFFFFFA:
            if len(pieces) * size > len(store):
                raise ValueError("sectors form a loop")
            pieces.append(store[at * size : (at + 1) * size])
            at = table[at]
        return b"".join(pieces)

    size = {9: 512, 12: 4096}[content[30]]
    body = content[size:]
    directory_at, _, small_below, small_table_at, _, more_at = words(content[48:72])
    sectors = words(content[76:512])
    while more_at < 0xFFFFFFFA and len(sectors) * size < len(body):
        *more, more_at = words(body[more_at * size : (more_at + 1) * size])
        sectors += more
    table = words(b"".join(body[at * size : (at + 1) * size] for at in sectors))
    directory = chain(body, size, table, directory_at)
    entries = {
        directory[at : at + 64].decode("utf-16-le", "replace").partition("\0")[0].lower(): words(
            directory[at + 116 : at + 124]
        )
        for at in reversed(range(0, len(directory), 128))  # the first of a name wins over embedded ones
    }
    if "encryptedpackage" in entries:
        raise TableError(_LOCKED)
    start, length = entries.get("workbook") or entries["book"]
    if length >= small_below:
        return chain(body, size, table, start)[:length]
    small_store = chain(body, size, table, words(directory[116:120])[0])
    return chain(small_store, 64, words(chain(body, size, table, small_table_at)), start)[:length]
