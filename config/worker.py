"""Celery workers as threads of the web server, for one machine with no broker to install."""

import logging
import threading
import time

from celery.worker import WorkController
from django.db import connection

from calcs import jobs

from .celery import app

QUEUES = ("checks", "pdfs", "sizing")
"""A worker each, so that a long PDF or search never holds up a check."""
SWEEP_SECONDS = 20

logger = logging.getLogger(__name__)


def start_workers() -> None:
    """The caller holds the single-instance lock, so no other worker is alive."""
    jobs.sweep(no_workers=True)
    for queue in QUEUES:
        ready = threading.Event()
        worker = WorkController(
            app=app,
            hostname=f"{queue}@localhost",
            queues=[queue],
            pool="solo",
            concurrency=1,
            ready_callback=lambda consumer, ready=ready: ready.set(),
            without_heartbeat=True,
            without_mingle=True,
            without_gossip=True,
        )
        threading.Thread(target=worker.start, name=queue, daemon=True).start()
        # The choice of queues is kept on the app, so each worker must be consuming before the next is made.
        if not ready.wait(30):
            raise RuntimeError(f"The worker for {queue} did not start.")
    threading.Thread(target=_keep_sweeping, name="sweeper", daemon=True).start()


def _keep_sweeping() -> None:
    while True:
        time.sleep(SWEEP_SECONDS)
        try:
            jobs.sweep()
        except Exception:
            logger.exception("Could not look for lost jobs")
        finally:
            connection.close()
