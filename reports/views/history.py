"""Looking back: the inbox, two revisions side by side, a project's timeline, and its archiving."""

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import Http404, HttpResponse
from django.shortcuts import render
from django.views.decorators.cache import never_cache

from calcs import jobs
from projects.access import Request, guard, may_edit
from projects.models import Project, Role
from projects.services import Refused
from projects.views import go_to
from reports import retiring
from reports.compare import compare
from reports.models import Package


@never_cache
def inbox(request: Request) -> HttpResponse:
    """Opening it marks its notices as read. A post sends again the emails that failed."""
    notices = request.user.notices.filter(package__project__firm__in=request.user.firms())
    if request.method == "POST":
        for notice in notices.filter(state="failed"):
            jobs.retry(notice)
        return go_to(request, "inbox")
    page = Paginator(notices, 50).get_page(request.GET.get("page"))
    shown = list(page)
    notices.filter(pk__in=[notice.pk for notice in shown]).update(read=True)
    return render(request, "reports/inbox.html", {"page": page, "notices": shown})


def revisions(request: Request, pk: int) -> HttpResponse:
    package = guard(request, Package, pk)
    series = {each.revision: each for each in package.revisions()}
    old = series.get(request.GET.get("from", (package.previous or package).revision))
    new = series.get(request.GET.get("to", package.revision))
    if old is None or new is None:
        raise Http404
    whole, sheets = compare(old, new)
    context = {"package": package, "series": series, "old": old, "new": new, "whole": whole, "sheets": sheets}
    return render(request, "reports/compare.html", context)


def timeline(request: Request, pk: int) -> HttpResponse:
    project = guard(request, Project, pk)
    page = Paginator(project.events.select_related("actor").order_by("-pk"), 100).get_page(
        request.GET.get("page")
    )
    context = {"project": project, "page": page, "may_edit": may_edit(request.user, project)}
    return render(request, "reports/timeline.html", context)


def retire(request: Request, pk: int) -> HttpResponse:
    project, error = guard(request, Project, pk, Role.ENGINEER, even_archived=True), ""
    action = request.POST.get("action")
    if action in ("archive", "restore"):
        retiring.set_archived(project, request.user, action == "archive")
        return go_to(request, project)
    if action == "delete":
        try:
            if request.POST.get("job_number", "").strip() != project.job_number:
                raise Refused(f"To delete it, type its job number, {project.job_number}.")
            retiring.delete_project(project, request.user)
            messages.success(request, f"“{project}” is deleted.")
            return go_to(request, "home")
        except Refused as refusal:
            error = str(refusal)
    context = {"project": project, "issued": retiring.has_issued_work(project), "error": error}
    return render(request, "reports/retire.html", context)
