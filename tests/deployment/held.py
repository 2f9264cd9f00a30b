"""`wallcalc`, but a check waits while there is a file named hold. A real one is over too soon to be killed."""

import sys
import time
from pathlib import Path

from config.cli import main
from config.commands.database import start_django

start_django()

from calcs import tasks  # noqa: E402

calculate = tasks.calculate


def held(calculation):
    while Path("hold").exists():
        time.sleep(0.05)
    return calculate(calculation)


tasks.calculate = held
sys.exit(main())
