import re
import subprocess
import sys

import pytest

from calcs.changes import start_sizing
from calcs.examples import holmes
from calcs.models import Sizing
from config.demo.examples import add_project
from projects.models import Wall
from tests.processes import environment, eventually

from .server import HOST, REQUIRED, WORKERS, compose_config


@pytest.mark.parametrize("name", REQUIRED)
def test_no_secret_has_a_default(name):
    refused = compose_config(REQUIRED | {name: ""})
    assert refused.returncode
    assert "see docs/deployment.md" in refused.stderr


def test_the_services_start_together_on_an_empty_database(server):
    assert re.search(rf"https://{HOST}/setup/\S+/", server.first_words)
    parts = dict.fromkeys(("status", "database", "broker", "worker"), "ok")
    assert server.health() == (200, parts | {"queues": dict.fromkeys(WORKERS, "ok")})
    for name in ("web", *WORKERS):
        eventually(lambda name=name: server.health_check(name) == 0)


def test_behind_a_proxy(server):
    page = server.through_proxy("GET", server.firm.wall.get_absolute_url())
    assert page.status == 200
    assert "Secure" in page.headers["Set-Cookie"]
    assert "max-age" in page.headers["Strict-Transport-Security"]
    assert server.through_proxy("GET", "/static/css/app.css").status == 200
    assert server.through_proxy("GET", "/", Host="other.example").status == 400
    plain = server.through_proxy("GET", "/inbox/", **{"X-Forwarded-Proto": "http"})
    assert (plain.status, plain.headers["Location"]) == (301, f"https://{HOST}/inbox/")
    check = f"/walls/{server.firm.wall.pk}/check/"
    assert server.through_proxy("POST", check, Origin="https://other.example").status == 403
    # Some proxies pass on their own address as the host.
    assert server.through_proxy("POST", check, Host="127.0.0.1").status == 302


def test_djangos_deployment_checks_pass(server, tmp_path):
    command = [sys.executable, "manage.py", "check", "--deploy", "--fail-level", "WARNING"]
    subprocess.run(command, env=environment(tmp_path, **server.variables), check=True)
    assert not (tmp_path / "secret-key").exists()


def test_the_sizing_worker_takes_its_queue(server):
    engineer = server.firm.engineer
    project = add_project(server.firm.project.firm, engineer, "Sized", [holmes.EXAMPLE.calculation()])
    start_sizing(project, engineer, [Wall.objects.get(project=project).pk])
    eventually(Sizing.objects.filter(progress__gt=0).exists)
