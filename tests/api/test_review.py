import hashlib
import io

import pytest
from django.core.files.storage import default_storage
from django.core.files.uploadedfile import SimpleUploadedFile
from PIL import Image

from calcs import jobs
from reports.models import Rendering
from tests.conftest import PASSWORD

from .conftest import Api


@pytest.fixture
def draft(api, make_wall, quick_pdf):
    """Of a wall with too little shear steel."""
    wall = make_wall("W1", horizontal_bars={"diameter_mm": 10, "spacing_mm": 450})
    return api("POST", f"projects/{wall.project_id}/packages/", {"title": "Walls", "walls": [wall.pk]}, 201)


def submit(api, package):
    path = f"packages/{package['id']}/"
    [sheet] = api("GET", path)["sheets"]
    api("POST", f"{path}justify/", {"justifications": {each["key"]: "Why." for each in sheet["shortfalls"]}})
    return api("POST", f"{path}submit/", {"runs": [sheet["run"]]})


def test_submitting_needs_justifications_and_the_runs_that_were_read(api, draft, people):
    path, run = f"packages/{draft['id']}/", draft["sheets"][0]["run"]
    assert "needs a justification" in api("POST", f"{path}submit/", {"runs": [run]}, 409)["message"]
    assert "have changed" in api("POST", f"{path}submit/", {"runs": [run + 1]}, 409)["message"]
    assert "reviewer" in api.faults("POST", f"{path}submit/", {"runs": [run], "reviewer": people.outsider.pk})
    assert "justifications.1.x" in api.faults("POST", f"{path}justify/", {"justifications": {"1.x": "A"}})
    assert "walls" in api.faults("PATCH", path, {"walls": [0]})
    api("PATCH", path, {"summarised": [draft["sheets"][0]["wall"]]})
    saved = api("PATCH", path, {"scope": "Walls only."})
    assert (saved["title"], saved["scope"], saved["sheets"][0]["in_full"]) == ("Walls", "Walls only.", False)
    submit(api, draft)
    api("PATCH", path, {"title": "Late"}, 409)
    assert api("POST", f"{path}withdraw/")["state"] == "withdrawn"


def test_approval_needs_all_that_the_page_needs(api, reviewer, draft):
    package = submit(api, draft)
    path, [sheet] = f"packages/{package['id']}/", package["sheets"]
    keys = [each["key"] for each in sheet["shortfalls"]]
    approval = {"digest": package["digest"], "password": PASSWORD, "accepted": keys}

    def refusal(**changes):
        return reviewer("POST", f"{path}approve/", approval | changes, 409)["message"]

    anchor = list(reviewer("GET", f"sheets/{sheet['id']}/")["anchors"])[-1]
    thread = reviewer("POST", f"sheets/{sheet['id']}/threads/", {"anchor": anchor, "text": "Why?"}, 201)
    assert "open comments" in refusal()
    api("POST", f"threads/{thread['id']}/comments/", {"text": "See the note."}, 201)
    assert len(reviewer("PATCH", f"threads/{thread['id']}/", {"resolved": True})["comments"]) == 2
    assert "Tick off" in refusal()
    reviewer("PUT", f"sheets/{sheet['id']}/tick/", status=204)
    assert "Not accepted" in refusal(accepted=[])
    assert "not as it was" in refusal(digest="0" * 64)
    assert "password" in reviewer.faults("POST", f"{path}approve/", approval | {"password": "wrong"})
    assert reviewer("POST", f"{path}approve/", approval)["state"] == "approved"

    api("GET", f"{path}pdf/file/", status=409)
    jobs.work_through()
    pdf = api("GET", f"{path}pdf/")
    assert pdf["is_issue"]
    assert hashlib.sha256(api("GET", pdf["file"])).hexdigest() == pdf["sha256"]
    default_storage.delete(Rendering.objects.get().file.name)
    assert api("GET", pdf["file"], status=500)["code"] == "damaged"


def test_wrong_passwords_count_towards_the_lock(api, reviewer, draft):
    package = submit(api, draft)
    for password in ["wrong"] * 5 + [PASSWORD]:
        approval = {"digest": package["digest"], "password": password}
        faults = reviewer.faults("POST", f"packages/{package['id']}/approve/", approval)
    assert "Too many" in faults["password"]


def test_whoever_edits_a_wall_here_cannot_review_it(api, draft, people):
    senior, [sheet] = Api(people.senior), draft["sheets"]
    senior("PATCH", f"walls/{sheet['wall']}/", {"version": 1, "inputs": {"fc_mpa": 35}})
    jobs.work_through()
    submit(api, draft)
    assert "You edited" in senior("PUT", f"sheets/{sheet['id']}/tick/", status=409)["message"]


def test_a_revision_is_compared_with_the_one_before(api, reviewer, draft):
    submit(api, draft)
    reviewer("POST", f"packages/{draft['id']}/request-changes/", {"note": "Stronger concrete."})
    revised = api("POST", f"packages/{draft['id']}/revise/", status=201)
    api("PATCH", f"walls/{draft['sheets'][0]['wall']}/", {"version": 1, "inputs": {"fc_mpa": 35}})
    jobs.work_through()
    [sheet] = api("GET", f"packages/{revised['id']}/compare/")["sheets"]
    assert sheet["state"] == "changed"
    assert [(each["before"], each["after"]) for each in sheet["inputs"]] == [("30 MPa", "35 MPa")]


def test_a_note_with_a_sketch_puts_a_draft_pdf_out_of_date(api, draft):
    notes, pdf = f"sheets/{draft['sheets'][0]['id']}/notes/", f"packages/{draft['id']}/pdf/"
    assert not api("POST", pdf, status=202)["is_issue"]
    assert (
        api.upload(notes, {"sketch": SimpleUploadedFile("a.png", b"junk")}, 400)["errors"][0]["field"]
        == "sketch"
    )
    picture = io.BytesIO()
    Image.new("RGB", (30, 20)).save(picture, "PNG")
    [note] = api.upload(notes, {"sketch": SimpleUploadedFile("a.png", picture.getvalue())})["notes"]
    assert Image.open(io.BytesIO(api("GET", note["sketch"]))).size == (30, 20)
    api("GET", pdf, status=404)
    api("DELETE", f"{notes}{note['id']}/", status=204)
    api("GET", note["sketch"], status=404)
