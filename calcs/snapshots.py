"""Make a wall's calculation file from all that the project holds for it."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import Any

from projects.models import ImportedWall, LoadCase, Project, Wall
from projects.services import Row, building, rows_by_wall

from .building import Analysis, Layout
from .methods.base import Method
from .methods.calculation import FORMAT, fingerprint
from .methods.registry import METHODS
from .methods.schema import Inputs, holds, inputs_of


class Snapshots:
    """Reads the project once, in a fixed number of queries. Make a new one after any change."""

    def __init__(self, project: Project, edited: Wall | None = None) -> None:
        """`edited` stands in for its stored self, for a preview."""
        self.project, self._edited = project, edited

    @cached_property
    def walls(self) -> list[Wall]:
        stored = Wall.objects.filter(project=self.project).select_related("storey")
        walls = [self._edited if self._edited and wall.pk == self._edited.pk else wall for wall in stored]
        for wall in walls:
            wall.project = self.project
        return walls

    @cached_property
    def building(self) -> dict[str, Any]:
        return building(self.project)

    @cached_property
    def layout(self) -> Layout:
        return Layout(self.walls, [row["name"] for row in self.building["storeys"]])

    @cached_property
    def analyses(self) -> list[Analysis]:
        return [Analysis(wall, self._file(wall, [], [])) for wall in self.walls if wall.inputs.get("share")]

    @cached_property
    def _typed(self) -> Mapping[int, list[dict[str, Any]]]:
        return rows_by_wall(LoadCase.objects.filter(wall__project=self.project, imported=None))

    @cached_property
    def _imports(self) -> Mapping[int, list[ImportedWall]]:
        found = defaultdict(list)
        for each in ImportedWall.objects.filter(wall__project=self.project):
            found[each.wall_id].append(each)
        return found

    def supplied(self, wall: Wall) -> dict[str, Any]:
        """The inputs that come from the project."""
        held = self.building | ({"walls": self.layout.rows} if wall.inputs.get("share") else {})
        described = inputs_of(METHODS[wall.method].inputs).values()
        return {
            item.name: held[item.about.from_project] for item in described if item.about.from_project in held
        }

    def file(self, wall: Wall, typed: Sequence[Row] | None = None) -> dict[str, Any]:
        """The typed load cases come first. They are the stored ones, unless they are given."""
        imported = (
            rows_by_wall(wall.load_cases.exclude(imported=None))[wall.pk] if wall.pk in self._imports else []
        )
        return self._with_loads(wall, [*(self._typed[wall.pk] if typed is None else typed), *imported])

    def stamp(self, wall: Wall) -> str:
        """Changes whenever the file would. Imported rows never change, so their import stands in for them."""
        imports = [each.pk for each in self._imports.get(wall.pk, [])]
        return fingerprint({**self._with_loads(wall, self._typed[wall.pk]), "imports": imports})

    def _with_loads(self, wall: Wall, cases: Sequence[Row]) -> dict[str, Any]:
        linked, notes = self.layout.earthquake(wall, self.analyses) if wall.direction else ([], [])
        imported = [note for each in self._imports.get(wall.pk, []) for note in each.notes]
        return self._file(wall, [*cases, *linked], [*imported, *notes])

    def _file(self, wall: Wall, cases: Sequence[Row], notes: list[dict[str, str]]) -> dict[str, Any]:
        method = METHODS[wall.method]
        inputs, takes_cases = applying(method, {**wall.inputs, **self.supplied(wall)})
        if notes and not takes_cases:
            text = "Forces are imported or shared to this wall, but it is not set to take its forces from load cases."
            notes = [{"kind": "gap", "text": text}]
        return {
            "format": FORMAT,
            "method": method.key,
            "title": wall.name,
            "inputs": inputs,
            "load_cases": list(cases) if takes_cases else [],
            **({"load_notes": notes} if notes else {}),
        }


def applying(method: Method, given: Mapping[str, Any]) -> tuple[dict[str, Any], bool]:
    """The inputs that apply, and whether load cases do. A wall keeps the entries for options that are off."""
    values = {name: given.get(name, item.default) for name, item in inputs_of(method.inputs).items()}

    def kept(model: type[Inputs], data: Mapping[str, Any]) -> dict[str, Any]:
        return {
            name: kept(item.model, data[name])
            if item.model and isinstance(data[name], Mapping)
            else data[name]
            for name, item in inputs_of(model).items()
            if name in data and holds(item.about.when, values)
        }

    return kept(method.inputs, given), holds(method.load_cases_when, values)
