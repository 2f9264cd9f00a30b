"""What a package holds, for its page and for its PDF."""

from dataclasses import dataclass
from datetime import datetime
from typing import Any

from django.utils import timezone
from django.utils.formats import date_format

from calcs.models import Run
from calcs.runs import Result, compare, latest_results
from calcs.sheet import Status
from calcs.sheet.record import Check
from calcs.snapshots import Snapshots
from projects.models import User

from .models import Item, Package
from .pdf.document import Document, Entry, Revision, Signature, TitleBlock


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
    def shortfalls(self) -> list[Shortfall]:
        if self.run is None or self.run.status == Status.PASS:
            return []
        return [
            Shortfall(f"{self.item.pk}.{check.id}", check, self.item.justifications.get(check.id, ""))
            for check in self.run.record.checks
            if check.status is not Status.PASS
        ]


def parts_of(package: Package) -> list[Part]:
    snapshots = Snapshots(package.project)
    items = list(package.items.select_related("wall__storey", "run").defer("run__sheet", "run__calculation"))
    latest = latest_results(snapshots, {item.wall_id for item in items if item.wall_id and not item.run_id})
    parts = []
    for item in items:
        if item.run:
            parts.append(Part(item, compare(item.wall, item.run, snapshots), item.run))
        elif item.wall:
            parts.append(Part(item, latest[item.wall.pk], latest[item.wall.pk].current))
    return parts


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


def describe_document(package: Package, parts: list[Part]) -> dict[str, Any]:
    """A Rendering's `contents`. Every part must have a run."""
    block = title_block(package)
    if not package.is_approved:
        # Asking for changes is not checking: the reviewer's name stays out of the title block.
        block = block.model_copy(update={"checked_by": Signature()})
    document = Document(
        title=package.title,
        block=block,
        entries=[],
        draft=not package.is_approved,
        cover=True,
        history=[_revision(each, each is package) for each in (*package.earlier(), package)],
        review_note=package.review_note if package.is_approved else "",
    )
    entries = [
        {"run": part.run.pk, "justifications": {s.check.id: s.justification for s in part.shortfalls}}
        for part in parts
        if part.run
    ]
    return {**document.model_dump(mode="json"), "entries": entries}


def load_document(contents: dict[str, Any]) -> Document:
    entries = [
        Entry(sheet=Run.objects.get(pk=entry["run"]).record, justifications=entry["justifications"])
        for entry in contents["entries"]
    ]
    return Document.model_validate({**contents, "entries": entries})


def _revision(package: Package, this_one: bool) -> Revision:
    block, outcome = title_block(package), package.get_state_display()
    if package.is_approved:
        outcome = "Issued" if this_one else "Issued earlier"
    return Revision(
        letter=package.revision, outcome=outcome, calcs_by=block.calcs_by, checked_by=block.checked_by
    )
