"""Walls and their load cases. Each save queues the wall's check."""

from collections.abc import Sequence
from typing import Any

from django.db import transaction
from django.urls import reverse
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from calcs.forms.wall import MOST_LOAD_CASES
from calcs.methods.registry import METHODS
from calcs.runs import latest_results, start_check
from calcs.snapshots import Snapshots
from projects import services
from projects.api.endpoint import Endpoint, Shape, created, operation
from projects.api.errors import Invalid
from projects.models import LoadCase, Project, Role, Wall

from .results import STATUSES, StandingSerializer, standing
from .storing import store_walls

MOST_WALLS = 500
"""In one change."""


def _load_cases(**more: Any) -> serializers.ListField:
    return serializers.ListField(child=serializers.DictField(), max_length=MOST_LOAD_CASES, **more)


class PositionSerializer(Shape):
    """The middle of a wall on the plan."""

    x_m = serializers.FloatField()
    y_m = serializers.FloatField()
    direction = serializers.ChoiceField(["x", "y"])


class WallFields(Shape):
    position = PositionSerializer(required=False, allow_null=True)
    storey = serializers.CharField(required=False, allow_null=True, help_text="For a wall of one storey.")
    load_cases = _load_cases(required=False, help_text="They replace the typed ones. Imported ones stay.")


class NewWallSerializer(WallFields):
    name = serializers.CharField(max_length=120)
    method = serializers.ChoiceField(list(METHODS))
    inputs = serializers.DictField(help_text="The method's inputs, less those that the project supplies.")


class WallChangeSerializer(WallFields):
    version = serializers.IntegerField(help_text="As you last read it.")
    name = serializers.CharField(max_length=120, required=False)
    inputs = serializers.DictField(required=False, help_text="Merged with the stored ones. Null removes one.")


class NamedWallChangeSerializer(WallChangeSerializer):
    id = serializers.IntegerField()


class WallsChangeSerializer(Shape):
    walls = serializers.ListField(child=NamedWallChangeSerializer(), min_length=1, max_length=MOST_WALLS)


class LoadCasesChangeSerializer(Shape):
    version = serializers.IntegerField(help_text="The wall's, as you last read it.")
    load_cases = _load_cases()


class WallSerializer(Shape):
    id = serializers.IntegerField()
    version = serializers.IntegerField()
    project = serializers.IntegerField(source="project_id")
    name = serializers.CharField()
    method = serializers.CharField()
    inputs = serializers.DictField()
    pier = serializers.CharField(help_text="Its label in imported force tables.")
    storey = serializers.CharField(allow_null=True)
    position = serializers.SerializerMethodField()
    saved_at = serializers.DateTimeField()
    result = serializers.SerializerMethodField()

    @extend_schema_field(PositionSerializer(allow_null=True))
    def get_position(self, wall: Wall) -> Any:
        return PositionSerializer(wall).data if wall.direction else None

    @extend_schema_field(StandingSerializer)
    def get_result(self, wall: Wall) -> dict[str, Any]:
        return standing(self.context["results"][wall.pk])


class WallsSerializer(Shape):
    walls = WallSerializer(many=True)


class WallFilter(Shape):
    name = serializers.CharField(required=False)
    status = serializers.ChoiceField(STATUSES, required=False)


class LoadCaseFilter(Shape):
    imported = serializers.BooleanField(default=False, help_text="The imported ones, in place of the typed.")


class LoadCaseSerializer(Shape):
    """As in a calculation file. The actions that follow these fields are in the method's load case schema."""

    name = serializers.CharField()
    kind = serializers.CharField()
    storey = serializers.CharField(required=False)

    def to_representation(self, case: LoadCase) -> dict[str, Any]:
        storey = {"storey": case.storey.name} if case.storey else {}
        source = {"source": f"Row {case.row}"} if case.row else {}
        return {"name": case.name, "kind": case.kind, **storey, **source, **case.actions}


def described(project: Project, ids: Sequence[int]) -> list[Any]:
    """These walls as they are stored now."""
    results = latest_results(Snapshots(project), ids)
    return [WallSerializer(results[pk].wall, context={"results": results}).data for pk in ids]


def _created(wall: Wall) -> Response:
    return created(described(wall.project, [wall.pk])[0], reverse("api-wall", args=[wall.pk]))


class Walls(Endpoint):
    @operation("walls", "list_walls", WallSerializer(many=True), parameters=[WallFilter])
    def get(self, request: Request, pk: int) -> Response:
        """A project's walls and other calculations, each with how its result stands."""
        snapshots, wanted = Snapshots(self.guard(Project, pk)), self.read(WallFilter)
        results = latest_results(snapshots)
        walls = [
            wall
            for wall in snapshots.walls
            if wanted.items() <= {"name": wall.name, "status": standing(results[wall.pk])["status"]}.items()
        ]
        return self.page(walls, WallSerializer, results=results)

    @operation("walls", "create_wall", WallSerializer, NewWallSerializer, 201)
    def post(self, request: Request, pk: int) -> Response:
        """Add a wall, or any other calculation of the project's region."""
        project, given = self.guard(Project, pk, Role.ENGINEER), self.read(NewWallSerializer)
        keys = [key for key, method in METHODS.items() if method.region == project.region]
        if given["method"] not in keys:
            raise Invalid.at("method", f"Must be one of this region's methods: {', '.join(keys)}.")
        wall = Wall(project=project, method=given["method"])
        store_walls(wall.project, self.user, {(): (wall, given)})
        return _created(wall)

    @operation("walls", "update_walls", WallsSerializer, WallsChangeSerializer)
    def patch(self, request: Request, pk: int) -> Response:
        """Change many walls: all of them, or none."""
        project, changes = self.guard(Project, pk, Role.ENGINEER), self.read(WallsChangeSerializer)["walls"]
        ids, walls = [change["id"] for change in changes], {wall.pk: wall for wall in project.walls.all()}
        for index, each in enumerate(ids):
            if each not in walls or each in ids[:index]:
                raise Invalid([(("walls", index, "id"), "Must be a wall of this project, named once.")])
        store_walls(project, self.user, {("walls", i): (walls[c["id"]], c) for i, c in enumerate(changes)})
        return Response({"walls": described(project, ids)})


class WallEditor(Endpoint):
    def change(self, pk: int, shape: type[Shape]) -> Response:
        wall, given = self.guard(Wall, pk, Role.ENGINEER), self.read(shape)
        store_walls(wall.project, self.user, {(): (wall, given)})
        return Response(described(wall.project, [pk])[0])


class WallDetail(WallEditor):
    @operation("walls", "get_wall", WallSerializer)
    def get(self, request: Request, pk: int) -> Response:
        """A wall, and how its result stands."""
        return Response(described(self.guard(Wall, pk).project, [pk])[0])

    @operation("walls", "update_wall", WallSerializer, WallChangeSerializer)
    def patch(self, request: Request, pk: int) -> Response:
        """Change a wall's name, inputs, place or load cases."""
        return self.change(pk, WallChangeSerializer)

    @operation("walls", "delete_wall", status=204)
    def delete(self, request: Request, pk: int) -> Response:
        """Delete a wall. Its runs stay, and so do its sheets in submitted packages."""
        services.delete_wall(self.guard(Wall, pk, Role.ENGINEER), self.user)
        return Response(status=204)


class WallCopy(Endpoint):
    @operation("walls", "copy_wall", WallSerializer, status=201)
    def post(self, request: Request, pk: int) -> Response:
        """Copy a wall, with its load cases."""
        original = self.guard(Wall, pk, Role.ENGINEER)
        with transaction.atomic():
            wall = services.copy_wall(original, self.user)
            start_check(wall, self.user)
        return _created(wall)


class LoadCases(WallEditor):
    @operation("walls", "list_load_cases", LoadCaseSerializer(many=True), parameters=[LoadCaseFilter])
    def get(self, request: Request, pk: int) -> Response:
        """A wall's typed load cases, or its imported ones."""
        wall, imported = self.guard(Wall, pk), self.read(LoadCaseFilter)["imported"]
        cases = wall.load_cases.filter(imported__isnull=not imported).select_related("storey")
        return self.page(cases, LoadCaseSerializer)

    @operation("walls", "replace_load_cases", WallSerializer, LoadCasesChangeSerializer)
    def put(self, request: Request, pk: int) -> Response:
        """Replace all of a wall's typed load cases."""
        return self.change(pk, LoadCasesChangeSerializer)
