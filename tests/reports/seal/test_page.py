import re
from pathlib import Path

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client

from reports import drafts, services
from reports.seal.services import replace_certificate
from reports.seal.signing import sign
from tests.packages import approve
from tests.pages import text, tree

from .makers import SPOILED, credentials, plain_pdf

pytestmark = pytest.mark.usefixtures("own")
GOOD, BAD = "Your copy is intact, and is this document.", "Your file is not this document as issued."


def address(package):
    return f"/verify/{package.token}/"


def send(package, content):
    """As a browser does from a page that sends no referrer."""
    data = {"file": SimpleUploadedFile("copy.pdf", content)}
    return Client(enforce_csrf_checks=True).post(address(package), data, headers={"Origin": "null"})


def answer(package, content):
    return tree(send(package, content)).get_element_by_id("answer").text_content()


def test_the_page_shows_the_cover_and_leads_nowhere(draft, issue, client, engineer, project):
    package = draft("<i>Walls</i>")
    issue(package)
    project.name = "Renamed"
    project.save()
    page = client.get(address(package))
    for shown in ("<i>Walls</i>, revision A", "the current revision", "Apartments", "J-17", "Demo Reviewer"):
        assert shown in text(page)
    assert not re.search("Renamed|W1|example.com", text(page))
    assert set(tree(page).xpath("//a/@href")) == {"#main", "/"}
    assert (page["X-Robots-Tag"], page["Referrer-Policy"]) == ("noindex, nofollow", "no-referrer")
    assert not page.cookies
    assert engineer.get(address(package)).content == page.content


def test_there_is_no_page_before_the_issue(draft, people, client):
    package, unknown = draft(), client.get("/verify/unknown/")
    assert unknown.status_code == 404
    assert client.get(address(package)).content == unknown.content
    services.submit(package, people.engineer)
    approve(package, people.reviewer)
    assert client.get(address(package)).content == unknown.content


def test_only_an_issued_revision_supersedes(draft, issue, people, client, firm):
    first = draft()
    earlier = issue(first)
    second = drafts.revise(first, people.engineer)
    services.submit(second, people.engineer)
    services.withdraw(second, people.engineer)
    assert "the current revision" in text(client.get(address(first)))
    replace_certificate(firm, people.admin, credentials())
    third = drafts.revise(second, people.engineer)
    later = issue(third)
    assert "Superseded Revision C replaces it" in text(client.get(address(first)))
    assert re.match(f"{GOOD} .* revision C has superseded it", answer(first, earlier))
    assert answer(third, later).startswith(GOOD)
    assert answer(third, earlier).startswith(f"{BAD} This PDF is intact and has the firm's seal, but")


def test_nothing_but_the_document_itself_passes_and_nothing_is_kept(draft, issue, settings):
    package = draft()
    content, other = issue(package), issue(draft("Other walls"))
    files = set(Path(settings.MEDIA_ROOT).rglob("*"))
    assert answer(package, content).startswith(GOOD)
    for how, (spoil, told) in SPOILED.items():
        assert re.match(f"{BAD} .*({told})", answer(package, spoil(content))), how
    assert answer(package, other).startswith(BAD)
    assert answer(package, sign(plain_pdf(), credentials())).startswith(BAD)
    assert set(Path(settings.MEDIA_ROOT).rglob("*")) == files


def test_a_copy_can_be_checked_when_the_stored_file_is_lost(draft, issue):
    package = draft()
    content = issue(package)
    Path(package.renderings.get().file.path).unlink()
    assert answer(package, content).startswith(GOOD)
    assert answer(package, content + b"\n").startswith(BAD)


def test_a_missing_or_oversized_file_is_refused_but_the_document_fits(draft, issue, client, monkeypatch):
    package = draft()
    content = issue(package)
    assert "Choose the PDF" in text(client.post(address(package)))
    monkeypatch.setattr("reports.seal.views.MOST_PDF_MB", 0)
    assert "This file is over 1 MB" in text(send(package, bytes(1_100_000)))
    assert answer(package, content).startswith(GOOD)
