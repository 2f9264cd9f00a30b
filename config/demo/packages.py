"""The demo's packages: one issued at its second revision, and one waiting for review."""

from calcs import jobs
from calcs.changes import change_walls
from calcs.models import Run
from projects.models import User, Wall
from reports import drafts, review, services
from reports.contents import digest_of, parts_of
from reports.models import Package


def issue_after_changes(wall: Wall, engineer: User, reviewer: User, base_url: str) -> None:
    """Revision A has the 392 mm of the published example's last line, and B the 292 mm of its working."""

    def space_bars(spacing: int) -> None:
        change_walls(wall.project, engineer, {wall.pk: {"vertical_bars": {"spacing_mm": spacing}}})
        jobs.work_through(Run)

    space_bars(392)
    first = Package(project=wall.project)
    scope = "In-plane seismic design of the main shear wall. Its foundation and the floors are by others."
    drafts.save_draft(
        first, engineer, "Main shear wall", [wall], scope=scope, prints_comments=True, base_url=base_url
    )
    [part] = parts_of(first)
    drafts.justify(
        first, engineer, {each.key: "As the published example concludes." for each in part.shortfalls}
    )
    services.submit(first, engineer, asked=reviewer)
    text = "392 mm is no multiple of the 146 mm stud bay. Is it a slip for 292?"
    thread = review.start_thread(part.item, reviewer, "check-vertical-spacing", text)
    services.request_changes(first, reviewer, "See the comment on the bar spacing.")

    second = drafts.revise(first, engineer)
    space_bars(292)
    review.answer(thread, engineer, "It is. Changed to 292 mm.")
    services.submit(second, engineer, asked=reviewer)
    review.answer(thread, reviewer, "", resolved=True)
    review.tick(second.items.get(), reviewer, True)
    services.approve(second, reviewer, digest_of(second, parts_of(second)))


def submit_for_review(wall: Wall, engineer: User, reviewer: User, base_url: str) -> None:
    package = Package(project=wall.project)
    drafts.save_draft(package, engineer, "Stair wall", [wall], base_url=base_url)
    services.submit(package, engineer, asked=reviewer)
