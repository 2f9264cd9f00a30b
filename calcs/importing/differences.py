"""Say what an import changes on each wall."""

from collections.abc import Mapping, Sequence
from typing import Any

from calcs.methods.registry import METHODS
from calcs.sheet.numbers import format_number
from projects.models import ForceImport, LoadCase
from projects.services import rows_by_wall

from .proposal import Choices, Target

Cases = Sequence[Mapping[str, Any]]


def differences(
    targets: Sequence[Target], choices: Choices, replaces: ForceImport | None
) -> list[dict[str, Any]]:
    """A row for each target, then for each wall left out. Each of its figures is `before → after` where it changes."""
    pier = choices.method.pier
    assert pier
    before = rows_by_wall(LoadCase.objects.filter(imported__source=replaces)) if replaces else {}
    rows = []
    for target in targets:
        wall, levels = target.wall, target.levels
        if wall.pk:
            fitted = pier.fit(wall.inputs, levels)
            size = _change(pier.describe(wall.inputs)[0], pier.describe(fitted)[0])
            size += ", changed above" * (
                fitted.get("sections", []) != wall.inputs.get("sections", []) and "→" not in size
            )
        else:
            size = (
                f"{levels[0].length_mm:g} × {levels[0].thickness_mm:g}"
                if levels[0].length_mm
                else "As entered"
            )
        old, new = before.pop(wall.pk, None), _extremes(target.cases)
        figures = [_change(*pair) for pair in zip(_extremes(old) if old else new, new, strict=True)]
        storeys = " to ".join(dict.fromkeys((levels[0].name, levels[-1].name)))
        had = dict.fromkeys(case["storey"] for case in old or [] if "storey" in case)
        lost = ", ".join(name for name in had if name not in {level.name for level in levels})
        rows.append(_row(wall.name, "Matched" if wall.pk else "New", storeys, size, figures) | {"lost": lost})
    if replaces:
        for wall in replaces.project.walls.filter(pk__in=before):
            described = METHODS[wall.method].pier
            size = described.describe(wall.inputs)[0] if described else ""
            rows.append(
                _row(
                    wall.name,
                    "Loses its forces",
                    "",
                    size,
                    [f"{each} → none" for each in _extremes(before[wall.pk])],
                )
            )
    return rows


def _row(name: str, action: str, storeys: str, size: str, figures: list[str]) -> dict[str, Any]:
    return {"name": name, "action": action, "storeys": storeys, "size": size, "figures": figures}


def _extremes(cases: Cases) -> list[str]:
    """How many, the least and greatest N, and the greatest V and M."""
    axial = [case["n_kn"] for case in cases]
    greatest = (max(abs(case[name]) for case in cases) for name in ("v_kn", "m_knm"))
    return [str(len(cases)), *map(format_number, (min(axial), max(axial), *greatest))]


def _change(old: str, new: str) -> str:
    return new if old == new else f"{old} → {new}"
