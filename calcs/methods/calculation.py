"""Read a calculation file and run it."""

import hashlib
import json
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from calcs.sheet import Sheet, SheetRecord

from .base import LoadCase, Method
from .registry import METHODS
from .schema import Inputs, Problem, choice, holds, inputs_of, text
from .validation import MISSING, InputError, Model, validate

FORMAT = 1
_KEYS = ("format", "method", "title", "inputs", "load_cases", "load_notes")


class Titled(Inputs):
    title: str = text("Name", 120, help="The subject in the title block.")


class LoadNote(Inputs):
    """Where load cases came from, or why they cannot be relied on."""

    kind: str = choice("Kind", {"source": "Source", "warning": "Warning", "gap": "Gap"})
    text: str = text("Text", 2000)


@dataclass(frozen=True)
class Calculation:
    """A calculation file that has been found valid."""

    method: Method
    title: str
    inputs: Inputs
    load_cases: list[LoadCase]
    load_notes: list[LoadNote]

    def run(self) -> SheetRecord:
        sheet = Sheet(self.title, self.method.title, self.method.standards)
        unused = [
            name
            for name, item in inputs_of(self.method.inputs).items()
            if not holds(item.about.when, vars(self.inputs)) and getattr(self.inputs, name) != item.default
        ]
        if unused:
            sheet.warn(
                f"These inputs do not apply to the options chosen, and are not used: {', '.join(unused)}."
            )
        self.method.calculate(sheet, self.inputs, self.load_cases)
        self._note_loads(sheet)
        return sheet.finish()

    def _note_loads(self, sheet: Sheet) -> None:
        if self.load_notes:
            sheet.heading("Source of the forces")
        for note in self.load_notes:
            if note.kind == "source":
                sheet.prose(note.text)
            elif note.kind == "warning":
                sheet.warn(note.text)
        if gaps := [note.text for note in self.load_notes if note.kind == "gap"]:
            sheet.incomplete("load-source", "Source of the forces", " ".join(gaps))


def calculate(calculation: Mapping[str, Any]) -> SheetRecord:
    """Run a calculation file. Raises InputError with every problem in it."""
    return parse(calculation).run()


def read_calculation(content: bytes | str) -> dict[str, Any]:
    """Decode a calculation file's JSON, in UTF-8, UTF-16 or UTF-32. Raises InputError."""

    def without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        seen: dict[str, Any] = {}
        for key, value in pairs:
            if key in seen:
                raise InputError([Problem((key,), "This field is given twice.")])
            seen[key] = value
        return seen

    try:
        data = json.loads(content, object_pairs_hook=without_repeats)
    except InputError:
        raise
    except json.JSONDecodeError as error:
        message = f"Not valid JSON at line {error.lineno}, column {error.colno}: {error.msg}."
    except UnicodeDecodeError as error:
        message = f"Not UTF-8 text at byte {error.start}. Save the file as UTF-8."
    except (ValueError, RecursionError):
        message = "The JSON is nested too deeply, or holds a number too long to read."
    else:
        if isinstance(data, dict):
            return data
        message = "A calculation file is one JSON object."
    raise InputError([Problem((), message)])


def fingerprint(calculation: Mapping[str, Any]) -> str:
    """SHA-256 of the file, whatever the order of its fields and however its whole numbers are written."""
    floats = json.loads(json.dumps(calculation), parse_int=float, parse_float=lambda text: float(text) + 0.0)
    return hashlib.sha256(json.dumps(floats, sort_keys=True).encode()).hexdigest()


def parse(data: Mapping[str, Any]) -> Calculation:
    problems = [Problem((key,), "Unknown field.") for key in data if key not in _KEYS]
    if data.get("format") != FORMAT or isinstance(data["format"], bool):
        problems.append(Problem(("format",), f"Must be {FORMAT}, the format that this version reads."))
    method = METHODS.get(str(data.get("method")))
    if method is None:
        raise InputError([*problems, Problem(("method",), f"Must be one of {', '.join(METHODS)}.")])

    title = data.get("title", method.title)
    problems += validate(Titled, {"title": title})[1]
    inputs, found = validate(method.inputs, data.get("inputs"), ("inputs",))
    problems += found
    cases = _rows(method.load_case, data, "load_cases", problems)
    notes = _rows(LoadNote, data, "load_notes", problems)
    if inputs:
        problems += _unknown_storeys(inputs, cases)
    if problems or inputs is None:
        raise InputError(problems)
    return Calculation(method, title, inputs, list(cases.values()), list(notes.values()))


def _rows(
    model: type[Model] | None, data: Mapping[str, Any], key: str, problems: list[Problem]
) -> dict[int, Model]:
    """The sound rows of a list, by their index. The others add to `problems`."""
    rows, sound = data.get(key, []), {}
    if not isinstance(rows, list):
        problems.append(Problem((key,), MISSING if rows is None else "Must be a list."))
    elif rows and model is None:
        problems.append(Problem((key,), "This method takes no load cases."))
    elif model:
        for index, row in enumerate(rows):
            valid, found = validate(model, row, (key, index))
            problems += found
            if valid:
                sound[index] = valid
    return sound


def _unknown_storeys(inputs: Inputs, cases: Mapping[int, LoadCase]) -> Iterator[Problem]:
    names = inputs.storey_names
    for index, case in cases.items():
        if case.storey is not None and case.storey not in names:
            known = f"The wall's storeys are {', '.join(names)}." if names else "This method has no storeys."
            yield Problem(("load_cases", index, "storey"), f"There is no storey “{case.storey}”. {known}")
