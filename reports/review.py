"""Comment on a package's sheets, and tick them off."""

from collections import defaultdict
from dataclasses import dataclass

from django.db import transaction
from django.urls import reverse

from calcs.sheet.render import anchors
from projects.models import Role, User
from projects.services import Refused, record

from .contents import Part, parts_of
from .models import Item, Package, Thread, Tick
from .notices import notify
from .states import lock_for_review

WHOLE_SHEET = "The whole sheet"


def why_no_comments(package: Package, user: User) -> str:
    """Empty if this person may comment on this revision."""
    if not {Role.ENGINEER, Role.REVIEWER} & user.roles_in(package.project.firm_id):
        return "Commenting needs the engineer or the reviewer role."
    if package.is_approved or package.project.archived:
        return (
            "This revision is approved, so its comments are closed."
            if package.is_approved
            else "This project is archived."
        )
    if package.revisions().filter(pk__gt=package.pk).exists():
        return "Comments carry on in the latest revision."
    return ""


def _lock_for_comment(package: Package, actor: User) -> None:
    # The same lock as approval takes, so that no thread opens between its count and its signature.
    package.refresh_from_db(from_queryset=Package.objects.select_for_update())
    if reason := why_no_comments(package, actor):
        raise Refused(reason)


@transaction.atomic
def start_thread(item: Item, actor: User, anchor: str, text: str) -> Thread:
    package = item.package
    _lock_for_comment(package, actor)
    run = next((part.run for part in parts_of(package, item)), None)
    places = {"": WHOLE_SHEET} | (anchors(run.record) if run else {})
    if run is None or anchor not in places:
        raise Refused("That place is no longer on the sheet. Reload the page.")
    thread = Thread.objects.create(
        series_id=package.series,
        raised_in=package,
        subject=item.subject,
        sheet_title=run.title,
        anchor=anchor,
        label=places[anchor][:200],
    )
    _say(thread, package, actor, text)
    return thread


@transaction.atomic
def answer(thread: Thread, actor: User, text: str, resolved: bool | None = None) -> None:
    """Reply, resolve or reopen, in the latest revision. A reply may go with either."""
    package = thread.series.revisions().last()
    assert package
    _lock_for_comment(package, actor)
    if text or resolved is None:
        _say(thread, package, actor, text)
    if resolved is not None:
        thread.resolved_by = actor if resolved else None
        thread.save(update_fields=["resolved_by"])
        record(
            package.project,
            actor,
            f"comment {'resolved' if resolved else 'reopened'}",
            str(thread)[:200],
            package=package.pk,
        )


def _say(thread: Thread, package: Package, actor: User, text: str) -> None:
    if not text.strip():
        raise Refused("Write the comment first.")
    thread.comments.create(author=actor, text=text.strip())
    record(
        package.project, actor, "comment written", str(thread)[:200], package=package.pk, text=text.strip()
    )
    submitted = package.revisions().exclude(submitted_by=None).last()
    involved = [submitted.submitted_by, submitted.asked, submitted.reviewed_by] if submitted else []
    involved += [comment.author for comment in thread.comments.select_related("author")]
    path = reverse("thread", args=[thread.pk])
    notify(involved, actor, package, "has commented on", f"{thread}\n\n{text.strip()}", path)


@dataclass(frozen=True)
class Ticks:
    """Of one sheet, in this revision and those before it."""

    standing: list[Tick]
    """Made on the sheet exactly as it is now."""
    outdated: list[Tick]

    def by(self, user: User) -> Tick | None:
        return next((tick for tick in self.standing if tick.reviewer_id == user.pk), None)


def ticks_on(package: Package, parts: list[Part]) -> dict[int, Ticks]:
    """By the item's id."""
    made = defaultdict(list)
    earlier = package.revisions().filter(pk__lte=package.pk)
    for tick in Tick.objects.filter(package__in=earlier).select_related("package", "reviewer"):
        made[tick.subject].append(tick)
    found = {}
    for part in parts:
        ticks, digest = made[part.item.subject], part.digest if part.run else ""
        found[part.item.pk] = Ticks(
            [t for t in ticks if t.digest == digest], [t for t in ticks if t.digest != digest]
        )
    return found


@transaction.atomic
def tick(item: Item, actor: User, ticked: bool) -> None:
    package = item.package
    lock_for_review(package, actor)
    [part] = parts_of(package, item)
    mine = Tick.objects.filter(
        package__in=package.revisions(), subject=item.subject, reviewer=actor, digest=part.digest
    )
    if ticked == mine.exists():
        return
    if ticked:
        package.ticks.create(subject=item.subject, reviewer=actor, digest=part.digest)
    else:
        mine.delete()
    record(
        package.project,
        actor,
        "sheet ticked off" if ticked else "tick removed",
        part.title,
        package=package.pk,
    )
