from argparse import Namespace

from django.core.exceptions import ValidationError

from . import CommandError
from .database import open_database


def run(options: Namespace) -> int:
    open_database()
    from projects.models import Role
    from projects.people import add_person, new_password

    password, firm = new_password(), options.firm.strip()
    try:
        user, new = add_person(
            firm, options.email, options.name.strip(), map(Role, options.role), password, options.registration
        )
    except ValidationError as error:
        causes = (f"{field}: {' '.join(causes)}" for field, causes in error.message_dict.items())
        raise CommandError("\n".join(causes)) from error
    if options.new_password:
        user.set_password(password)
        user.save()
    roles = user.memberships.filter(firm__name__iexact=firm).order_by("role").values_list("role", flat=True)
    print(f"{user.name} <{user.email}> at {firm}: {', '.join(roles)}.")
    print(f"Password: {password}" if new or options.new_password else "Their password is unchanged.")
    return 0
