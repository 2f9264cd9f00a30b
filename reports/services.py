"""A package's changes of state. Each is one transaction with its audit event, and raises Refused if it may not be."""

from collections.abc import Collection, Mapping, Sequence
from functools import partial

from django.db import transaction
from django.db.models import Q
from django.utils import timezone

from calcs import jobs
from projects.models import Role, User, Wall
from projects.services import Refused, record

from .contents import Part, describe_document, parts_of, runs_shown, signature, title_block
from .models import Item, Package, Rendering

State = Package.State
REVISABLE = (State.WITHDRAWN, State.CHANGES_REQUESTED, State.ISSUED)
ON_PLAN = ~Q(direction="") | Q(inputs__share=True)


def _lock(package: Package, actor: User, role: Role, *states: Package.State) -> None:
    package.refresh_from_db(from_queryset=Package.objects.select_for_update())
    if role not in actor.roles_in(package.project.firm_id):
        raise Refused(f"This needs the {role} role.")
    if package.state not in states:
        raise Refused(f"That cannot be done now: the package's state is “{package.get_state_display()}”.")


def _move(package: Package, actor: User, state: Package.State, action: str) -> None:
    package.state = state
    package.save()
    record(package.project, actor, action, package, package=package.pk)


@transaction.atomic
def save_draft(package: Package, actor: User, title: str, walls: Sequence[Wall]) -> None:
    if package.pk:
        _lock(package, actor, Role.ENGINEER, State.DRAFT)
    if not walls or any(wall.project_id != package.project_id for wall in walls):
        raise Refused("Choose at least one of this project's walls.")
    package.title = title
    _move(package, actor, State.DRAFT, "package edited" if package.pk else "package started")
    package.items.exclude(wall__in=walls).delete()
    for position, wall in enumerate(walls):
        Item.objects.update_or_create(package=package, wall=wall, defaults={"position": position})


@transaction.atomic
def justify(package: Package, actor: User, justifications: Mapping[str, str]) -> None:
    """By Shortfall.key."""
    _lock(package, actor, Role.ENGINEER, State.DRAFT)
    for item in package.items.all():
        prefix = f"{item.pk}."
        given = {k.removeprefix(prefix): v.strip() for k, v in justifications.items() if k.startswith(prefix)}
        if any(item.justifications.get(check, "") != text for check, text in given.items()):
            item.justifications |= given
            item.save()
            package.authors.add(actor)
            record(package.project, actor, "justification written", package, package=package.pk, texts=given)


def _with_results(package: Package) -> list[Part]:
    parts = parts_of(package)
    if not parts:
        raise Refused("This package has no walls. Choose at least one.")
    if waiting := [part.title for part in parts if part.run is None]:
        raise Refused(f"These have no current result: {', '.join(waiting)}. Check them first.")
    return parts


@transaction.atomic
def submit(package: Package, actor: User, seen: str | None = None) -> None:
    """`seen` is `runs_shown` as it was on the engineer's page."""
    _lock(package, actor, Role.ENGINEER, State.DRAFT)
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
    package.submitted_by, package.submitted_at = actor, timezone.now()
    signed = {"calcs_by": signature(actor, package.submitted_at)}
    package.title_block = title_block(package).model_copy(update=signed).model_dump()
    _move(package, actor, State.IN_REVIEW, "package submitted")


@transaction.atomic
def withdraw(package: Package, actor: User) -> None:
    _lock(package, actor, Role.ENGINEER, State.IN_REVIEW)
    _move(package, actor, State.WITHDRAWN, "package withdrawn")


def why_not_reviewer(package: Package, user: User) -> str:
    """Empty if this person may decide on the package."""
    if user.pk == package.submitted_by_id:
        return "You submitted this package, so someone else must review it."
    if package.authors.filter(pk=user.pk).exists():
        return "You edited this package's inputs or justifications, so someone else must review it."
    if Role.REVIEWER not in user.roles_in(package.project.firm_id):
        return "Deciding on it needs the reviewer role."
    return ""


def _sign_review(package: Package, actor: User, note: str) -> None:
    _lock(package, actor, Role.REVIEWER, State.IN_REVIEW)
    if reason := why_not_reviewer(package, actor):
        raise Refused(reason)
    package.reviewed_by, package.reviewed_at, package.review_note = actor, timezone.now(), note.strip()
    signed = {"checked_by": signature(actor, package.reviewed_at)}
    package.title_block = title_block(package).model_copy(update=signed).model_dump()


@transaction.atomic
def request_changes(package: Package, actor: User, note: str) -> None:
    if not note.strip():
        raise Refused("Say in the note what should change.")
    _sign_review(package, actor, note)
    _move(package, actor, State.CHANGES_REQUESTED, "changes requested")


@transaction.atomic
def approve(package: Package, actor: User, note: str = "", accepted: Collection[str] = ()) -> None:
    """`accepted` holds the Shortfall.key of each justification that the reviewer accepts."""
    _sign_review(package, actor, note)
    parts = parts_of(package)
    if left := [f"{p.title}: {s.check.title}" for p in parts for s in p.shortfalls if s.key not in accepted]:
        raise Refused(f"Accept each justification, or ask for changes. Not accepted: {'; '.join(left)}.")
    _move(package, actor, State.APPROVED, "package approved")
    _queue_rendering(package, actor, parts)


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
        _move(package, actor, State.ISSUED, "package issued")
        for earlier in package.earlier():
            if earlier.state == State.ISSUED:
                _move(earlier, actor, State.SUPERSEDED, "package superseded")
    return True


@transaction.atomic
def revise(package: Package, actor: User) -> Package:
    """Start the next revision, as a draft with the same walls."""
    _lock(package, actor, Role.ENGINEER, *REVISABLE)
    if Package.objects.filter(previous=package).exists():
        raise Refused("The next revision has already been started.")
    draft = Package(
        project=package.project, title=package.title, revision=next_letter(package.revision), previous=package
    )
    _move(draft, actor, State.DRAFT, "package started")
    items = package.items.exclude(wall=None)
    Item.objects.bulk_create(
        Item(package=draft, position=i.position, wall_id=i.wall_id, justifications=i.justifications)
        for i in items
    )
    if any(item.justifications for item in items):
        draft.authors.add(*package.authors.all())
    return draft


def next_letter(revision: str) -> str:
    """A to Z, then AA."""
    head, last = revision[:-1], revision[-1]
    if last != "Z":
        return head + chr(ord(last) + 1)
    return (next_letter(head) if head else "A") + "A"
