from django.db import OperationalError, connection

from calcs import jobs
from calcs.models import Run


def test_a_queue_without_a_worker_is_down(db, client, settings):
    settings.JOB_QUEUES = ("checks",)
    answer = client.get("/healthz")
    assert answer.status_code == 503
    assert answer.json() == {
        "status": "down",
        "database": "ok",
        "broker": "ok",
        "worker": "down",
        "queues": {"checks": "down"},
    }


def test_a_database_that_does_not_answer_is_down(db, client):
    def fail(*arguments):
        raise OperationalError

    with connection.execute_wrapper(fail):
        answer = client.get("/healthz")
    assert (answer.status_code, answer.json()["database"]) == (503, "down")


def test_many_jobs_wait_for_a_dead_broker_only_once(db, monkeypatch, django_capture_on_commit_callbacks):
    tries = []

    def refuse(name, arguments):
        tries.append(arguments)
        raise ConnectionRefusedError

    monkeypatch.setattr("config.celery.app.send_task", refuse)
    monkeypatch.setattr(jobs, "_broker_rests_until", 0.0)
    with django_capture_on_commit_callbacks(execute=True):
        for pk in (1, 2, 3):
            jobs.enqueue(Run(pk=pk))
    assert tries == [[1]]
