"""Copy, export, import, archive and delete a project."""

from django.http import FileResponse
from rest_framework import serializers
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from calcs import archive
from calcs.api.imports import Upload
from calcs.api.projects import ProjectSerializer, project_created
from calcs.views.runs import download
from projects.api.endpoint import HEAVY, Endpoint, Shape, operation
from projects.api.errors import Invalid
from projects.models import Project, Role
from projects.services import Refused
from reports import retiring, transfer


class ProjectFileSerializer(Shape):
    file = Upload(help_text="As an export gives it.")
    firm = serializers.IntegerField(required=False, help_text="Needed if you are an engineer in several.")


class DeletionSerializer(Shape):
    job_number = serializers.CharField(allow_blank=True, help_text="The project's, to confirm it.")


class Copy(Endpoint):
    throttle_classes = HEAVY

    @operation("projects", "copy_project", ProjectSerializer, status=201)
    def post(self, request: Request, pk: int) -> Response:
        """Copy a project's inputs and forces, without its packages."""
        project = self.guard(Project, pk, Role.ENGINEER, even_archived=True)
        return project_created(archive.copy(project, self.user))


class Export(Endpoint):
    throttle_classes = HEAVY

    @operation("projects", "export_project", "application/octet-stream")
    def get(self, request: Request, pk: int) -> FileResponse:
        """The project and its issued PDFs, as one file."""
        project = self.guard(Project, pk)
        return download(transfer.export_project(project), f"{project.job_number} {project.name}", "wallcalc")


class Import(Endpoint):
    parser_classes = (MultiPartParser,)
    throttle_classes = HEAVY

    @operation("projects", "import_project", ProjectSerializer, ProjectFileSerializer, 201)
    def post(self, request: Request) -> Response:
        """Make a new project from an exported file."""
        choose_firm, given = self.firm_for_new_project(), self.read(ProjectFileSerializer)
        try:
            project = transfer.import_project(given["file"], choose_firm(given.get("firm")), self.user)
        except Refused as refusal:
            raise Invalid.at("file", str(refusal)) from refusal
        return project_created(project)


class Archiving(Endpoint):
    def set_archived(self, pk: int, archived: bool) -> Response:
        retiring.set_archived(self.guard(Project, pk, Role.ENGINEER, even_archived=True), self.user, archived)
        return Response(ProjectSerializer(self.guard(Project, pk)).data)


class Archive(Archiving):
    @operation("projects", "archive_project", ProjectSerializer)
    def post(self, request: Request, pk: int) -> Response:
        """Make a project read-only."""
        return self.set_archived(pk, True)


class Unarchive(Archiving):
    @operation("projects", "unarchive_project", ProjectSerializer)
    def post(self, request: Request, pk: int) -> Response:
        """Bring an archived project back."""
        return self.set_archived(pk, False)


class Delete(Endpoint):
    @operation("projects", "delete_project", None, DeletionSerializer, 204)
    def post(self, request: Request, pk: int) -> Response:
        """Delete a project that has no issued work."""
        project = self.guard(Project, pk, Role.ENGINEER, even_archived=True)
        if self.read(DeletionSerializer)["job_number"] != project.job_number:
            raise Invalid.at("job_number", "This is not the project's job number.")
        retiring.delete_project(project, self.user)
        return Response(status=204)
