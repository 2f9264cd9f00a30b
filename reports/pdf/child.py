"""Render a PDF in a child process, so that layout never competes with web requests for the interpreter."""

import os
import shutil
import subprocess
import sys
import tempfile
import threading
from collections.abc import Callable
from pathlib import Path

from .document import Document
from .pango import pango_problem

STEP_SECONDS = 240
"""The child is stopped if one sheet takes longer than this."""


class RenderError(RuntimeError):
    pass


def render_in_child(
    document: Document, progress: Callable[[int, int], None], kept: Path | None = None
) -> bytes:
    with tempfile.TemporaryDirectory(prefix="wallcalc-") as name:
        folder = Path(name)
        (folder / "document.json").write_text(document.model_dump_json(), "utf-8")
        with (
            (folder / "errors.txt").open("w+", encoding="utf-8", errors="replace") as errors,
            subprocess.Popen(
                [sys.executable, "-m", __name__, name, *([kept] if kept else [])],
                # From the package's own root, so that no folder in the working directory shadows it.
                cwd=Path(__file__).resolve().parents[2],
                env={**os.environ, "PYTHONUTF8": "1"},
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=errors,
                text=True,
            ) as child,
        ):
            try:
                _follow(child, progress)
            finally:
                child.kill()
            errors.seek(0)
            lines = errors.read().strip().splitlines()
        if child.returncode:
            cause = lines[-1] if lines else f"it was stopped (exit status {child.returncode})"
            raise RenderError(f"The PDF renderer failed: {cause}")
        return (folder / "document.pdf").read_bytes()


def _follow(child: "subprocess.Popen[str]", progress: Callable[[int, int], None]) -> None:
    assert child.stdout is not None
    while True:
        watchdog = threading.Timer(STEP_SECONDS, child.kill)
        watchdog.daemon = True
        watchdog.start()
        try:
            line = child.stdout.readline()
            if not line:
                child.wait()
                return
        finally:
            watchdog.cancel()
        if line.startswith("progress "):
            progress(*map(int, line.split()[1:]))


def _end_with_parent(folder: Path) -> None:
    """Nothing is written to standard input, so reading it ends only when the parent does."""
    os.read(sys.stdin.fileno(), 1)
    shutil.rmtree(folder, ignore_errors=True)
    os._exit(1)


def _main(folder: Path, kept: Path | None = None) -> None:
    threading.Thread(target=_end_with_parent, args=[folder], daemon=True).start()
    if problem := pango_problem():
        sys.exit(" ".join(problem.split()))
    from .render import render_pdf

    document = Document.model_validate_json((folder / "document.json").read_bytes())
    content = render_pdf(document, lambda done, steps: print("progress", done, steps, flush=True), kept)
    (folder / "document.pdf").write_bytes(content)


if __name__ == "__main__":
    _main(*map(Path, sys.argv[1:]))
