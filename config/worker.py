"""Celery workers: threads of the web server on one machine, or a process for each queue on a firm's server."""

import logging
import threading
import time
from collections.abc import Callable
from pathlib import Path

from celery.worker import WorkController
from django.conf import settings
from django.core.cache import cache
from django.db import connection

from calcs import jobs

from .celery import app

_ONE_JOB_AT_A_TIME = {
    "pool": "solo",
    "concurrency": 1,
    "without_heartbeat": True,
    "without_mingle": True,
    "without_gossip": True,
}

logger = logging.getLogger(__name__)
_threads: dict[str, threading.Thread] = {}


def has_worker(queue: str) -> bool:
    if settings.REDIS_URL:
        return bool(cache.get(f"worker:{queue}"))
    return queue in _threads and _threads[queue].is_alive()


def start_workers() -> None:
    """The caller holds the single-instance lock, so no other worker is alive."""
    jobs.sweep(no_workers=True)
    for queue in settings.JOB_QUEUES:
        ready = threading.Event()
        worker = WorkController(
            app=app,
            hostname=f"{queue}@localhost",
            queues=[queue],
            ready_callback=lambda consumer, ready=ready: ready.set(),
            **_ONE_JOB_AT_A_TIME,
        )
        _threads[queue] = threading.Thread(target=worker.start, name=queue, daemon=True)
        _threads[queue].start()
        # The choice of queues is kept on the app, so each worker must be consuming before the next is made.
        if not ready.wait(30):
            raise RuntimeError(f"The worker for {queue} did not start.")
    _repeat(jobs.sweep)


def run_worker(queue: str, alive_file: Path | None) -> int:
    """Work until stopped. Every worker sweeps, so recovery needs no scheduler, and outlives any one of them."""

    def report_and_sweep() -> None:
        cache.set(f"worker:{queue}", True, settings.JOB_LEASE_SECONDS)
        jobs.sweep()
        if alive_file:
            alive_file.touch()

    worker = app.Worker(
        hostname=f"{queue}@%h", queues=[queue], quiet=True, redirect_stdouts=False, **_ONE_JOB_AT_A_TIME
    )
    _repeat(report_and_sweep)
    print(f"Wallcalc's worker for {queue} is running.", flush=True)
    worker.start()
    return int(worker.exitcode or 0)


def _repeat(chore: Callable[[], None]) -> None:
    def keep_on() -> None:
        while True:
            try:
                chore()
            except Exception:
                logger.exception("Could not look for lost jobs")
            finally:
                connection.close()
            time.sleep(jobs.beat_seconds())

    threading.Thread(target=keep_on, name="sweeper", daemon=True).start()
