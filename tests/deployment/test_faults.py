"""This process cannot reach the workers' broker, so each package approved here also tests a lost message."""

import hashlib
import os
import signal
import sys
from datetime import timedelta

from celery import Celery
from django.conf import settings

from projects.models import AuditEvent
from reports.models import Certificate
from reports.seal.checking import examine
from tests.config.small_firm import approved
from tests.processes import eventually

from .renderer import is_rendering, renderer_of
from .server import LEASE_SECONDS


def fresh(job):
    job.refresh_from_db()
    return job


def ended(job):
    eventually(lambda: not fresh(job).pending)
    return job.state, job.tries


def assert_issued_once(server, package):
    issue = package.renderings.get()
    assert fresh(package).state == "issued"
    assert AuditEvent.objects.filter(action="package issued", details__package=package.pk).count() == 1
    assert len(list((settings.MEDIA_ROOT / f"packages/{package.pk}").iterdir())) == 1
    pdf = server.through_proxy("GET", f"/pdfs/{issue.pk}/").content
    assert hashlib.sha256(pdf).hexdigest() == issue.sha256
    assert examine(pdf, [Certificate.objects.get().public]).fault is None


def test_a_worker_killed_during_a_check(server):
    server.kill("checks")
    hold = server.folder / "checks/hold"
    hold.touch()
    server.start("checks", [sys.executable, "-m", "tests.deployment.held"])
    run = server.save_a_wall()
    eventually(lambda: fresh(run).state == "running")
    server.kill("checks")
    hold.unlink()

    eventually(lambda: fresh(run).state == "queued" and server.health()[0] == 503)
    assert server.health()[1]["queues"]["checks"] == server.health()[1]["worker"] == "down"
    assert server.health_check("web") == 1
    server.mend()
    assert (*ended(run), run.status) == ("done", 2, "pass")


def test_a_worker_killed_during_a_pdf(server):
    package = approved(server.firm)
    renderer = renderer_of(server.processes["pdfs"])
    [document] = server.folder.glob("wallcalc-*/document.json")
    server.kill("pdfs")
    server.start("pdfs")
    eventually(lambda: not is_rendering(renderer))
    assert not document.parent.exists(), "It left its folder behind."
    assert ended(package.renderings.get()) == ("done", 2)
    assert_issued_once(server, package)


def test_a_long_pdf_sent_twice_keeps_its_lease_and_holds_up_no_check(server):
    package = approved(server.firm)
    issue = package.renderings.get()
    with Celery(broker=server.variables["REDIS_URL"], set_as_current=False) as app:
        app.conf.broker_transport_options = {"global_keyprefix": "wallcalc:"}
        app.send_task(issue.task, [issue.pk], queue="pdfs")
        renderer = renderer_of(server.processes["pdfs"])
        os.kill(renderer, signal.SIGSTOP)
        # Once to a worker that is free while the job runs, and once for after it is done.
        for queue in ("checks", "pdfs"):
            app.send_task(issue.task, [issue.pk], queue=queue)
    try:
        outlived = fresh(issue).heard_at + timedelta(seconds=LEASE_SECONDS * 1.5)
        assert ended(server.save_a_wall()) == ("done", 1)
        eventually(lambda: fresh(issue).heard_at > outlived)
        assert (issue.state, issue.tries) == ("running", 1)
    finally:
        os.kill(renderer, signal.SIGCONT)
    assert ended(issue) == ("done", 1)
    eventually(lambda: not server.redis.llen("wallcalc:pdfs"))
    assert_issued_once(server, package)


def test_a_pdf_that_cannot_be_written(server):
    server.processes["pdfs"].send_signal(signal.SIGSTOP)
    package = approved(server.firm)
    obstacle = settings.MEDIA_ROOT / f"packages/{package.pk}"
    obstacle.parent.mkdir(parents=True, exist_ok=True)
    obstacle.touch()
    server.processes["pdfs"].send_signal(signal.SIGCONT)
    issue = package.renderings.get()
    assert (*ended(issue), fresh(package).state) == ("failed", 1, "approved")
    assert "The PDF could not be written" in issue.error

    obstacle.unlink()
    assert server.through_proxy("POST", f"/parts/packages/{package.pk}/pdf/").status < 400
    assert ended(issue) == ("done", 1)
    assert_issued_once(server, package)


def test_redis_frozen_and_then_stopped(server):
    server.processes["redis"].send_signal(signal.SIGSTOP)
    try:
        runs = [server.save_a_wall()]
        assert server.health()[1]["broker"] == "down"
    finally:
        server.kill("redis")
    runs.append(server.save_a_wall())
    package = approved(server.firm)
    status, parts = server.health()
    assert (status, parts["status"], parts["broker"], parts["database"]) == (503, "down", "down", "ok")

    server.mend()
    assert [ended(job) for job in (*runs, package.renderings.get())] == [("done", 1)] * 3
    assert_issued_once(server, package)


def test_redis_emptied(server):
    server.kill("checks")
    run = server.save_a_wall()
    eventually(lambda: server.redis.llen("wallcalc:checks"))
    server.redis.flushall()
    server.mend()
    assert ended(run) == ("done", 1)
