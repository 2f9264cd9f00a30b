"""Carry out an import, or take one back. Each is all or nothing."""

from typing import Any

from django.db import transaction
from django.utils import timezone
from django.utils.formats import date_format

from calcs.changes import refuse_faults
from calcs.methods.registry import REGIONS
from calcs.methods.schema import printable
from calcs.methods.validation import validate
from calcs.runs import start_checks
from calcs.sheet.numbers import format_number
from projects.models import ForceImport, Project, User, Wall
from projects.services import Refused, add_load_cases, building, record, save_project, save_wall, storey_rows
from projects.tables import ForceTable

from .differences import differences
from .proposal import Choices, Target, find_targets, merged_storeys

State = ForceImport.State
MOST_SKIPPED = 500
"""Skipped rows that are listed."""


@transaction.atomic
def carry_out(pending: ForceImport, table: ForceTable, choices: Choices, actor: User) -> None:
    project = Project.objects.select_for_update().get(pk=pending.project_id)
    if not project.imports.filter(pk=pending.pk, state=State.PENDING).update(state=State.CURRENT):
        raise Refused("This table has already been imported or discarded.")
    old = pending.replaces
    if old and not project.imports.filter(pk=old.pk, state=State.CURRENT).update(state=State.REPLACED):
        raise Refused(f"“{old}” has been replaced or removed since this table was read. Upload it again.")
    storeys = _save_storeys(project, merged_storeys(project, table, choices), actor)
    targets = find_targets(project, table, choices, storeys)
    if not targets:
        raise Refused("Nothing would be imported. Choose at least one pier and one case.")

    summary = describe(table) | {"kinds": dict(choices.kinds), "storeys": dict(choices.storeys)}
    changes = differences(targets, choices, old)
    summary |= {"walls": changes, "piers": list(choices.piers)}
    ids = _withdraw(old, actor) if old else []
    places = {storey.name: storey for storey in project.storeys.all()}
    for target, change in zip(targets, changes, strict=False):
        wall = target.wall
        assert choices.method.pier
        wall.inputs = choices.method.pier.fit(wall.inputs if wall.pk else choices.starting, target.levels)
        wall.storey = places.get(target.storey)
        if len(wall.name) > 120:
            raise Refused(f"The name “{wall.name[:40]}…” is over 120 characters long.")
        save_wall(wall, actor)
        wall.editors.add(actor)
        notes = _notes(pending, table, choices, target, change["lost"])
        add_load_cases(
            wall, target.cases, pending.walls.create(wall=wall, count=len(target.cases), notes=notes)
        )
        ids.append(wall.pk)
    refuse_faults(project, set(ids))
    project.imports.filter(pk=pending.pk).update(
        table=None, summary=summary, imported_by=actor, imported_at=timezone.now()
    )
    record(project, actor, "forces imported", pending, sha256=pending.sha256)
    start_checks(project, actor, set(ids))


@transaction.atomic
def remove(source: ForceImport, actor: User) -> None:
    """Discard a table that waits, or take an import's load cases off its walls."""
    imports = ForceImport.objects.filter(pk=source.pk)
    imports.filter(state=State.PENDING).delete()
    if imports.filter(state=State.CURRENT).update(state=State.REMOVED):
        _withdraw(source, actor)
        record(source.project, actor, "import removed", source, sha256=source.sha256)


def describe(table: ForceTable) -> dict[str, Any]:
    """How the table was read. Rows that may hold forces are listed first."""
    skipped = sorted(table.skipped, key=lambda row: not row.is_fault)
    return {
        "layout": table.layout,
        "sheet": table.sheet,
        "compression": table.compression,
        "rows": len(table.rows),
        "columns": [column._asdict() for column in table.columns],
        "warnings": table.warnings,
        "skipped": [row._asdict() for row in skipped[:MOST_SKIPPED]],
        "skipped_count": len(skipped),
        "faults": sum(row.is_fault for row in skipped),
    }


def _withdraw(source: ForceImport, actor: User) -> list[int]:
    walls = list(Wall.objects.filter(imports__source=source))
    for wall in walls:
        wall.editors.add(actor)
    source.walls.all().delete()
    return [wall.pk for wall in walls]


def _save_storeys(project: Project, rows: list[dict[str, Any]], actor: User) -> list[dict[str, Any]]:
    if rows != storey_rows(project):
        valid, problems = validate(REGIONS[project.region].building, building(project) | {"storeys": rows})
        if valid is None:
            names: dict[object, str] = {index: f"Storey “{row['name']}”" for index, row in enumerate(rows)}
            raise Refused(
                "\n".join(f"{names.get((*p.path, '')[1], 'Storeys')}: {p.message}" for p in problems)
            )
        save_project(project, actor, valid.model_dump(exclude_none=True)["storeys"])
    return rows


def _notes(
    source: ForceImport, table: ForceTable, choices: Choices, target: Target, lost: str
) -> list[dict[str, str]]:
    sheet = f", sheet “{table.sheet}”" * bool(table.sheet)
    origin = (
        f"{len(target.cases)} load cases were imported on {date_format(timezone.localdate())} from "
        f"“{source}”{sheet}, pier “{target.wall.pier}”. Compression is {table.compression} in that table. "
        f"Its SHA-256 is {source.sha256}."
    )
    notes = [
        ("source", origin),
        *(("warning", warning) for warning in table.warnings[:10]),
    ]
    if lost:
        notes.append(("warning", f"The table that this one replaced also had forces on this wall in {lost}."))
    if left := [name for name, kind in choices.kinds.items() if not kind]:
        notes.append(("source", f"These of its cases were left out: {', '.join(left)}."))
    if target.out_of_plane and choices.method.pier:
        moment = f"Its out-of-plane moments reach {format_number(target.out_of_plane)} kNm."
        if choices.method.pier.out_of_plane:
            notes.append(
                (
                    "source",
                    f"{moment} Each is taken at both ends of the wall. Out-of-plane shear is not imported.",
                )
            )
        else:
            notes.append(("warning", f"{moment} They are not imported, and not checked."))
    if faults := [
        str(row.row) for row in table.skipped if row.is_fault and row.wall in ("", target.wall.pier)
    ]:
        rows = f"row{'s' * (len(faults) > 1)} {', '.join(faults[:20])}{' and more' * (len(faults) > 20)}"
        text = f"Forces on this wall may be in {rows}, which could not be read."
        notes.append(
            ("warning", f"{text} The engineer has set them aside.")
            if choices.skipped_are_spare
            else ("gap", text)
        )
    return [{"kind": kind, "text": printable(text)[:2000]} for kind, text in notes]
