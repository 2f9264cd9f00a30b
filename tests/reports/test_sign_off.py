import pytest
from django.db import IntegrityError

from calcs import jobs
from calcs.changes import change_walls
from calcs.models import Run
from projects.services import Refused, copy_wall, delete_wall, save_project, save_wall, storey_rows
from reports import drafts, review, services
from reports.contents import parts_of
from reports.models import Package, Rendering
from reports.pdf.child import RenderError
from tests.conftest import signed_in
from tests.packages import approve, decision, draft_of, edit, issue
from tests.pages import text, tree

pytestmark = pytest.mark.usefixtures("quick_pdf")


def test_approval_issues_a_pdf_with_both_names(draft, people, quick_pdf):
    issue(draft, people)
    [document] = quick_pdf
    assert (draft.state, document.draft) == ("issued", False)
    assert (document.block.calcs_by.name, document.block.checked_by.name) == (
        "Demo Engineer",
        "Demo Reviewer",
    )
    actions = list(draft.project.events.values_list("action", flat=True))
    assert actions[-4:] == ["package submitted", "sheet ticked off", "package approved", "package issued"]


def test_later_changes_leave_the_issued_pdf_as_it_was(draft, wall, people, engineer, quick_pdf):
    issue(draft, people)
    url = f"/pdfs/{Rendering.objects.get().pk}/"
    before = engineer.get(url).getvalue()
    edit(wall, people.engineer, fc_mpa=20)
    assert "Out of date" in text(engineer.get(draft.get_absolute_url()))
    delete_wall(wall, people.engineer)
    engineer.post(f"/parts/packages/{draft.pk}/pdf/")
    jobs.work_through()
    assert engineer.get(url).getvalue() == before
    assert len(quick_pdf) == 1


def test_submitting_freezes_the_sheets_and_the_title_block(submitted, wall, project, people, quick_pdf):
    edit(wall, people.engineer, length_mm=3000)
    project.name = "Renamed"
    save_project(project, people.engineer, storey_rows(project))
    with pytest.raises(Refused, match="In review"):
        drafts.save_draft(submitted, people.engineer, "Other", [wall])
    approve(submitted, people.reviewer)
    jobs.work_through()
    assert (quick_pdf[0].block.project, quick_pdf[0].entries[0].sheet.status) == ("Apartments", "pass")


def test_the_submitter_cannot_approve(draft, people):
    services.submit(draft, people.senior)
    with pytest.raises(Refused, match="You submitted"):
        approve(draft, people.senior)
    with pytest.raises(Refused, match="reviewer role"):
        approve(draft, people.viewer)
    with pytest.raises(IntegrityError):
        Package.objects.update(state="approved", reviewed_by=people.senior)


@pytest.mark.parametrize("what", ["wall", "the wall it was copied from", "site"])
def test_nobody_approves_inputs_that_they_edited(wall, project, people, what):
    if what == "site":
        project.site = project.site | {"hazard_factor": 0.31}
        save_project(project, people.senior, storey_rows(project))
    else:
        edit(wall, people.senior, fc_mpa=32)
    wall = wall if what == "wall" else copy_wall(wall, people.engineer)
    edit(wall, people.engineer, fc_mpa=31)
    package = draft_of(people.engineer, wall)
    services.submit(package, people.engineer)
    with pytest.raises(Refused, match="You edited"):
        approve(package, people.senior)
    approve(package, people.reviewer)


def test_there_is_only_one_decision(submitted, people):
    stale = Package.objects.get()
    services.request_changes(submitted, people.reviewer, "Check the period.")
    with pytest.raises(Refused, match="Changes requested"):
        approve(stale, people.senior)


def test_only_current_results_that_were_seen_can_be_submitted(draft, wall, people, engineer):
    [seen] = tree(engineer.get(draft.get_absolute_url())).xpath("//input[@name='seen']/@value")
    wall.inputs = wall.inputs | {"fc_mpa": 35}
    save_wall(wall, people.engineer, [])
    url, data = f"/packages/{draft.pk}/submit/", {"action": "submit", "seen": seen}
    assert "These have no current result: W1" in text(engineer.post(url, data))
    edit(wall, people.engineer)
    assert "The results have changed since you opened" in text(engineer.post(url, data))
    assert Package.objects.get().is_draft


def test_a_check_that_does_not_pass_needs_a_justification_and_its_acceptance(make_wall, people, quick_pdf):
    package = draft_of(people.engineer, make_wall("W1", product="conventional"))
    [shortfall] = parts_of(package)[0].shortfalls
    drafts.justify(package, people.engineer, {shortfall.key: "  "})
    with pytest.raises(Refused, match="W1: Ties"):
        services.submit(package, people.engineer)
    drafts.justify(package, people.senior, {shortfall.key: "Ties are on drawing S12."})
    services.submit(package, people.engineer)
    with pytest.raises(Refused, match="You edited"):
        approve(package, people.senior, accepted=[shortfall.key])

    reviewer, url = signed_in(people.reviewer), f"/packages/{package.pk}/decide/"
    review.tick(package.items.get(), people.reviewer, True)
    refused = reviewer.post(url, decision(reviewer, package) | {"note": "Seen S12."})
    assert "Not accepted: W1: Ties" in text(refused)
    assert "Seen S12." in text(refused)
    assert Package.objects.get().reviewed_by is None
    reviewer.post(url, decision(reviewer, package) | {"accepted": shortfall.key})
    jobs.work_through()
    [entry] = quick_pdf[0].entries
    assert (entry.sheet.status, entry.justifications) == ("incomplete", {"ties": "Ties are on drawing S12."})


def test_changes_lead_to_the_next_revision(submitted, wall, people, engineer, quick_pdf):
    with pytest.raises(Refused, match="what should change"):
        services.request_changes(submitted, people.reviewer, " ")
    services.request_changes(submitted, people.reviewer, "Use 35 MPa.")
    assert "Use 35 MPa." in text(engineer.post(f"/packages/{submitted.pk}/revise/", follow=True))
    with pytest.raises(Refused, match="already been started"):
        drafts.revise(submitted, people.engineer)
    edit(wall, people.engineer, fc_mpa=35)
    issue(submitted.following, people)
    assert [(r.letter, r.outcome) for r in quick_pdf[0].history] == [
        ("A", "Changes requested"),
        ("B", "Issued"),
    ]
    assert submitted.following.items.get().run.calculation["inputs"]["fc_mpa"] == 35


def test_an_issue_is_superseded_only_when_a_later_one_is_issued(draft, people):
    issue(draft, people)
    second = drafts.revise(draft, people.engineer)
    services.submit(second, people.engineer)
    services.withdraw(second, people.engineer)
    assert Package.objects.get(revision="A").state == "issued"
    issue(drafts.revise(second, people.engineer), people)
    assert [p.state for p in Package.objects.order_by("revision")] == ["superseded", "withdrawn", "issued"]


def test_revision_letters():
    assert list(map(drafts.next_letter, ["A", "Z", "AZ", "ZZ"])) == ["B", "AA", "BA", "AAA"]


def test_a_failed_pdf_shows_its_cause_and_can_be_tried_again(submitted, people, engineer, monkeypatch):
    def fail(document, progress, kept):
        raise RenderError("The PDF renderer failed: out of memory")

    approve(submitted, people.reviewer)
    with monkeypatch.context() as patch:
        patch.setattr("reports.tasks.render_in_child", fail)
        jobs.work_through()
    assert "Try the PDF again The PDF renderer failed: out of memory" in text(
        engineer.get(submitted.get_absolute_url())
    )
    assert Package.objects.get().state == "approved"
    assert "queued" in text(engineer.post(f"/parts/packages/{submitted.pk}/pdf/"))
    jobs.work_through()
    assert Package.objects.get().state == "issued"


def test_a_draft_pdf_is_marked_and_is_not_offered_once_the_wall_changes(
    draft, wall, people, engineer, quick_pdf
):
    engineer.post(f"/parts/packages/{draft.pk}/pdf/")
    jobs.work_through()
    assert quick_pdf[0].draft
    assert "Download the draft PDF" in text(engineer.get(draft.get_absolute_url()))
    edit(wall, people.engineer, fc_mpa=35)
    assert "Make a draft PDF" in text(engineer.get(draft.get_absolute_url()))


def test_a_damaged_file_is_not_served(draft, people, engineer):
    issue(draft, people)
    rendering = Rendering.objects.get()
    with rendering.file.open("ab") as file:
        file.write(b"x")
    assert "missing or damaged" in text(engineer.get(f"/pdfs/{rendering.pk}/"))


def test_the_form_orders_the_sheets_and_refuses_another_projects_wall(make_wall, project, engineer):
    first, second = make_wall("W1"), make_wall("W2")
    url = f"/projects/{project.pk}/packages/new/"
    assert "Choose at least one wall" in text(engineer.post(url, {"title": "Walls"}))
    assert "Choose again" in text(engineer.post(url, {"title": "Walls", "walls": [first.pk, second.pk + 1]}))
    engineer.post(url, {"title": 'A "b"\r\n/../c', "walls": [second.pk, first.pk]})
    package = Package.objects.get()
    assert [item.wall for item in package.items.all()] == [second, first]

    engineer.post(f"/parts/packages/{package.pk}/pdf/")
    jobs.work_through()
    download = engineer.get(f"/pdfs/{Rendering.objects.get().pk}/")
    assert download["Content-Disposition"] == 'attachment; filename="J-17 A b .. c rev A DRAFT.pdf"'


@pytest.mark.parametrize(("spacing", "flagged"), [(438, False), (584, True)])
def test_a_justification_for_a_check_that_has_since_moved_is_flagged(
    make_wall, people, engineer, spacing, flagged
):
    wall = make_wall("W1", vertical_bars={"spacing_mm": 438})
    package = draft_of(people.engineer, wall)
    drafts.justify(
        package, people.engineer, {each.key: "Accepted." for each in parts_of(package)[0].shortfalls}
    )
    services.submit(package, people.engineer)
    services.withdraw(package, people.engineer)
    change_walls(wall.project, people.engineer, {wall.pk: {"vertical_bars": {"spacing_mm": spacing}}})
    jobs.work_through(Run)
    page = engineer.get(drafts.revise(package, people.engineer).get_absolute_url())
    assert ("was written for revision A" in text(page)) == flagged
