"""Read stored PDFs and images."""

import hashlib

from django.core.files.storage import default_storage


def read_intact(name: str | None, sha256: str = "") -> bytes | None:
    """None if it is missing, or is not what was stored."""
    try:
        with default_storage.open(name or "", "rb") as file:
            content: bytes = file.read()
    except OSError:
        return None
    return content if sha256 in ("", hashlib.sha256(content).hexdigest()) else None
