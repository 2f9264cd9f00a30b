"""Make a calculation file from a project and a wall, and name the places in one."""

from collections.abc import Mapping, Sequence
from typing import Any

from projects.models import Project, Wall
from projects.services import Row, building, load_case_rows

from .methods.base import Method
from .methods.calculation import FORMAT
from .methods.registry import METHODS
from .methods.schema import Inputs, Path, holds, inputs_of


def supplied(project: Project, method: Method) -> dict[str, Any]:
    """The method's inputs that come from the project."""
    held, described = building(project), inputs_of(method.inputs).values()
    return {item.name: held[item.about.from_project] for item in described if item.about.from_project in held}


def calculation_file(
    project: Project, method: Method, title: str, inputs: Mapping[str, Any], load_cases: Sequence[Row]
) -> dict[str, Any]:
    """A wall keeps the entries for options that are switched off. They are left out here."""
    given = {**inputs, **supplied(project, method)}
    values = {name: given.get(name, item.default) for name, item in inputs_of(method.inputs).items()}

    def applying(model: type[Inputs], data: Mapping[str, Any]) -> dict[str, Any]:
        return {
            name: applying(item.model, data[name])
            if item.model and item.about.kind == "group"
            else data[name]
            for name, item in inputs_of(model).items()
            if name in data and holds(item.about.when, values)
        }

    return {
        "format": FORMAT,
        "method": method.key,
        "title": title,
        "inputs": applying(method.inputs, given),
        "load_cases": list(load_cases) if holds(method.load_cases_when, values) else [],
    }


def snapshot(wall: Wall) -> dict[str, Any]:
    return calculation_file(wall.project, METHODS[wall.method], wall.name, wall.inputs, load_case_rows(wall))


def in_project(method: Method, path: Path) -> bool:
    names = [name for name, item in inputs_of(method.inputs).items() if item.about.from_project]
    return any(path[:2] == ("inputs", name) for name in names)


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
