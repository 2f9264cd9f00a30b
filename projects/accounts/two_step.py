"""Who has two-step sign-in, and who must."""

from typing import Any

from allauth.mfa.models import Authenticator
from django.db.models import QuerySet

from ..models import Firm, User
from .audit import record_in_their_firms

SET_UP_PAGES = {"mfa_index", "mfa_activate_totp", "account_reauthenticate"}


def users_with_it() -> QuerySet[User]:
    return User.objects.filter(
        pk__in=Authenticator.objects.filter(type=Authenticator.Type.TOTP).values("user")
    )


def required_by(user: User) -> QuerySet[Firm]:
    return user.firms().filter(require_two_step=True)


def is_owed(user: User) -> bool:
    required = user.memberships.filter(firm__require_two_step=True).exists()
    return required and not users_with_it().filter(pk=user.pk).exists()


def record_change(user: User, authenticator: Authenticator, **_: Any) -> None:
    if authenticator.type == Authenticator.Type.TOTP:
        # Deleting a row clears its key.
        record_in_their_firms(user, f"two-step sign-in turned {'on' if authenticator.pk else 'off'}")
