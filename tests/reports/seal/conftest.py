import socket

import pytest

from calcs import jobs
from projects.models import Firm
from reports import drafts, services
from reports.models import Package
from reports.seal.services import replace_certificate
from tests.packages import approve

from .makers import credentials, plain_pdf


@pytest.fixture(autouse=True)
def offline(monkeypatch, settings, tmp_path):
    """Each test has a seal key of its own, and fails if anything so much as looks up a host."""
    settings.DATA_DIR = tmp_path
    monkeypatch.delenv("WALLCALC_SEAL_KEY", raising=False)
    attempts = []

    def refuse(*arguments, **options):
        attempts.append(arguments)
        raise OSError("offline")

    monkeypatch.setattr(socket, "getaddrinfo", refuse)
    yield
    assert not attempts


@pytest.fixture
def firm(people):
    return Firm.objects.get(name="Test Firm")


@pytest.fixture
def own(firm, people):
    made = credentials()
    replace_certificate(firm, people.admin, made)
    return made


@pytest.fixture
def draft(wall, people, monkeypatch):
    """Starts packages whose PDFs are small, and real enough to seal."""
    monkeypatch.setattr(
        "reports.tasks.render_in_child",
        lambda document, progress, kept: plain_pdf(
            f"Wall W1 passes: {document.title} {document.block.revision}"
        ),
    )

    def start(title="Walls"):
        package = Package(project=wall.project)
        drafts.save_draft(package, people.engineer, title, [wall])
        return package

    return start


@pytest.fixture
def issue(people):
    """Takes a draft through review, and gives its stored PDF."""

    def through_review(package):
        services.submit(package, people.engineer)
        approve(package, people.reviewer)
        jobs.work_through()
        package.refresh_from_db()
        file = package.renderings.get(is_issue=True).file
        if not file:
            return None
        with file.open("rb"):
            return file.read()

    return through_review
