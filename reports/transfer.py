"""Export a project to one file, and import it again."""

import hashlib
import io
import zipfile
import zlib
from typing import Any

from django.core.files.base import ContentFile
from django.db import transaction
from pydantic import Field, ValidationError

from calcs import archive
from projects.models import Firm, Project, User
from projects.services import Refused, record

from . import carried
from .contents import title_block
from .models import EarlierIssue, Rendering
from .pdf.document import TitleBlock
from .storage import read_intact

MOST_BYTES = 1_000_000_000
"""Of the file's contents, unzipped."""


class SavedIssue(archive.Saved):
    title: str = Field(max_length=200)
    title_block: TitleBlock
    sha256: str = Field(pattern="^[0-9a-f]{64}$")


class Contents(archive.Saved):
    project: archive.SavedProject
    issues: list[SavedIssue]
    """Each is in the file as issues/SHA256.pdf."""
    packages: list[carried.SavedPackage] = []
    """Each sketch is in the file as sketches/SHA256. Older exports have no packages."""


def export_project(project: Project) -> bytes:
    renderings = Rendering.objects.filter(package__project=project, is_issue=True, state=Rendering.State.DONE)
    held: list[tuple[EarlierIssue | Rendering, str, Any]] = [
        *((each, each.title, each.title_block) for each in project.earlier_issues.all()),
        *((each, str(each.package), title_block(each.package)) for each in renderings),
    ]
    saved = [SavedIssue(title=title, title_block=block, sha256=each.sha256) for each, title, block in held]
    packages, sketches = carried.save(project)
    contents = Contents(project=archive.save(project), issues=saved, packages=packages)
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED) as file:
        file.writestr("project.json", contents.model_dump_json())
        for sha256, sketch in sketches.items():
            file.writestr(f"sketches/{sha256}", sketch)
        for each, title, _ in held:
            content = read_intact(each.file.name, each.sha256)
            if content is None:
                raise Refused(
                    f"The stored PDF of “{title}” is missing or damaged. Restore it from a backup first."
                )
            if f"issues/{each.sha256}.pdf" not in file.namelist():
                file.writestr(f"issues/{each.sha256}.pdf", content)
    return output.getvalue()


@transaction.atomic
def import_project(content: io.IOBase, firm: Firm, actor: User) -> Project:
    try:
        with zipfile.ZipFile(content) as file:  # type: ignore[call-overload]
            if sum(member.file_size for member in file.infolist()) > MOST_BYTES:
                raise Refused(f"Unzipped, this file is over {MOST_BYTES // 10**6:,} MB.")
            contents = Contents.model_validate_json(file.read("project.json"))
            pdfs = {issue.sha256: file.read(f"issues/{issue.sha256}.pdf") for issue in contents.issues}
            notes = [
                note for package in contents.packages for sheet in package.sheets for note in sheet.notes
            ]
            sketches = {note.sha256: file.read(f"sketches/{note.sha256}") for note in notes if note.sha256}
    except (zipfile.BadZipFile, KeyError, zlib.error, EOFError, NotImplementedError, RuntimeError) as error:
        raise Refused("This is not a project that Wallcalc exported, or it has been damaged.") from error
    except ValidationError as error:
        first = error.errors()[0]
        newer = " It may be from a later version of Wallcalc." * (
            first["type"] in ("literal_error", "extra_forbidden")
        )
        raise Refused(f"project.json, {'.'.join(map(str, first['loc']))}: {first['msg']}.{newer}") from error
    if any(hashlib.sha256(data).hexdigest() != sha256 for sha256, data in (pdfs | sketches).items()):
        raise Refused("One of the PDFs or sketches in this file is not as it was exported.")

    if firm.projects.filter(name=contents.project.name, job_number=contents.project.job_number).exists():
        contents.project.name = f"{contents.project.name[:109]} (imported)"
    project = archive.restore(contents.project, firm, actor)
    for package in contents.packages:
        carried.restore(package, sketches, project, actor)
    for issue in contents.issues:
        kept = EarlierIssue(
            project=project,
            title=issue.title,
            title_block=issue.title_block.model_dump(),
            sha256=issue.sha256,
        )
        kept.file.save(f"earlier/{project.pk}/{issue.sha256}.pdf", ContentFile(pdfs[issue.sha256]))
    record(project, actor, "project imported", project)
    return project
