import sys
from argparse import Namespace

from django.db import Error

from config.backup import BackupError
from config.backup.archive import write_backup

from . import CommandError
from .database import start_django


def run(options: Namespace) -> int:
    # Without migrating, so that a backup made just before an upgrade holds what was there.
    start_django()
    try:
        manifest, damaged = write_backup(options.file)
    except BackupError as error:
        raise CommandError(f"No backup was made. {error}") from error
    except (OSError, Error) as error:
        raise CommandError(f"No backup was made: {error}") from error
    print(f"Wrote {options.file}: {manifest.summary}. It holds the keys, so keep it secret.")
    for name in damaged:
        print(f"The stored PDF {name} is missing or damaged. Keep your earlier backups.", file=sys.stderr)
    return 1 if damaged else 0
