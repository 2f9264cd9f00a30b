"""The script in docs/api.md, against a real `wallcalc serve`."""

import re
import subprocess
import sys
from pathlib import Path

from tests.conftest import PASSWORD
from tests.pages import pdf_pages
from tests.processes import environment, serving

GIVE_TOKENS = f"""
from projects.api.tokens import create
from projects.people import add_person
for role in ("engineer", "reviewer"):
    user, _ = add_person("Test Firm", f"{{role}}@example.com", f"Demo {{role.title()}}", [role], "{PASSWORD}")
    print(create(user, "Example"))
"""


def python(*arguments, **more):
    done = subprocess.run([sys.executable, *arguments], capture_output=True, text=True, timeout=300, **more)
    assert done.returncode == 0, done.stderr
    return done.stdout.split()


def test_the_example_issues_a_pdf(tmp_path):
    [script] = re.findall(r"```python\n(.*?)```", Path("docs/api.md").read_text(), re.DOTALL)
    with serving(tmp_path / "data") as server:
        tokens = python("manage.py", "shell", "-v0", "-c", GIVE_TOKENS, env=environment(tmp_path / "data"))
        given = {"WALLCALC_URL": server.url, "REVIEWER_PASSWORD": PASSWORD}
        given |= dict(zip(("ENGINEER_TOKEN", "REVIEWER_TOKEN"), tokens, strict=True))
        # -S leaves only the standard library.
        assert python("-S", "-c", script, env=given, cwd=tmp_path)[:2] == ["W1", "pass"]
    cover = pdf_pages((tmp_path / "J-101.pdf").read_bytes())[0]
    assert "Demo Reviewer" in cover
    assert "DRAFT" not in cover
