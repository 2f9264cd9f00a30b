"""What a package holds, for its page and for its PDF."""

from dataclasses import dataclass
from datetime import datetime
from functools import cached_property
from typing import Any

from django.db.models import QuerySet
from django.urls import reverse
from django.utils import timezone
from django.utils.formats import date_format

from calcs.jobs import JobFailed
from calcs.methods.calculation import fingerprint
from calcs.models import Run
from calcs.runs import Result, compare, latest_results
from calcs.sheet import Status
from calcs.sheet.record import Check
from calcs.snapshots import Snapshots
from projects.models import User
from projects.services import Refused

from .models import Item, Package, Thread
from .pdf.document import Discussion, Document, Entry, Note, Remark, Revision, Signature, TitleBlock
from .storage import read_intact


@dataclass(frozen=True)
class Shortfall:
    """A check that fails or is incomplete."""

    key: str
    """Unique within the package."""
    check: Check
    justification: str


@dataclass(frozen=True)
class Part:
    item: Item
    result: Result
    run: Run | None
    """What is or would be submitted. None while a draft's wall has no current result."""

    @property
    def title(self) -> str:
        return self.run.title if self.run else str(self.item.wall)

    @property
    def as_submitted(self) -> Result:
        """A frozen sheet keeps its verdict, whatever has become of its wall."""
        return Result(self.item.wall, self.run, "") if self.run else self.result

    @property
    def entry(self) -> dict[str, Any]:
        """All that the package says of this sheet, with hashes in place of what is large."""
        assert self.run
        return {
            "calculation": self.run.fingerprint,
            "sheet": self.run.sheet_hash,
            "justifications": {each.check.id: each.justification for each in self.shortfalls},
            "in_full": self.item.in_full,
            "notes": self.item.notes,
        }

    @property
    def digest(self) -> str:
        return fingerprint(self.entry)

    @cached_property
    def shortfalls(self) -> list[Shortfall]:
        if self.run is None or self.run.status == Status.PASS:
            return []
        return [
            Shortfall(f"{self.item.pk}.{check.id}", check, self.item.justifications.get(check.id, ""))
            for check in self.run.record.checks
            if check.status is not Status.PASS
        ]


def parts_of(package: Package, only: Item | None = None) -> list[Part]:
    snapshots = Snapshots(package.project)
    chosen = package.items.filter(pk=only.pk) if only else package.items.all()
    items = list(chosen.select_related("wall__storey", "run").defer("run__sheet", "run__calculation"))
    latest = latest_results(snapshots, {item.wall_id for item in items if item.wall_id and not item.run_id})
    parts = []
    for item in items:
        if item.run:
            parts.append(Part(item, compare(item.wall, item.run, snapshots), item.run))
        elif item.wall:
            parts.append(Part(item, latest[item.wall.pk], latest[item.wall.pk].current))
    return parts


def outgrown_justifications(package: Package, parts: list[Part]) -> set[str]:
    """The keys of those that came word for word from the previous revision, for a check that has since moved."""
    if package.previous is None or not any(part.shortfalls for part in parts):
        return set()
    earlier = {
        (part.item.subject, each.check.id, each.justification): each.check
        for part in parts_of(package.previous)
        for each in part.shortfalls
        if each.justification
    }
    return {
        each.key
        for part in parts
        for each in part.shortfalls
        if earlier.get((part.item.subject, each.check.id, each.justification), each.check) != each.check
    }


def runs_shown(parts: list[Part]) -> str:
    """Goes out with a form and comes back, so that nobody submits results that they have not seen."""
    return ",".join(str(part.run.pk if part.run else "") for part in parts)


def signature(user: User, at: datetime) -> Signature:
    date = date_format(timezone.localdate(at))
    return Signature(name=user.name, registration=user.registration_number, date=date)


def title_block(package: Package) -> TitleBlock:
    if package.title_block:
        return TitleBlock.model_validate(package.title_block)
    project = package.project
    return TitleBlock(
        firm=project.firm.name,
        project=project.name,
        job_number=project.job_number,
        client=project.client,
        address=project.address,
        revision=package.revision,
    )


def letterhead(package: Package) -> dict[str, str]:
    firm = package.project.firm
    return package.letterhead or {"details": firm.details, "logo": firm.logo.name or ""}


def describe_document(package: Package, parts: list[Part]) -> dict[str, Any]:
    """A Rendering's `contents`. Every part must have a run."""
    block, approved = title_block(package), package.is_approved
    if not approved:
        # Asking for changes is not checking: the reviewer's name stays out of the title block.
        block = block.model_copy(update={"checked_by": Signature()})
    document = Document(
        title=package.title,
        block=block,
        entries=[],
        draft=not approved,
        cover=True,
        history=[_revision(each, each is package) for each in (*package.earlier(), package)],
        review_note=package.review_note if approved else "",
        scope=package.scope,
        firm_details=letterhead(package)["details"],
        comments=_comment_log(package) if package.prints_comments else [],
        digest=package.digest,
        verify_url=package.base_url + reverse("verify", args=[package.token]) if approved else "",
    )
    entries = [{"run": part.run.pk, **part.entry} for part in parts if part.run]
    return {**document.model_dump(mode="json"), "entries": entries, "logo": letterhead(package)["logo"]}


def digest_of(package: Package, parts: list[Part]) -> str:
    """Of all that a reviewer is asked to approve. It goes out with their form, and must come back the same."""
    return fingerprint(describe_document(package, parts))


def intact_run(entry: dict[str, Any]) -> Run:
    """Raises Refused if the stored run is not the one that the entry describes."""
    run = Run.objects.get(pk=entry["run"])
    if (fingerprint(run.calculation), fingerprint(run.sheet or {})) != (entry["calculation"], entry["sheet"]):
        raise Refused(f"The stored sheet “{run}” has been altered since it was calculated.")
    return run


def load_document(contents: dict[str, Any]) -> Document:
    """Raises JobFailed if anything that it refers to is missing or altered."""
    try:
        entries = list(map(_load_entry, contents["entries"]))
        logo = _picture(contents["logo"])
    except Refused as refusal:
        raise JobFailed(str(refusal)) from refusal
    return Document.model_validate({**contents, "entries": entries, "logo": logo})


def _load_entry(entry: dict[str, Any]) -> Entry:
    run = intact_run(entry)
    return Entry(
        sheet=run.record,
        justifications=entry["justifications"],
        calculation=run.calculation,
        method=f"{run.method}, version {run.method_version}",
        in_full=entry["in_full"],
        notes=[
            Note(text=n["text"], author=n["author"], image=_picture(n["file"], n["sha256"]))
            for n in entry["notes"]
        ],
    )


def _picture(name: str, sha256: str = "") -> bytes | None:
    content = read_intact(name, sha256) if name else None
    if name and content is None:
        raise Refused(f"The image files/{name} is missing or damaged. Restore it from a backup.")
    return content


def threads_of(package: Package) -> QuerySet[Thread]:
    """Those raised in this revision or before it."""
    threads = Thread.objects.filter(series=package.series, raised_in__lte=package.pk)
    return threads.select_related("raised_in", "resolved_by").prefetch_related("comments__author")


def _comment_log(package: Package) -> list[Discussion]:
    return [
        Discussion(
            sheet=thread.sheet_title,
            about=thread.label,
            revision=thread.raised_in.revision,
            resolved_by=thread.resolved_by.name if thread.resolved_by else "",
            remarks=[
                Remark(author=each.author.name, date=signature(each.author, each.at).date, text=each.text)
                for each in thread.comments.all()
            ],
        )
        for thread in threads_of(package)
    ]


def _revision(package: Package, this_one: bool) -> Revision:
    block, outcome = title_block(package), package.get_state_display()
    if package.is_approved:
        outcome = "Issued" if this_one else "Issued earlier"
    return Revision(
        letter=package.revision, outcome=outcome, calcs_by=block.calcs_by, checked_by=block.checked_by
    )
