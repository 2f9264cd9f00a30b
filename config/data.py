"""The data folder: the database, the PDFs and the keys."""

import os
import secrets
import tempfile
from collections.abc import Callable
from pathlib import Path

from platformdirs import user_data_path


def data_dir() -> Path:
    folder = Path(os.environ.get("WALLCALC_DATA_DIR") or user_data_path("wallcalc", appauthor=False))
    folder = folder.expanduser().resolve()
    folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    return folder


def kept_secret(path: Path, make: Callable[[], str] = secrets.token_urlsafe) -> str:
    """Read a file that only its owner may read, writing it first if it is missing or empty."""
    if not path.exists() or not path.read_text("utf-8").strip():
        write_secret(path, make())
    return path.read_text("utf-8").strip()


def write_secret(path: Path, secret: str) -> None:
    # Written whole and then moved, so that a crash cannot leave half a key.
    descriptor, name = tempfile.mkstemp(dir=path.parent)
    with os.fdopen(descriptor, "w", encoding="utf-8") as file:
        file.write(secret)
        file.flush()
        os.fsync(descriptor)
    Path(name).replace(path)
