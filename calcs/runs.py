"""Start runs, and say whether a wall's latest one still stands."""

from collections.abc import Collection
from dataclasses import dataclass

from django.db import transaction
from django.db.models import Max

from projects.models import Project, User, Wall

from . import jobs
from .methods.calculation import fingerprint
from .methods.registry import METHODS
from .models import Run
from .snapshots import Snapshots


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


def compare(wall: Wall | None, run: Run | None, snapshots: Snapshots | None = None) -> Result:
    reason = ""
    if wall is None:
        reason = "The wall has been deleted."
    elif run and run.stamp != (snapshots or Snapshots(wall.project)).stamp(wall):
        reason = "The inputs have changed since this check."
    elif run and run.method_version != METHODS[run.method].version:
        reason = "Wallcalc's method has changed since this check."
    return Result(wall, run, reason)


def latest_result(wall: Wall) -> Result:
    return compare(wall, wall.runs.defer("sheet", "calculation").last())


def latest_results(snapshots: Snapshots, only: Collection[int] | None = None) -> dict[int, Result]:
    """By the wall's id, in a fixed number of queries."""
    runs = Run.objects.filter(project=snapshots.project)
    latest = runs.order_by().values("wall").annotate(last=Max("pk")).values("last")
    found = {run.wall_id: run for run in runs.filter(pk__in=latest).defer("sheet", "calculation")}
    walls = (wall for wall in snapshots.walls if only is None or wall.pk in only)
    return {wall.pk: compare(wall, found.get(wall.pk), snapshots) for wall in walls}


def start_check(wall: Wall, actor: User) -> Run:
    [run] = start_checks(wall.project, actor, [wall.pk])
    return run


@transaction.atomic
def start_checks(project: Project, actor: User, only: Collection[int] | None = None) -> list[Run]:
    """Queue a run of each wall as it is stored, or retry its failed one. One that stands is left alone."""
    snapshots, runs = Snapshots(Project.objects.select_for_update().get(pk=project.pk)), []
    for result in latest_results(snapshots, only).values():
        wall, run = result.wall, result.run
        assert wall
        if run is None or result.out_of_date:
            calculation = snapshots.file(wall)
            run = Run.objects.create(
                project=project,
                wall=wall,
                title=wall.name,
                calculation=calculation,
                fingerprint=fingerprint(calculation),
                stamp=snapshots.stamp(wall),
                method=wall.method,
                method_version=METHODS[wall.method].version,
                requested_by=actor,
            )
            jobs.enqueue(run)
            # Let go of it, so that a large project's files are not all in memory at once.
            del run.calculation
        elif run.state == Run.State.FAILED:
            jobs.retry(run)
        runs.append(run)
    return runs
