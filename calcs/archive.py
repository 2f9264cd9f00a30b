"""A project's inputs as plain data, to copy it or to move it to another installation."""

from datetime import datetime
from typing import Any, Literal

from django.db import transaction
from pydantic import BaseModel, ConfigDict, Field

from projects import services
from projects.models import Firm, ForceImport, Project, User, Wall
from projects.services import Refused

from .changes import refuse_faults
from .methods.calculation import LoadNote
from .methods.registry import METHODS, REGIONS
from .methods.schema import Problem
from .methods.seismic.plan import Placed
from .methods.validation import InputError, validate
from .places import project_input
from .runs import start_checks
from .snapshots import Snapshots, applying

_DETAILS = ("name", "job_number", "client", "address", "region", "site", "settings")
_WALL = ("name", "method", "inputs", "pier", "x_m", "y_m", "direction")
_IMPORT = ("file_name", "sha256", "summary", "imported_at")


class Saved(BaseModel):
    model_config = ConfigDict(extra="forbid", allow_inf_nan=False)


class SavedImport(Saved):
    file_name: str = Field(max_length=200)
    sha256: str = Field(max_length=64)
    summary: dict[str, Any]
    imported_at: datetime


class SavedPart(Saved):
    source: int = Field(ge=0)
    """An index into the project's imports."""
    notes: list[LoadNote]
    load_cases: list[dict[str, Any]]


class SavedWall(Saved):
    name: str = Field(max_length=120)
    method: str
    inputs: dict[str, Any]
    pier: str = Field(max_length=120)
    storey: str | None
    x_m: float | None
    y_m: float | None
    direction: str
    editors: list[str]
    load_cases: list[dict[str, Any]]
    imported: list[SavedPart]


class SavedProject(Saved):
    format: Literal[1] = 1
    name: str = Field(min_length=1, max_length=120)
    job_number: str = Field(max_length=24)
    client: str = Field(max_length=120)
    address: str = Field(max_length=200)
    region: str
    site: dict[str, Any]
    settings: dict[str, Any]
    storeys: list[dict[str, Any]]
    editors: list[str]
    """By email. They go with it, so that a copy does not let them approve their own work."""
    imports: list[SavedImport]
    walls: list[SavedWall]


def _values(source: object, names: tuple[str, ...]) -> dict[str, Any]:
    return {name: getattr(source, name) for name in names}


@transaction.atomic
def save(project: Project) -> SavedProject:
    imports = list(project.imports.filter(state=ForceImport.State.CURRENT).order_by("pk"))
    walls = [
        SavedWall(
            **_values(wall, _WALL),
            storey=wall.storey.name if wall.storey else None,
            editors=sorted(user.email for user in wall.editors.all()),
            load_cases=services.load_case_rows(wall),
            imported=[
                SavedPart(
                    source=imports.index(part.source),
                    notes=part.notes,
                    load_cases=services.imported_rows(part),
                )
                for part in wall.imports.all()
            ],
        )
        for wall in project.walls.select_related("storey").prefetch_related("editors", "imports__source")
    ]
    return SavedProject(
        **_values(project, _DETAILS),
        storeys=services.storey_rows(project),
        editors=sorted(project.editors.values_list("email", flat=True)),
        imports=[SavedImport(**_values(each, _IMPORT)) for each in imports],
        walls=walls,
    )


@transaction.atomic
def restore(saved: SavedProject, firm: Firm, actor: User) -> Project:
    """Make a new project, and queue its checks. Raises Refused if anything in it is unsound."""
    if saved.region not in REGIONS:
        raise Refused(f"This version has no region “{saved.region}”.")
    project = Project(firm=firm, **_values(saved, _DETAILS))
    site = {"site": saved.site} if saved.site else {}
    _require(
        REGIONS[saved.region].building, {**saved.settings, **site, "storeys": saved.storeys}, "The project"
    )
    services.save_project(project, actor, saved.storeys)
    # Members or not, since they may join the firm later.
    emails = {*saved.editors, *(email for each in saved.walls for email in each.editors)}
    people = {user.email: user for user in User.objects.filter(email__in=emails)}
    project.editors.add(*(people[email] for email in saved.editors if email in people))
    imports = [
        project.imports.create(state=ForceImport.State.CURRENT, imported_by=actor, **_values(each, _IMPORT))
        for each in saved.imports
    ]
    for each in saved.walls:
        wall = _restore_wall(each, project, actor, imports)
        wall.editors.add(*(people[email] for email in each.editors if email in people))
    refuse_faults(project, set(project.walls.values_list("pk", flat=True)))
    start_checks(project, actor)
    return project


def _restore_wall(saved: SavedWall, project: Project, actor: User, imports: list[ForceImport]) -> Wall:
    method = METHODS.get(saved.method)
    if method is None or method.region != project.region:
        raise Refused(f"“{saved.name}”: this version has no method “{saved.method}” for its region.")
    if saved.direction or saved.x_m is not None or saved.y_m is not None:
        _require(Placed, _values(saved, ("name", "x_m", "y_m", "direction")), f"“{saved.name}”")
    wall = Wall(
        project=project, storey=project.storeys.filter(name=saved.storey).first(), **_values(saved, _WALL)
    )
    if (saved.storey and not wall.storey) or any(part.source >= len(imports) for part in saved.imported):
        raise Refused(f"“{saved.name}” refers to a storey or an import that the project does not have.")
    _require_sound_inputs(wall)
    for row in (*saved.load_cases, *(row for part in saved.imported for row in part.load_cases)):
        if method.load_case is None:
            raise Refused(f"“{saved.name}” has load cases, and its method takes none.")
        _require(
            method.load_case, {k: v for k, v in row.items() if k != "row"}, f"A load case of “{saved.name}”"
        )
    services.save_wall(wall, actor, saved.load_cases)
    for part in saved.imported:
        notes = [note.model_dump() for note in part.notes]
        link = wall.imports.create(source=imports[part.source], count=len(part.load_cases), notes=notes)
        services.add_load_cases(wall, part.load_cases, link)
    return wall


def _require_sound_inputs(wall: Wall) -> None:
    """The plan and the schedule read a wall's inputs without validating them again."""
    method = METHODS[wall.method]
    inputs = applying(method, {**wall.inputs, **Snapshots(wall.project).supplied(wall)})[0]
    problems = validate(method.inputs, inputs, ("inputs",))[1]
    problems += [
        Problem(("inputs", name), "Unknown field.")
        for name in wall.inputs
        if name not in method.inputs.model_fields
    ]
    if own := [problem for problem in problems if not project_input(method, problem.path)]:
        raise Refused(f"“{wall}”: {InputError(own)}")


def _require(model: Any, data: dict[str, Any], what: str) -> None:
    if problems := validate(model, data)[1]:
        raise Refused(f"{what}: {InputError(problems)}")


def copy(project: Project, actor: User) -> Project:
    saved = save(project).model_copy(update={"name": f"{project.name[:113]} (copy)"})
    return restore(saved, project.firm, actor)
