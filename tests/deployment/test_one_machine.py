import sqlite3
from contextlib import closing

from tests.processes import eventually, python, serving

from .renderer import is_rendering, renderer_of


def test_the_embedded_server_killed_during_a_pdf(tmp_path):
    def rows(query):
        with closing(sqlite3.connect(tmp_path / "wallcalc.sqlite3")) as database:
            return database.execute(query).fetchall()

    python(tmp_path, "tests.config.small_firm", DATABASE_URL="")
    with serving(tmp_path, DATABASE_URL="", TMPDIR=str(tmp_path)) as server:
        renderer = renderer_of(server.process)
        server.process.kill()
    assert rows("SELECT state FROM reports_rendering") == [("running",)]

    # With a lease that long, only taking over at the start can bring it back.
    with serving(tmp_path, DATABASE_URL="", WALLCALC_LEASE_SECONDS="3600"):
        eventually(lambda: rows("SELECT state FROM reports_package") == [("issued",)])
    eventually(lambda: not is_rendering(renderer))
    assert rows("SELECT state, tries FROM reports_rendering") == [("done", 2)]
    assert rows("SELECT count(*) FROM projects_auditevent WHERE action = 'package issued'") == [(1,)]
    assert len(list(tmp_path.glob("files/packages/*/*"))) == 1
