"""Find and watch the child process that lays out a PDF."""

from pathlib import Path

from tests.processes import eventually


def _read(path):
    try:
        return Path(path).read_text()
    except OSError:
        return ""


def renderer_of(process):
    def find():
        lists = Path(f"/proc/{process.pid}/task").glob("*/children")
        children = [int(pid) for each in lists for pid in _read(each).split()]
        return next((pid for pid in children if is_rendering(pid)), None)

    return eventually(find)


def is_rendering(pid):
    return "reports.pdf.child" in _read(f"/proc/{pid}/cmdline")
