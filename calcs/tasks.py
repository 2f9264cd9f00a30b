from functools import partial

from celery import shared_task

from . import jobs
from .methods import InputError, calculate
from .methods.calculation import fingerprint
from .methods.registry import METHODS
from .methods.sizing import search
from .models import Run, Sizing
from .places import causes


@shared_task  # type: ignore[untyped-decorator]
def check(run_id: int) -> None:
    jobs.work_on(Run, run_id, _calculate)


@shared_task  # type: ignore[untyped-decorator]
def size(sizing_id: int) -> None:
    jobs.work_on(Sizing, sizing_id, _search)


def _calculate(run: Run) -> None:
    try:
        sheet = calculate(run.calculation)
    except InputError as error:
        raise jobs.JobFailed("\n".join(causes(run.calculation, error)[:10])) from error
    storeys = sheet.values.get("utilisation")
    stored = sheet.model_dump(mode="json")
    jobs.finish(
        run,
        sheet=stored,
        sheet_hash=fingerprint(stored),
        # The program may have been upgraded since the run was queued.
        method_version=METHODS[run.method].version,
        status=sheet.status,
        governing=sheet.governing_title,
        utilisation=sheet.governing.utilisation,
        by_storey=storeys.value if storeys else None,
    )


def _search(sizing: Sizing) -> None:
    try:
        found = search(sizing.calculation, partial(jobs.report_progress, sizing))
    except InputError as error:
        raise jobs.JobFailed("\n".join(causes(sizing.calculation, error)[:10])) from error
    jobs.finish(sizing, result=found.model_dump(mode="json"))
