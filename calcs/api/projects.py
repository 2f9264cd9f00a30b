"""Projects, with their settings, site and storeys."""

from typing import Any

from django.http import FileResponse
from django.urls import reverse
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from calcs import schedule
from calcs.methods.registry import REGIONS
from calcs.snapshots import Snapshots
from calcs.views.runs import download
from projects.api.endpoint import Endpoint, Shape, created, operation
from projects.models import Project, Role
from projects.services import storey_rows

from .storing import store_project


class ProjectFields(Shape):
    client = serializers.CharField(max_length=120, required=False, allow_blank=True)
    address = serializers.CharField(max_length=200, required=False, allow_blank=True)
    settings = serializers.DictField(
        required=False, help_text="Editions of standards, and national parameters."
    )
    site = serializers.DictField(required=False)


class NewProjectSerializer(ProjectFields):
    """The region's schema describes `settings`, `site` and `storeys`."""

    firm = serializers.IntegerField(required=False, help_text="Needed if you are an engineer in several.")
    name = serializers.CharField(max_length=120)
    job_number = serializers.CharField(max_length=24)
    region = serializers.ChoiceField(list(REGIONS))
    storeys = serializers.ListField(
        child=serializers.DictField(), default=list, help_text="From the bottom up."
    )


class ProjectChangeSerializer(ProjectFields):
    version = serializers.IntegerField(help_text="As you last read it.")
    name = serializers.CharField(max_length=120, required=False)
    job_number = serializers.CharField(max_length=24, required=False)
    storeys = serializers.ListField(child=serializers.DictField(), required=False)
    renamed_storeys = serializers.DictField(
        child=serializers.CharField(),
        required=False,
        help_text="New names by old, so that those storeys keep their walls and load cases.",
    )


class ProjectSerializer(serializers.ModelSerializer[Project]):
    settings = serializers.DictField()
    site = serializers.DictField()
    storeys = serializers.SerializerMethodField()

    class Meta:
        model = Project
        fields = (
            *("id", "version", "firm", "name", "job_number", "client", "address", "region"),
            *("archived", "saved_at", "settings", "site", "storeys"),
        )

    def get_storeys(self, project: Project) -> list[dict[str, Any]]:
        return storey_rows(project)


class ProjectFilter(Shape):
    job_number = serializers.CharField(required=False)
    archived = serializers.BooleanField(required=False)


def project_created(project: Project) -> Response:
    return created(ProjectSerializer(project).data, reverse("api-project", args=[project.pk]))


class Projects(Endpoint):
    @operation("projects", "list_projects", ProjectSerializer(many=True), parameters=[ProjectFilter])
    def get(self, request: Request) -> Response:
        """Your firms' projects, the latest first."""
        found = Project.objects.filter(firm__in=self.user.firms(), **self.read(ProjectFilter))
        return self.page(found.prefetch_related("storeys").order_by("-pk"), ProjectSerializer)

    @operation("projects", "create_project", ProjectSerializer, NewProjectSerializer, 201)
    def post(self, request: Request) -> Response:
        """Start a project."""
        choose_firm, given = self.firm_for_new_project(), self.read(NewProjectSerializer)
        project = Project(firm=choose_firm(given.get("firm")), region=given["region"])
        store_project(project, self.user, given)
        return project_created(project)


class ProjectDetail(Endpoint):
    @operation("projects", "get_project", ProjectSerializer)
    def get(self, request: Request, pk: int) -> Response:
        """A project, with its settings, site and storeys."""
        return Response(ProjectSerializer(self.guard(Project, pk)).data)

    @operation("projects", "update_project", ProjectSerializer, ProjectChangeSerializer)
    def patch(self, request: Request, pk: int) -> Response:
        """Change a project. The results that this touches are out of date until they are run again."""
        project = self.guard(Project, pk, Role.ENGINEER)
        store_project(project, self.user, self.read(ProjectChangeSerializer))
        return Response(ProjectSerializer(project).data)


class Schedule(Endpoint):
    @operation(
        "projects", "download_schedule", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
    )
    def get(self, request: Request, pk: int) -> FileResponse:
        """The wall schedule, as a workbook."""
        snapshots = Snapshots(self.guard(Project, pk))
        storeys = [storey["name"] for storey in snapshots.building["storeys"]]
        book = schedule.workbook(schedule.schedule(snapshots), storeys)
        return download(book, f"{snapshots.project.job_number} schedule", "xlsx")
