"""Submit, decide on and issue a package. Each step is one transaction with its audit event, or raises Refused."""

from collections.abc import Collection
from functools import partial

from django.db import transaction
from django.db.models import Q
from django.utils import timezone

from calcs import jobs
from projects.models import Role, User
from projects.services import Refused

from .contents import (
    Part,
    describe_document,
    digest_of,
    intact_run,
    letterhead,
    parts_of,
    runs_shown,
    signature,
    threads_of,
    title_block,
)
from .models import Package, Rendering
from .notices import notify
from .review import ticks_on
from .states import lock, lock_for_review, move, reviewers_for

State = Package.State
ON_PLAN = ~Q(direction="") | Q(inputs__share=True)


def _with_results(package: Package) -> list[Part]:
    parts = parts_of(package)
    if not parts:
        raise Refused("This package has no walls. Choose at least one.")
    if waiting := [part.title for part in parts if part.run is None]:
        raise Refused(f"These have no current result: {', '.join(waiting)}. Check them first.")
    return parts


@transaction.atomic
def submit(package: Package, actor: User, seen: str | None = None, asked: User | None = None) -> None:
    """`seen` is `runs_shown` as it was on the engineer's page. With nobody `asked`, every reviewer is told."""
    lock(package, actor, Role.ENGINEER, State.DRAFT)
    parts = _with_results(package)
    if seen is not None and seen != runs_shown(parts):
        raise Refused("The results have changed since you opened this page. Look them over, then submit.")
    unjustified = [f"{p.title}: {s.check.title}" for p in parts for s in p.shortfalls if not s.justification]
    if unjustified:
        raise Refused(
            f"A check that does not pass needs a justification, or a changed design. {'; '.join(unjustified)}."
        )
    package.items.filter(wall=None).delete()
    for part in parts:
        part.item.run = part.run
        part.item.justifications = {each.check.id: each.justification for each in part.shortfalls}
        part.item.save()
    included = package.project.walls.filter(pk__in=package.items.values("wall"))
    if included.filter(ON_PLAN).exists():
        # A wall's share of the earthquake rests on the analysis and on every other wall on the plan.
        included |= package.project.walls.filter(ON_PLAN)
    wall_editors = included.values("editors")
    package.authors.add(actor, *package.project.editors.all(), *User.objects.filter(pk__in=wall_editors))
    reviewers = reviewers_for(package)
    if asked and asked not in reviewers:
        raise Refused(
            f"{asked} has edited this package's inputs or words, or is no reviewer. Choose someone else."
        )
    package.asked, package.letterhead = asked, letterhead(package)
    package.submitted_by, package.submitted_at = actor, timezone.now()
    signed = {"calcs_by": signature(actor, package.submitted_at)}
    package.title_block = title_block(package).model_copy(update=signed).model_dump()
    move(package, actor, State.IN_REVIEW, "package submitted")
    notify([asked] if asked else reviewers, actor, package, "asks you to review")


@transaction.atomic
def withdraw(package: Package, actor: User) -> None:
    lock(package, actor, Role.ENGINEER, State.IN_REVIEW)
    move(package, actor, State.WITHDRAWN, "package withdrawn")
    notify([package.asked] if package.asked else reviewers_for(package), actor, package, "has withdrawn")


def _sign_review(package: Package, actor: User, note: str) -> None:
    package.reviewed_by, package.reviewed_at, package.review_note = actor, timezone.now(), note.strip()
    signed = {"checked_by": signature(actor, package.reviewed_at)}
    package.title_block = title_block(package).model_copy(update=signed).model_dump()


@transaction.atomic
def request_changes(package: Package, actor: User, note: str) -> None:
    lock_for_review(package, actor)
    if not note.strip() and not threads_of(package).filter(resolved_by=None).exists():
        raise Refused("Say what should change, in the note or in a comment.")
    _sign_review(package, actor, note)
    move(package, actor, State.CHANGES_REQUESTED, "changes requested")
    notify([package.submitted_by], actor, package, "asks for changes to", note)


@transaction.atomic
def approve(
    package: Package, actor: User, digest: str, note: str = "", accepted: Collection[str] = ()
) -> None:
    """`digest` is `digest_of` as it was on the reviewer's page. `accepted` holds Shortfall keys."""
    lock_for_review(package, actor)
    parts = parts_of(package)
    if digest != digest_of(package, parts):
        raise Refused("The package is not as it was when you opened this page. Look it over again.")
    if still_open := threads_of(package).filter(resolved_by=None).count():
        raise Refused(
            f"Resolve the open comments first. There {'is 1' if still_open == 1 else f'are {still_open}'}."
        )
    ticks = ticks_on(package, parts)
    if left := [part.title for part in parts if not ticks[part.item.pk].by(actor)]:
        raise Refused(f"Tick off every sheet first. Still to do: {', '.join(left)}.")
    if left := [f"{p.title}: {s.check.title}" for p in parts for s in p.shortfalls if s.key not in accepted]:
        raise Refused(f"Accept each justification, or ask for changes. Not accepted: {'; '.join(left)}.")
    for entry in describe_document(package, parts)["entries"]:
        intact_run(entry)
    _sign_review(package, actor, note)
    package.digest = digest
    move(package, actor, State.APPROVED, "package approved")
    _queue_rendering(package, actor, parts)
    notify([package.submitted_by], actor, package, "has approved", note)


@transaction.atomic
def request_draft_pdf(package: Package, actor: User) -> None:
    package.refresh_from_db(from_queryset=Package.objects.select_for_update())
    if package.is_approved:
        raise Refused("This package is approved, so its only PDF is the issued one.")
    parts = _with_results(package)
    if rendering := current_rendering(package, parts):
        jobs.retry(rendering)
    else:
        _queue_rendering(package, actor, parts)


def _queue_rendering(package: Package, actor: User, parts: list[Part]) -> None:
    for draft in package.renderings.filter(is_issue=False):
        if draft.file:
            transaction.on_commit(partial(draft.file.storage.delete, draft.file.name), robust=True)
        draft.delete()
    contents = describe_document(package, parts)
    jobs.enqueue(
        package.renderings.create(is_issue=package.is_approved, contents=contents, requested_by=actor)
    )


def current_rendering(package: Package, parts: list[Part]) -> Rendering | None:
    """The issue, or a draft PDF that still shows what the package holds."""
    rendering = package.renderings.last()
    if rendering is None or rendering.is_issue:
        return rendering
    unchanged = all(part.run for part in parts) and rendering.contents == describe_document(package, parts)
    return rendering if unchanged else None


@transaction.atomic
def store_pdf(rendering: Rendering, file: str, sha256: str) -> bool:
    """Record a rendering's file, which issues an approved package. False if the job is no longer this worker's."""
    if not jobs.finish(rendering, file=file, sha256=sha256):
        return False
    if rendering.is_issue:
        package, actor = rendering.package, rendering.requested_by
        move(package, actor, State.ISSUED, "package issued")
        for earlier in package.earlier():
            if earlier.state == State.ISSUED:
                move(earlier, actor, State.SUPERSEDED, "package superseded")
    return True
