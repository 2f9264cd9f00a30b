import builtins
import json
import re
import socket
import sqlite3
import stat
import urllib.request
from contextlib import closing
from dataclasses import replace

import pytest

from calcs.examples import verification
from config.cli import main
from tests.pages import pdf_pages
from tests.processes import serving, wallcalc
from tests.walls import case, holmes, loaded


@pytest.fixture
def calc(tmp_path, capsys):
    def run(file, *options):
        path = tmp_path / "wall.json"
        path.write_text(json.dumps(file))
        return main(["calc", str(path), *map(str, options)]), *capsys.readouterr()

    return run


def test_calc_reads_standard_input_and_needs_no_database(tmp_path):
    done = wallcalc(tmp_path / "data", "calc", "-", "--json", stdin=json.dumps(holmes()))
    result = json.loads(done.stdout)
    assert (done.returncode, result["status"]) == (0, "pass")
    assert set(result) == {"status", "values", "checks", "warnings"}
    assert result["values"]["Wt"] == {"value": pytest.approx(3418.2), "unit": "kN"}
    assert not (tmp_path / "data").exists()


def test_calc_exit_status(calc):
    status, out, _ = calc(holmes(vertical_bars={"spacing_mm": 392}))
    assert (status, out.splitlines()[-1]) == (1, "FAIL. Governing: Vertical bar spacing, utilisation 1.31.")
    assert calc(loaded())[0] == 1
    status, out, err = calc(holmes(length_mm=6), "--json")
    assert (status, out) == (2, "")
    assert "inputs.length_mm" in err


def test_calc_names_a_file_that_it_cannot_read_or_write(calc, tmp_path, capsys):
    assert main(["calc", str(tmp_path / "absent.json")]) == 2
    assert "absent.json: No such file" in capsys.readouterr().err
    assert "Cannot write" in calc(holmes(), "--html", tmp_path / "no" / "sheet.html")[2]
    assert "is the calculation file itself" in calc(holmes(), "--html", tmp_path / "wall.json")[2]


def test_calc_writes_drafts(calc, tmp_path):
    pdf, page = tmp_path / "sheet.pdf", tmp_path / "sheet.html"
    assert calc(loaded(case("U", "combination", 2482.8, 1078, 12133)), "--pdf", pdf, "--html", page)[0] == 0
    pages = pdf_pages(pdf.read_bytes())
    assert all("DRAFT" in each for each in pages)
    assert "14,701" in " ".join(pages)
    assert "14,701" in page.read_text("utf-8")
    assert not re.search(r'url\("(?!data:)|src=', page.read_text("utf-8"))


def test_verify_fails_when_a_value_is_off(monkeypatch, capsys):
    assert main(["verify", "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["agrees"] is True
    example = verification.EXAMPLES[0]
    wrong = replace(example, rows=(replace(example.rows[0], key="Wt", recomputed=1),))
    monkeypatch.setattr(verification, "EXAMPLES", (wrong,))
    assert main(["verify"]) == 1
    assert "OFF" in capsys.readouterr().out


def test_without_pango_the_command_that_installs_it_is_given(monkeypatch, capsys):
    real = builtins.__import__

    def without_pango(name, *more):
        if name == "weasyprint":
            raise OSError("cannot load library 'libpango-1.0-0'")
        return real(name, *more)

    monkeypatch.setattr(builtins, "__import__", without_pango)
    assert main(["serve"]) == 2
    assert re.search(r"Install it with:\s+(sudo|brew) .*pango", capsys.readouterr().err)


def test_serve_keeps_its_secrets_and_runs_once(tmp_path):
    with serving(tmp_path) as server:
        direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        with direct.open(f"{server.url}/healthz") as answer:
            assert json.load(answer)["status"] == "ok"
        second = wallcalc(tmp_path, "serve", "--port", "0")
        assert (second.returncode, "already running" in second.stderr) == (2, True)
        key = (tmp_path / "secret-key").read_text()
    assert server.process.returncode == 0
    assert len(key) >= 50
    assert stat.S_IMODE((tmp_path / "secret-key").stat().st_mode) == 0o600

    with socket.create_server(("127.0.0.1", 0)) as taken:
        refused = wallcalc(tmp_path, "serve", "--port", str(taken.getsockname()[1]))
    assert "Choose another with --port" in refused.stderr
    assert (tmp_path / "secret-key").read_text() == key


def test_demo_issues_its_packages_once(tmp_path):
    first, second = wallcalc(tmp_path, "demo"), wallcalc(tmp_path, "demo")
    assert (first.returncode, first.stdout) == (0, second.stdout)
    with closing(sqlite3.connect(tmp_path / "wallcalc.sqlite3")) as database:
        states = {state for (state,) in database.execute("select state from reports_package")}
    assert states == {"issued", "changes-requested", "in-review"}
    assert len(set(re.findall(r"@demo.example +(\S+)", first.stdout))) == 2


def test_add_user(tmp_path):
    options = ("add-user", "a@example.com", "--firm", "Firm", "--role")
    assert "name: This field cannot be blank" in wallcalc(tmp_path, *options, "engineer").stderr
    assert "Password: " in wallcalc(tmp_path, *options, "engineer", "--name", "Demo Engineer").stdout
    again = wallcalc(tmp_path, *options, "reviewer").stdout
    assert "engineer, reviewer" in again
    assert "unchanged" in again


def test_the_migrations_match_the_models(db):
    from django.core.management import call_command

    call_command("makemigrations", "--check", "--dry-run", verbosity=0)
