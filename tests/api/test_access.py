"""Every method of every address of the API, as each kind of person."""

from django.db import transaction
from django.test import Client
from django.urls import URLResolver, reverse

from config.api import v1
from reports.retiring import set_archived
from tests.access.rule import SIGNED_IN
from tests.conftest import signed_in

from .conftest import Api
from .rules import WALKED


def operations(patterns):
    for pattern in patterns:
        if isinstance(pattern, URLResolver):
            yield from operations(pattern.url_patterns)
        else:
            methods = ("get", "post", "put", "patch", "delete")
            yield from ((pattern.name, each) for each in methods if hasattr(pattern.callback.cls, each))


def visit(client, rule, made):
    with transaction.atomic():
        response = client.generic(rule.method.upper(), reverse(rule.name, args=rule.arguments(made)))
        transaction.set_rollback(True)
    return response.status_code


def test_every_method_has_a_rule():
    assert set(operations(v1)) == {(rule.name, rule.method) for rule in WALKED}


def test_who_is_let_in(everything, people):
    clients = {person: Api(getattr(people, person)).client for person in SIGNED_IN}
    only_a_session = signed_in(people.engineer)
    for rule in WALKED:
        if "anonymous" in rule.allowed:
            assert visit(Client(), rule, everything) == 200, rule
            continue
        assert visit(only_a_session, rule, everything) == 401, rule
        let_in = {200} if rule.method == "get" else {200, 201, 202, 204, 400, 409}
        for person, client in clients.items():
            expected = let_in if person in rule.allowed else {404} if person == "outsider" else {403}
            assert visit(client, rule, everything) in expected, (rule, person)


def test_an_archived_project_is_read_only(everything, people):
    set_archived(everything.project, people.engineer, True)
    client = Api(people.senior).client
    writes = [rule for rule in WALKED if rule.method != "get" and rule.arguments(everything)]
    assert {rule.name for rule in writes if visit(client, rule, everything) != 403} == {
        *("api-project-copy", "api-project-archive", "api-project-unarchive", "api-project-delete", "api-pdf")
    }


def test_lists_hold_nothing_of_another_firm(everything, people, reviewer):
    outsider = Api(people.outsider)
    for path in ("projects/", "inbox/"):
        assert reviewer("GET", path)["count"] > 0
        assert outsider("GET", path)["count"] == 0
    assert outsider("GET", f"walls/{everything.wall.pk}/", status=404) == outsider(
        "GET", "walls/0/", status=404
    )
