import json

import pytest
from django.test import Client

from calcs.changes import start_sizing
from projects.api import tokens
from projects.api.endpoint import Throttle
from tests.access.test_every_address import made  # noqa: F401


class Api:
    """Each call names the status that it expects, and gives the answer's JSON."""

    def __init__(self, user):
        self.secret = tokens.create(user, "Tests")
        self.client = Client(headers={"Authorization": f"Bearer {self.secret}"}, enforce_csrf_checks=True)

    def __call__(self, method, path, body=None, status=200):
        text = "" if body is None else body if isinstance(body, str | bytes) else json.dumps(body)
        self.last = self.client.generic(
            method, "/api/v1/" + path.removeprefix("/api/v1/"), text, "application/json"
        )
        return self._read(status)

    def upload(self, path, form, status=201):
        self.last = self.client.post(f"/api/v1/{path}", form)
        return self._read(status)

    def faults(self, method, path, body):
        return {each["field"]: each["message"] for each in self(method, path, body, 400)["errors"]}

    def _read(self, status):
        content = self.last.getvalue()
        assert self.last.status_code == status, content[:1000]
        return json.loads(content) if self.last.get("Content-Type") == "application/json" else content


@pytest.fixture(autouse=True)
def unthrottled():
    Throttle.cache.clear()


@pytest.fixture
def api(people):
    return Api(people.engineer)


@pytest.fixture
def reviewer(people):
    return Api(people.reviewer)


@pytest.fixture
def everything(made):  # noqa: F811
    start_sizing(made.project, made.people.engineer, [made.wall.pk])
    return made
