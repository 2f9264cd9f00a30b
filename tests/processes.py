"""Run the real `wallcalc` command."""

import contextlib
import os
import re
import subprocess
import sys
import time
from types import SimpleNamespace

COMMAND = [sys.executable, "-m", "config.cli"]


def environment(data_dir, **variables):
    inherited = {name: value for name, value in os.environ.items() if name != "DJANGO_SETTINGS_MODULE"}
    return inherited | {"WALLCALC_DATA_DIR": str(data_dir)} | variables


def wallcalc(data_dir, *arguments, stdin=None, **variables):
    return subprocess.run(
        [*COMMAND, *arguments],
        env=environment(data_dir, **variables),
        input=stdin,
        capture_output=True,
        text=True,
        timeout=300,
    )


def python(data_dir, module, *arguments, **variables):
    """What a module prints when it is run on this data."""
    command = [sys.executable, "-m", module, *arguments]
    env = environment(data_dir, **variables)
    return subprocess.run(command, env=env, stdout=subprocess.PIPE, text=True, timeout=300, check=True).stdout


def eventually(condition):
    """Wait for it to be true, and give its value. The limit only keeps a failure from hanging."""
    limit = time.monotonic() + 120
    while not (value := condition()):
        assert time.monotonic() < limit, "It never happened."
        time.sleep(0.05)
    return value


@contextlib.contextmanager
def serving(data_dir, *arguments, **variables):
    """Gives the server's process, address, and passwords by email, as it printed them."""
    command = [*COMMAND, "serve", "--port", "0", *arguments]
    env = environment(data_dir, **variables)
    with subprocess.Popen(command, env=env, stdout=subprocess.PIPE, text=True) as process:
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
