"""Other sites and sections. A model worked out the expected values with its own program, without seeing this one."""

import json
from pathlib import Path

import pytest

from calcs.methods import calculate
from tests.walls import values

WALLS = json.loads(Path(__file__).with_name("other_walls.json").read_text("utf-8"))


@pytest.mark.parametrize("wall", WALLS, ids=lambda wall: wall["name"])
def test_values_and_status(wall):
    assert calculate(wall["calculation"]).status == wall["status"]
    found = values(wall["calculation"])
    for key, expected in wall["values"].items():
        assert found[key] == pytest.approx(expected, rel=0.0005), key
