"""Calculation files for the tests, and ways to read their results."""

from calcs.examples.holmes import EXAMPLE as HOLMES
from calcs.methods import calculate


def changed(inputs, changes):
    """A group's fields are changed one by one. None removes a field."""
    merged = dict(inputs)
    for name, value in changes.items():
        inner = isinstance(value, dict) and isinstance(inputs.get(name), dict)
        merged[name] = changed(inputs[name], value) if inner else value
    return {name: value for name, value in merged.items() if value is not None}


def varied(example, **changes):
    file = example.calculation()
    return {**file, "inputs": changed(file["inputs"], changes)}


def holmes(**changes):
    return varied(HOLMES, **changes)


def case(name, kind, n=0, v=0, m=0, storey=None):
    return {"name": name, "kind": kind, "n_kn": n, "v_kn": v, "m_knm": m} | (
        {"storey": storey} if storey else {}
    )


def loaded(*cases, **changes):
    """The Holmes section, one storey high and nominally ductile, under given load cases."""
    inputs = {
        "forces": "load-cases",
        "length_mm": 6000,
        "thickness_mm": 200,
        "fc_mpa": 30,
        "vertical_bars": {"diameter_mm": 16, "spacing_mm": 292},
        "horizontal_bars": {"diameter_mm": 12, "spacing_mm": 200},
        "detailing": "nominal",
        "storeys": [{"name": "L01", "height_m": 8}],
    }
    return {
        "format": 1,
        "method": "concrete-wall-nz",
        "inputs": changed(inputs, changes),
        "load_cases": list(cases),
    }


def values(file):
    return {key: value.value for key, value in calculate(file).values.items()}


def checks(file):
    return {check.id: check for check in calculate(file).checks}


def not_passing(file):
    return {check.id: check.status for check in calculate(file).checks if check.status != "pass"}
