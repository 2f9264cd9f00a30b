import pytest
from pytest import approx

from calcs.methods import calculate
from tests.walls import checks, not_passing, values

from .files import example, short_wall, uls, warned


def test_the_shell_follows_its_inputs():
    """Ecm = 22,000 × 3.8^0.3 = 32,837; Q = 0.25 × 32,837 × (200³ − 120³); P = 9000 × 80."""
    changes = {"membrane_modulus_mpa": 9000, "stiffness_factor": 0.25, "unit_weight_kn_m3": 24}
    found = values(
        example("classes", concrete_class="C30/37", fck_mpa=None, core_mm=120, layer_mm=40, **changes)
    )
    assert (found["B"], found["E_eq"], found["gamma_eq"]) == approx((267.41, 2692.5, 7.180), rel=0.001)


def test_design_strengths_and_the_block_of_a_high_class():
    """C70: fctk = 0.7 × 2.12 × ln 8.8 = 3.227; λ = 0.8 − 20/400; η = 1 − 20/200."""
    file = example("shell", rck_mpa=None, fck_mpa=70)
    expected = {"fcd": 39.667, "fcd_accidental": 49.583, "fctd": 2.1515, "fctd_accidental": 2.6894}
    expected |= {"block_depth_ratio": 0.75, "block_stress_ratio": 0.9}
    found = values(file)
    assert {key: found[key] for key in expected} == approx(expected, rel=0.001)
    assert not_passing(file) == {} and warned(file, "only up to 50")


@pytest.mark.parametrize(
    ("changes", "gap"),
    [({"rck_mpa": 15}, "concrete-range"), ({"rck_mpa": 110}, "concrete-range"), ({"layer_mm": 30}, "layer")],
)
def test_a_shell_out_of_scope_still_gives_its_values(changes, gap):
    file = example("shell", **changes)
    assert not_passing(file) == {gap: "incomplete"}
    assert "B" in values(file)


def test_national_factors_are_used():
    file = short_wall(material_factors={"alpha_cc": 1, "gamma_c": 1.4, "gamma_s": 1.1})
    found = values(file)
    assert (found["fcd"], found["fyd"]) == approx((20.75 / 1.4, 600 / 1.1))
    assert warned(file, "more than 0.85") and not warned(short_wall(), "more than 0.85")


def test_each_combination_takes_the_factors_of_its_own_situation():
    """The wires resist 91.06 kN with γs = 1.15, and 104.72 kN with γs = 1."""
    impact = uls("Impact", situation="accidental", n_kn=200, v_kn=100)
    assert values(short_wall(impact))["VRd"] == approx(104.72, rel=0.001)
    shear = checks(short_wall(impact, uls(n_kn=200, v_kn=92)))["shear"]
    assert (shear.status, shear.where) == ("fail", "ULS")


@pytest.mark.parametrize(
    ("name", "key"),
    [("shear", "VRd"), ("bending", "MRd"), ("two-way-slab", "MRd_x"), ("ribbed-slab", "VRd_c")],
)
def test_with_no_load_case_there_are_resistances_and_no_verdict_on_strength(name, key):
    record = calculate(example(name) | {"load_cases": []})
    assert {check.id: check.status for check in record.checks}["forces"] == "incomplete"
    assert [check.id for check in record.checks if check.primary and check.where] == []
    assert record.values[key].value > 0
