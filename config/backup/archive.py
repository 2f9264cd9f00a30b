"""Write a backup, check one, and restore it."""

import contextlib
import hashlib
import os
import tempfile
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

from django.conf import settings
from django.core.files.base import ContentFile
from django.core.files.storage import default_storage
from django.db import connection
from pydantic import BaseModel, ValidationError

from calcs import __version__

from . import BackupError, keys, tables

FORMAT = 1
_DAMAGE = (
    zipfile.BadZipFile,
    zlib.error,
    EOFError,
    KeyError,
    NotImplementedError,
    RuntimeError,
    ValidationError,
)


class Manifest(BaseModel):
    format: int
    version: str
    made_at: datetime
    migrations: list[tables.Migration]
    sha256: dict[str, str]
    """Of every other member."""

    def under(self, folder: str) -> list[str]:
        return [name.removeprefix(f"{folder}/") for name in self.sha256 if name.startswith(f"{folder}/")]

    @property
    def summary(self) -> str:
        count = len(self.under("files"))
        return f"the database, {count:,} stored file{'s' * (count != 1)} and the keys"


def write_backup(path: Path) -> tuple[Manifest, list[str]]:
    """Also gives the names of the issued PDFs that are not as the database has them."""
    if path.exists():
        raise BackupError(f"{path} already exists. Name a new file.")
    if not path.parent.is_dir():
        raise BackupError(f"There is no folder {path.parent}.")
    if path.resolve().is_relative_to(settings.MEDIA_ROOT):
        raise BackupError(f"{path} is among the files that are backed up. Name another folder.")
    # Only its owner may read it, and it gets its name once it is whole.
    descriptor, name = tempfile.mkstemp(dir=path.parent, prefix=f"{path.name}.", suffix=".partial")
    try:
        with os.fdopen(descriptor, "wb") as file:
            with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
                written = _fill(archive)
            file.flush()
            os.fsync(descriptor)
        Path(name).replace(path)
    finally:
        Path(name).unlink(missing_ok=True)
    return written


def _fill(archive: zipfile.ZipFile) -> tuple[Manifest, list[str]]:
    hashes: dict[str, str] = {}
    issued: dict[str, str] = {}

    def add(name: str, parts: Iterable[bytes]) -> None:
        digest = hashlib.sha256()
        with archive.open(name, "w", force_zip64=True) as member:
            for part in parts:
                digest.update(part)
                member.write(part)
        hashes[name] = digest.hexdigest()

    def lines(rows: Iterable[dict[str, Any]]) -> Iterator[bytes]:
        for row in rows:
            if row.get("file") and row.get("sha256") and row.get("is_issue", True):
                issued[row["file"]] = row["sha256"]
            yield tables.as_line(row)

    made_at = datetime.now(UTC)
    with tables.snapshot() as migrations:
        if not migrations:
            place = f"in {settings.DATA_DIR}" if connection.vendor == "sqlite" else "at DATABASE_URL"
            raise BackupError(f"Wallcalc has no data {place}.")
        for model in tables.models_at(migrations):
            add(f"database/{model._meta.db_table}.jsonl", lines(tables.rows_of(model)))
    # After the rows: a file or a key is stored before any row refers to it.
    for name in _stored(""):
        with contextlib.suppress(FileNotFoundError):  # a draft PDF that has just been replaced
            add(f"files/{name}", [_read(name)])
    for name, key in keys.in_use().items():
        add(f"keys/{name}", [key.encode()])
    manifest = Manifest(
        format=FORMAT, version=__version__, made_at=made_at, migrations=migrations, sha256=hashes
    )
    archive.writestr("manifest.json", manifest.model_dump_json(indent=1))
    return manifest, [name for name, sha256 in issued.items() if hashes.get(f"files/{name}") != sha256]


def _stored(folder: str) -> Iterator[str]:
    try:
        folders, files = default_storage.listdir(folder)
    except FileNotFoundError:
        return
    yield from (folder + name for name in sorted(files))
    for name in sorted(folders):
        yield from _stored(f"{folder}{name}/")


def _read(name: str) -> bytes:
    with default_storage.open(name, "rb") as file:
        return bytes(file.read())


def restore_backup(path: Path) -> Manifest:
    """Every check comes before the first write. The caller then migrates, which also makes the triggers."""
    manifest = _checked(path)
    tables.refuse_if_in_use()
    with zipfile.ZipFile(path) as archive:
        key_files = keys.files_for(
            {name: archive.read(f"keys/{name}").decode() for name in manifest.under("keys")}
        )
        missing = []
        for name in manifest.under("files"):
            if not default_storage.exists(name):
                missing.append(name)
            elif hashlib.sha256(_read(name)).hexdigest() != manifest.sha256[f"files/{name}"]:
                raise BackupError(
                    f"Another file is already stored as {name}. Use a new data folder or bucket."
                )
        with tables.loading(manifest.migrations, lambda table: archive.open(f"database/{table}.jsonl")):
            for name in missing:
                _store(name, archive.read(f"files/{name}"))
            keys.put_in_place(key_files)
    return manifest


def _store(name: str, content: bytes) -> None:
    try:
        default_storage.save(name, ContentFile(content))
    except OSError:
        # Half a file would stand in the way of another try.
        with contextlib.suppress(OSError):
            default_storage.delete(name)
        raise


def _checked(path: Path) -> Manifest:
    try:
        with zipfile.ZipFile(path) as archive:
            manifest = Manifest.model_validate_json(archive.read("manifest.json"))
            if manifest.format > FORMAT:
                raise BackupError(f"{path} is from Wallcalc {manifest.version}. Upgrade first.")
            for name, sha256 in manifest.sha256.items():
                if {"", ".", ".."} & set(name.replace("\\", "/").split("/")):
                    raise BackupError(f"{path} names a file outside its folders: {name}")
                with archive.open(name) as member:
                    if hashlib.file_digest(member, "sha256").hexdigest() != sha256:  # type: ignore[call-overload]
                        raise BackupError(f"{path} is damaged: {name} is not as it was written.")
    except _DAMAGE as error:
        raise BackupError(f"{path} is not a backup that Wallcalc wrote, or it is damaged.") from error
    expected = {f"{model._meta.db_table}.jsonl" for model in tables.models_at(manifest.migrations)}
    if not expected or expected != set(manifest.under("database")):
        raise BackupError(f"{path} is damaged: its tables are not those of Wallcalc {manifest.version}.")
    return manifest
