from argparse import Namespace

from django.core.files.storage import FileSystemStorage, storages

from . import CommandError
from .database import open_database


def run(options: Namespace) -> int:
    open_database()
    from calcs import jobs
    from config.demo import load_demo, logins
    from reports.models import Rendering

    firm = load_demo()
    issues = Rendering.objects.filter(package__project__firm=firm, is_issue=True)
    for issue in issues:
        jobs.retry(issue)
    jobs.work_through()
    print(logins())
    for issue in issues.all():
        if issue.error:
            raise CommandError(f"{issue} could not be issued. {issue.error}")
        if not issue.done:
            print(f"{issue} is with the server's worker.")
            continue
        on_disk = isinstance(storages["default"], FileSystemStorage)
        print(f"Issued {issue}: {issue.file.path if on_disk else issue.file.name}")
    return 0
