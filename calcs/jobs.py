"""Queue, claim and recover jobs, so that a lost or repeated message and a dead worker do no harm."""

import contextlib
import logging
import threading
import time
import uuid
from collections.abc import Callable, Iterator
from datetime import timedelta
from typing import Any, TypeVar

from celery import current_app
from django.apps import apps
from django.conf import settings
from django.db import Error, connection, transaction
from django.db.models import F
from django.utils import timezone

from .models import Job

AnyJob = TypeVar("AnyJob", bound=Job)
State = Job.State

MOST_TRIES = 3

logger = logging.getLogger(__name__)
_broker_rests_until = 0.0


class JobFailed(Exception):
    """A foreseen failure, with its cause in words for the user."""


def job_models() -> list[type[Job]]:
    return [model for model in apps.get_models() if issubclass(model, Job)]


def beat_seconds() -> float:
    return settings.JOB_LEASE_SECONDS / 4


def enqueue(job: Job) -> None:
    transaction.on_commit(lambda: _send(job))


def _send(job: Job) -> None:
    """With the broker down the row is still saved, and `sweep` sends it later."""
    global _broker_rests_until
    if time.monotonic() < _broker_rests_until:
        return
    try:
        current_app.send_task(job.task, [job.pk])
    except Exception as error:
        # Or checking 500 walls would wait for 500 timeouts.
        _broker_rests_until = time.monotonic() + beat_seconds()
        logger.warning("The broker cannot be reached, so jobs will wait: %s", error)


def work_on(model: type[AnyJob], pk: int, work: Callable[[AnyJob], None]) -> None:
    """Do a job unless another worker has it. `work` ends by calling `finish`."""
    claim, jobs = uuid.uuid4(), model._default_manager
    jobs.filter(pk=pk, state=State.QUEUED).update(
        state=State.RUNNING, claim=claim, tries=F("tries") + 1, heard_at=timezone.now()
    )
    job = jobs.filter(pk=pk, claim=claim).first()
    if job is None:
        return
    try:
        with _heartbeat(job):
            work(job)
    except JobFailed as error:
        _update(job, state=State.FAILED, error=str(error))
    except Exception as error:
        logger.exception("%s %s failed", model.__name__, pk)
        _update(job, state=State.FAILED, error=f"{type(error).__name__}: {error}")


@contextlib.contextmanager
def _heartbeat(job: Job) -> Iterator[None]:
    """Renew the job's lease from another thread, however long one step of the work takes."""
    ended = threading.Event()

    def beat() -> None:
        while not ended.wait(beat_seconds()):
            try:
                _update(job)
            except Error as error:
                logger.warning("Could not renew a job's lease: %s", error)
            finally:
                connection.close()

    # Within a transaction nobody else can see the claim, and the thread would only wait for its locks.
    if not connection.in_atomic_block:
        threading.Thread(target=beat, name="heartbeat", daemon=True).start()
    try:
        yield
    finally:
        ended.set()


def report_progress(job: Job, done: int, steps: int) -> None:
    _update(job, progress=100 * done // steps)


def finish(job: Job, **result: Any) -> bool:
    """Store the result. False, with nothing stored, if the job has been taken from this worker."""
    return _update(job, state=State.DONE, progress=100, **result)


def _update(job: Job, **fields: Any) -> bool:
    mine = type(job)._default_manager.filter(pk=job.pk, state=State.RUNNING, claim=job.claim)
    return bool(mine.update(heard_at=timezone.now(), **fields))


def retry(job: Job) -> None:
    failed = type(job)._default_manager.filter(pk=job.pk, state=State.FAILED)
    if failed.update(state=State.QUEUED, tries=0, progress=0, error="", heard_at=timezone.now()):
        enqueue(job)


def sweep(*, no_workers: bool = False) -> None:
    """Requeue what dead workers left, and send again what has waited. `no_workers` says that none is alive."""
    now = timezone.now()
    silent_since = now if no_workers else now - timedelta(seconds=settings.JOB_LEASE_SECONDS)
    for model in job_models():
        jobs = model._default_manager
        lost = jobs.filter(state=State.RUNNING, heard_at__lte=silent_since)
        error = f"The worker stopped before it finished, {MOST_TRIES} times."
        lost.filter(tries__gte=MOST_TRIES).update(state=State.FAILED, error=error)
        lost.update(state=State.QUEUED, claim=None, progress=0)
        waiting = jobs.filter(state=State.QUEUED, heard_at__lte=silent_since)
        for job in waiting.only("pk"):
            # Every worker sweeps, and only one of them sends it.
            if waiting.filter(pk=job.pk).update(heard_at=now):
                enqueue(job)


def work_through(*models: type[Job]) -> None:
    """Do the queued jobs in this thread, for when there is no worker."""
    current_app.loader.import_default_modules()
    for model in models or job_models():
        for pk in list(model._default_manager.filter(state=State.QUEUED).values_list("pk", flat=True)):
            current_app.tasks[model.task](pk)
