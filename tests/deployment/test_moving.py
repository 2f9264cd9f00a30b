"""Backups between databases, and between a disk and a bucket."""

import json

from django.conf import settings

from reports.models import Rendering
from tests.config.small_firm import approved
from tests.processes import eventually, wallcalc
from tests.releases.restored import assert_usable, members

from .fake_s3 import fake_s3
from .server import new_database


def test_a_running_servers_backup_restores_to_postgresql_and_a_bucket(server, tmp_path):
    issues = Rendering.objects.filter(is_issue=True, state="done")
    if not issues.exists():
        approved(server.firm)
    issue = eventually(issues.first)
    first, second = tmp_path / "first.zip", tmp_path / "second.zip"
    assert wallcalc(settings.DATA_DIR, "backup", first, **server.variables).returncode == 0

    with fake_s3() as bucket:
        there = (
            server.variables | bucket.variables | {"DATABASE_URL": new_database(), "WALLCALC_BASE_URL": ""}
        )
        # As a first start does, this makes the tables and their triggers.
        assert (
            "Nobody has"
            in wallcalc(tmp_path / "a", "add-user", "a@example.com", "--new-password", **there).stderr
        )
        bucket.failing = True
        assert "the bucket failed" in wallcalc(tmp_path / "a", "restore", first, **there).stderr
        bucket.failing = False
        done = wallcalc(tmp_path / "a", "restore", first, **there)
        assert (done.returncode, done.stderr) == (0, "")
        assert bucket.objects[issue.file.name] == issue.file.read()
        # Each on a disk of its own, as on separate machines.
        assert wallcalc(tmp_path / "b", "backup", second, **there).returncode == 0
        assert_usable(tmp_path / "c", bucket.objects[issue.file.name], **there)
    assert not [*tmp_path.glob("*/files"), *tmp_path.glob("*/*-key")]

    before, after = (json.loads(members(each)["manifest.json"])["sha256"] for each in (first, second))
    assert before == after
