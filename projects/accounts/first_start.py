"""The first firm and its admin, made by whoever can read the server's console."""

from django.db import transaction
from django.urls import reverse

from ..models import Firm, Role, SetupToken, User
from ..people import add_person
from ..services import Refused
from .audit import record_at
from .tokens import digest, new_token

SPENT = "This set-up link no longer works."


@transaction.atomic
def new_setup_path() -> str | None:
    """Ends any earlier link. None once anybody exists."""
    SetupToken.objects.all().delete()
    if User.objects.exists():
        return None
    token = new_token()
    SetupToken.objects.create(sha256=digest(token))
    return reverse("setup", args=[token])


def is_open(token: str) -> bool:
    return SetupToken.objects.filter(sha256=digest(token)).exists() and not User.objects.exists()


@transaction.atomic
def set_up(token: str, firm_name: str, email: str, name: str, password: str) -> tuple[Firm, User]:
    # Of two requests at once, only one can delete the row.
    if not SetupToken.objects.filter(sha256=digest(token)).delete()[0] or User.objects.exists():
        raise Refused(SPENT)
    user, _ = add_person(firm_name, email, name, [Role.ADMIN, Role.ENGINEER], password)
    firm = user.firms().get()
    record_at(firm, user, "firm created", firm)
    return firm, user
