import io
import json

import pytest

from config.cli import main

from .files import (
    BODY,
    ETABS,
    changed,
    text,
    xlsx,
)


@pytest.fixture
def forces(monkeypatch, capsys):
    def run(content, *flags):
        monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(content)))
        return main(["forces", "-", *flags]), *capsys.readouterr()

    return run


def test_json(forces):
    status, out, _ = forces(text([*ETABS, changed(BODY[0], P="")]), "--json")
    result = json.loads(out)
    assert status == 0
    assert result["rows"][0] == {
        **{"row": 4, "wall": "P1", "storey": "L02", "name": "1.2G+1.5Q", "kind": "combination", "step": ""},
        **{"location": "Top", "n_kn": 812.4, "v_kn": 3.1, "m_knm": -6.3, "v_out_kn": 0.2, "m_out_knm": 0.4},
    }
    assert result["rows"][3]["kind"] is None
    assert result["skipped"] == [{"row": 8, "reason": 'Column "P" is blank.', "wall": "P1", "is_fault": True}]


def test_a_question_names_its_flag(forces):
    content = b"Story,Pier,Load,Loc,P,V2,M3\nL1,P1,C1,Top,-1000,2,3"
    status, out, error = forces(content, "--json")
    assert (status, out) == (2, "")
    assert "--force-unit" in error and "--moment-unit" in error
    [row] = json.loads(forces(content, "--json", "--force-unit", "N", "--moment-unit", "N-m")[1])["rows"]
    assert (row["kind"], row["n_kn"]) == ("combination", 1)


def test_the_summary_of_a_file(tmp_path, capsys):
    path = tmp_path / "misnamed.csv"
    assert main(["forces", str(path)]) == 2
    path.write_bytes(xlsx({"Pier Forces": [*ETABS, changed(BODY[0], P="#REF!")]}))
    assert main(["forces", str(path)]) == 0
    out = capsys.readouterr().out
    assert "Rows: 4" in out and 'Row 8: Column "P" holds "#REF!"' in out
