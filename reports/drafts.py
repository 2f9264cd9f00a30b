"""Assemble a package. Each change is one transaction with its audit event, and raises Refused if it may not be."""

import hashlib
import secrets
from collections.abc import Collection, Mapping, Sequence
from typing import Any

from django.core.files.base import ContentFile
from django.core.files.storage import default_storage
from django.db import transaction

from projects.models import Project, Role, User, Wall
from projects.services import Refused, record, version_of

from .models import Item, Package
from .states import lock, move

State = Package.State
REVISABLE = (State.WITHDRAWN, State.CHANGES_REQUESTED, State.ISSUED)
MOST_NOTES = 20


def version(package: Package) -> int:
    """Changes with anything that a draft's forms save."""
    items = package.items.values_list("wall", "in_full", "justifications")
    return version_of(package.title, package.scope, package.prints_comments, *items)


@transaction.atomic
def save_draft(
    package: Package,
    actor: User,
    title: str,
    walls: Sequence[Wall],
    summarised: Collection[int] = (),
    **details: Any,
) -> None:
    """`summarised` has the ids of the walls to print without their working. `details` are fields of the package."""
    if package.pk:
        lock(package, actor, Role.ENGINEER, State.DRAFT)
    if not walls or any(wall.project_id != package.project_id for wall in walls):
        raise Refused("Choose at least one of this project's walls.")
    worded = package.scope != details.get("scope", package.scope)
    for name, value in {"title": title, **details}.items():
        setattr(package, name, value)
    move(package, actor, State.DRAFT, "package edited" if package.pk else "package started")
    if worded:
        package.authors.add(actor)
    package.items.exclude(wall__in=walls).delete()
    for position, wall in enumerate(walls):
        Item.objects.update_or_create(
            package=package,
            wall=wall,
            defaults={"position": position, "subject": wall.pk, "in_full": wall.pk not in summarised},
        )


@transaction.atomic
def justify(package: Package, actor: User, justifications: Mapping[str, str]) -> None:
    """By Shortfall.key."""
    lock(package, actor, Role.ENGINEER, State.DRAFT)
    for item in package.items.all():
        prefix = f"{item.pk}."
        given = {k.removeprefix(prefix): v.strip() for k, v in justifications.items() if k.startswith(prefix)}
        if any(item.justifications.get(check, "") != text for check, text in given.items()):
            item.justifications |= given
            item.save()
            package.authors.add(actor)
            record(package.project, actor, "justification written", package, package=package.pk, texts=given)


@transaction.atomic
def add_note(item: Item, actor: User, text: str, sketch: tuple[bytes, str] | None) -> None:
    """`sketch` is as `clean_image` gives it."""
    lock(item.package, actor, Role.ENGINEER, State.DRAFT)
    item.refresh_from_db(fields=["notes"])
    if len(item.notes) >= MOST_NOTES:
        raise Refused(f"A sheet can have at most {MOST_NOTES} notes.")
    note = new_note(item.project, text, actor.name, sketch)
    _save_notes(item, actor, [*item.notes, note], "note added", note)


def new_note(project: Project, text: str, author: str, sketch: tuple[bytes, str] | None) -> dict[str, str]:
    """Stores its sketch."""
    name = sha256 = ""
    if sketch:
        sha256 = hashlib.sha256(sketch[0]).hexdigest()
        name = default_storage.save(
            f"sketches/{project.pk}/{sha256[:24]}.{sketch[1]}", ContentFile(sketch[0])
        )
    return {"id": secrets.token_hex(6), "text": text, "author": author, "file": name, "sha256": sha256}


@transaction.atomic
def remove_note(item: Item, actor: User, note_id: str) -> None:
    """Its sketch stays in storage, since an earlier revision may show it."""
    lock(item.package, actor, Role.ENGINEER, State.DRAFT)
    item.refresh_from_db(fields=["notes"])
    for note in (note for note in item.notes if note["id"] == note_id):
        _save_notes(item, actor, [other for other in item.notes if other is not note], "note removed", note)


def _save_notes(
    item: Item, actor: User, notes: list[dict[str, str]], action: str, note: dict[str, str]
) -> None:
    item.notes = notes
    item.save(update_fields=["notes"])
    item.package.authors.add(actor)
    record(item.project, actor, action, item.package, package=item.package_id, text=note["text"])


@transaction.atomic
def revise(package: Package, actor: User) -> Package:
    """Start the next revision, as a draft with the same walls."""
    lock(package, actor, Role.ENGINEER, *REVISABLE)
    if Package.objects.filter(previous=package).exists():
        raise Refused("The next revision has already been started.")
    draft = Package(
        project=package.project,
        title=package.title,
        revision=next_letter(package.revision),
        previous=package,
        first_id=package.series,
        scope=package.scope,
        prints_comments=package.prints_comments,
        base_url=package.base_url,
    )
    move(draft, actor, State.DRAFT, "package started")
    items = package.items.exclude(wall=None)
    kept = ("position", "wall_id", "subject", "in_full", "notes", "justifications")
    Item.objects.bulk_create(Item(package=draft, **values) for values in items.values(*kept))
    if package.scope or any(item.justifications or item.notes for item in items):
        draft.authors.add(*package.authors.all())
    return draft


def next_letter(revision: str) -> str:
    """A to Z, then AA."""
    head, last = revision[:-1], revision[-1]
    if last != "Z":
        return head + chr(ord(last) + 1)
    return (next_letter(head) if head else "A") + "A"
