"""An .xlsx or .xls workbook, as sheets of rows of cells."""

import io
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from zipfile import ZipFile

from python_calamine import CalamineSheet, CalamineWorkbook, SheetTypeEnum

from .cells import Row, Sheet, squashed
from .limits import EXPORT_LESS, MOST_CELLS, MOST_ROWS, MOST_WORKBOOK_CELLS
from .records import Dialogue, TableError, quoted
from .survey import Survey, XlsxSurveyor, survey_xls

_XLSX, _XLS = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def is_workbook(content: bytes) -> bool:
    return content.startswith((_XLSX, _XLS))


def is_pier_forces(name: str) -> bool:
    return squashed(name) == "pierforces"


class Workbook:
    def __init__(self, content: bytes) -> None:
        self.too_large: list[str] = []  # why each sheet that was passed over could not be searched
        self._survey: Callable[[str], Survey]
        with _damage_reported():
            if content.startswith(_XLSX):
                self._survey = XlsxSurveyor(ZipFile(io.BytesIO(content))).survey
                self._book = CalamineWorkbook.from_filelike(io.BytesIO(content))
            else:
                surveys = survey_xls(content)
                # All sheets of an .xls file are loaded on opening it.
                if sum(survey.cells for survey in surveys) > MOST_CELLS // 2:
                    raise TableError(f"The workbook spans more than {MOST_CELLS // 2:,} cells. {EXPORT_LESS}")
                self._book = CalamineWorkbook.from_filelike(io.BytesIO(content))
                self._survey = dict(zip(self._book.sheet_names, surveys, strict=True)).__getitem__
        # Program Control holds the user's licence number.
        self.names = [
            sheet.name
            for sheet in self._book.sheets_metadata
            if sheet.typ == SheetTypeEnum.WorkSheet and "programcontrol" not in squashed(sheet.name)
        ]

    def sheets(self, dialogue: Dialogue) -> Iterator[Sheet]:
        """One at a time, so that a sheet with nothing of use is soon freed. The likeliest comes first."""
        answer = dialogue.answers.sheet

        def is_wanted(name: str) -> bool:
            return name == answer if answer else is_pier_forces(name)

        room = MOST_WORKBOOK_CELLS
        for name in sorted(self.names, key=lambda name: not is_wanted(name)):
            with _damage_reported():
                survey = self._survey(name)
                if survey.is_vast or survey.cells > room:
                    self.too_large.append(_too_large(name, survey))
                    if is_wanted(name):
                        raise TableError(self.too_large[-1])
                    dialogue.warn(f"Sheet {quoted(name)} is too large to search, and is not read.")
                    continue
                room -= survey.cells
                sheet = self._book.get_sheet_by_name(name)
            yield Sheet(name, partial(_rows, sheet, survey))


def _too_large(name: str, survey: Survey) -> str:
    return (
        f"Sheet {quoted(name)} is too large: it reaches row {survey.rows:,} and column {survey.columns:,}. "
        f"The limits are {MOST_ROWS:,} rows and {MOST_CELLS:,} cells a sheet, and {MOST_WORKBOOK_CELLS:,} "
        "cells a workbook. Delete stray cells, or export less at a time."
    )


def _rows(sheet: CalamineSheet, survey: Survey) -> Iterator[tuple[int, Row]]:
    if sheet.start is None:
        return
    first_column = sheet.start[1]
    for number, cells in enumerate(sheet.iter_rows(), 1):
        for column, error in survey.errors.get(number, {}).items():
            if 0 <= column - first_column < len(cells):
                cells[column - first_column] = error
        if cells.count("") < len(cells):
            yield number, cells


@contextmanager
def _damage_reported() -> Iterator[None]:
    try:
        yield
    except (TableError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # a panic in calamine is not an Exception
        raise TableError(
            "The file is damaged, cut short or not an Excel workbook. Export or save it again."
        ) from error
