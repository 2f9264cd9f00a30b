"""Links that let someone join a firm."""

import logging
from collections.abc import Collection
from datetime import timedelta

from django.core.mail import send_mail
from django.db import transaction
from django.template.loader import render_to_string
from django.utils import timezone

from ..models import Firm, Invitation, User
from ..people import create_user, grant
from ..services import Refused
from . import firms
from .audit import record_at
from .tokens import digest, new_token

LIFE = timedelta(days=7)
SPENT = "This invitation has been used, has been revoked or has expired. Ask the firm's admin for a new one."

log = logging.getLogger(__name__)


@transaction.atomic
def invite(firm: Firm, admin: User, email: str, roles: Collection[str]) -> tuple[Invitation, str]:
    """Give the invitation and its token, which is not stored. It replaces any earlier one to that email."""
    firms.lock(firm, admin)
    email, token = email.lower(), new_token()
    if firm.memberships.filter(user__email=email).exists():
        raise Refused("This person is already in the firm. Change their roles on the firm's page.")
    if firm.former_members.filter(user__email=email).exists():
        raise Refused("This person is deactivated. Reactivate them on the firm's page.")
    firms.revoke(firm.invitations.filter(email=email), admin)
    invitation = firm.invitations.create(
        email=email,
        roles=sorted(roles),
        token_sha256=digest(token),
        invited_by=admin,
        expires_at=timezone.now() + LIFE,
    )
    record_at(firm, admin, "invited", email, ", ".join(invitation.roles))
    return invitation, token


@transaction.atomic
def revoke(invitation: Invitation, admin: User) -> None:
    firms.revoke(firms.lock(invitation.firm, admin).invitations.filter(pk=invitation.pk), admin)


def send(invitation: Invitation, link: str) -> bool:
    subject = " ".join(f"Join {invitation.firm} on Wallcalc".split())
    body = render_to_string("projects/invitation_email.txt", {"invitation": invitation, "link": link})
    try:
        send_mail(subject, body, None, [invitation.email])
    except (OSError, ValueError) as error:
        log.error("Could not send an invitation to %s: %s", invitation.email, error)
        return False
    return True


def find(token: str) -> Invitation | None:
    return Invitation.objects.filter(token_sha256=digest(token), expires_at__gt=timezone.now()).first()


@transaction.atomic
def accept(invitation: Invitation, user: User) -> None:
    if user.email != invitation.email:
        raise Refused(f"This invitation is for {invitation.email}.")
    firm = Firm.objects.select_for_update().get(pk=invitation.firm_id)
    if not firm.invitations.filter(pk=invitation.pk, expires_at__gt=timezone.now()).delete()[0]:
        raise Refused(SPENT)
    grant(firm, user, invitation.roles)
    record_at(firm, user, "joined", user.email, ", ".join(invitation.roles))


@transaction.atomic
def accept_as_new(invitation: Invitation, name: str, password: str) -> User:
    # The admin has seen the link, so it must never set the password of an account that exists.
    if User.objects.filter(email=invitation.email).exists():
        raise Refused(f"{invitation.email} now has an account. Sign in, then open the link again.")
    user = create_user(invitation.email, name, password, from_invitation=True)
    accept(invitation, user)
    return user
