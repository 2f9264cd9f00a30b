"""Start runs, and say whether a wall's latest one still stands."""

from dataclasses import dataclass

from django.db import transaction
from django.db.models import Max, prefetch_related_objects

from projects.models import Project, User, Wall

from . import jobs
from .methods.calculation import fingerprint
from .methods.registry import METHODS
from .models import Run
from .snapshots import snapshot


@dataclass(frozen=True)
class Result:
    """A run, and how it stands against the wall as it is now."""

    wall: Wall | None
    run: Run | None
    out_of_date: str
    """Why, or empty."""

    @property
    def method_title(self) -> str:
        return METHODS[self.wall.method].title if self.wall else ""

    @property
    def pending(self) -> bool:
        return self.run is not None and self.run.pending

    @property
    def needs_check(self) -> bool:
        return self.run is None or bool(self.out_of_date) or self.run.state == Run.State.FAILED

    @property
    def current(self) -> Run | None:
        """The run, if it has a result for the wall as it is now."""
        return self.run if self.run and self.run.done and not self.out_of_date else None


def compare(wall: Wall | None, run: Run | None) -> Result:
    reason = ""
    if wall is None:
        reason = "The wall has been deleted."
    elif run and run.fingerprint != fingerprint(snapshot(wall)):
        reason = "The inputs have changed since this check."
    elif run and run.method_version != METHODS[run.method].version:
        reason = "Wallcalc's method has changed since this check."
    return Result(wall, run, reason)


def latest_result(wall: Wall) -> Result:
    return compare(wall, wall.runs.defer("sheet", "calculation").last())


def latest_results(project: Project) -> list[Result]:
    """One for each wall, in a fixed number of queries."""
    prefetch_related_objects([project], "storeys", "walls__load_cases")
    latest = project.runs.order_by().values("wall").annotate(last=Max("pk")).values("last")
    runs = {run.wall_id: run for run in project.runs.filter(pk__in=latest).defer("sheet", "calculation")}
    return [compare(wall, runs.get(wall.pk)) for wall in project.walls.all()]


@transaction.atomic
def start_check(wall: Wall, actor: User) -> Run:
    """Queue a run of the wall as it is stored, or retry its failed one. One that stands is left alone."""
    wall = Wall.objects.select_for_update().get(pk=wall.pk)
    result = latest_result(wall)
    if result.run and not result.out_of_date:
        jobs.retry(result.run)
        return result.run
    calculation = snapshot(wall)
    run = Run.objects.create(
        project=wall.project,
        wall=wall,
        title=wall.name,
        calculation=calculation,
        fingerprint=fingerprint(calculation),
        method=wall.method,
        method_version=METHODS[wall.method].version,
        requested_by=actor,
    )
    jobs.enqueue(run)
    return run
