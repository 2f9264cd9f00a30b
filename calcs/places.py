"""Name the places in a calculation file, in the words of its form."""

from collections.abc import Mapping
from typing import Any

from .methods import InputError
from .methods.base import Method
from .methods.registry import METHODS
from .methods.schema import Inputs, Path, inputs_of


def project_input(method: Method, path: Path) -> str:
    """The project's input that this path leads into, if any."""
    described = inputs_of(method.inputs).values()
    return next((item.about.from_project for item in described if path[:2] == ("inputs", item.name)), "")


def causes(calculation: Mapping[str, Any], error: InputError) -> list[str]:
    return [f"{place(calculation, problem.path)}: {problem.message}" for problem in error.problems]


def place(calculation: Mapping[str, Any], path: Path) -> str:
    """("inputs", "storeys", 0, "dead_kpa") is "Storeys, L01, Dead load"."""
    method = METHODS[calculation["method"]]
    model: type[Inputs] | None
    if path[:1] == ("inputs",):
        words, model, data = [], method.inputs, calculation["inputs"]
    elif path[:1] == ("load_cases",):
        words, model, data = ["Load cases"], method.load_case, calculation["load_cases"]
    else:
        return "Name" if path == ("title",) else "Calculation"
    for part in path[1:]:
        if isinstance(part, int):
            data = data[part]
            words.append((isinstance(data, Mapping) and data.get("name")) or f"row {part + 1}")
        else:
            item = inputs_of(model).get(part) if model else None
            words.append(item.about.label if item else part)
            model, data = item.model if item else None, data.get(part) or {}
    return ", ".join(words)
