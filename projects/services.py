"""Changes to projects and walls. Each is one transaction with its audit event. Callers validate the inputs."""

import zlib
from collections import defaultdict
from collections.abc import Mapping, Sequence
from itertools import count
from typing import Any

from django.db import transaction
from django.db.models import QuerySet

from .models import AuditEvent, ImportedWall, LoadCase, Project, Storey, User, Wall

Row = Mapping[str, Any]
"""A storey or a load case, as a calculation file writes it."""


STOREY_INPUTS = ("storey", "base_storey")
"""An input of one of these names holds the name of a storey."""


_WALL_FIELDS = ("name", "inputs", "pier", "storey_id", "x_m", "y_m", "direction")


class Refused(Exception):
    """A change that cannot be made. The message is for the person who asked."""


class Conflict(Refused):
    """Someone else saved first. Saving again with `version` replaces their work."""

    def __init__(self, what: str, version: int) -> None:
        self.version = version
        super().__init__(
            f"This {what} has been saved from another page since you opened it. Your entries are still here. "
            "Open it in a new tab to compare, or save again to replace the other version with yours."
        )


def version_of(*state: object) -> int:
    """For a form of things that have no version of their own."""
    return zlib.crc32(repr(state).encode())


def refuse_other_version(what: str, seen: str | None, version: int) -> None:
    """`seen` is the version that the form was opened on, if it says."""
    if seen and seen != str(version):
        raise Conflict(what, version)


def record(project: Project, actor: User, action: str, subject: object, **details: Any) -> None:
    AuditEvent.objects.create(
        project=project, actor=actor, action=action, subject=str(subject), details=details
    )


def storey_rows(project: Project) -> list[dict[str, Any]]:
    return [{"name": s.name, "height_m": s.height_m, **s.details} for s in project.storeys.all()]


def building(project: Project) -> dict[str, Any]:
    """Everything that the project holds for its walls' calculations."""
    site = {"site": project.site} if project.site else {}
    return {**project.settings, **site, "storeys": storey_rows(project)}


def rows_by_wall(cases: QuerySet[LoadCase]) -> defaultdict[int, list[dict[str, Any]]]:
    found = defaultdict(list)
    for wall, name, kind, storey, actions, row in cases.values_list(
        "wall", "name", "kind", "storey__name", "actions", "row"
    ):
        more = ({"storey": storey} if storey else {}) | ({"source": f"Row {row}"} if row else {})
        found[wall].append({"name": name, "kind": kind, **more, **actions})
    return found


def load_case_rows(wall: Wall) -> list[dict[str, Any]]:
    """Those that were typed, and not imported."""
    return rows_by_wall(wall.load_cases.filter(imported=None))[wall.pk]


@transaction.atomic
def save_project(
    project: Project, actor: User, storeys: Sequence[Row], storey_ids: Sequence[int | None] = ()
) -> None:
    """`storey_ids` says which stored storey each row began as, so that a renamed one keeps its load cases."""
    stored = Project.objects.select_for_update().filter(pk=project.pk).first()
    if stored and stored.version != project.version:
        raise Conflict("project", stored.version)
    project.archived = bool(stored and stored.archived)
    before = stored and (stored.settings, stored.site, storey_rows(stored))
    changed = before != (project.settings, project.site, list(storeys))
    project.version += 1
    project.save()
    if changed:
        _replace_storeys(project, storeys, storey_ids)
        project.editors.add(actor)
    record(project, actor, "project edited" if stored else "project created", project, inputs_changed=changed)


def _replace_storeys(project: Project, rows: Sequence[Row], ids: Sequence[int | None]) -> None:
    # Names come before ids: pasting a table one row lower must not move load cases to another storey.
    spare = {storey.name: storey for storey in Storey.objects.filter(project=project)}
    kept = [spare.pop(row["name"], None) for row in rows]
    unnamed: dict[int | None, Storey] = {storey.pk: storey for storey in spare.values()}
    for index, pk in enumerate(ids):
        kept[index] = kept[index] or unnamed.pop(pk, None)
    for storey in unnamed.values():
        if walls := sorted(set(storey.load_cases.values_list("wall__name", flat=True))):
            raise Refused(
                f"Storey “{storey}” cannot be removed: it has load cases on {', '.join(walls)}. "
                "Move or delete those first."
            )
        if walls := sorted(storey.walls.values_list("name", flat=True)):
            raise Refused(f"Storey “{storey}” cannot be removed: {', '.join(walls)} stand in it.")
        storey.delete()
    renamed = {
        found.name: row["name"]
        for row, found in zip(rows, kept, strict=True)
        if found and found.name != row["name"]
    }
    for wall in Wall.objects.filter(project=project) if renamed else []:
        if (inputs := _renamed(wall.inputs, renamed)) != wall.inputs:
            Wall.objects.filter(pk=wall.pk).update(inputs=inputs, version=wall.version + 1)
    for position, (row, found) in enumerate(zip(rows, kept, strict=True)):
        storey, details = found or Storey(project=project), dict(row)
        storey.position, storey.name, storey.height_m = position, details.pop("name"), details.pop("height_m")
        storey.details = details
        storey.save()


def _renamed(value: Any, names: Mapping[str, str], key: str = "") -> Any:
    if isinstance(value, dict):
        return {name: _renamed(inner, names, name) for name, inner in value.items()}
    if isinstance(value, list):
        return [_renamed(inner, names) for inner in value]
    return names.get(value, value) if key in STOREY_INPUTS else value


@transaction.atomic
def save_wall(wall: Wall, actor: User, load_cases: Sequence[Row] | None = None) -> None:
    """`load_cases` replace the typed ones. None leaves them."""
    stored = Wall.objects.select_for_update().filter(pk=wall.pk).first()
    if wall.pk and not stored:
        raise Refused("This wall has been deleted since you opened it.")
    if stored and stored.version != wall.version:
        raise Conflict("wall", stored.version)
    if wall.project.walls.filter(name=wall.name).exclude(pk=wall.pk).exists():
        raise Refused(f"Another wall in this project is named “{wall.name}”.")
    same_cases = load_cases is None or (stored and load_case_rows(stored) == list(load_cases))
    if stored and same_cases and all(getattr(stored, name) == getattr(wall, name) for name in _WALL_FIELDS):
        return
    changed = _differences(stored.inputs, wall.inputs) if stored else {}
    wall.version += 1
    wall.save()
    if load_cases is not None and not same_cases:
        wall.load_cases.filter(imported=None).delete()
        add_load_cases(wall, load_cases)
    wall.editors.add(actor)
    record(
        wall.project, actor, "wall edited" if stored else "wall added", wall, wall=wall.pk, changed=changed
    )


def _differences(old: Any, new: Any, path: str = "") -> dict[str, list[Any]]:
    """The old and new value of each entry that differs, by its path. Rows count from 1."""
    if old == new:
        return {}
    if not all(isinstance(each, dict | list | None) for each in (old, new)):
        return {path: [old, new]}
    before, after = (
        dict(enumerate(each, 1)) if isinstance(each, list) else each or {} for each in (old, new)
    )
    found: dict[str, list[Any]] = {}
    for key in before | after:
        found |= _differences(before.get(key), after.get(key), f"{path}.{key}".removeprefix("."))
    return found


def add_load_cases(wall: Wall, rows: Sequence[Row], imported: ImportedWall | None = None) -> None:
    """An imported case has its `row` in the file."""
    storeys = {storey.name: storey for storey in Storey.objects.filter(project=wall.project)}
    cases = []
    for position, row in enumerate(rows):
        actions = dict(row)
        case = LoadCase(wall=wall, position=position, imported=imported, row=actions.pop("row", None))
        case.name, case.kind, storey = actions.pop("name"), actions.pop("kind"), actions.pop("storey", None)
        if storey is not None and storey not in storeys:
            raise Refused(f"Load case “{case}” is at storey “{storey}”, which the project does not have.")
        case.storey, case.actions = storeys.get(storey), actions
        cases.append(case)
    LoadCase.objects.bulk_create(cases, 2000)


def imported_rows(imported: ImportedWall) -> list[dict[str, Any]]:
    """As `add_load_cases` takes them."""
    rows = rows_by_wall(imported.load_cases.all())[imported.wall_id]
    return [{"row": int(row.pop("source").removeprefix("Row ")), **row} for row in rows]


@transaction.atomic
def copy_wall(wall: Wall, actor: User) -> Wall:
    taken = set(wall.project.walls.values_list("name", flat=True))
    names = (f"{wall.name[:108]} (copy{f' {n}' * (n > 1)})" for n in count(1))
    name = next(name for name in names if name not in taken)
    kept = {field: getattr(wall, field) for field in ("method", "format", *_WALL_FIELDS)}
    copy = Wall(project=wall.project, **kept | {"name": name})
    save_wall(copy, actor, load_case_rows(wall))
    for each in wall.imports.all():
        part = copy.imports.create(source_id=each.source_id, count=each.count, notes=each.notes)
        add_load_cases(copy, imported_rows(each), part)
    # Otherwise a copy would let the original's author approve their own numbers.
    copy.editors.add(*wall.editors.all())
    return copy


@transaction.atomic
def delete_wall(wall: Wall, actor: User) -> None:
    record(wall.project, actor, "wall deleted", wall, wall=wall.pk)
    wall.delete()
