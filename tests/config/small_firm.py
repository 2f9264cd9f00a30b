"""A firm with one short sheet, for tests of real processes. Run as a module, it leaves a package approved."""

import json
from pathlib import Path
from types import SimpleNamespace

SHORT_SHEET = Path(__file__).parents[2] / "calcs/examples/seismic/au.json"
PASSWORD = "a test password"


def small_firm():
    from calcs import jobs
    from calcs.models import Run
    from calcs.runs import start_checks
    from config.demo.examples import add_project
    from projects.models import Role
    from projects.people import add_person

    engineer, reviewer = (
        add_person("Test Firm", f"{role}@example.com", f"Demo {role.label}", [role], PASSWORD)[0]
        for role in (Role.ENGINEER, Role.REVIEWER)
    )
    project = add_project(engineer.firms().get(), engineer, "Offices", [json.loads(SHORT_SHEET.read_text())])
    start_checks(project, engineer)
    jobs.work_through(Run)
    return SimpleNamespace(engineer=engineer, reviewer=reviewer, project=project, wall=project.walls.get())


def approved(firm):
    """A new package, with its PDF queued."""
    from reports import drafts, review, services
    from reports.contents import digest_of, parts_of
    from reports.models import Package

    package = Package(project=firm.project)
    drafts.save_draft(package, firm.engineer, "Walls", [firm.wall], base_url="https://wallcalc.example")
    services.submit(package, firm.engineer)
    review.tick(package.items.get(), firm.reviewer, True)
    services.approve(package, firm.reviewer, digest_of(package, parts_of(package)))
    return package


if __name__ == "__main__":
    from config.commands.database import open_database

    open_database()
    approved(small_firm())
