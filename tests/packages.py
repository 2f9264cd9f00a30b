"""Take packages through their steps."""

from calcs import jobs
from calcs.runs import start_check
from projects.services import save_wall
from reports import drafts, review, services
from reports.contents import digest_of, parts_of
from reports.models import Package

from .conftest import PASSWORD
from .pages import tree


def draft_of(actor, *walls, **details):
    package = Package(project=walls[0].project)
    drafts.save_draft(package, actor, "Walls", walls, base_url="http://testserver", **details)
    return package


def edit(wall, actor, **changes):
    wall.refresh_from_db()
    wall.inputs = wall.inputs | changes
    save_wall(wall, actor, [])
    start_check(wall, actor)
    jobs.work_through()


def issue(package, people):
    services.submit(package, people.engineer)
    approve(package, people.reviewer)
    jobs.work_through()
    package.refresh_from_db()


def approve(package, reviewer, **more):
    """Tick every sheet off first."""
    for item in package.items.all():
        review.tick(item, reviewer, True)
    services.approve(package, reviewer, digest_of(package, parts_of(package)), **more)


def decision(client, package):
    """What the reviewer's page would post to approve."""
    [digest] = tree(client.get(package.get_absolute_url())).xpath("//input[@name='digest']/@value")
    return {"action": "approve", "digest": digest, "password": PASSWORD}
