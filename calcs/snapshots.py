"""Make a calculation file from a project and a wall, and name the places in one."""

from collections.abc import Mapping, Sequence
from typing import Any

from projects.models import Project, Wall
from projects.services import Row, load_case_rows, storey_rows

from .methods.base import Method
from .methods.calculation import FORMAT
from .methods.registry import METHODS
from .methods.schema import Inputs, Path, holds, inputs_of

FROM_PROJECT = ("site", "storeys")
"""The inputs that a project holds for all its walls."""


def calculation_file(
    project: Project, method: Method, title: str, inputs: Mapping[str, Any], load_cases: Sequence[Row]
) -> dict[str, Any]:
    """A wall keeps the entries for options that are switched off. They are left out here."""
    described = inputs_of(method.inputs)
    given = {**inputs, "site": project.site, "storeys": storey_rows(project)}
    values = {name: given.get(name, item.default) for name, item in described.items()}
    return {
        "format": FORMAT,
        "method": method.key,
        "title": title,
        "inputs": {
            name: given[name]
            for name, item in described.items()
            if name in given and holds(item.about.when, values)
        },
        "load_cases": list(load_cases) if holds(method.load_cases_when, values) else [],
    }


def snapshot(wall: Wall) -> dict[str, Any]:
    return calculation_file(wall.project, METHODS[wall.method], wall.name, wall.inputs, load_case_rows(wall))


def in_project(path: Path) -> bool:
    return len(path) > 1 and path[0] == "inputs" and path[1] in FROM_PROJECT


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
            words.append(data.get("name") or f"row {part + 1}")
        else:
            item = inputs_of(model).get(part) if model else None
            words.append(item.about.label if item else part)
            model, data = item.model if item else None, data.get(part) or {}
    return ", ".join(words)
