"""A package's PDF, and those that came with an imported project."""

from typing import Any

from django.http import FileResponse
from django.urls import reverse
from rest_framework import serializers
from rest_framework.exceptions import NotFound
from rest_framework.request import Request
from rest_framework.response import Response

from calcs import jobs
from calcs.api.results import JobSerializer
from calcs.views.runs import download
from projects.api.endpoint import Endpoint, Shape, accepted, operation
from projects.api.errors import Damaged
from projects.models import Project
from projects.services import Refused
from reports import services
from reports.contents import parts_of, title_block
from reports.models import EarlierIssue, Package, Rendering
from reports.storage import read_intact


class PdfSerializer(JobSerializer):
    is_issue = serializers.BooleanField(help_text="Any other PDF is marked DRAFT.")
    sha256 = serializers.CharField()
    file = serializers.SerializerMethodField(help_text="Its address, once it is made.")

    def get_file(self, rendering: Rendering) -> str | None:
        return reverse("api-pdf-file", args=[rendering.package_id]) if rendering.done else None


class EarlierIssueSerializer(Shape):
    id = serializers.IntegerField()
    title = serializers.CharField()
    sha256 = serializers.CharField()
    file = serializers.SerializerMethodField()

    def get_file(self, issue: Any) -> str:
        return reverse("api-earlier-issue-file", args=[issue.pk])


def _current(package: Package) -> Rendering:
    rendering = services.current_rendering(package, parts_of(package))
    if rendering is None:
        raise NotFound("No PDF has been asked for since this package last changed.")
    return rendering


def _download(stored: Rendering | EarlierIssue, name: str) -> FileResponse:
    content = read_intact(stored.file.name, stored.sha256)
    if content is None:
        raise Damaged
    return download(content, name, "pdf")


class Pdf(Endpoint):
    @operation("pdfs", "get_pdf", PdfSerializer)
    def get(self, request: Request, pk: int) -> Response:
        """How the issued PDF is going, or a draft one that still shows what the package holds."""
        return Response(PdfSerializer(_current(self.guard(Package, pk))).data)

    @operation("pdfs", "request_pdf", PdfSerializer, status=202)
    def post(self, request: Request, pk: int) -> Response:
        """Ask for a draft PDF, or try a failed issue again."""
        package = self.guard(Package, pk)
        if issue := package.renderings.filter(is_issue=True).first():
            jobs.retry(issue)
        else:
            services.request_draft_pdf(package, self.user)
        return accepted(PdfSerializer(_current(package)).data, reverse("api-pdf", args=[pk]))


class PdfFile(Endpoint):
    @operation("pdfs", "download_pdf", "application/pdf")
    def get(self, request: Request, pk: int) -> FileResponse:
        """The PDF itself."""
        package = self.guard(Package, pk)
        rendering = _current(package)
        if not rendering.done:
            raise Refused(f"The PDF is not made: its job is {rendering.state}. {rendering.error}".strip())
        name = f"{title_block(package).job_number} {package.title[:80]} rev {package.revision}"
        return _download(rendering, name if rendering.is_issue else f"{name} DRAFT")


class EarlierIssues(Endpoint):
    @operation("pdfs", "list_earlier_issues", EarlierIssueSerializer(many=True))
    def get(self, request: Request, pk: int) -> Response:
        """The PDFs that came with an imported project. They were signed off elsewhere."""
        return self.page(self.guard(Project, pk).earlier_issues.all(), EarlierIssueSerializer)


class EarlierIssueFile(Endpoint):
    @operation("pdfs", "download_earlier_issue", "application/pdf")
    def get(self, request: Request, pk: int) -> FileResponse:
        """One of those PDFs."""
        issue = self.guard(EarlierIssue, pk)
        return _download(issue, issue.title)
