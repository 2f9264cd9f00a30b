"""Read stored PDFs."""

import hashlib

from django.db.models.fields.files import FieldFile


def read_intact(file: FieldFile, sha256: str) -> bytes | None:
    """None if it is missing, or is not what was stored."""
    try:
        with file.open("rb") as opened:
            content: bytes = opened.read()
    except OSError:
        return None
    return content if hashlib.sha256(content).hexdigest() == sha256 else None
