from datetime import timedelta

import pytest
from django.utils import timezone

from calcs import jobs, tasks
from calcs.models import Run
from calcs.runs import latest_result, start_check
from projects.services import save_wall


@pytest.fixture
def sent(monkeypatch):
    messages = []
    monkeypatch.setattr("config.celery.app.send_task", lambda name, args: messages.append((name, *args)))
    return messages


@pytest.fixture
def queued(wall, people):
    wall.inputs = wall.inputs | {"fc_mpa": 35}
    save_wall(wall, people.engineer, [])
    return start_check(wall, people.engineer)


def abandon(run, tries=1, minutes=6):
    heard_at = timezone.now() - timedelta(minutes=minutes)
    Run.objects.filter(pk=run.pk).update(state="running", tries=tries, heard_at=heard_at)


def test_a_job_is_sent_only_on_commit(wall, people, sent, django_capture_on_commit_callbacks):
    wall.inputs = wall.inputs | {"fc_mpa": 35}
    save_wall(wall, people.engineer, [])
    with django_capture_on_commit_callbacks(execute=True):
        run = start_check(wall, people.engineer)
        assert sent == []
    assert sent == [("calcs.tasks.check", run.pk)]


def test_a_message_delivered_twice_does_the_work_once(queued):
    tasks.check(queued.pk)
    tasks.check(queued.pk)
    tasks.check(queued.pk + 99)
    queued.refresh_from_db()
    assert (queued.state, queued.tries, queued.status) == ("done", 1, "pass")


def test_a_failed_job_keeps_its_cause_and_can_be_tried_again(queued, people, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(tasks, "calculate", lambda file: 1 / 0)
        tasks.check(queued.pk)
    result = latest_result(queued.wall)
    assert (result.current, result.run.error) == (None, "ZeroDivisionError: division by zero")

    start_check(queued.wall, people.engineer)
    jobs.work_through()
    assert latest_result(queued.wall).current == queued


@pytest.mark.parametrize(
    ("tries", "minutes", "state"), [(1, 6, "queued"), (3, 6, "failed"), (1, 1, "running")]
)
def test_a_dead_workers_job_is_requeued_a_few_times(
    queued, tries, minutes, state, sent, django_capture_on_commit_callbacks
):
    abandon(queued, tries, minutes)
    with django_capture_on_commit_callbacks(execute=True):
        jobs.sweep()
    queued.refresh_from_db()
    assert (queued.state, len(sent)) == (state, state == "queued")


def test_start_up_takes_over_every_running_job(queued):
    abandon(queued, minutes=0)
    jobs.sweep(no_workers=True)
    jobs.work_through()
    assert latest_result(queued.wall).current == queued


def test_a_worker_given_up_for_dead_stores_nothing(queued):
    stored = []

    def slow(run):
        jobs.sweep(no_workers=True)
        tasks.check(run.pk)
        stored.append(jobs.finish(run, sheet={}, status="fail"))

    jobs.work_on(Run, queued.pk, slow)
    queued.refresh_from_db()
    assert (stored, queued.status) == ([False], "pass")
