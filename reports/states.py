"""What every change to a package begins and ends with."""

from projects.models import Role, User
from projects.services import Refused, record

from .models import Package


def lock(package: Package, actor: User, role: Role, *states: Package.State) -> None:
    package.refresh_from_db(from_queryset=Package.objects.select_for_update())
    if role not in actor.roles_in(package.project.firm_id):
        raise Refused(f"This needs the {role} role.")
    if package.project.archived:
        raise Refused("This project is archived.")
    if package.state not in states:
        raise Refused(f"That cannot be done now: the package's state is “{package.get_state_display()}”.")


def move(package: Package, actor: User, state: Package.State, action: str) -> None:
    package.state = state
    package.save()
    record(
        package.project,
        actor,
        action,
        package,
        package=package.pk,
        **{"digest": package.digest} if package.digest else {},
    )


def why_not_reviewer(package: Package, user: User) -> str:
    """Empty if this person may decide on the package."""
    if user.pk == package.submitted_by_id:
        return "You submitted this package, so someone else must review it."
    if package.authors.filter(pk=user.pk).exists():
        return "You edited this package's inputs or wrote in it, so someone else must review it."
    if Role.REVIEWER not in user.roles_in(package.project.firm_id):
        return "Deciding on it needs the reviewer role."
    return ""


def lock_for_review(package: Package, actor: User) -> None:
    lock(package, actor, Role.REVIEWER, Package.State.IN_REVIEW)
    if reason := why_not_reviewer(package, actor):
        raise Refused(reason)


def reviewers_for(package: Package) -> list[User]:
    """Those who may decide on it."""
    reviewers = User.objects.filter(
        memberships__firm=package.project.firm_id, memberships__role=Role.REVIEWER
    )
    return list(reviewers.exclude(pk__in=package.authors.all()).order_by("name"))
