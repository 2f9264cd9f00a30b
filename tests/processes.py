"""Run the real `wallcalc` command."""

import contextlib
import os
import re
import subprocess
import sys
from types import SimpleNamespace

COMMAND = [sys.executable, "-m", "config.cli"]


def environment(data_dir):
    inherited = {name: value for name, value in os.environ.items() if name != "DJANGO_SETTINGS_MODULE"}
    return inherited | {"WALLCALC_DATA_DIR": str(data_dir)}


def wallcalc(data_dir, *arguments, stdin=None):
    return subprocess.run(
        [*COMMAND, *arguments],
        env=environment(data_dir),
        input=stdin,
        capture_output=True,
        text=True,
        timeout=300,
    )


@contextlib.contextmanager
def serving(data_dir, *arguments):
    """Gives the server's process, address, and passwords by email, as it printed them."""
    command = [*COMMAND, "serve", "--port", "0", *arguments]
    with subprocess.Popen(command, env=environment(data_dir), stdout=subprocess.PIPE, text=True) as process:
        try:
            printed = ""
            while "Ctrl+C" not in printed:
                line = process.stdout.readline()
                assert line, f"The server stopped after printing: {printed}"
                printed += line
            yield SimpleNamespace(
                process=process,
                url=re.search(r"http://127\.0\.0\.1:\d+", printed)[0],
                passwords=dict(re.findall(r"(\S+@\S+) +(\S+)", printed)),
            )
        finally:
            process.terminate()
