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
from projects.accounts import confirm_password
from projects.models import Project, Role, User
from projects.services import Refused, refuse_other_version
from projects.views import absolute, go_to
from reports import drafts, review, services
from reports.contents import digest_of, outgrown_justifications, parts_of, runs_shown, threads_of, title_block
from reports.forms import LONGEST_NOTE, DraftForm, NoteForm
from reports.models import Package, Rendering
from reports.states import reviewers_for, why_not_reviewer
from reports.storage import read_intact

JUSTIFICATION = "justification."


def create(request: Request, pk: int) -> HttpResponse:
    return _draft_form(request, Package(project=guard(request, Project, pk, Role.ENGINEER)))


def edit(request: Request, pk: int) -> HttpResponse:
    return _draft_form(request, guard(request, Package, pk, Role.ENGINEER))


def _draft_form(request: Request, package: Package) -> HttpResponse:
    form = DraftForm(request.POST if request.method == "POST" else None, package)
    version = drafts.version(package) if package.pk else 0
    try:
        refuse_other_version("package", request.POST.get("version"), version)
        if form.is_valid():
            details = {name: form.cleaned_data[name] for name in ("scope", "prints_comments")}
            title, base_url = form.cleaned_data["title"], absolute(request)
            drafts.save_draft(
                package, request.user, title, form.chosen_walls, form.summarised, base_url=base_url, **details
            )
            return go_to(request, package)
    except Refused as refusal:
        form.add_error(None, str(refusal))
    return render(request, "reports/draft_form.html", {"form": form, "package": package, "version": version})


@never_cache
def detail(request: Request, pk: int) -> HttpResponse:
    return _page(request, guard(request, Package, pk))


def _page(request: Request, package: Package, error: str = "") -> HttpResponse:
    parts = parts_of(package)
    following = Package.objects.filter(previous=package).first()
    obstacle, ticks = why_not_reviewer(package, request.user), review.ticks_on(package, parts)
    reviewing = package.state == Package.State.IN_REVIEW and not obstacle
    context = {
        "rows": [(part, ticks[part.item.pk]) for part in parts],
        "reviewing": reviewing,
        "left": sum(not each.by(request.user) for each in ticks.values()),
        "digest": digest_of(package, parts) if reviewing else "",
        "threads": threads_of(package).order_by("subject", "pk"),
        "subjects": {part.item.subject for part in parts},
        "why_no_comments": review.why_no_comments(package, request.user),
        "reviewers": [each for each in reviewers_for(package) if each != request.user],
        "asked": _asked(request, package) or (package.previous and package.previous.reviewed_by),
        "package": package,
        "signed": title_block(package),
        "seen": runs_shown(parts),
        "version": drafts.version(package) if package.is_draft else 0,
        "shortfalls": [
            (part, each, request.POST.get(JUSTIFICATION + each.key, each.justification))
            for part in parts
            for each in part.shortfalls
        ],
        "outgrown": outgrown_justifications(package, parts),
        "accepted": request.POST.getlist("accepted"),
        "note_form": NoteForm(request.POST or None),
        "rendering": services.current_rendering(package, parts),
        "following": following,
        "may_edit": may_edit(request.user, package.project),
        "may_revise": package.state in drafts.REVISABLE and not following,
        "why_not_reviewer": obstacle,
        "error": error,
    }
    return render(request, "reports/package.html", context)


def _asked(request: Request, package: Package) -> User | None:
    members = User.objects.filter(memberships__firm=package.project.firm_id)
    return next((each for each in members if str(each.pk) == request.POST.get("asked")), None)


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
        refuse_other_version("package", request.POST.get("version"), drafts.version(package))
        if any(len(text) > LONGEST_NOTE for text in texts.values()):
            raise Refused(f"A justification can be at most {LONGEST_NOTE} characters long.")
        drafts.justify(package, request.user, texts)
        if request.POST.get("action") == "submit":
            Package.objects.filter(pk=pk, state=Package.State.DRAFT).update(base_url=absolute(request))
            services.submit(package, request.user, request.POST.get("seen", ""), _asked(request, package))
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
            if problem := confirm_password(request, request.POST.get("password", "")):
                raise Refused(problem)
            services.approve(
                package, request.user, request.POST.get("digest", ""), note, request.POST.getlist("accepted")
            )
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
    return _act(request, package, lambda: drafts.revise(package, request.user))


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
    package, content = rendering.package, read_intact(rendering.file.name, rendering.sha256)
    if content is None:
        return render(request, "reports/pdf_damaged.html", {"stored": rendering}, status=500)
    name = f"{title_block(package).job_number} {package.title[:80]} rev {package.revision}"
    return download(content, name if rendering.is_issue else f"{name} DRAFT", "pdf")
