"""Calculation files for the tests: the examples, with changes."""

import pytest

from calcs.examples.emmedue import EXAMPLES
from calcs.methods import calculate
from calcs.methods.calculation import parse
from calcs.methods.validation import InputError, path_text
from tests.walls import changed

TESTED = {"resistance_kn_m": 10, "reference": "Test report 1"}


def uls(name="ULS", kind="combination", **actions):
    return {"name": name, "kind": kind, **actions}


def example(name, /, *cases, **changes):
    """Load cases, if any are given, replace the example's."""
    file = next(each for each in EXAMPLES if each.key == f"emmedue/{name}").calculation()
    return {
        **file,
        "inputs": changed(file["inputs"], changes),
        **({"load_cases": list(cases)} if cases else {}),
    }


def short_wall(*cases, **changes):
    """The shear example's wall, 1000 × 2900, on the basis of EN 1992."""
    return example("shear", *cases, **{"shear_basis": "ec2", **changes})


def long_wall(*cases, **changes):
    """The slenderness example's wall, 2500 × 2900, pinned and under the given cases alone."""
    return example("second-order", *cases, **{"take_down": None, **changes})


def warned(file, words):
    return any(words in warning for warning in calculate(file).warnings)


def faults(file):
    with pytest.raises(InputError) as raised:
        parse(file)
    return [path_text(problem.path) for problem in raised.value.problems]
