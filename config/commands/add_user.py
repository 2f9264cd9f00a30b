from argparse import Namespace

from django.core.exceptions import ValidationError
from django.db import transaction

from . import CommandError
from .database import open_database


def run(options: Namespace) -> int:
    open_database()
    from projects.accounts import console
    from projects.services import Refused

    if bool(options.firm) != bool(options.role):
        raise CommandError("Give --firm and --role together.")
    clear_two_step = options.clear_two_step
    if not (options.firm or options.new_password or clear_two_step):
        raise CommandError("Give --firm and --role, --new-password or --clear-two-step.")
    lines, password = [], None
    try:
        with transaction.atomic():
            if options.new_password and (console.find(options.email) or not options.firm):
                password = console.replace_password(options.email)
            if options.firm:
                line, first_password = console.add(
                    options.firm.strip(),
                    options.email,
                    options.name.strip(),
                    options.role,
                    options.registration,
                )
                lines.append(line)
                password = password or first_password
            if clear_two_step:
                console.clear_two_step(options.email)
                lines.append("Their two-step sign-in is off, and their recovery codes no longer work.")
    except ValidationError as error:
        causes = (f"{field}: {' '.join(causes)}" for field, causes in error.message_dict.items())
        raise CommandError("\n".join(causes)) from error
    except Refused as error:
        raise CommandError(str(error)) from error
    print(*lines, f"Password: {password}" if password else "Their password is unchanged.", sep="\n")
    return 0
