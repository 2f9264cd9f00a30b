import json
import subprocess
import sys

from tests.processes import environment

OUTCOMES = [
    [["approval"], "approved", 1],
    [["second approval"], "approved", 1],
    [["withdrawal"], "withdrawn", 0],
    [["comment"], "in-review", 0],
]


def test_two_decisions_at_once_give_exactly_one_outcome(tmp_path):
    """On SQLite, or on the database of DATABASE_URL."""
    command = [sys.executable, "-m", "tests.reports.races"]
    done = subprocess.run(command, env=environment(tmp_path), capture_output=True, text=True, timeout=300)
    assert done.stderr == ""
    outcomes = json.loads(done.stdout)
    assert len(outcomes) == 15
    assert all(outcome in OUTCOMES for outcome in outcomes)
