"""Calculation files for the masonry tests. The walls are those of the examples."""

import pytest

from calcs.examples.masonry import EXAMPLES
from calcs.methods import calculate
from calcs.methods.validation import InputError
from tests.walls import changed

FILES = {example.key.removeprefix("masonry/"): example.calculation() for example in EXAMPLES}


def example(name, *cases, **changes):
    """With the example's own load cases, unless others are given."""
    file = FILES[name]
    return {
        **file,
        "inputs": changed(file["inputs"], changes),
        "load_cases": list(cases) or file["load_cases"],
    }


def load(kind="combination", name=None, **actions):
    return {"name": name or kind[0].upper(), "kind": kind, **actions}


def faults(file):
    with pytest.raises(InputError) as raised:
        calculate(file)
    return [".".join(map(str, problem.path[1:])) for problem in raised.value.problems]


def warnings(file):
    return " ".join(calculate(file).warnings)
