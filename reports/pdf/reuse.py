"""Keep laid-out sheets, so that issuing a package again lays out only those that changed."""

import contextlib
import hashlib
import io
import json
import tempfile
from collections.abc import Callable
from functools import cache
from importlib.metadata import version
from pathlib import Path

import pikepdf

from .assets import STATIC, TEMPLATES
from .printer import Mark, Part

MOST_SHEETS = 2000
"""About 200 MB. Those unused for longest go first."""


@cache
def _renderer() -> bytes:
    """Everything but a sheet's own words that decides how it looks."""
    folders = (Path(__file__).parent, TEMPLATES / "pdf", STATIC / "css", STATIC / "fonts")
    files = sorted(path for folder in folders for path in folder.iterdir() if path.is_file())
    return hashlib.sha256(
        b"".join([version("weasyprint").encode(), *(path.read_bytes() for path in files)])
    ).digest()


def reused(folder: Path | None, subject: str, words: str, lay_out: Callable[[], Part]) -> Part:
    """`words` is all that goes into the sheet. The folder is only a saving: any fault in it means laying out afresh."""
    if folder is None:
        return lay_out()
    path = folder / hashlib.sha256(_renderer() + words.encode()).hexdigest()
    with contextlib.suppress(OSError, ValueError):
        checksum, _, kept = path.read_bytes().partition(b"\n")
        if checksum == _checksum(path, kept):
            path.touch()
            marks, _, content = kept.partition(b"\n")
            return Part(
                subject, pikepdf.open(io.BytesIO(content)), [Mark(*mark) for mark in json.loads(marks)]
            )
    part, output = lay_out(), io.BytesIO()
    part.pdf.save(output)
    kept = json.dumps(part.marks).encode() + b"\n" + output.getvalue()
    with contextlib.suppress(OSError):
        folder.mkdir(parents=True, exist_ok=True)
        with tempfile.NamedTemporaryFile(dir=folder, delete=False) as file:
            file.write(_checksum(path, kept) + b"\n" + kept)
        Path(file.name).replace(path)
        for old in sorted(folder.iterdir(), key=lambda each: each.stat().st_mtime)[:-MOST_SHEETS]:
            old.unlink()
    return part


def _checksum(path: Path, content: bytes) -> bytes:
    return hashlib.sha256(path.name.encode() + content).hexdigest().encode()
