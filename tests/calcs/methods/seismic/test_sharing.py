"""A 20 × 10 m plan with its mass in the middle. Walls along y: A, 4 m long at x = 0, and B, 3 m at x = 20.
Along x: two of 3 m, at y = 0 and 10. The shares were worked by a model, apart from this program."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from calcs.examples.seismic import EXAMPLES
from calcs.mechanics.sharing import Floor
from calcs.methods import InputError, calculate
from calcs.sheet import render_html
from tests.calculator import check_lines
from tests.walls import holmes, not_passing, values, varied

AU, AU_1993, EU = EXAMPLES[:3]


def wall(name, x, y, direction, length, **more):
    return {"name": name, "x_m": x, "y_m": y, "direction": direction, "length_mm": length, **more}


WALLS = [
    wall("A", 0, 5, "y", 4000),
    wall("B", 20, 5, "y", 3000),
    wall("C", 10, 0, "x", 3000),
    wall("D", 10, 10, "x", 3000),
]


def planned(example, walls=WALLS, **changes):
    return varied(
        example, plan_width_m=None, share=True, plan={"size_x_m": 20, "size_y_m": 10}, walls=walls, **changes
    )


def test_the_reference_plan():
    found = values(planned(AU))
    assert (found["x_r"], found["J"]) == approx((5.934, 8945.6), rel=0.001)
    assert found["e_y"] == approx([6.066, 2.066], rel=0.001)
    # A keeps its direct share. With torsion it would have 0.6156.
    assert found["share_y"] == approx([0.7033, 0.5542, 0.09154, 0.09154], rel=0.001)
    # Along x, e = ±1 m: 0.5 + 27 × 5 / 8945.6.
    assert found["share"] == approx([0.7033, 0.5542, 0.5151, 0.5151], rel=0.001)


def test_each_code_has_its_own_torsion():
    assert values(planned(EU))["e_y"] == approx([5.066, 3.066], rel=0.001)
    # B: 27 / 91 + 5.066 × 27 × 14.066 / 8945.6, with 30% of 0.5 × 27 × 14.066 / 8945.6.
    assert values(planned(EU))["share"][1] == approx(0.51178 + 0.3 * 0.021227, rel=0.001)
    # (2.6 − 3.6 × 4.066 / 20) × 4.066 + 1, and 0.5 × 4.066 − 1.
    assert values(planned(AU_1993))["e_y"] == approx([8.596, 1.033], rel=0.001)


@pytest.mark.parametrize("example", [AU, AU_1993, EU], ids=lambda example: example.key)
def test_a_mirrored_plan_has_the_same_shares_and_keys_in(example):
    mirrored = planned(example, [each | {"x_m": 20 - each["x_m"]} for each in WALLS])
    assert values(mirrored)["share"] == approx(values(planned(example))["share"])
    assert check_lines(render_html(calculate(mirrored)))[1] == []


@given(
    st.lists(st.tuples(st.floats(0, 50), st.floats(0.1, 100)), min_size=4, max_size=12), st.floats(-10, 10)
)
def test_the_walls_together_take_at_least_the_force_and_its_torque(walls, e):
    across, stiffness = np.array([*walls, (0, 1), (0, 1), (50, 1), (50, 1)]).T
    floor = Floor(np.arange(len(across)) % 2 == 0, across, stiffness)
    shares = floor.shares(True, [e])
    assert shares[floor.along_y].sum() >= 1 - 1e-9
    assert (shares * np.abs(floor.offsets)).sum() >= abs(e) - 1e-6


@pytest.mark.parametrize(
    ("walls", "check"),
    [
        ([], "plan"),
        (WALLS[:2], "plan"),
        ([WALLS[1], WALLS[3], wall("E", 20, 1, "y", 700)], "plan"),
        ([*WALLS[:3], WALLS[3] | {"full_height": False}], "full-height"),
        ([*WALLS[:3], WALLS[3] | {"ductility": 1}], "wall-ductility"),
    ],
)
def test_walls_that_cannot_take_the_forces(walls, check):
    assert not_passing(planned(AU, walls)) == {check: "incomplete"}


@pytest.mark.parametrize(
    ("change", "message"), [({"x_m": 21}, "outside the plan"), ({"thickness_mm": 90}, "every wall or")]
)
def test_bad_walls(change, message):
    with pytest.raises(InputError, match=message):
        calculate(planned(AU, [*WALLS[:3], WALLS[3] | change]))


def new_zealand(**changes):
    """Two Holmes walls each way, with twice its floor area, so that each direction is two of the published wall."""
    site_and_storeys = {name: holmes()["inputs"][name] for name in ("site", "storeys")}
    for storey in site_and_storeys["storeys"][1:4]:
        storey |= {"reduce_by_area": False, "psi_a": 0.5}
    section = {"thickness_mm": 200, "modulus_mpa": 0.375 * 4700 * 30**0.5}
    inputs = {
        "ductility": 2,
        "regular": True,
        "floor_area_m2": 252,
        "wall_weight_kn_m": 60,
        "share": True,
        "plan": {"size_x_m": 20, "size_y_m": 10},
        "walls": [each | section | {"length_mm": 6000} for each in WALLS],
    }
    return {"format": 1, "method": "seismic-nz", "inputs": inputs | site_and_storeys | changes}


def test_new_zealand_agrees_with_the_holmes_wall():
    found = values(new_zealand())
    assert (found["T1"], found["Cd"]) == approx((0.388, 0.3154), rel=0.001)
    assert found["F"] == approx([2 * force for force in (121.1, 168.5, 242.1, 315.6, 230.8)], rel=0.001)
    # 0.5 + 2 × 10 / (2 × 10² + 2 × 5²), which raises the published wall's drift of 0.54% by 16%.
    assert (found["share"][0], found["drift_max"]) == approx((0.58, 0.54 * 1.16), rel=0.002)
    assert not_passing(new_zealand()) == {}
    assert check_lines(render_html(calculate(new_zealand())))[1] == []


def test_new_zealand_limits_follow_the_softer_direction():
    walls = new_zealand()["inputs"]["walls"]
    walls[2:] = [each | {"length_mm": 3000} for each in walls[2:]]
    file = new_zealand(walls=walls, regular=False)
    assert values(file)["T1_longest"] == approx(0.3882 * 8**0.5, rel=0.001)
    assert not_passing(file)["static-method"] == "incomplete"
    assert not_passing(file)["drift"] == "fail"


def test_new_zealand_with_no_plan():
    plain = {"share": False, "plan": None, "walls": []}
    assert values(new_zealand(**plain))["Cd"] == approx(0.3154, rel=0.001)
    assert not_passing(new_zealand(**plain)) == {"static-method": "incomplete"}
    assert values(new_zealand(**plain, period_s=1, plan_width_m=20))["Cd"] == approx(0.12487, rel=0.001)
    assert not_passing(new_zealand(**plain, period_s=0.3)) == {}
