"""What whoever runs the server may do to an account, and a firm's admin may not."""

from collections.abc import Sequence

from allauth.mfa.models import Authenticator

from ..models import Firm, Role, User
from ..people import add_person, new_password
from ..services import Refused
from .audit import record_at, record_in_their_firms


def find(email: str) -> User | None:
    return User.objects.filter(email=email.lower()).first()


def _known(email: str) -> User:
    if user := find(email):
        return user
    raise Refused(f"Nobody has the email {email}.")


def add(
    firm_name: str, email: str, name: str, roles: Sequence[str], registration: str
) -> tuple[str, str | None]:
    """Give a line about the person, and their password if they are new."""
    known = find(email)
    # Another firm's admin could have invited this address and opened the link themselves.
    if known and known.from_invitation and not known.firms().filter(name__iexact=firm_name).exists():
        raise Refused(
            f"The account {known.email} was made from an invitation, which does not prove who holds it. "
            f"Invite them from the page of {firm_name}, or add --new-password."
        )
    password = new_password()
    user, new = add_person(firm_name, email, name, map(Role, roles), password, registration)
    firm = Firm.objects.get(name__iexact=firm_name)
    held = ", ".join(sorted(user.roles_in(firm.pk)))
    record_at(firm, user, "roles given", user.email, held, console=True)
    return f"{user.name} <{user.email}> at {firm}: {held}.", password if new else None


def replace_password(email: str) -> str:
    user, password = _known(email), new_password()
    user.set_password(password)
    user.from_invitation = False
    user.save()
    record_in_their_firms(user, "password replaced", console=True)
    return password


def clear_two_step(email: str) -> None:
    user = _known(email)
    if Authenticator.objects.filter(user=user).delete()[0]:
        record_in_their_firms(user, "two-step sign-in turned off", console=True)
