"""Check raw inputs against a model, and say what is wrong in an engineer's words."""

import difflib
import json
from collections.abc import Iterator, Mapping
from typing import Any, TypeVar

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from calcs.sheet.numbers import EXACT_DIGITS, format_number
from calcs.sheet.units import m, mm

from .schema import About, Inputs, Path, Problem, holds, inputs_of

Model = TypeVar("Model", bound=Inputs)
MISSING = "This is needed."
_EXPECTED = {
    "number": "a number",
    "numbers": "a list of numbers",
    "count": "a whole number",
    "choice": "one of the choices",
    "flag": "true or false",
    "text": "text",
    "group": "an object",
    "table": "a list",
}


class InputError(ValueError):
    """Every problem found. Each path leads from the top of the calculation file to the field."""

    def __init__(self, problems: list[Problem]) -> None:
        self.problems = problems
        super().__init__(
            "\n".join(f"{path_text(p.path)}: {p.message}" if p.path else p.message for p in problems)
        )


def path_text(path: Path) -> str:
    return "".join(f"[{part}]" if isinstance(part, int) else f".{part}" for part in path).lstrip(".")


def validate(model: type[Model], data: Any, at: Path = ()) -> tuple[Model | None, list[Problem]]:
    """Give the inputs, or None and their problems."""
    inputs = None
    try:
        inputs = model.model_validate(data)
    except ValidationError as error:
        problems = [Problem(detail["loc"], _message(model, detail)) for detail in error.errors()]
    else:
        problems = list(_joint_problems(inputs))
    if isinstance(data, Mapping):
        defaults = {name: item.default for name, item in inputs_of(model).items()}
        problems += _missing(model, data, {**defaults, **data})
    return None if problems else inputs, [Problem((*at, *p.path), p.message) for p in problems]


def range_message(about: About, value: float) -> str:
    unit = f" {about.unit.label}".rstrip()
    low, high, given = (format_number(n, EXACT_DIGITS) for n in (about.low, about.high, value))
    message = f"Must be from {low} to {high}{unit}, not {given}."
    for wrong, right, factor in ((m, mm, 1e3), (mm, m, 1e-3)):
        if about.unit == right and about.low <= value * factor <= about.high:
            message += f" For {given} {wrong.label}, enter {value * factor:g}."
    return message


def _missing(model: type[Inputs], data: Mapping[str, Any], top: Mapping[str, Any]) -> Iterator[Problem]:
    for name, item in inputs_of(model).items():
        if item.about.needed is not None and data.get(name) is None and holds(item.about.needed, top):
            yield Problem((name,), MISSING)
        elif item.model and isinstance(data.get(name), Mapping):
            yield from (Problem((name, *p.path), p.message) for p in _missing(item.model, data[name], top))


def _joint_problems(inputs: Inputs) -> Iterator[Problem]:
    for name, value in vars(inputs).items():
        if isinstance(value, Inputs):
            yield from (Problem((name, *p.path), p.message) for p in _joint_problems(value))
        elif isinstance(value, list):
            for index, row in enumerate(row for row in value if isinstance(row, Inputs)):
                yield from (Problem((name, index, *p.path), p.message) for p in _joint_problems(row))
    yield from inputs.problems()


def _message(model: type[Inputs], detail: ErrorDetails) -> str:
    kind, given = detail["type"], detail["input"]
    about, siblings = _find(model, detail["loc"])
    if kind == "extra_forbidden":
        close = difflib.get_close_matches(str(detail["loc"][-1]), siblings, 1)
        return "Unknown field." + (f" Did you mean {close[0]}?" if close else "")
    if kind == "value_error":
        return str(detail["ctx"]["error"])
    if kind == "missing" or given is None:
        return MISSING
    if kind == "finite_number":
        return "Must be a finite number."
    if about is None or kind == "model_type":
        return "Must be an object."
    if kind in ("greater_than_equal", "less_than_equal"):
        return range_message(about, given) if abs(given) < 1e300 else "This number is too large."
    if kind == "string_too_long":
        return f"Must be at most {about.high:g} characters long."
    if kind == "too_short" and not given:
        return "Enter at least one row."
    if kind in ("too_short", "too_long"):
        return f"Must have from {about.low:g} to {about.high:g} rows, not {len(given)}."
    return f"Must be {_EXPECTED[about.kind]}, not {json.dumps(given, default=str)[:40]}."


def _find(model: type[Inputs], path: Path) -> tuple[About | None, list[str]]:
    """The description of the input at `path`, and the names of those beside it."""
    about, inputs = None, inputs_of(model)
    names = list(inputs)
    for part in path:
        if isinstance(part, str):
            names, item = list(inputs), inputs.get(part)
            about = item.about if item else None
            inputs = inputs_of(item.model) if item and item.model else {}
    return about, names
