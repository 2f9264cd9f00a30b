from celery import shared_task

from . import jobs
from .methods import InputError, calculate
from .methods.registry import METHODS
from .models import Run
from .snapshots import place


@shared_task  # type: ignore[untyped-decorator]
def check(run_id: int) -> None:
    jobs.work_on(Run, run_id, _calculate)


def _calculate(run: Run) -> None:
    try:
        sheet = calculate(run.calculation)
    except InputError as error:
        causes = (f"{place(run.calculation, problem.path)}: {problem.message}" for problem in error.problems)
        raise jobs.JobFailed("\n".join(causes)) from error
    jobs.finish(
        run,
        sheet=sheet.model_dump(mode="json"),
        # The program may have been upgraded since the run was queued.
        method_version=METHODS[run.method].version,
        status=sheet.status,
        governing=sheet.governing_title,
        utilisation=sheet.governing.utilisation,
    )
