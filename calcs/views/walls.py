from typing import Any

from django.contrib import messages
from django.db import transaction
from django.http import Http404, HttpResponse
from django.shortcuts import render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from calcs.forms.wall import WallForm
from calcs.methods.registry import METHODS
from calcs.runs import latest_result, start_check
from projects import services
from projects.access import Request, from_htmx, guard, may_edit
from projects.models import Project, Role, Wall
from projects.views import go_to


def _new_wall(request: Request, pk: int, method: str) -> Wall:
    project = guard(request, Project, pk, Role.ENGINEER)
    if method not in METHODS or METHODS[method].region != project.region:
        raise Http404
    return Wall(project=project, method=method)


def add(request: Request, pk: int, method: str) -> HttpResponse:
    return _editor(request, _new_wall(request, pk, method))


@never_cache
def edit(request: Request, pk: int) -> HttpResponse:
    return _editor(request, guard(request, Wall, pk, Role.ENGINEER if request.method == "POST" else None))


def _editor(request: Request, wall: Wall) -> HttpResponse:
    posted, new = request.method == "POST", wall.pk is None
    form = WallForm(wall, request.POST if posted else None)
    saved = posted and form.save(request.user)
    if saved and (new or not from_htmx(request)):
        return go_to(request, wall)
    context = {
        **_preview(form),
        "saved": saved,
        "show_errors": posted,
        "result": None if new or (posted and not saved) else latest_result(wall),
        "may_edit": may_edit(request.user, wall.project),
    }
    if not (posted and from_htmx(request)):
        return render(request, "calcs/wall.html", context)
    return render(request, "calcs/wall_saved.html", context)


def _preview(form: WallForm) -> dict[str, Any]:
    return {"form": form, "wall": form.wall, "sheet": form.calculation and form.calculation.run()}


@require_POST
def preview_new(request: Request, pk: int, method: str) -> HttpResponse:
    form = WallForm(_new_wall(request, pk, method), request.POST)
    return render(request, "calcs/wall_preview.html", _preview(form))


@require_POST
def preview(request: Request, pk: int) -> HttpResponse:
    form = WallForm(guard(request, Wall, pk, Role.ENGINEER), request.POST)
    return render(request, "calcs/wall_preview.html", _preview(form))


@never_cache
def status(request: Request, pk: int) -> HttpResponse:
    wall = guard(request, Wall, pk)
    context = {"wall": wall, "result": latest_result(wall), "may_edit": may_edit(request.user, wall.project)}
    return render(request, "calcs/wall_status.html", context)


@require_POST
def check(request: Request, pk: int) -> HttpResponse:
    wall = guard(request, Wall, pk, Role.ENGINEER)
    start_check(wall, request.user)
    return status(request, pk) if from_htmx(request) else go_to(request, wall.project)


@require_POST
def copy(request: Request, pk: int) -> HttpResponse:
    original = guard(request, Wall, pk, Role.ENGINEER)
    with transaction.atomic():
        wall = services.copy_wall(original, request.user)
        start_check(wall, request.user)
    return go_to(request, wall)


def delete(request: Request, pk: int) -> HttpResponse:
    wall = guard(request, Wall, pk, Role.ENGINEER)
    if request.method != "POST":
        return render(request, "calcs/wall_delete.html", {"wall": wall})
    services.delete_wall(wall, request.user)
    messages.success(request, f"“{wall}” is deleted.")
    return go_to(request, wall.project)
