"""Walls and slabs whose expected values a model worked out with its own program, without seeing this one."""

from pytest import approx

from calcs.examples.verification import EXAMPLES
from tests.walls import case, not_passing, values, varied


def test_end_moments_below_the_imperfections_do_not_raise_the_slenderness_limit():
    inputs = {"length_mm": 2500, "height_mm": 2400, "core_mm": 120, "fck_mpa": 24.9, "wire_depth_mm": 25}
    loads = case("U", "combination", 300, m=365) | {"m_out_top_knm": 1.62, "m_out_bottom_knm": -1.62}
    found = values({"format": 1, "method": "sandwich-wall", "inputs": inputs, "load_cases": [loads]})
    assert (found["C"], found["lambda_lim"], found["MEd_out"]) == approx((0.7, 30.9, 11.47), rel=0.002)


def test_a_one_way_slab_still_needs_the_least_steel_across():
    """The cross wires give 44 mm², which is over a fifth of the main wires' 63 and under the least of 234."""
    example = next(each for each in EXAMPLES if "long_span_mm" in each.calculation()["inputs"])
    file = varied(example, span_mm=3000, long_span_mm=6100, main_bars=None, cross_bars=None)
    assert len([check for check in not_passing(file) if check.startswith("least")]) == 2
