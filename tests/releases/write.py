"""Write what this release leaves behind, for every later one to open: python -m tests.releases.write

Run it when a release is made, and never again for that release. Its keys and its password are for tests only.
"""

import json
import os
import tempfile
from pathlib import Path

from calcs import __version__
from calcs.examples.verification import EXAMPLES
from config.backup.archive import write_backup
from config.commands.database import open_database
from tests.config.small_firm import approved, small_firm

FOLDER = Path(__file__).parent / __version__.partition(".")[0]


def write():
    open_database()
    from calcs import jobs
    from reports.transfer import export_project

    firm = small_firm()
    package = approved(firm)
    jobs.work_through()
    (FOLDER / "calculations").mkdir(parents=True, exist_ok=True)
    for old in (FOLDER / "backup.zip", *FOLDER.glob("calculations/*.json")):
        old.unlink(missing_ok=True)
    write_backup(FOLDER / "backup.zip")
    (FOLDER / "project.zip").write_bytes(export_project(firm.project))
    (FOLDER / "issued.pdf").write_bytes(package.renderings.get().file.read())
    for example in reversed(EXAMPLES):  # which leaves the first of each method
        file = example.calculation()
        (FOLDER / "calculations" / f"{file['method']}.json").write_text(json.dumps(file) + "\n")


if __name__ == "__main__":
    # So that no real database, bucket or key can find its way in.
    for name in [
        each for each in os.environ if each.startswith(("WALLCALC_", "EMAIL_", "DATABASE_", "REDIS_"))
    ]:
        del os.environ[name]
    with tempfile.TemporaryDirectory() as data:
        os.environ |= {"WALLCALC_DATA_DIR": data, "WALLCALC_TIME_ZONE": "UTC"}
        write()
