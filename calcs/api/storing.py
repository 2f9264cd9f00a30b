"""Validate what a request gives for a project or a wall, and store it. The services trust their callers."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from typing import Any

from django.db import transaction
from pydantic import ValidationError

from calcs.building import by_storey
from calcs.methods import InputError
from calcs.methods.base import Method
from calcs.methods.calculation import Titled, parse
from calcs.methods.registry import METHODS, REGIONS
from calcs.methods.schema import Path, Problem, inputs_of
from calcs.methods.seismic.plan import Placed
from calcs.methods.validation import MISSING, validate
from calcs.places import project_input
from calcs.runs import start_checks
from calcs.snapshots import Snapshots, applying
from projects import services
from projects.api.errors import Invalid
from projects.models import Project, User, Wall

Given = Mapping[str, Any]


def refuse(problems: Iterable[Problem], at: Path = ()) -> None:
    if faults := [((*at, *problem.path), problem.message) for problem in problems]:
        raise Invalid(faults)


def merged(stored: Any, patch: Any) -> Any:
    """A JSON merge patch: objects are merged, lists are replaced, and null removes a field."""
    if isinstance(patch, list):
        return [merged(None, row) for row in patch]
    if not isinstance(patch, Mapping):
        return patch
    kept = stored if isinstance(stored, Mapping) else {}
    both = {**kept, **{name: merged(kept.get(name), value) for name, value in patch.items()}}
    return {name: value for name, value in both.items() if value is not None}


def store_project(project: Project, actor: User, given: Given) -> None:
    if project.pk and given["version"] != project.version:
        raise services.Conflict("project", project.version)
    for name in given.keys() & {"name", "job_number", "client", "address"}:
        setattr(project, name, given[name])
    project.site = merged(project.site, given.get("site", {}))
    project.settings = merged(project.settings, given.get("settings", {}))
    storeys = merged(None, given["storeys"]) if "storeys" in given else services.storey_rows(project)

    own = {"site", "storeys"}
    refuse(
        Problem(("settings", name), "Give this beside the settings.") for name in own & set(project.settings)
    )
    site = {"site": project.site} if project.site else {}
    problems = validate(REGIONS[project.region].building, {**project.settings, **site, "storeys": storeys})[1]
    refuse(p if own & set(p.path[:1]) else Problem(("settings", *p.path), p.message) for p in problems)

    names, renames = [row["name"] for row in storeys], given.get("renamed_storeys", {})
    stored = {storey.name: storey.pk for storey in project.storeys.all()} if project.pk else {}
    refuse(
        Problem(
            ("renamed_storeys", old), "Must lead from a stored storey that goes to a new one in `storeys`."
        )
        for old, new in renames.items()
        if old not in stored or old in names or new in stored or new not in names
    )
    began_as = {new: stored[old] for old, new in renames.items()}
    services.save_project(project, actor, storeys, [began_as.get(name) for name in names])


@transaction.atomic
def store_walls(project: Project, actor: User, changes: Mapping[Path, tuple[Wall, Given]]) -> None:
    """By each wall's place in the request. As on a wall's page, a gap in the project does not hold it back."""
    for at, (wall, given) in changes.items():
        _store_wall(wall, actor, given, at)
    # Imported cases and a share of the earthquake can be judged only with everything in place.
    snapshots = Snapshots(project)
    for at, (wall, _) in changes.items():
        try:
            parse(snapshots.file(wall))
        except InputError as error:
            refuse((p for p in error.problems if not project_input(METHODS[wall.method], p.path)), at)
    start_checks(project, actor, {wall.pk for wall, _ in changes.values()})


def _store_wall(wall: Wall, actor: User, given: Given, at: Path) -> None:
    if wall.pk and given["version"] != wall.version:
        raise services.Conflict("wall", wall.version)
    method, rows = METHODS[wall.method], merged(None, given.get("load_cases"))
    storeys = {storey.name: storey for storey in wall.project.storeys.all()}
    wall.name, wall.inputs = given.get("name", wall.name), merged(wall.inputs, given.get("inputs", {}))
    problems = [Problem(("name",), p.message) for p in validate(Titled, {"title": wall.name})[1]]
    if wall.project.walls.filter(name=wall.name).exclude(pk=wall.pk).exists():
        problems.append(Problem(("name",), "Another wall in this project has this name."))
    if "inputs" in given:
        problems += input_problems(method, wall.inputs, Snapshots(wall.project).supplied(wall))
    problems += _load_case_problems(method, rows or [], storeys)
    problems += _place_problems(method, given, storeys)
    refuse(problems, at)

    if "position" in given:
        place = given["position"] or {}
        wall.x_m, wall.y_m, wall.direction = place.get("x_m"), place.get("y_m"), place.get("direction", "")
    if "storey" in given:
        wall.storey = storeys.get(given["storey"])
    services.save_wall(wall, actor, rows)


def input_problems(method: Method, inputs: Given, supplied: Given) -> list[Problem]:
    """Of a wall's own inputs."""
    theirs = {name for name, item in inputs_of(method.inputs).items() if item.about.from_project}
    everything = {**inputs, **supplied}
    problems = validate(method.inputs, applying(method, everything)[0], ("inputs",))[1]
    try:
        method.inputs.model_validate(everything)
    except ValidationError:
        # Entries for options that are off are stored too. They may be unfinished, but not unknown or unsound.
        problems += [p for p in validate(method.inputs, everything, ("inputs",))[1] if p.message != MISSING]
    return [p for p in problems if not project_input(method, p.path)] + [
        Problem(("inputs", name), "The project supplies this. Leave it out.")
        for name in inputs
        if name in theirs
    ]


def _load_case_problems(method: Method, rows: Sequence[Given], storeys: Collection[str]) -> Iterator[Problem]:
    if method.load_case is None:
        yield from [Problem(("load_cases",), "This method takes no load cases.")] * bool(rows)
        return
    for index, row in enumerate(rows):
        case, problems = validate(method.load_case, row, ("load_cases", index))
        yield from problems
        if case and case.source:
            yield Problem(("load_cases", index, "source"), "Only an import sets this. Leave it out.")
        if case and case.storey and not by_storey(method.key):
            yield Problem(("load_cases", index, "storey"), "This method has no storeys.")
        elif case and case.storey and case.storey not in storeys:
            yield Problem(("load_cases", index, "storey"), _no_storey(storeys))


def _place_problems(method: Method, given: Given, storeys: Collection[str]) -> Iterator[Problem]:
    if given.get("position") and not method.pier:
        yield Problem(("position",), "This kind of calculation cannot stand on a plan.")
    elif given.get("position"):
        yield from validate(Placed, {"name": "Wall", **given["position"]}, ("position",))[1]
    if given.get("storey") and (by_storey(method.key) or not method.pier):
        yield Problem(("storey",), "Only a wall that covers one storey stands in one.")
    elif given.get("storey") and given["storey"] not in storeys:
        yield Problem(("storey",), _no_storey(storeys))


def _no_storey(storeys: Collection[str]) -> str:
    return f"Must be one of the project's storeys: {', '.join(storeys)}."
