from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.http import HttpResponse
from django.http.response import HttpResponseBase
from django.shortcuts import render
from django.views.decorators.http import require_POST

from calcs import archive
from calcs.views.runs import download
from projects.access import Request, guard
from projects.models import Project, Role
from projects.services import Refused
from projects.views import go_to
from reports import transfer
from reports.models import EarlierIssue
from reports.storage import read_intact


@require_POST
def copy(request: Request, pk: int) -> HttpResponse:
    project = guard(request, Project, pk, Role.ENGINEER, even_archived=True)
    try:
        project = archive.copy(project, request.user)
        messages.success(request, "This is the copy. It has the inputs and the forces, and no packages.")
    except Refused as refusal:
        messages.error(request, f"The project could not be copied. {refusal}")
    return go_to(request, project)


def export(request: Request, pk: int) -> HttpResponseBase:
    project = guard(request, Project, pk)
    try:
        return download(transfer.export_project(project), f"{project.job_number} {project.name}", "wallcalc")
    except Refused as refusal:
        messages.error(request, str(refusal))
        return go_to(request, project)


def import_(request: Request) -> HttpResponse:
    firms, error = request.user.firms(Role.ENGINEER), ""
    if not firms:
        raise PermissionDenied("Importing a project needs the engineer role.")
    if request.method == "POST":
        firm = next((firm for firm in firms if str(firm.pk) == request.POST.get("firm")), firms[0])
        try:
            if "file" not in request.FILES:
                raise Refused("Choose a file.")
            return go_to(request, transfer.import_project(request.FILES["file"], firm, request.user))  # type: ignore[arg-type]
        except Refused as refusal:
            error = str(refusal)
    return render(request, "reports/import_project.html", {"firms": firms, "error": error})


def earlier_pdf(request: Request, pk: int) -> HttpResponseBase:
    issue = guard(request, EarlierIssue, pk)
    if content := read_intact(issue.file.name, issue.sha256):
        return download(content, issue.title, "pdf")
    return render(request, "reports/pdf_damaged.html", {"stored": issue}, status=500)
