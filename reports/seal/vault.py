"""Encrypt private keys under the seal key, which is kept apart from the database and from Django's secret key."""

import base64
import contextlib
import os
import secrets
import tempfile
from collections.abc import Iterator
from pathlib import Path

from cryptography.fernet import Fernet, InvalidToken
from cryptography.hazmat.primitives.kdf.scrypt import Scrypt
from django.conf import settings
from filelock import FileLock

from . import SealError

VARIABLE, FILE = "WALLCALC_SEAL_KEY", "seal-key"


def encrypt(private_key: bytes) -> str:
    salt = secrets.token_hex(16)
    return f"{salt}${_cipher(next(_seal_keys(create=True)), salt).encrypt(private_key).decode()}"


def decrypt(stored: str) -> bytes:
    salt, _, token = stored.partition("$")
    for seal_key in _seal_keys(create=False):
        with contextlib.suppress(InvalidToken):
            return _cipher(seal_key, salt).decrypt(token)
    raise SealError(
        f"The firm's private key cannot be unlocked, because the seal key ({VARIABLE}, or the file {FILE} in the "
        "data folder) is missing or has changed. Restore it, or have an admin upload or generate a certificate."
    )


def _cipher(seal_key: bytes, salt: str) -> Fernet:
    # Stretched, since a person may have chosen the variable's value.
    stretched = Scrypt(salt.encode(), length=32, n=2**14, r=8, p=1).derive(seal_key)
    return Fernet(base64.urlsafe_b64encode(stretched))


def _seal_keys(*, create: bool) -> Iterator[bytes]:
    """The variable, then the file: setting the variable does not lock out keys that were stored before."""
    if given := os.environ.get(VARIABLE, "").strip():
        yield os.fsencode(given)
    path = Path(settings.DATA_DIR) / FILE
    try:
        kept = _read(path) or (_create(path) if create else b"")
    except OSError as error:
        raise SealError(
            f"The file {FILE} in the data folder cannot be used: {error.strerror or error}."
        ) from error
    if kept:
        yield kept


def _read(path: Path) -> bytes:
    return path.read_bytes().strip() if path.exists() else b""


def _create(path: Path) -> bytes:
    # Locked, or of two first uses one would encrypt under a key that the other then replaces.
    with FileLock(path.with_suffix(".lock")):
        if not _read(path):
            descriptor, name = tempfile.mkstemp(dir=path.parent)  # which only its owner may read
            with os.fdopen(descriptor, "w", encoding="utf-8") as file:
                file.write(secrets.token_urlsafe(32))
                file.flush()
                os.fsync(descriptor)
            Path(name).replace(path)
    return _read(path)
