"""Changes to projects and walls. Each is one transaction with its audit event. Callers validate the inputs."""

from collections.abc import Mapping, Sequence
from itertools import count
from typing import Any

from django.db import transaction

from .models import AuditEvent, LoadCase, Project, Storey, User, Wall

Row = Mapping[str, Any]
"""A storey or a load case, as a calculation file writes it."""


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


def load_case_rows(wall: Wall) -> list[dict[str, Any]]:
    names = {storey.pk: storey.name for storey in wall.project.storeys.all()}
    return [
        {
            "name": case.name,
            "kind": case.kind,
            **({"storey": names[case.storey_id]} if case.storey_id else {}),
            **case.actions,
        }
        for case in wall.load_cases.all()
    ]


@transaction.atomic
def save_project(
    project: Project, actor: User, storeys: Sequence[Row], storey_ids: Sequence[int | None] = ()
) -> None:
    """`storey_ids` says which stored storey each row began as, so that a renamed one keeps its load cases."""
    stored = Project.objects.select_for_update().filter(pk=project.pk).first()
    if stored and stored.version != project.version:
        raise Conflict("project", stored.version)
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
        storey.delete()
    for position, (row, found) in enumerate(zip(rows, kept, strict=True)):
        storey, details = found or Storey(project=project), dict(row)
        storey.position, storey.name, storey.height_m = position, details.pop("name"), details.pop("height_m")
        storey.details = details
        storey.save()


@transaction.atomic
def save_wall(wall: Wall, actor: User, load_cases: Sequence[Row]) -> None:
    stored = Wall.objects.select_for_update().filter(pk=wall.pk).first()
    if wall.pk and not stored:
        raise Refused("This wall has been deleted since you opened it.")
    if stored and stored.version != wall.version:
        raise Conflict("wall", stored.version)
    if wall.project.walls.filter(name=wall.name).exclude(pk=wall.pk).exists():
        raise Refused(f"Another wall in this project is named “{wall.name}”.")
    before = stored and (stored.name, stored.inputs, load_case_rows(stored))
    if before == (wall.name, wall.inputs, list(load_cases)):
        return
    wall.version += 1
    wall.save()
    _replace_load_cases(wall, load_cases)
    wall.editors.add(actor)
    record(wall.project, actor, "wall edited" if stored else "wall added", wall, wall=wall.pk)


def _replace_load_cases(wall: Wall, rows: Sequence[Row]) -> None:
    storeys = {storey.name: storey for storey in Storey.objects.filter(project=wall.project)}
    cases = []
    for position, row in enumerate(rows):
        actions = dict(row)
        name, kind, storey = actions.pop("name"), actions.pop("kind"), actions.pop("storey", None)
        if storey is not None and storey not in storeys:
            raise Refused(f"Load case “{name}” is at storey “{storey}”, which the project no longer has.")
        cases.append(
            LoadCase(
                wall=wall,
                position=position,
                name=name,
                kind=kind,
                storey=storeys.get(storey),
                actions=actions,
            )
        )
    wall.load_cases.all().delete()
    LoadCase.objects.bulk_create(cases)


@transaction.atomic
def copy_wall(wall: Wall, actor: User) -> Wall:
    taken = set(wall.project.walls.values_list("name", flat=True))
    names = (f"{wall.name[:108]} (copy{f' {n}' * (n > 1)})" for n in count(1))
    name = next(name for name in names if name not in taken)
    copy = Wall(project=wall.project, name=name, method=wall.method, format=wall.format, inputs=wall.inputs)
    save_wall(copy, actor, load_case_rows(wall))
    # Otherwise a copy would let the original's author approve their own numbers.
    copy.editors.add(*wall.editors.all())
    return copy


@transaction.atomic
def delete_wall(wall: Wall, actor: User) -> None:
    record(wall.project, actor, "wall deleted", wall, wall=wall.pk)
    wall.delete()
