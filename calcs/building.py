"""The walls on a project's plan, and the earthquake load cases that its analysis shares among them."""

import json
import math
from collections.abc import Mapping, Sequence
from functools import cached_property, lru_cache
from typing import Any

from projects.models import Wall

from .methods import InputError, calculate
from .methods.pier import Bracing
from .methods.registry import METHODS
from .methods.schema import inputs_of
from .sheet import Status

Notes = list[dict[str, str]]


def by_storey(method: str) -> bool:
    """Whether one calculation covers a wall's full height, and not one storey of it."""
    return "storeys" in inputs_of(METHODS[method].inputs)


class Analysis:
    """An earthquake calculation that shares its forces. It is worked afresh, so a wall never takes a stale share."""

    def __init__(self, wall: Wall, file: Mapping[str, Any]) -> None:
        self.wall, self.file = wall, file

    @cached_property
    def outcome(self) -> tuple[Status | None, dict[str, Any]]:
        """Its status and values. None if its inputs have a fault."""
        return _outcome(json.dumps(self.file))


@lru_cache(maxsize=32)
def _outcome(file: str) -> tuple[Status | None, dict[str, Any]]:
    try:
        sheet = calculate(json.loads(file))
    except InputError:
        return None, {}
    return sheet.status, {key: value.value for key, value in sheet.values.items()}


class Layout:
    """Calculations at one place and direction are one wall, in different storeys. The lowest gives its stiffness."""

    def __init__(self, walls: Sequence[Wall], storeys: Sequence[str]) -> None:
        self._storeys = storeys
        self.rows: list[dict[str, Any]] = []
        """The `walls` of an analysis."""
        self._index: dict[int, int] = {}
        self.obstacles: dict[int, str] = {}
        """Why a wall on the plan takes no share, by its id."""
        places: dict[object, int] = {}
        taken: dict[object, Wall] = {}
        for wall in sorted((wall for wall in walls if wall.direction), key=_storey):
            pier, place = METHODS[wall.method].pier, (wall.x_m, wall.y_m, wall.direction)
            bracing = pier.bracing(wall.inputs, storeys) if pier else "Its kind cannot stand on a plan."
            if (other := taken.setdefault((place, _storey(wall)), wall)) is not wall:
                bracing = f"It stands where “{other}” does."
            if isinstance(bracing, str):
                self.obstacles[wall.pk] = bracing
                continue
            self._index[wall.pk] = places.setdefault(place, len(places))
            if len(places) > len(self.rows):
                self.rows.append(_row(wall, bracing))

    def earthquake(self, wall: Wall, analyses: Sequence[Analysis]) -> tuple[list[dict[str, Any]], Notes]:
        """A placed wall's load cases, and the notes that go with them."""
        if wall.pk in self.obstacles:
            return [], [_gap(f"This wall is on the plan, but takes no share. {self.obstacles[wall.pk]}")]
        if not analyses:
            return [], [
                _gap("This wall is on the plan, but no earthquake calculation is set to share its forces.")
            ]
        cases, notes = [], []
        for number, analysis in enumerate(analyses, 1):
            (status, values), name = analysis.outcome, f"E{wall.direction}{f'{number}' * (len(analyses) > 1)}"
            if "share" in values:
                share = values["share"][self._index[wall.pk]]
                cases += self._cases(wall, name, share, values)
                text = f"{name} is this wall's share, {share:.2%}, of the storey forces in “{analysis.wall}”."
                notes.append({"kind": "source", "text": text})
            if status is not Status.PASS:
                notes.append(
                    _gap(f"“{analysis.wall}”, which gives this wall's earthquake forces, does not pass.")
                )
        return cases, notes

    def _cases(self, wall: Wall, name: str, share: float, values: Mapping[str, Any]) -> list[dict[str, Any]]:
        def case(index: int) -> dict[str, Any]:
            shear, moment = (math.ceil(share * values[key][index] * 100) / 100 for key in ("VE", "ME"))
            return {
                "name": name,
                "kind": "earthquake",
                "v_kn": shear,
                "m_knm": moment,
                "source": "Building analysis",
            }

        if not by_storey(wall.method):
            return [case(_storey(wall))]
        whole = self.rows[self._index[wall.pk]]["full_height"]
        return [case(index) | {"storey": storey} for index, storey in enumerate(self._storeys) if whole]


def _storey(wall: Wall) -> int:
    return wall.storey.position if wall.storey else 0


def _row(wall: Wall, bracing: Bracing) -> dict[str, Any]:
    given = {name: value for name, value in bracing._asdict().items() if value is not None}
    name = wall.name.removesuffix(f", {wall.storey}") or wall.name
    return {"name": name, "x_m": wall.x_m, "y_m": wall.y_m, "direction": wall.direction, **given}


def _gap(text: str) -> dict[str, str]:
    return {"kind": "gap", "text": text}
