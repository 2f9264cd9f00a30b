"""The OpenAPI description, and requests made up from it. WALLCALC_API_EXAMPLES makes more of them."""

import os
import re

import hypothesis
import pytest
import schemathesis
from django.core import signals
from django.core.management import call_command
from django.core.wsgi import get_wsgi_application
from django.db import close_old_connections, transaction
from schemathesis.checks import not_a_server_error
from schemathesis.specs.openapi.checks import response_schema_conformance, status_code_conformance

from projects.api.endpoint import Throttle
from tests.access.test_every_address import INLINE_CODE
from tests.pages import tree

from .conftest import Api

EXAMPLES = int(os.environ.get("WALLCALC_API_EXAMPLES", "4"))


def test_the_schema_is_valid_and_has_no_warnings(tmp_path):
    call_command("spectacular", "--validate", "--fail-on-warn", "--file", tmp_path / "schema.yaml")


@pytest.fixture
def application():
    """It leaves the test's connection open, as Django's own client does."""
    for signal in (signals.request_started, signals.request_finished):
        signal.disconnect(close_old_connections)
    yield get_wsgi_application()
    for signal in (signals.request_started, signals.request_finished):
        signal.connect(close_old_connections)


def test_no_request_gives_a_server_error_or_an_undescribed_answer(everything, people, application):
    made, headers = everything, {"Authorization": f"Bearer {Api(people.senior).secret}"}
    real = {"projects": made.project, "walls": made.wall, "imports": made.source, "runs": made.run}
    real |= {
        "packages": made.package,
        "sheets": made.item,
        "threads": made.thread,
        "earlier-issues": made.earlier,
    }
    checks = [not_a_server_error, status_code_conformance, response_schema_conformance]
    operations = [
        each.ok()
        for each in schemathesis.openapi.from_wsgi("/api/v1/schema/", application).get_all_operations()
    ]
    assert operations

    def attempt(case):
        # A made-up id or version would be turned away before the rest was read.
        if "id" in case.path_parameters:
            case.path_parameters["id"] = real[case.path.split("/")[3]].pk
        if isinstance(case.body, dict) and isinstance(case.body.get("version"), int):
            case.body["version"] = 1
        Throttle.cache.clear()
        with transaction.atomic():
            case.call_and_validate(headers=headers, checks=checks)
            transaction.set_rollback(True)

    for operation in operations:
        modes = (
            list(schemathesis.GenerationMode) if operation.body else [schemathesis.GenerationMode.POSITIVE]
        )
        for mode in modes:

            @hypothesis.seed(1)
            @hypothesis.settings(
                max_examples=EXAMPLES if operation.body or operation.query else 1,
                phases=[hypothesis.Phase.generate],
                suppress_health_check=list(hypothesis.HealthCheck),
            )
            @hypothesis.given(operation.as_strategy(generation_mode=mode))
            def explore(case):
                attempt(case)

            explore()


def test_the_docs_page_needs_no_inline_code_and_no_other_site(db, client):
    page = tree(client.get("/api/v1/docs/"))
    assert not page.xpath(INLINE_CODE)
    addresses = page.xpath("//@src | //@href")
    assert len(addresses) == 4
    for address in addresses:
        assert re.match("/[a-z]", address)
        assert client.get(address).status_code == 200
