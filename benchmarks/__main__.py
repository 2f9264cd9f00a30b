import os
import sys
import tempfile
from importlib import import_module

from config.application import load_application
from config.commands.database import open_database

SUITES = ("engine", "building", "pdf", "crowd")


def main() -> int:
    with tempfile.TemporaryDirectory(prefix="wallcalc-bench-") as folder:
        os.environ["WALLCALC_DATA_DIR"] = folder
        open_database()
        load_application()
        missed = 0
        for name in sys.argv[1:] or SUITES:
            for ratio in import_module(f"benchmarks.{name}").measure():
                print(ratio, flush=True)
                missed += not ratio.met
    return 1 if missed else 0


sys.exit(main())
