"""A row whose figure was forgotten must not turn an incomplete sheet into a pass."""

import pytest

from calcs.examples.verification import EXAMPLES
from calcs.methods import calculate
from tests.walls import case, loaded

FILES = {example.key: example.calculation() for example in EXAMPLES}
FILES = {key: file for key, file in FILES.items() if file.get("load_cases")}
FILES["concrete"] = loaded(case("G", "permanent", 100))


@pytest.mark.parametrize("key", FILES)
def test_cases_that_are_all_zero_never_pass(key):
    def flagged(sheet):
        return [check.status for check in sheet.checks if check.id == "loads-entered"]

    emptied = calculate(FILES[key] | {"load_cases": [{"name": "G", "kind": "permanent"}]})
    assert flagged(emptied) == ["incomplete"]
    assert flagged(calculate(FILES[key])) == []
