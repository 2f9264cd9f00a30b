from argparse import Namespace

from reports.pdf.pango import pango_problem

from . import CommandError
from .database import open_database, require_redis


def run(options: Namespace) -> int:
    require_redis()
    if options.queue == "pdfs" and (problem := pango_problem()):
        raise CommandError(problem)
    open_database()
    from config.worker import run_worker

    return run_worker(options.queue, options.alive_file)
