"""Queue, claim and recover jobs, so that a lost or repeated message and a dead worker do no harm."""

import logging
import uuid
from collections.abc import Callable
from datetime import timedelta
from typing import Any, TypeVar

from celery import current_app
from django.apps import apps
from django.db import transaction
from django.db.models import F
from django.utils import timezone

from .models import Job

AnyJob = TypeVar("AnyJob", bound=Job)
State = Job.State

MOST_TRIES = 3
LEASE = timedelta(minutes=5)
"""A running job that is silent for this long has lost its worker. Longer than the PDF renderer's step limit."""
RESEND = timedelta(minutes=1)
"""A job that has waited this long is sent again, in case the broker lost its message."""

logger = logging.getLogger(__name__)


class JobFailed(Exception):
    """A foreseen failure, with its cause in words for the user."""


def job_models() -> list[type[Job]]:
    return [model for model in apps.get_models() if issubclass(model, Job)]


def enqueue(job: Job) -> None:
    # Robust: with the broker down the row is still saved, and `sweep` sends it later.
    transaction.on_commit(lambda: current_app.send_task(job.task, [job.pk]), robust=True)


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
        work(job)
    except JobFailed as error:
        _update(job, state=State.FAILED, error=str(error))
    except Exception as error:
        logger.exception("%s %s failed", model.__name__, pk)
        _update(job, state=State.FAILED, error=f"{type(error).__name__}: {error}")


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
    for model in job_models():
        jobs = model._default_manager
        lost = jobs.filter(state=State.RUNNING, heard_at__lte=now if no_workers else now - LEASE)
        error = f"The worker stopped before it finished, {MOST_TRIES} times."
        lost.filter(tries__gte=MOST_TRIES).update(state=State.FAILED, error=error)
        lost.update(state=State.QUEUED, claim=None, progress=0)
        waiting = jobs.filter(state=State.QUEUED, heard_at__lte=now if no_workers else now - RESEND)
        for job in waiting.only("pk"):
            jobs.filter(pk=job.pk, state=State.QUEUED).update(heard_at=now)
            enqueue(job)


def work_through(*models: type[Job]) -> None:
    """Do the queued jobs in this thread, for when there is no worker."""
    current_app.loader.import_default_modules()
    for model in models or job_models():
        for pk in list(model._default_manager.filter(state=State.QUEUED).values_list("pk", flat=True)):
            current_app.tasks[model.task](pk)
