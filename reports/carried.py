"""What the engineers wrote for a package, as plain data. It arrives in another installation as a draft."""

from collections.abc import Mapping
from typing import Annotated

from pydantic import Field

from calcs.archive import Saved
from projects import images
from projects.models import Project, User
from projects.services import Refused

from . import drafts
from .forms import LONGEST_NOTE, SKETCH_PIXELS
from .models import Item, Package
from .storage import read_intact

Words = Annotated[str, Field(max_length=LONGEST_NOTE, pattern=r"^[^\x00]*$")]


class SavedNote(Saved):
    text: Words
    author: Words
    sha256: str = Field(pattern="^([0-9a-f]{64})?$")
    """Of its sketch, if it has one."""


class SavedSheet(Saved):
    wall: str
    in_full: bool
    notes: list[SavedNote] = Field(max_length=drafts.MOST_NOTES)
    justifications: dict[Words, Words]


class SavedPackage(Saved):
    title: str = Field(min_length=1, max_length=120, pattern=r"^[^\x00]*$")
    revision: str = Field(pattern="^[A-Z]{1,3}$")
    scope: Words
    prints_comments: bool
    authors: list[Words]
    """By email. They may not approve it."""
    sheets: list[SavedSheet]


def save(project: Project) -> tuple[list[SavedPackage], dict[str, bytes]]:
    """The last revision of each package, and their sketches by SHA-256. A submitted letter is never used again."""
    saved, sketches = [], {}
    for package in project.packages.filter(following=None).order_by("pk"):
        sheets = [(item.wall.name, item) for item in package.items.select_related("wall") if item.wall]
        for note in (note for _, item in sheets for note in item.notes if note["file"]):
            if (content := read_intact(note["file"], note["sha256"])) is None:
                raise Refused(
                    f"A sketch of “{package}” is missing or damaged. Restore it from a backup first."
                )
            sketches[note["sha256"]] = content
        saved.append(
            SavedPackage(
                title=package.title,
                revision=package.revision if package.is_draft else drafts.next_letter(package.revision),
                scope=package.scope,
                prints_comments=package.prints_comments,
                authors=sorted(package.authors.values_list("email", flat=True)),
                sheets=[_sheet(name, item) for name, item in sheets],
            )
        )
    return [package for package in saved if package.sheets], sketches


def _sheet(wall: str, item: Item) -> SavedSheet:
    notes = [
        SavedNote(text=note["text"], author=note["author"], sha256=note["sha256"]) for note in item.notes
    ]
    return SavedSheet(wall=wall, in_full=item.in_full, notes=notes, justifications=item.justifications)


def restore(saved: SavedPackage, sketches: Mapping[str, bytes], project: Project, actor: User) -> None:
    """Within the import's transaction."""
    walls, sheets = (
        {wall.name: wall for wall in project.walls.all()},
        {each.wall: each for each in saved.sheets},
    )
    if not set(sheets) <= set(walls):
        raise Refused(f"“{saved.title}” has a sheet for a wall that the project does not have.")
    package = Package(
        project=project, revision=saved.revision, scope=saved.scope, prints_comments=saved.prints_comments
    )
    summarised = [walls[name].pk for name, sheet in sheets.items() if not sheet.in_full]
    drafts.save_draft(package, actor, saved.title, [walls[name] for name in sheets], summarised)
    package.authors.add(*User.objects.filter(email__in=saved.authors))
    for item, sheet in zip(package.items.all(), sheets.values(), strict=True):
        item.notes = [
            drafts.new_note(
                project, note.text, note.author, _sketch(sketches[note.sha256]) if note.sha256 else None
            )
            for note in sheet.notes
        ]
        item.justifications = sheet.justifications
        item.save()


def _sketch(content: bytes) -> tuple[bytes, str]:
    try:
        # A stored sketch has been drawn afresh, and can be larger than any that may be uploaded.
        return images.clean_image(content, SKETCH_PIXELS, 2 * images.MOST_BYTES)
    except ValueError as error:
        raise Refused(f"One of its sketches: {error}") from error
