import io

import pytest
from django.core import mail
from django.core.files.uploadedfile import SimpleUploadedFile
from PIL import Image

from calcs import jobs
from projects.models import Membership
from projects.services import Refused, delete_wall
from reports import drafts, review, services
from reports.models import Notice, Package, Thread
from tests.conftest import signed_in
from tests.packages import approve, decision, draft_of, edit, issue
from tests.pages import text, tree

pytestmark = pytest.mark.usefixtures("quick_pdf")
MARKUP = "<script>x</script>"


@pytest.fixture
def reviewer(people):
    return signed_in(people.reviewer)


def next_revision(package, people):
    services.request_changes(package, people.reviewer, "Again.")
    return drafts.revise(package, people.engineer)


def test_a_thread_is_pinned_answered_resolved_and_reopened(submitted, engineer, reviewer):
    item = submitted.items.get()
    url = f"/parts/sheets/{item.pk}/comment/"
    assert "Write the comment first" in text(reviewer.post(url, {"anchor": "check-flexure", "text": " "}))
    assert "no longer on the sheet" in text(reviewer.post(url, {"anchor": "line-nothing", "text": "Why?"}))
    reviewer.post(url, {"anchor": "check-flexure", "text": MARKUP})
    address = f"/threads/{Thread.objects.get().pk}/"
    assert "Resolved by Demo Engineer" in text(
        engineer.post(address, {"text": "Because.", "action": "resolve"})
    )
    assert "Open Flexure" in text(reviewer.post(address, {"action": "reopen"}))
    page = engineer.get(item.get_absolute_url())
    assert MARKUP in text(page)
    assert not tree(page).xpath("//script[not(@src)][not(@type='application/json')]")
    assert "x" * 4001 in text(engineer.post(address, {"text": "x" * 4001}))


def test_an_open_thread_blocks_approval_even_in_a_later_revision_without_its_sheet(
    submitted, make_wall, people
):
    thread = review.start_thread(submitted.items.get(), people.reviewer, "check-shear", "Why?")
    with pytest.raises(Refused, match="Resolve the open comments"):
        approve(submitted, people.reviewer)
    second = next_revision(submitted, people)
    drafts.save_draft(second, people.engineer, "Walls", [make_wall("W2")])
    services.submit(second, people.engineer)
    with pytest.raises(Refused, match="Resolve the open comments"):
        approve(second, people.reviewer)
    assert "W1, which is not in this revision" in text(
        signed_in(people.reviewer).get(second.get_absolute_url())
    )
    review.answer(thread, people.reviewer, "", resolved=True)
    approve(second, people.reviewer)
    with pytest.raises(Refused, match="comments are closed"):
        review.answer(thread, people.reviewer, "", resolved=False)


def test_a_thread_follows_its_line_when_lines_come_and_go(submitted, wall, people, engineer):
    thread = review.start_thread(submitted.items.get(), people.reviewer, "line-L_dd-1", "Why 9 m?")
    second = next_revision(submitted, people)
    edit(wall, people.engineer, concrete_shear="detailed", fc_mpa=55, length_mm=6500)
    page = engineer.get(f"/threads/{thread.pk}/", follow=True)
    assert page.context["package"] == second
    assert "9.75" in tree(page).get_element_by_id(thread.anchor).text_content()


def test_a_tick_holds_only_while_its_sheet_is_unchanged(make_wall, people, reviewer):
    first, other = make_wall("W1"), make_wall("W2")
    package = draft_of(people.engineer, first, other)
    services.submit(package, people.engineer)
    items = list(package.items.all())
    assert reviewer.post(f"/sheets/{items[0].pk}/tick/").url == items[1].get_absolute_url()
    assert "1 left to tick off" in text(reviewer.get(package.get_absolute_url()))
    assert "Still to do: W2" in text(
        reviewer.post(f"/packages/{package.pk}/decide/", decision(reviewer, package))
    )
    reviewer.post(f"/sheets/{items[1].pk}/tick/")

    second = next_revision(package, people)
    edit(other, people.engineer, fc_mpa=35)
    services.submit(second, people.engineer)
    page = text(reviewer.get(second.get_absolute_url()))
    assert "Unchanged since Demo Reviewer ticked it off in revision A" in page
    assert "Changed since it was ticked off in revision A" in page
    assert "1 left to tick off" in page
    assert "2 left to tick off" in text(signed_in(people.senior).get(second.get_absolute_url()))


def test_approval_needs_the_password_and_what_was_seen(wall, people, reviewer, quick_pdf):
    package = draft_of(people.engineer, wall, prints_comments=True)
    services.submit(package, people.engineer)
    review.tick(package.items.get(), people.reviewer, True)
    thread = review.start_thread(package.items.get(), people.reviewer, "", "Why?")
    review.answer(thread, people.reviewer, "", resolved=True)
    url, seen = f"/packages/{package.pk}/decide/", decision(reviewer, package)
    assert "password" in tree(reviewer.post(url, seen | {"password": "wrong"})).find_class("error")[1].text
    review.answer(thread, people.engineer, "A late word, which would be printed.")
    assert "not as it was when you opened" in text(reviewer.post(url, seen))
    seen = decision(reviewer, package)
    reviewer.post(url, seen)
    jobs.work_through()
    assert quick_pdf[0].digest == seen["digest"]
    assert [remark.text for remark in quick_pdf[0].comments[0].remarks] == [
        "Why?",
        "A late word, which would be printed.",
    ]
    assert quick_pdf[0].verify_url == f"http://testserver/verify/{package.token}/"


def test_comparing_revisions(make_wall, people, engineer):
    changed, removed, kept = (make_wall(name) for name in ("Changed", "Gone", "Kept"))
    first = draft_of(people.engineer, changed, removed, kept)
    issue(first, people)
    second = drafts.revise(first, people.engineer)
    delete_wall(removed, people.engineer)
    edit(changed, people.engineer, vertical_bars={"diameter_mm": 16, "spacing_mm": 392})
    drafts.save_draft(second, people.engineer, "Walls", [changed, kept, make_wall("New")], scope=MARKUP)
    page = text(engineer.get(f"/packages/{second.pk}/compare/"))
    for words in (
        "Vertical bars, each face, Spacing 292 mm 392 mm",
        "Vertical bar spacing Pass Fail",
        "Vertical bars in each face, nb 21 16",
        "Vertical bar spacing: utilisation 0.97 1.31",
        "Gone Removed",
        "Kept Unchanged",
        "New Added",
        f"Scope – {MARKUP}",
    ):
        assert words in page
    assert "Length" not in page
    assert "New Removed" in text(engineer.get(f"/packages/{second.pk}/compare/?from=B&to=A"))


def picture(kind):
    output = io.BytesIO()
    Image.new("RGB", (3000, 30), "red").save(output, kind)
    return SimpleUploadedFile("sketch.png", output.getvalue())


def test_notes_and_sketches_reach_the_pdf_and_the_next_revision(draft, engineer, people, quick_pdf):
    url = f"/sheets/{draft.items.get().pk}/notes/"
    refused = engineer.post(url, {"text": "Kept words", "sketch": picture("GIF")})
    assert "not a PNG or JPEG" in text(refused)
    assert "Kept words" in text(refused)
    engineer.post(url, {"text": "Remove me"})
    engineer.post(url, {"text": "Bars at the joint", "sketch": picture("JPEG")})
    engineer.post(url, {"remove": draft.items.get().notes[0]["id"]})
    issue(draft, people)
    [note] = quick_pdf[0].entries[0].notes
    assert (note.text, Image.open(io.BytesIO(note.image)).size) == ("Bars at the joint", (2000, 20))
    assert "Issued" in text(engineer.post(url, {"text": "Too late"}))
    assert drafts.revise(draft, people.engineer).items.get().notes == draft.items.get().notes


def test_the_chosen_reviewer_is_told_in_their_inbox(draft, people, reviewer, wall):
    edit(wall, people.senior, fc_mpa=35)
    with pytest.raises(Refused, match="Choose someone else"):
        services.submit(draft, people.engineer, asked=people.senior)
    services.submit(draft, people.engineer, asked=people.reviewer)
    assert "New Demo Engineer asks you to review Walls, revision A" in text(reviewer.get("/inbox/"))
    assert "New Demo" not in text(reviewer.get("/inbox/"))
    jobs.work_through()
    assert mail.outbox == []


def test_email_on_submission_comment_and_decision(wall, people, settings):
    settings.EMAIL_HOST = "localhost"
    package = draft_of(people.engineer, wall)
    Package.objects.update(title="Walls\r\nBcc: x@example.com")
    services.submit(package, people.engineer)
    Membership.objects.filter(user=people.senior).delete()
    review.start_thread(package.items.get(), people.reviewer, "", MARKUP)
    services.request_changes(package, people.reviewer, "")
    jobs.work_through()
    told = sorted((each.to[0].partition("@")[0], each.subject.split()[2:4]) for each in mail.outbox)
    assert told == [
        ("engineer", ["asks", "for"]),
        ("engineer", ["has", "commented"]),
        ("reviewer", ["asks", "you"]),
        ("senior", ["asks", "you"]),
    ]
    assert all(
        "http://testserver/" in each.body and not each.bcc and "\n" not in each.subject
        for each in mail.outbox
    )


def test_a_mail_failure_loses_nothing(draft, people, settings, monkeypatch, reviewer):
    def refuse(*arguments):
        raise ConnectionRefusedError("Connection refused")

    settings.EMAIL_HOST = "localhost"
    services.submit(draft, people.engineer, asked=people.reviewer)
    with monkeypatch.context() as patch:
        patch.setattr("reports.notices.send_mail", refuse)
        jobs.work_through()
    assert "could not be sent: Connection refused" in text(reviewer.get("/inbox/"))
    reviewer.post("/inbox/")
    jobs.work_through()
    assert (len(mail.outbox), Notice.objects.get().state) == (1, "done")
