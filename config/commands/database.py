"""Start Django and bring the database up to date, for the commands that need it."""

import contextlib
import os
from collections.abc import Iterator
from zoneinfo import ZoneInfo

import django
from django.conf import settings
from django.core.exceptions import ImproperlyConfigured
from django.core.management import call_command
from django.db import DatabaseError, Error, connection
from django.db.migrations.executor import MigrationExecutor
from filelock import FileLock

from config.data import data_dir

from . import CommandError

_SCHEMA_LOCK = int.from_bytes(b"wallcalc")


def start_django() -> None:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "config.settings")
    if zone := os.environ.get("WALLCALC_TIME_ZONE"):
        try:
            ZoneInfo(zone)
        except (KeyError, ValueError, OSError) as error:
            raise CommandError(
                f"WALLCALC_TIME_ZONE: “{zone}” is not a zone such as Pacific/Auckland."
            ) from error
    with _explained(), FileLock(data_dir() / "migrate.lock"):
        django.setup()


def require_redis() -> None:
    start_django()
    if not settings.REDIS_URL:
        raise CommandError(
            "Set REDIS_URL and DATABASE_URL. On one machine without them, use `wallcalc serve`."
        )


def open_database(*, starting: bool = False) -> None:
    """A server that is `starting` also renews the triggers, which locks tables that a running one is using."""
    start_django()
    with _explained(), schema_lock():
        executor = MigrationExecutor(connection)
        if starting or executor.migration_plan(executor.loader.graph.leaf_nodes()):
            call_command("migrate", interactive=False, verbosity=0)


@contextlib.contextmanager
def schema_lock() -> Iterator[None]:
    """Held by one process at a time, on whichever machine."""
    if connection.vendor == "sqlite":
        with FileLock(data_dir() / "migrate.lock"):
            yield
        return
    with connection.cursor() as cursor:
        cursor.execute("SELECT pg_advisory_lock(%s)", [_SCHEMA_LOCK])
    try:
        yield
    finally:
        # A connection that has been lost has let go of it already.
        with contextlib.suppress(Error), connection.cursor() as cursor:
            cursor.execute("SELECT pg_advisory_unlock(%s)", [_SCHEMA_LOCK])


@contextlib.contextmanager
def _explained() -> Iterator[None]:
    try:
        yield
    except ImproperlyConfigured as error:
        raise CommandError(str(error)) from error
    except OSError as error:
        raise CommandError(
            f"Cannot use {error.filename}: {error.strerror}. Set WALLCALC_DATA_DIR to a folder you can write to."
        ) from error
    except DatabaseError as error:
        place = "at DATABASE_URL" if os.environ.get("DATABASE_URL") else f"in {data_dir()}"
        raise CommandError(f"Cannot open the database {place}: {error}.") from error
