"""Every address, as each kind of person."""

import pytest
from django.db import transaction
from django.test import Client
from django.urls import get_resolver, reverse

from calcs import jobs
from calcs.importing.stored import hold
from projects.tables import Answers
from reports import services
from reports.models import Package
from tests.conftest import signed_in
from tests.pages import HTMX

MEMBERS = {"viewer", "admin", "engineer", "reviewer"}
ENGINEER, REVIEWER, SIGNED_IN = {"engineer"}, {"reviewer"}, MEMBERS | {"outsider"}
OPEN = {"login", "logout", "health"}
# Name, method, what the address refers to, and who is let in.
RULES = [
    ("home", "get", None, SIGNED_IN),
    ("profile", "get", None, SIGNED_IN),
    ("change-password", "get", None, SIGNED_IN),
    ("verification", "get", None, SIGNED_IN),
    ("project-create", "post", None, {"engineer", "outsider"}),
    ("project", "get", "project", MEMBERS),
    ("walls", "get", "project", MEMBERS),
    ("project-edit", "post", "project", ENGINEER),
    ("project-check", "post", "project", ENGINEER),
    ("project-import", "post", None, {"engineer", "outsider"}),
    ("project-copy", "post", "project", ENGINEER),
    ("project-export", "get", "project", MEMBERS),
    ("earlier-pdf", "get", "earlier", MEMBERS),
    ("schedule", "get", "project", MEMBERS),
    ("progress", "get", "project", MEMBERS),
    ("walls-act", "post", "project", ENGINEER),
    ("walls-edit", "post", "project", ENGINEER),
    ("sizing", "get", "project", MEMBERS),
    ("sizing", "post", "project", ENGINEER),
    ("plan", "get", "project", MEMBERS),
    ("plan", "post", "project", ENGINEER),
    ("import-template", "get", None, SIGNED_IN),
    ("import-upload", "post", "project", ENGINEER),
    ("import", "get", "import", MEMBERS),
    ("import", "post", "import", ENGINEER),
    ("import-remove", "post", "import", ENGINEER),
    ("wall-cases", "get", "wall", MEMBERS),
    ("wall-add", "post", "method", ENGINEER),
    ("wall-preview-new", "post", "method", ENGINEER),
    ("wall", "get", "wall", MEMBERS),
    ("wall", "post", "wall", ENGINEER),
    ("wall-status", "get", "wall", MEMBERS),
    ("wall-preview", "post", "wall", ENGINEER),
    ("wall-check", "post", "wall", ENGINEER),
    ("wall-copy", "post", "wall", ENGINEER),
    ("wall-delete", "post", "wall", ENGINEER),
    ("run", "get", "run", MEMBERS),
    ("run-sheet", "get", "run", MEMBERS),
    ("run-file", "get", "run", MEMBERS),
    ("package-create", "post", "project", ENGINEER),
    ("package", "get", "package", MEMBERS),
    ("package-edit", "post", "package", ENGINEER),
    ("package-submit", "post", "package", ENGINEER),
    ("package-withdraw", "post", "package", ENGINEER),
    ("package-revise", "post", "package", ENGINEER),
    ("package-decide", "post", "package", REVIEWER),
    ("package-pdf", "post", "package", MEMBERS),
    ("pdf", "get", "rendering", MEMBERS),
]


@pytest.fixture
def arguments(wall, people, quick_pdf):
    package = Package(project=wall.project)
    services.save_draft(package, people.engineer, "Walls", [wall])
    services.submit(package, people.engineer)
    services.request_draft_pdf(package, people.engineer)
    jobs.work_through()
    rendering, table = package.renderings.get(), b"Wall,Name,N (kN),V (kN),M (kNm)\nP1,U,1,2,3"
    earlier = wall.project.earlier_issues.create(
        title_block={}, file=rendering.file.name, sha256=rendering.sha256
    )
    return {
        None: [],
        "earlier": [earlier.pk],
        "import": [hold(wall.project, people.engineer, "a.csv", table, Answers(), None).pk],
        "project": [wall.project.pk],
        "method": [wall.project.pk, wall.method],
        "wall": [wall.pk],
        "run": [wall.runs.get().pk],
        "package": [package.pk],
        "rendering": [rendering.pk],
    }


def test_every_address_has_a_rule():
    names = {name for name in get_resolver().reverse_dict if isinstance(name, str)}
    assert names == OPEN | {rule[0] for rule in RULES}


@pytest.mark.parametrize(("name", "method", "subject", "allowed"), RULES)
def test_who_is_let_in(arguments, people, name, method, subject, allowed):
    url = reverse(name, args=arguments[subject])
    assert getattr(Client(), method)(url).url.startswith("/accounts/login/")
    assert getattr(Client(), method)(url, headers=HTMX).status_code == 401
    for person in SIGNED_IN:
        with transaction.atomic():
            status = getattr(signed_in(getattr(people, person)), method)(url).status_code
            transaction.set_rollback(True)
        expected = {200, 302} if person in allowed else {404} if person == "outsider" else {403}
        assert status in expected, person


def test_health_needs_no_login(db, client):
    assert client.get("/healthz").json()["status"] == "ok"
