from argparse import Namespace

from django.db import Error

from config.backup import BackupError
from config.backup.archive import restore_backup

from . import CommandError
from .database import open_database, schema_lock, start_django


def run(options: Namespace) -> int:
    start_django()
    try:
        with schema_lock():
            manifest = restore_backup(options.file)
    except BackupError as error:
        raise CommandError(f"Nothing was restored. {error}") from error
    except (OSError, Error) as error:
        raise CommandError(f"The backup was not restored: {error}") from error
    open_database(starting=True)
    print(f"Restored {manifest.summary}, as of {manifest.made_at:%d %b %Y %H:%M} UTC.")
    print("If Wallcalc is running, restart it.")
    return 0
