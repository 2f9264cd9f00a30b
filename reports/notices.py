"""Tell people what has happened: in their inbox, and by email where that is set up."""

from collections.abc import Iterable

from celery import shared_task
from django.conf import settings
from django.core.mail import send_mail

from calcs import jobs
from projects.models import User

from .models import Notice, Package


def notify(
    people: Iterable[User | None], actor: User, package: Package, did: str, text: str = "", path: str = ""
) -> None:
    """Only those still in the firm are told, and never the person who acted."""
    headline = " ".join(f"{actor} {did} {package} (job {package.project.job_number})".split())
    for person in {person for person in people if person and person != actor}:
        if person.is_active and person.roles_in(package.project.firm_id):
            notice = Notice.objects.create(
                to=person,
                package=package,
                headline=headline,
                text=text,
                path=path or package.get_absolute_url(),
                requested_by=actor,
                state=Notice.State.QUEUED if settings.EMAIL_HOST else Notice.State.DONE,
            )
            if notice.pending:
                jobs.enqueue(notice)


@shared_task(name=Notice.task)  # type: ignore[untyped-decorator]
def mail(notice_id: int) -> None:
    jobs.work_on(Notice, notice_id, _send)


def _send(notice: Notice) -> None:
    body = "\n\n".join(
        filter(None, (f"{notice.headline}.", notice.text, notice.package.base_url + notice.path))
    )
    try:
        send_mail(notice.headline, body, None, [notice.to.email])
    except OSError as error:
        raise jobs.JobFailed(f"The email could not be sent: {error}") from error
    jobs.finish(notice)
