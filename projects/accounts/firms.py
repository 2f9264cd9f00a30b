"""An admin's changes to a firm and its people. Each is one transaction with its audit event."""

import uuid
from collections import defaultdict
from collections.abc import Collection
from typing import NamedTuple

from django.core.exceptions import PermissionDenied
from django.core.files.base import ContentFile
from django.db import transaction
from django.db.models import QuerySet

from ..models import Firm, Invitation, Role, User
from ..people import grant
from ..services import Refused
from . import two_step
from .audit import record_at


class Person(NamedTuple):
    user: User
    roles: list[str]
    active: bool
    two_step: bool


def people_of(firm: Firm) -> list[Person]:
    held = defaultdict(list)
    for membership in firm.memberships.select_related("user").order_by("role"):
        held[membership.user].append(membership.role)
    protected = set(two_step.users_with_it().filter(memberships__firm=firm))
    people = [Person(user, roles, True, user in protected) for user, roles in held.items()]
    people += [
        Person(each.user, each.roles, False, False) for each in firm.former_members.select_related("user")
    ]
    return sorted(people, key=lambda person: (not person.active, person.user.name.casefold()))


def lock(firm: Firm, admin: User) -> Firm:
    """Make changes to one firm take turns, so that two admins cannot remove each other."""
    locked = Firm.objects.select_for_update().get(pk=firm.pk)
    if Role.ADMIN not in admin.roles_in(firm.pk):
        raise PermissionDenied(f"This needs the admin role at {firm}.")
    return locked


@transaction.atomic
def save_firm(
    firm: Firm,
    admin: User,
    name: str,
    details: str,
    require_two_step: bool,
    logo: tuple[bytes, str] | None,
    remove_logo: bool,
) -> None:
    """`logo` is a cleaned image and its extension. Old logos stay in storage, since packages refer to them."""
    firm = lock(firm, admin)
    changes = []
    if name != firm.name:
        changes.append(f"renamed from {firm.name}")
    if details != firm.details:
        changes.append("address and contacts changed")
    if require_two_step != firm.require_two_step:
        changes.append(f"two-step sign-in {'required' if require_two_step else 'no longer required'}")
    if logo:
        firm.logo.save(f"logos/{uuid.uuid4().hex}.{logo[1]}", ContentFile(logo[0]), save=False)
        changes.append("new logo")
    elif remove_logo and firm.logo:
        firm.logo = ""
        changes.append("logo removed")
    if changes:
        firm.name, firm.details, firm.require_two_step = name, details, require_two_step
        firm.save()
        record_at(firm, admin, "firm edited", firm, "; ".join(changes))


def revoke(invitations: QuerySet[Invitation], actor: User) -> None:
    for invitation in invitations:
        record_at(invitation.firm, actor, "invitation revoked", invitation.email)
        invitation.delete()


def _replace_roles(firm: Firm, admin: User, user: User, roles: Collection[str]) -> list[str]:
    """Give the roles that they had."""
    lock(firm, admin)
    before = sorted(user.roles_in(firm.pk))
    if not before:
        raise Refused(f"{user} is already deactivated.")
    if Role.ADMIN in before and Role.ADMIN not in roles:
        if not firm.memberships.filter(role=Role.ADMIN, user__is_active=True).exclude(user=user).exists():
            raise Refused(f"{user} is the firm's only admin. Make someone else an admin first.")
        # They have seen these links, and could use one to come back.
        revoke(firm.invitations.filter(invited_by=user), admin)
    firm.memberships.filter(user=user).exclude(role__in=roles).delete()
    grant(firm, user, roles)
    return before


@transaction.atomic
def set_roles(firm: Firm, admin: User, user: User, roles: Collection[str]) -> None:
    before = _replace_roles(firm, admin, user, roles)
    if before != sorted(roles):
        note = f"{', '.join(sorted(roles))} (was {', '.join(before)})"
        record_at(firm, admin, "roles changed", user.email, note)


@transaction.atomic
def deactivate(firm: Firm, admin: User, user: User) -> None:
    firm.former_members.create(user=user, roles=_replace_roles(firm, admin, user, []))
    revoke(firm.invitations.filter(email=user.email), admin)
    record_at(firm, admin, "deactivated", user.email)


@transaction.atomic
def reactivate(firm: Firm, admin: User, user: User) -> None:
    lock(firm, admin)
    former = firm.former_members.filter(user=user).first()
    if not former:
        raise Refused(f"{user} is already active.")
    grant(firm, user, former.roles)
    record_at(firm, admin, "reactivated", user.email, ", ".join(former.roles))
