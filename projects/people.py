"""Add people to firms."""

import secrets
from collections.abc import Iterable

from django.db import transaction

from .models import Firm, FormerMember, Membership, Role, User


def new_password() -> str:
    """About 79 bits, in characters that are hard to mistake when read from a console."""
    alphabet = "abcdefghjkmnpqrstuvwxyz23456789"
    return "-".join("".join(secrets.choice(alphabet) for _ in range(4)) for _ in range(4))


def create_user(email: str, name: str, password: str, **more: object) -> User:
    initials = "".join(word[0] for word in name.split()).upper()[:6]
    user = User(email=email, name=name, initials=initials, **more)
    user.set_password(password)
    user.full_clean()
    user.save()
    return user


def grant(firm: Firm, user: User, roles: Iterable[str]) -> None:
    FormerMember.objects.filter(firm=firm, user=user).delete()
    for role in roles:
        Membership.objects.get_or_create(user=user, firm=firm, role=role)


@transaction.atomic
def add_person(
    firm_name: str, email: str, name: str, roles: Iterable[Role], password: str, registration_number: str = ""
) -> tuple[User, bool]:
    """Give the person and whether they are new. One who is already known only gains the roles."""
    firm = Firm.objects.filter(name__iexact=firm_name).first() or Firm(name=firm_name)
    firm.full_clean()
    firm.save()
    known = User.objects.filter(email__iexact=email).first()
    user = known or create_user(email, name, password, registration_number=registration_number)
    grant(firm, user, roles)
    return user, not known
