from collections.abc import Callable

from django.contrib import messages
from django.http import Http404, HttpResponse
from django.http.response import HttpResponseBase
from django.shortcuts import render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from calcs import jobs
from calcs.views.runs import download
from projects.access import Request, guard, may_edit
from projects.models import Project, Role
from projects.services import Refused
from projects.views import go_to
from reports import services
from reports.contents import parts_of, runs_shown, title_block
from reports.forms import LONGEST_NOTE, DraftForm, NoteForm
from reports.models import Package, Rendering
from reports.storage import read_intact

JUSTIFICATION = "justification."


def create(request: Request, pk: int) -> HttpResponse:
    return _draft_form(request, Package(project=guard(request, Project, pk, Role.ENGINEER)))


def edit(request: Request, pk: int) -> HttpResponse:
    return _draft_form(request, guard(request, Package, pk, Role.ENGINEER))


def _draft_form(request: Request, package: Package) -> HttpResponse:
    form = DraftForm(request.POST if request.method == "POST" else None, package)
    if form.is_valid():
        try:
            services.save_draft(package, request.user, form.cleaned_data["title"], form.chosen_walls)
            return go_to(request, package)
        except Refused as refusal:
            form.add_error(None, str(refusal))
    return render(request, "reports/draft_form.html", {"form": form, "package": package})


@never_cache
def detail(request: Request, pk: int) -> HttpResponse:
    return _page(request, guard(request, Package, pk))


def _page(request: Request, package: Package, error: str = "") -> HttpResponse:
    parts = parts_of(package)
    following = Package.objects.filter(previous=package).first()
    context = {
        "package": package,
        "signed": title_block(package),
        "parts": parts,
        "seen": runs_shown(parts),
        "shortfalls": [
            (part, each, request.POST.get(JUSTIFICATION + each.key, each.justification))
            for part in parts
            for each in part.shortfalls
        ],
        "accepted": request.POST.getlist("accepted"),
        "note_form": NoteForm(request.POST or None),
        "rendering": services.current_rendering(package, parts),
        "following": following,
        "may_edit": may_edit(request.user, package.project),
        "may_revise": package.state in services.REVISABLE and not following,
        "why_not_reviewer": services.why_not_reviewer(package, request.user),
        "error": error,
    }
    return render(request, "reports/package.html", context)


def _act(request: Request, package: Package, change: Callable[[], Package | None]) -> HttpResponse:
    """Make the change and go on to the package, or to the one that it gives. A refusal keeps what was typed."""
    try:
        return go_to(request, change() or package)
    except Refused as refusal:
        return _page(request, Package.objects.get(pk=package.pk), str(refusal))


@require_POST
def submit(request: Request, pk: int) -> HttpResponse:
    """The draft's form: its justifications are saved whichever button was pressed."""
    package = guard(request, Package, pk, Role.ENGINEER)
    texts = {
        key.removeprefix(JUSTIFICATION): str(text).replace("\r\n", "\n").replace("\0", "")
        for key, text in request.POST.items()
        if key.startswith(JUSTIFICATION)
    }

    def change() -> None:
        if any(len(text) > LONGEST_NOTE for text in texts.values()):
            raise Refused(f"A justification can be at most {LONGEST_NOTE} characters long.")
        services.justify(package, request.user, texts)
        if request.POST.get("action") == "submit":
            services.submit(package, request.user, request.POST.get("seen", ""))
            messages.success(request, "Submitted for review. The package is now frozen.")
        else:
            messages.success(request, "The justifications are saved.")

    return _act(request, package, change)


@require_POST
def decide(request: Request, pk: int) -> HttpResponse:
    package, form = guard(request, Package, pk, Role.REVIEWER), NoteForm(request.POST)

    def change() -> None:
        if not form.is_valid():
            raise Refused("Correct the note.")
        note = form.cleaned_data["note"]
        if request.POST.get("action") == "approve":
            services.approve(package, request.user, note, request.POST.getlist("accepted"))
        else:
            services.request_changes(package, request.user, note)

    return _act(request, package, change)


@require_POST
def withdraw(request: Request, pk: int) -> HttpResponse:
    package = guard(request, Package, pk, Role.ENGINEER)
    return _act(request, package, lambda: services.withdraw(package, request.user))


@require_POST
def revise(request: Request, pk: int) -> HttpResponse:
    package = guard(request, Package, pk, Role.ENGINEER)
    return _act(request, package, lambda: services.revise(package, request.user))


@never_cache
def pdf_status(request: Request, pk: int) -> HttpResponse:
    """A POST asks for a draft PDF, or tries a failed issue again."""
    package, error = guard(request, Package, pk), ""
    if request.method == "POST":
        try:
            if issue := package.renderings.filter(is_issue=True).first():
                jobs.retry(issue)
            else:
                services.request_draft_pdf(package, request.user)
        except Refused as refusal:
            error = str(refusal)
    rendering = services.current_rendering(package, parts_of(package))
    # After the rendering, so that a finished issue is never shown beside the state before it.
    package.refresh_from_db()
    context = {"package": package, "rendering": rendering, "pdf_error": error, "update_state": True}
    return render(request, "reports/pdf_status.html", context)


def pdf(request: Request, pk: int) -> HttpResponseBase:
    rendering = guard(request, Rendering, pk)
    if not rendering.done:
        raise Http404
    package, content = rendering.package, read_intact(rendering.file, rendering.sha256)
    if content is None:
        return render(request, "reports/pdf_damaged.html", {"stored": rendering}, status=500)
    name = f"{title_block(package).job_number} {package.title[:80]} rev {package.revision}"
    return download(content, name if rendering.is_issue else f"{name} DRAFT", "pdf")
