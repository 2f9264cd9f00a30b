"""Checks, and searches for the lightest bars. Both are jobs."""

from django.shortcuts import get_object_or_404
from django.urls import reverse
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from calcs import changes
from calcs.methods.registry import METHODS
from calcs.models import Run, Sizing
from calcs.runs import compare, start_check, start_checks
from calcs.snapshots import Snapshots
from projects.api.endpoint import Endpoint, Shape, accepted, operation
from projects.api.errors import Invalid
from projects.models import Project, Role, Wall
from projects.services import Refused

from .methods import CalculationSerializer
from .results import JobSerializer, RunResultSerializer, RunSerializer
from .walls import WallSerializer, described


class RunsSerializer(Shape):
    runs = serializers.ListField(child=serializers.IntegerField(), help_text="One for each wall.")


class RunFilter(Shape):
    pending = serializers.BooleanField(default=False, help_text="Only those that are queued or running.")


class CandidateSerializer(Shape):
    description = serializers.CharField(source="label")
    changes = serializers.DictField(help_text="To the wall's inputs.")
    kg_m2 = serializers.FloatField()
    status = serializers.CharField()
    governing = serializers.CharField()
    utilisation_text = serializers.CharField(source="utilisation")


class SizingSerializer(JobSerializer):
    out_of_date = serializers.BooleanField(help_text="The wall has changed, so no candidate is given.")
    candidates = CandidateSerializer(many=True, help_text="The lightest first.")
    obstacle = serializers.CharField(help_text="The checks that no choice of bars passes.")


class SizingChoiceSerializer(Shape):
    sizing = serializers.IntegerField(help_text="The id of the search that you read.")
    candidate = serializers.IntegerField(min_value=0, help_text="Its place in the list, from 0.")


class RunList(Endpoint):
    def listed(self, owner: Project | Wall, project: Project) -> Response:
        runs = owner.runs.defer("sheet", "calculation").select_related("wall__storey").order_by("-pk")
        if self.read(RunFilter)["pending"]:
            runs = runs.filter(state__in=[Run.State.QUEUED, Run.State.RUNNING])
        return self.page(runs, RunSerializer, snapshots=Snapshots(project))


class ProjectRuns(RunList):
    @operation("runs", "list_project_runs", RunSerializer(many=True), parameters=[RunFilter])
    def get(self, request: Request, pk: int) -> Response:
        """A project's runs, the latest first."""
        project = self.guard(Project, pk)
        return self.listed(project, project)

    @operation("runs", "run_project", RunsSerializer, status=202)
    def post(self, request: Request, pk: int) -> Response:
        """Check every wall that has no current result. `Location` lists the runs that are still to finish."""
        runs = start_checks(self.guard(Project, pk, Role.ENGINEER), self.user)
        return accepted(
            {"runs": [run.pk for run in runs]}, reverse("api-project-runs", args=[pk]) + "?pending=true"
        )


class WallRuns(RunList):
    @operation("runs", "list_wall_runs", RunSerializer(many=True), parameters=[RunFilter])
    def get(self, request: Request, pk: int) -> Response:
        """A wall's runs, the latest first."""
        wall = self.guard(Wall, pk)
        return self.listed(wall, wall.project)

    @operation("runs", "run_wall", RunSerializer, status=202)
    def post(self, request: Request, pk: int) -> Response:
        """Check a wall. A run that still stands is given again, and one that failed is tried again."""
        run = start_check(self.guard(Wall, pk, Role.ENGINEER), self.user)
        return accepted(RunSerializer(self.guard(Run, run.pk)).data, reverse("api-run", args=[run.pk]))


class RunDetail(Endpoint):
    @operation("runs", "get_run", RunSerializer)
    def get(self, request: Request, pk: int) -> Response:
        """How a run is going, and whether it still stands."""
        return Response(RunSerializer(self.guard(Run, pk)).data)


class RunResult(Endpoint):
    @operation("runs", "get_run_result", RunResultSerializer)
    def get(self, request: Request, pk: int) -> Response:
        """A finished run's values, checks and warnings."""
        run = self.guard(Run, pk)
        if not run.done:
            raise Refused(f"This run has no result: it is {run.state}. {run.error}".strip())
        reason = compare(run.wall, run).out_of_date
        status = {"status": "out_of_date" if reason else run.status, "status_when_run": run.status}
        return Response(run.record.result() | status | {"reason": reason})


class RunCalculation(Endpoint):
    @operation("runs", "get_run_calculation", CalculationSerializer)
    def get(self, request: Request, pk: int) -> Response:
        """The run's calculation file, which reproduces it."""
        return Response(self.guard(Run, pk).calculation)


def _sizing(wall: Wall) -> object:
    sizing = get_object_or_404(Sizing.objects.defer("calculation"), wall=wall)
    stale = sizing.stamp != Snapshots(wall.project).stamp(wall)
    found = {"candidates": [], "obstacle": ""} if stale else vars(sizing.search)
    return SizingSerializer(vars(sizing) | found | {"out_of_date": stale}).data


class WallSizing(Endpoint):
    @operation("sizing", "get_sizing", SizingSerializer)
    def get(self, request: Request, pk: int) -> Response:
        """The wall's latest search for bars."""
        return Response(_sizing(self.guard(Wall, pk)))

    @operation("sizing", "size_wall", SizingSerializer, status=202)
    def post(self, request: Request, pk: int) -> Response:
        """Search for the lightest bars that pass."""
        wall = self.guard(Wall, pk, Role.ENGINEER)
        if not METHODS[wall.method].pier:
            raise Refused("This kind of calculation cannot be sized.")
        changes.start_sizing(wall.project, self.user, [pk])
        return accepted(_sizing(wall), reverse("api-sizing", args=[pk]))


class ApplySizing(Endpoint):
    @operation("sizing", "apply_sizing", WallSerializer, SizingChoiceSerializer)
    def post(self, request: Request, pk: int) -> Response:
        """Give the wall one of the candidates' bars, and queue its check."""
        wall, given = self.guard(Wall, pk, Role.ENGINEER), self.read(SizingChoiceSerializer)
        sizing = Sizing.objects.filter(wall=wall, pk=given["sizing"]).defer("calculation").first()
        if sizing is None:
            raise Refused("That search has been applied or replaced. Size the wall again.")
        if given["candidate"] >= len(sizing.search.candidates):
            raise Invalid.at("candidate", f"The search has {len(sizing.search.candidates)}, counted from 0.")
        changes.apply_sizes(wall.project, self.user, {sizing.pk: given["candidate"]})
        return Response(described(wall.project, [pk])[0])
