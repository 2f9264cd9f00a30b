"""Start Django and bring the database up to date, for the commands that need it."""

import os
from zoneinfo import ZoneInfo

import django
from django.core.management import call_command
from django.db import DatabaseError
from filelock import FileLock

from config.data import data_dir

from . import CommandError


def open_database() -> None:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "config.settings")
    if zone := os.environ.get("WALLCALC_TIME_ZONE"):
        try:
            ZoneInfo(zone)
        except (KeyError, ValueError, OSError) as error:
            raise CommandError(
                f"WALLCALC_TIME_ZONE: “{zone}” is not a zone such as Pacific/Auckland."
            ) from error
    try:
        with FileLock(data_dir() / "migrate.lock"):
            django.setup()
            call_command("migrate", interactive=False, verbosity=0)
    except OSError as error:
        raise CommandError(
            f"Cannot use {error.filename}: {error.strerror}. Set WALLCALC_DATA_DIR to a folder you can write to."
        ) from error
    except DatabaseError as error:
        raise CommandError(f"Cannot open the database in {data_dir()}: {error}.") from error
