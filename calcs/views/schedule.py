"""Pages that work on many walls: the schedule, editing, sizing and the plan."""

from typing import Any

from django.contrib import messages
from django.http import HttpResponse
from django.http.response import HttpResponseBase
from django.shortcuts import render
from django.urls import reverse
from django.utils.http import urlencode
from django.utils.safestring import mark_safe
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from calcs import changes, schedule
from calcs.forms.many import ManyForm
from calcs.forms.plan import PlanForm
from calcs.methods.registry import METHODS
from calcs.methods.seismic.plan import Plan, PlanWall, draw_plan
from calcs.models import Sizing
from calcs.runs import start_checks
from calcs.snapshots import Snapshots
from projects.access import Request, guard, may_edit
from projects.models import Project, Role
from projects.services import Refused
from projects.views import go_to

from .runs import download


def _ids(values: list[str]) -> set[int]:
    return {int(each) for value in values for each in value.split(",") if each.isdecimal() and len(each) < 15}


@never_cache
def overview(request: Request, pk: int) -> HttpResponseBase:
    project = guard(request, Project, pk)
    snapshots, order = Snapshots(project), request.GET.get("order", "name")
    lines = schedule.schedule(snapshots, request.GET.get("search", ""), request.GET.get("status", ""), order)
    storeys = [storey["name"] for storey in snapshots.building["storeys"]]
    if request.GET.get("format") == "xlsx":
        return download(schedule.workbook(lines, storeys), f"{project.job_number} schedule", "xlsx")
    pending = project.runs.filter(state__in=["queued", "running"]).count()
    context = {
        "project": project,
        "lines": lines,
        "total": len(snapshots.walls),
        "pending": pending,
        "heads": [
            (title, f"-{key}" if order == key else key, order.lstrip("-") == key)
            for key, (title, _) in schedule.ORDERS.items()
        ],
        "statuses": schedule.STATUSES,
        "storeys": storeys,
        "map": schedule.utilisation_map(lines, len(storeys)),
        "may_edit": may_edit(request.user, project),
    }
    return render(request, "calcs/schedule.html", context)


@never_cache
def progress(request: Request, pk: int) -> HttpResponse:
    """A progress bar, which reloads its page when the last check is done."""
    project = guard(request, Project, pk)
    pending = project.runs.filter(state__in=["queued", "running"]).count()
    started = max([pending, *_ids(request.GET.getlist("of"))])
    context = {"project": project, "pending": pending, "started": started, "finished": started - pending}
    return (
        render(request, "calcs/progress.html", context)
        if pending
        else HttpResponse(headers={"HX-Trigger": "checked"})
    )


@require_POST
def act(request: Request, pk: int) -> HttpResponse:
    project = guard(request, Project, pk, Role.ENGINEER)
    ids, action = _ids(request.POST.getlist("walls")), request.POST.get("action")
    if action == "check":
        start_checks(project, request.user)
    elif not ids:
        messages.info(request, "Tick at least one wall first.")
    elif action == "size":
        changes.start_sizing(project, request.user, ids)
        return go_to(request, "sizing", pk)
    else:
        return go_to(
            request,
            f"{reverse('walls-edit', args=[pk])}?{urlencode({'walls': ','.join(map(str, sorted(ids)))})}",
        )
    return go_to(request, "schedule", pk)


def edit_many(request: Request, pk: int) -> HttpResponse:
    project = guard(request, Project, pk, Role.ENGINEER)
    walls = list(project.walls.filter(pk__in=_ids(request.GET.getlist("walls"))))
    if len({wall.method for wall in walls}) != 1:
        messages.info(request, "Tick walls of one kind to edit them together.")
        return go_to(request, "schedule", pk)
    form = ManyForm(walls, request.POST if request.method == "POST" else None)
    if request.method == "POST" and form.save(request.user):
        messages.success(request, f"{len(walls)} saved, and being checked.")
        return go_to(request, "schedule", pk)
    return render(request, "calcs/edit_many.html", {"project": project, "form": form, "show_errors": True})


@never_cache
def sizing(request: Request, pk: int) -> HttpResponse:
    """A post applies the candidates that it names, each as `sizing.index`."""
    project, error = guard(request, Project, pk, Role.ENGINEER if request.method == "POST" else None), ""
    if request.method == "POST":
        pairs = (each.partition(".") for each in request.POST.get("apply", "").split(","))
        chosen = {
            sizing: index
            for first, _, second in pairs
            for sizing in _ids([first])
            for index in _ids([second])
        }
        try:
            changes.apply_sizes(project, request.user, chosen)
            messages.success(request, f"The bars are applied to {len(chosen)} wall{'s' * (len(chosen) > 1)}.")
            return go_to(
                request, "sizing" if Sizing.objects.filter(wall__project=project) else "schedule", pk
            )
        except Refused as refusal:
            error = str(refusal)
    snapshots, rows = Snapshots(project), []
    walls = {wall.pk: wall for wall in snapshots.walls}
    for each in Sizing.objects.filter(wall__project=project).defer("calculation"):
        wall = walls[each.wall_id]
        pier = METHODS[wall.method].pier
        rows.append(
            (each, wall, pier.describe(wall.inputs)[1] if pier else "", each.stamp == snapshots.stamp(wall))
        )
    context = {
        "project": project,
        "rows": rows,
        "finished": sum(not each.pending for each, *_ in rows),
        "lightest": ",".join(
            f"{each.pk}.0" for each, *_, current in rows if current and each.search.candidates
        ),
        "may_edit": may_edit(request.user, project),
        "error": error,
    }
    return render(request, "calcs/sizing.html", context)


@never_cache
def plan(request: Request, pk: int) -> HttpResponse:
    project = guard(request, Project, pk, Role.ENGINEER if request.method == "POST" else None)
    snapshots = Snapshots(project)
    context: dict[str, Any] = {
        "project": project,
        "may_edit": may_edit(request.user, project),
        "show_errors": True,
    }
    analysis = next(iter(snapshots.analyses), None)
    values = analysis.outcome[1] if analysis else {}
    if walls := [PlanWall.model_construct(**row) for row in snapshots.layout.rows]:
        outline = Plan(**analysis.wall.inputs["plan"]) if analysis else None
        centre = (values["x_r"], values["y_r"]) if "x_r" in values else None
        context["drawing"] = mark_safe(draw_plan(outline, walls, centre))
        context["shares"] = list(zip(walls, values.get("share") or [None] * len(walls), strict=True))
    form = PlanForm(Snapshots(project), request.POST if request.method == "POST" else None)
    if request.method == "POST" and form.save(request.user):
        messages.success(request, "The plan is saved.")
        return go_to(request, "plan", pk)
    method = next(
        each
        for each in METHODS.values()
        if each.region == project.region and "share" in each.inputs.model_fields
    )
    return render(
        request, "calcs/plan.html", context | {"form": form, "analysis": analysis, "method": method}
    )
