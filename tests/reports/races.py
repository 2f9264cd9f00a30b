"""Decide on one package from two threads at once, on a real database. Run by test_races.py; prints what came of it."""

import json
import threading

from config.commands.database import open_database

open_database()

from django.db import connection  # noqa: E402

from calcs import jobs  # noqa: E402
from calcs.examples import holmes  # noqa: E402
from calcs.models import Run  # noqa: E402
from calcs.runs import start_checks  # noqa: E402
from config.demo.examples import add_project  # noqa: E402
from projects.models import Role  # noqa: E402
from projects.people import add_person, new_password  # noqa: E402
from projects.services import Refused  # noqa: E402
from reports import drafts, review, services  # noqa: E402
from reports.contents import digest_of, parts_of  # noqa: E402
from reports.models import Package  # noqa: E402

engineer, first, second = (
    add_person("Race", f"{name}@example.com", f"Demo {name}", [role], new_password())[0]
    for name, role in (("Engineer", Role.ENGINEER), ("First", Role.REVIEWER), ("Second", Role.REVIEWER))
)
project = add_project(engineer.firms().get(), engineer, "Race", [holmes.EXAMPLE.calculation()])
start_checks(project, engineer)
jobs.work_through(Run)


def race(rival):
    package = Package(project=project)
    drafts.save_draft(package, engineer, "Walls", list(project.walls.all()))
    services.submit(package, engineer)
    for reviewer in (first, second):
        review.tick(package.items.get(), reviewer, True)
    digest, start, won = digest_of(package, parts_of(package)), threading.Barrier(2), []
    moves = {
        "approval": lambda mine: services.approve(mine, first, digest),
        "second approval": lambda mine: services.approve(mine, second, digest),
        "withdrawal": lambda mine: services.withdraw(mine, engineer),
        "comment": lambda mine: review.start_thread(mine.items.get(), second, "", "Wait."),
    }

    def run(name):
        mine = Package.objects.get(pk=package.pk)
        start.wait()
        try:
            moves[name](mine)
            won.append(name)
        except Refused:
            pass
        finally:
            connection.close()

    threads = [threading.Thread(target=run, args=[name]) for name in ("approval", rival)]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    package.refresh_from_db()
    return won, package.state, package.renderings.count()


print(json.dumps([race(rival) for rival in ("second approval", "withdrawal", "comment") for _ in range(5)]))
