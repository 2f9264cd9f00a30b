"""One sheet of a package: its comments, notes and tick."""

from typing import Any

from django.core.exceptions import PermissionDenied
from django.http import Http404, HttpResponse
from django.shortcuts import redirect, render
from django.utils.html import escape
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from projects.access import Request, guard, may_edit
from projects.models import Project, Role
from projects.services import Refused
from projects.views import go_to
from reports import drafts, review
from reports.contents import parts_of, threads_of
from reports.forms import CommentForm, SketchForm
from reports.models import Item, Package, Thread
from reports.states import why_not_reviewer
from reports.storage import read_intact


@never_cache
def sheet(request: Request, pk: int) -> HttpResponse:
    return _page(request, guard(request, Item, pk), SketchForm())


def _page(request: Request, item: Item, note_form: SketchForm, error: str = "") -> HttpResponse:
    package = item.package
    parts = parts_of(package, item)
    if not (parts and parts[0].run):
        return redirect(package)
    ticks, items = review.ticks_on(package, parts)[item.pk], list(package.items.values_list("pk", flat=True))
    place = items.index(item.pk)
    context = {
        "package": package,
        "item": item,
        "part": parts[0],
        "place": f"{place + 1} of {len(items)}",
        "previous": items[place - 1] if place else None,
        "next": next(iter(items[place + 1 :]), None),
        "threads": threads_of(package).filter(subject=item.subject),
        "why_no_comments": review.why_no_comments(package, request.user),
        "ticks": ticks,
        "my_tick": ticks.by(request.user),
        "may_tick": package.state == Package.State.IN_REVIEW and not why_not_reviewer(package, request.user),
        "may_note": package.is_draft and may_edit(request.user, package.project),
        "note_form": note_form,
        "error": error,
    }
    return render(request, "reports/sheet.html", context)


@require_POST
def tick(request: Request, pk: int) -> HttpResponse:
    """Ticking leads on to the next sheet that is left, or else back to the package."""
    item, ticked = guard(request, Item, pk, Role.REVIEWER), request.POST.get("action") != "untick"
    try:
        review.tick(item, request.user, ticked)
    except Refused as refusal:
        return _page(request, item, SketchForm(), str(refusal))
    parts = parts_of(item.package)
    ticks = review.ticks_on(item.package, parts)
    left = [part.item for part in parts if not ticks[part.item.pk].by(request.user)]
    later = [each for each in left if each.position > item.position]
    return go_to(request, next(iter(later or left), item.package) if ticked else item)


@require_POST
def notes(request: Request, pk: int) -> HttpResponse:
    item, form = guard(request, Item, pk, Role.ENGINEER), SketchForm(request.POST, request.FILES)
    try:
        if "remove" in request.POST:
            drafts.remove_note(item, request.user, str(request.POST["remove"]))
        elif form.is_valid():
            drafts.add_note(item, request.user, form.cleaned_data["text"], form.cleaned_data["sketch"])
        else:
            return _page(request, item, form, "The note was not added. Correct it at the foot of the sheet.")
    except Refused as refusal:
        return _page(request, item, form, str(refusal))
    return go_to(request, f"{item.get_absolute_url()}#notes")


def sketch(request: Request, pk: int, note: str) -> HttpResponse:
    found = next(
        (each for each in guard(request, Item, pk).notes if each["id"] == note and each["file"]), None
    )
    content = read_intact(found["file"], found["sha256"]) if found else None
    if not (found and content):
        raise Http404
    return HttpResponse(content, "image/png" if found["file"].endswith(".png") else "image/jpeg")


def _require_voice(request: Request, project: Project) -> None:
    if not {Role.ENGINEER, Role.REVIEWER} & request.user.roles_in(project.firm_id):
        raise PermissionDenied("Commenting needs the engineer or the reviewer role.")


@require_POST
def comment(request: Request, pk: int) -> HttpResponse:
    item, form = guard(request, Item, pk), CommentForm(request.POST)
    _require_voice(request, item.project)
    try:
        started = review.start_thread(item, request.user, request.POST.get("anchor", ""), form.words())
    except Refused as refusal:
        return HttpResponse(
            escape(refusal), headers={"HX-Retarget": "#comment-error", "HX-Reswap": "innerHTML"}
        )
    return render(request, "reports/thread.html", {"thread": started})


def thread(request: Request, pk: int) -> HttpResponse:
    """A visit leads to the thread in the latest revision. A post replies, resolves or reopens."""
    found = guard(request, Thread, pk)
    if request.method != "POST":
        latest = found.series.revisions().last()
        item = Item.objects.filter(package=latest, subject=found.subject).first()
        return redirect(f"{(item or latest or found.series).get_absolute_url()}#thread-{found.pk}")
    _require_voice(request, found.project)
    context: dict[str, Any] = {"thread": found}
    try:
        resolved = {"resolve": True, "reopen": False}.get(request.POST.get("action", ""))
        review.answer(found, request.user, CommentForm(request.POST).words(), resolved)
    except Refused as refusal:
        context |= {
            "thread": Thread.objects.get(pk=pk),
            "thread_error": refusal,
            "typed": request.POST.get("text", ""),
        }
    return render(request, "reports/thread.html", context)
