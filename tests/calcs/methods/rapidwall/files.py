"""The guide's examples as calculation files, with changes."""

import pytest

from calcs.examples.rapidwall import EXAMPLES
from calcs.methods import InputError, calculate
from tests.walls import changed

SIGNED = {"edition": "Office copy", "read_by": "Test"}


def example(name, *cases, **changes):
    """Load cases, if any are given, replace the example's."""
    file = next(each for each in EXAMPLES if each.key == f"rapidwall/{name}").calculation()
    return {
        **file,
        "inputs": changed(file["inputs"], changes),
        "load_cases": list(cases) or file["load_cases"],
    }


def reading(capacity, figure, eccentricity):
    return {"capacity_kn_m": capacity, "figure": figure, "eccentricity_mm": eccentricity, **SIGNED}


def unfilled_wall(*cases, **changes):
    """40 kN/m is a made-up reading, and not a value from the guide."""
    inputs = {"fill": "none", "fc_mpa": None, "axial_reading": reading(40, "11.1", 20)}
    cases = cases or ({"name": "ULS", "kind": "combination", "n_kn": 30},)
    return example("axial", *cases, **inputs | changes)


def line(kind, w):
    return {"name": kind, "kind": kind, "w_kn_m": w}


def pressure(kind, w):
    return {"name": kind, "kind": kind, "w_kpa": w}


def unfilled_lintel(*cases, **changes):
    """300 mm deep over 1200 mm. The readings are made up."""
    at = {"depth_mm": 300, "span_mm": 1200, **SIGNED}
    inputs = {
        "fill": "none",
        "span_mm": 1200,
        "moment_reading": at | {"capacity_knm": 1},
        "stiffness_reading": at | {"rigidity_knm2": 50},
    } | dict.fromkeys(("effective_depth_mm", "fc_mpa", "steel_area_mm2", "fsy_mpa"))
    file = example("lintel", *cases or (line("permanent", 2), line("imposed", 1)), **inputs)
    return file | {"inputs": changed(file["inputs"], changes)}


def faults(file):
    with pytest.raises(InputError) as raised:
        calculate(file)
    return [problem.path[-1] for problem in raised.value.problems]
