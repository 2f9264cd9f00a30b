import pytest

from calcs.methods.sandwich import METHODS
from calcs.methods.schema import inputs_of
from tests.walls import values

from .files import example, faults, uls


@pytest.mark.parametrize(
    ("name", "changes", "field"),
    [
        ("shell", {"rck_mpa": None}, "fck_mpa"),
        ("shell", {"fck_mpa": 25}, "rck_mpa"),
        ("classes", {"fck_mpa": 25}, "fck_mpa"),
        ("shear", {"core_mm": 100}, "core_mm"),
        ("shear", {"wire_depth_mm": 35}, "wire_depth_mm"),
        ("shear", {"restraint_factor": 0.6}, "restraint_factor"),
        ("shear", {"vertical_wires": {"spacing_mm": 1200}}, "vertical_wires.spacing_mm"),
        ("shear", {"starter_bars": {"spacing_mm": None}}, "starter_bars.spacing_mm"),
        ("shear", {"starter_bars": {"positions_mm": [100]}}, "starter_bars.spacing_mm"),
        ("shear", {"starter_bars": {"diameter_mm": 25, "spacing_mm": 25}}, "starter_bars.spacing_mm"),
        ("shear", {"starter_bars": {"diameter_mm": 36}}, "starter_bars.diameter_mm"),
        (
            "shear",
            {"starter_bars": {"spacing_mm": None, "positions_mm": [1000]}},
            "starter_bars.positions_mm",
        ),
        ("bending", {"longitudinal_wires": {"count": 10}}, "longitudinal_wires.count"),
        ("bending", {"extra_bars": [{"diameter_mm": 10, "depth_mm": 596}]}, "extra_bars[0].depth_mm"),
        ("two-way-slab", {"long_span_mm": 2900}, "long_span_mm"),
        ("two-way-slab", {"core_mm": None}, "core_mm"),
        ("two-way-slab", {"effective_depth_mm": 160}, "effective_depth_mm"),
        ("ribbed-slab", {"rib_bars": None}, "rib_bars"),
        ("ribbed-slab", {"rib_bars": {"count": 9}}, "rib_bars.count"),
        ("ribbed-slab", {"rib_width_mm": 560}, "rib_width_mm"),
        ("ribbed-slab", {"effective_depth_mm": 205}, "effective_depth_mm"),
    ],
)
def test_nonsense_is_an_error_at_its_field(name, changes, field):
    assert faults(example(name, **changes)) == [f"inputs.{field}"]


def test_only_a_factored_combination_can_be_accidental():
    assert faults(example("shear", uls(kind="wind", situation="accidental"))) == ["load_cases[0].situation"]


def test_a_preset_fills_in_what_its_name_says():
    about = {name: item.about for name, item in inputs_of(METHODS[0].inputs).items()}
    panel, concrete = about["panel"].presets["PSM120"], about["concrete_class"].presets["C30/37"]
    found = values(example("shear", panel="PSM120", concrete_class="C30/37", **panel, **concrete))
    assert found["fck"] == 30
    assert found["J"] == pytest.approx(1000 * (190**3 - 120**3) / 12)
