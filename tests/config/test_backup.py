import hashlib
import json
import sqlite3
import stat
import zipfile
from contextlib import closing

import pytest

from config.backup import BackupError, keys
from config.backup.archive import restore_backup, write_backup
from tests.processes import wallcalc
from tests.releases.restored import RELEASES, members

KEPT = RELEASES[-1] / "backup.zip"


def test_a_backup_made_during_a_write_holds_all_that_was_committed(tmp_path):
    data, file = tmp_path / "data", tmp_path / "backup.zip"
    assert wallcalc(data, "restore", KEPT, DATABASE_URL="").returncode == 0
    [pdf] = data.glob("files/packages/*/*.pdf")
    with closing(sqlite3.connect(data / "wallcalc.sqlite3")) as database:
        database.execute("UPDATE projects_firm SET name = 'Not committed'")
        assert wallcalc(data, "backup", file, DATABASE_URL="").returncode == 0
    written = members(file)
    assert json.loads(written["database/projects_firm.jsonl"])["name"] == "Test Firm"
    assert written[pdf.relative_to(data).as_posix()] == (RELEASES[-1] / "issued.pdf").read_bytes()
    assert all(written[name] == members(KEPT)[name] for name in ("keys/seal-key", "keys/secret-key"))
    assert {stat.S_IMODE(each.stat().st_mode) for each in (file, data / "seal-key")} == {0o600}

    pdf.write_bytes(b"%PDF-")
    warned = wallcalc(data, "backup", tmp_path / "later.zip", DATABASE_URL="")
    assert (warned.returncode, f"{pdf.name} is missing or damaged" in warned.stderr) == (1, True)


def test_a_backup_replaces_no_file(tmp_path):
    (tmp_path / "backup.zip").touch()
    with pytest.raises(BackupError, match="already exists"):
        write_backup(tmp_path / "backup.zip")


def test_restore_overwrites_no_data(people):
    with pytest.raises(BackupError, match="already holds data"):
        restore_backup(KEPT)


def add_outsider(parts, manifest):
    parts["files/../outside"] = b""
    manifest["sha256"]["files/../outside"] = hashlib.sha256(b"").hexdigest()


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda parts, manifest: parts.update({"keys/seal-key": b"other"}), "keys/seal-key is not as it was"),
        (lambda parts, manifest: parts.pop("database/calcs_run.jsonl"), "it is damaged"),
        (lambda parts, manifest: manifest["sha256"].pop("database/calcs_run.jsonl"), "its tables are not"),
        (lambda parts, manifest: manifest["migrations"].append(["calcs", "9999_later"]), "later release"),
        (lambda parts, manifest: manifest.update(format=99), "Upgrade first"),
        (add_outsider, "outside its folders"),
    ],
)
def test_restore_checks_the_file_before_it_touches_the_database(tmp_path, spoil, cause):
    parts = members(KEPT)
    manifest = json.loads(parts["manifest.json"])
    spoil(parts, manifest)
    with zipfile.ZipFile(tmp_path / "spoilt.zip", "w") as archive:
        for name, content in (parts | {"manifest.json": json.dumps(manifest)}).items():
            archive.writestr(name, content)
    with pytest.raises(BackupError, match=cause):
        restore_backup(tmp_path / "spoilt.zip")


def test_restore_refuses_half_a_file(tmp_path):
    (tmp_path / "half.zip").write_bytes(KEPT.read_bytes()[:20_000])
    with pytest.raises(BackupError, match="not a backup"):
        restore_backup(tmp_path / "half.zip")


def test_both_seal_keys_come_back(tmp_path, settings, monkeypatch):
    settings.DATA_DIR = tmp_path
    (tmp_path / "seal-key").write_text("earlier")
    monkeypatch.setenv("WALLCALC_SEAL_KEY", "later")
    saved = keys.in_use()
    (tmp_path / "seal-key").write_text("unrelated")
    with pytest.raises(BackupError, match="another seal-key"):
        keys.files_for(saved)
    (tmp_path / "seal-key").unlink()
    assert keys.files_for(saved) == {"seal-key": "earlier"}
    monkeypatch.setenv("WALLCALC_SEAL_KEY", "wrong")
    with pytest.raises(BackupError, match="Set WALLCALC_SEAL_KEY"):
        keys.files_for(saved)
