from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.http import HttpResponse
from django.shortcuts import render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from calcs.forms.project import ProjectForm, building_sections
from calcs.methods.registry import METHODS, REGIONS
from calcs.runs import latest_results, start_checks
from calcs.snapshots import Snapshots
from projects.access import Request, guard, may_edit
from projects.models import Project, Role
from projects.views import go_to


@never_cache
def overview(request: Request, pk: int, template: str = "calcs/project.html") -> HttpResponse:
    project = guard(request, Project, pk)
    region, results = REGIONS[project.region], list(latest_results(Snapshots(project)).values())
    context = {
        "project": project,
        "region": region,
        "results": results,
        "pending": sum(result.pending for result in results),
        "imports": project.imports.filter(state__in=["current", "pending"]).defer("table", "summary"),
        "unchecked": sum(result.needs_check for result in results),
        "methods": [method for method in METHODS.values() if method.region == project.region],
        "building": building_sections(project),
        "may_edit": may_edit(request.user, project),
    }
    return render(request, template, context)


def create(request: Request) -> HttpResponse:
    if not request.user.firms(Role.ENGINEER).exists():
        raise PermissionDenied("Starting a project needs the engineer role.")
    region = request.GET.get("region")
    if region not in REGIONS:
        regions = [(each, [m for m in METHODS.values() if m.region == each.key]) for each in REGIONS.values()]
        return render(request, "calcs/regions.html", {"regions": regions})
    return _form_page(request, Project(region=region))


def edit(request: Request, pk: int) -> HttpResponse:
    return _form_page(request, guard(request, Project, pk, Role.ENGINEER))


def _form_page(request: Request, project: Project) -> HttpResponse:
    stored_name = project.name
    form = ProjectForm(project, request.user, request.POST if request.method == "POST" else None)
    if request.method == "POST" and form.save():
        messages.success(request, "The project is saved.")
        return go_to(request, project)
    return render(
        request,
        "calcs/project_form.html",
        {"form": form, "stored_name": stored_name, "show_errors": request.method == "POST"},
    )


@require_POST
def check_all(request: Request, pk: int) -> HttpResponse:
    project = guard(request, Project, pk, Role.ENGINEER)
    start_checks(project, request.user)
    return go_to(request, project)
