"""Archive a project, or delete one that has no issued work."""

from django.db import transaction

from projects.accounts.audit import record_at
from projects.models import LoadCase, Project, User
from projects.services import Refused, record

from .models import Package


def has_issued_work(project: Project) -> bool:
    signed = (Package.State.APPROVED, Package.State.ISSUED, Package.State.SUPERSEDED)
    return project.packages.filter(state__in=signed).exists() or project.earlier_issues.exists()


@transaction.atomic
def set_archived(project: Project, actor: User, archived: bool) -> None:
    if Project.objects.filter(pk=project.pk, archived=not archived).update(archived=archived):
        record(project, actor, "project archived" if archived else "project brought back", project)


@transaction.atomic
def delete_project(project: Project, actor: User) -> None:
    """Its audit events stay."""
    packages = list(project.packages.select_for_update().order_by("-pk"))
    if has_issued_work(project):
        raise Refused("A project with issued work can be archived, but not deleted.")
    record(project, actor, "project deleted", project)
    record_at(project.firm, actor, "project deleted", project, f"Job {project.job_number}")
    for package in packages:
        package.delete()
    project.runs.all().delete()
    LoadCase.objects.filter(wall__project=project).delete()
    project.walls.all().delete()
    project.delete()
