"""Every address, as each kind of person."""

from types import SimpleNamespace

import pytest
from django.db import transaction
from django.test import Client
from django.urls import URLResolver, get_resolver, reverse

from calcs import jobs
from calcs.importing.stored import hold
from projects.tables import Answers
from reports import drafts, review, services
from reports.models import Package
from tests.api import rules as api
from tests.conftest import signed_in
from tests.pages import HTMX, tree

from . import accounts, seal, work
from .rule import SIGNED_IN

RULES = [*accounts.RULES, *seal.RULES, *work.RULES, *api.PAGES]
INLINE_CODE = "//script[not(@src or @type='application/json')] | //style | //@*[starts-with(name(), 'on')]"


@pytest.fixture
def made(wall, people, quick_pdf):
    project, package = wall.project, Package(project=wall.project)
    drafts.save_draft(package, people.engineer, "Walls", [wall])
    item = package.items.get()
    drafts.add_note(item, people.engineer, "", (b"An image", "png"))
    services.submit(package, people.engineer)
    services.request_draft_pdf(package, people.engineer)
    jobs.work_through()
    rendering, table = package.renderings.get(), b"Wall,Name,N (kN),V (kN),M (kNm)\nP1,U,1,2,3"
    return SimpleNamespace(
        people=people,
        firm=project.firm,
        project=project,
        wall=wall,
        run=wall.runs.get(),
        package=package,
        item=item,
        thread=review.start_thread(item, people.reviewer, "", "Why?"),
        rendering=rendering,
        earlier=project.earlier_issues.create(
            title_block={}, file=rendering.file.name, sha256=rendering.sha256
        ),
        source=hold(project, people.engineer, "a.csv", table, Answers(), None),
    )


def names(patterns):
    for pattern in patterns:
        yield from names(pattern.url_patterns) if isinstance(pattern, URLResolver) else [pattern.name]


def test_every_address_has_a_rule():
    """tests/api/test_access.py walks those of the API."""
    assert set(names(get_resolver().url_patterns)) == {rule.name for rule in (*RULES, *api.RULES)}


@pytest.mark.parametrize("rule", RULES, ids=lambda rule: f"{rule.method} {rule.name}")
def test_who_is_let_in(made, people, rule):
    url = reverse(rule.name, args=rule.arguments(made))

    def visit(client, **more):
        with transaction.atomic():
            response = getattr(client, rule.method)(url, **more)
            transaction.set_rollback(True)
        return response

    if "anonymous" in rule.allowed:
        assert visit(Client()).status_code in (200, 302)
    else:
        assert visit(Client()).url.startswith("/accounts/login/")
        assert visit(Client(), headers=HTMX).status_code == 401
    for person in SIGNED_IN:
        response = visit(signed_in(getattr(people, person)))
        expected = {200, 302} if person in rule.allowed else {404} if person == "outsider" else {403}
        assert response.status_code in expected, person
        assert "default-src 'none'" in response["Content-Security-Policy"]
        if response.get("Content-Type", "").startswith("text/html") and response.content.strip():
            assert not tree(response).xpath(INLINE_CODE)


def test_health_says_ok(db, client):
    assert client.get("/healthz").json()["status"] == "ok"
