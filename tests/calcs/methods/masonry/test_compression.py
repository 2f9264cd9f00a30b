"""Expected values were worked by a model apart from this program, by the arithmetic shown beside them.

The brick wall has f'm = 5.404 MPa and Fo = 445.8 kN a metre. The examples hold the other reference values.
"""

import pytest
from pytest import approx

from tests.walls import checks, not_passing, values

from .walls import example, faults, load, warnings

BEARING = {"length_mm": 200, "width_mm": 110, "end_distance_mm": 500}


def brick(*cases, **changes):
    return example("brick-under-slab", *cases, **changes)


def entered(e1, e2=0, n=100, **changes):
    return brick(load(n_kn=n), **{"floor": None, "bearing_mm": None, "e1_mm": e1, "e2_mm": e2, **changes})


def piers(thickness, spacing, bonded=True):
    return {"thickness_mm": thickness, "width_mm": 200, "spacing_mm": spacing, "bonded": bonded}


@pytest.mark.parametrize(
    ("file", "key", "expected"),
    [
        (brick(), "kh", 0.9966),
        (brick(edition="2001"), "capacity", 137.85),
        (example("grouted-block", edition="2001"), "Fo", 461.5),
        (example("grouted-block", unit_density_kg_m3=2000), "kc", 1.2),
        (example("grouted-block", grout_mpa=15), "fcg", 15),
        (example("hollow-block", mortar="M4"), "km", 1.6),
        (brick(mortar="M2"), "km", 1.1),
        (brick(mortar="M4"), "km", 2.0),
        (brick(unit_material="concrete", mortar="M4"), "km", 1.4),
        (brick(unit_material="calcium-silicate", mortar="M4"), "km", 2.0),
        (brick(unit_height_mm=300), "kh", 1.3),
        (brick(fm_mpa=8), "Fo", 0.75 * 8 * 110),
        (brick(rake_mm=3), "Ab", 110_000),
        (brick(rake_mm=10), "Ab", 90_000),
        (example("hollow-block", rake_mm=10, raked_faces=1), "Ab", 50_000),
        (brick(piers=piers(220, 1600)), "kt", 1.3),
        (brick(piers=piers(275, 1800)), "kt", (1.25 + 1.55) / 2),
        (brick(piers=piers(550, 400)), "kt", 2),
        (brick(piers=piers(330, 9000)), "kt", 1),
        (brick(piers=piers(330, 1200, bonded=False)), "kt", 1),
        (brick(piers=piers(220, 1600)), "Sr", 18.41 / 1.3),
        (brick(piers=piers(220, 1600), supported_edges=1), "c", 0.75 / (0.49 * 2.5 * 1.69)),
        (brick(supported_edges=1), "Sr2", 0.7 / 110 * (0.75 * 2700 * 2.5 * 1000) ** 0.5),
        (brick(support="restrained-one"), "Sr", 0.85 * 2700 / 110),
        (brick(support="partial-top"), "Sr", 1.5 * 2700 / 110),
        (example("brick-simple-rules", top_load="other-floor"), "k", 0.67 - 0.025 * 14.545),
        (example("brick-simple-rules", top_load="wall-face"), "k", 0.067 - 0.002 * 10.545),
        (example("brick-simple-rules", height_mm=1000), "k", 0.67),
        (example("brick-simple-rules", support="partial-top", height_mm=1100), "Sr", 25),
        # At r = 0.1 and Sr = 18.409 the two brackets are 0.4406 and 0.5901.
        (entered(11, 11), "k", 0.4406),
        (entered(11, -11), "k", 0.5901),
        # The minimum, in single curvature: 0.89585 - 0.02315 × 16.484.
        (entered(2, -2), "k", 0.5142),
        (entered(5.5), "e2_e1", 0),
        (entered(22, height_mm=500), "k", 0.6),
        (example("hollow-block", e1_mm=80), "kC", (190 - 160) / 60),
        # Two-way, below its cap: Sr2 = 0.7 / 110 × √(4200 × 5500) = 30.585.
        (example("brick-panel", length_mm=5500), "k", (0.6528 - 0.018833 * 32.678 + 0.9 * 0.26245) / 2),
        (brick(bearing_mm=60), "e1", 60 * (55 - 20) / 100),
        (brick(support="freestanding", height_mm=600), "e2_e1", 1),
        (brick(load(n_kn=40, floor_kn=60), density_kg_m3=2000), "Fd", 100 + 1.35 * 19.62 * 0.297),
        (brick(load(n_kn=40, floor_kn=60), density_kg_m3=2000), "e1", 11),
        (example("brick-simple-rules", load_standard="as1170.1-1989"), "Fd", 1.25 * 62.5 + 1.5 * 16),
    ],
)
def test_a_rule(file, key, expected):
    assert values(file)[key] == approx(expected, rel=1e-3)


def test_imposed_load_on_one_side_can_govern():
    cases = (
        load("permanent", floor_kn=2, other_floor_kn=2),
        load("imposed", "Q", floor_kn=30, other_floor_kn=30),
    )
    file = brick(*cases, floor="continuous", bearing_mm=None, height_mm=1000)
    assert checks(file)["compression"].where == "1.2G + 1.5Q(W1)"
    assert values(file)["e1"] == approx(45 * 110 / 3 / 49.8)


def test_imposed_load_from_above_is_not_relied_on_to_centre_the_load():
    cases = load("permanent", floor_kn=20), load("imposed", "Q", n_kn=30)
    assert values(brick(*cases, bearing_mm=20))["e1"] == approx(55 - 20 / 3)


def test_the_length_beneath_a_concentrated_load_takes_its_share_of_the_rest():
    changes = {"floor": None, "density_kg_m3": None, "concentrated_load": {"offset_mm": 18.33}}
    found = values(example("brick-beam-bearing", load(n_kn=200, concentrated_kn=80), **changes))
    assert found["Fd"] == approx(280)
    assert found["Fd_local"] == approx(80 + 200 * 2050 / 4000)
    # e = 80 × 18.33 / 182.5 = 8.037 mm, which gives brackets of 0.4803 and 0.6002.
    assert found["capacity_local"] == approx(0.54025 * 445.8 * 2.05, rel=1e-3)


def test_bearing_limits():
    def bearing(name="brick-beam-bearing", **changes):
        return values(example(name, length_mm=4000, concentrated_load=BEARING | changes))

    assert bearing(neighbour_mm=600)["Le"] == 800
    assert bearing(length_mm=30)["kb"] == approx(1.5 + 500 / 4000)
    assert bearing(length_mm=2000)["kb"] == 1
    hollow = bearing("hollow-block", width_mm=190)
    assert (hollow["kb"], hollow["Ads"]) == (1, 200 * 60)
    assert bearing("hollow-block", width_mm=100)["bearing_capacity"] == 0


def test_robustness_counts_only_dependable_load():
    found = values(brick(load("permanent", n_kn=5, floor_kn=5), load("imposed", floor_kn=50)))
    assert found["M_robustness"] == approx(0.5 * 2.7**2 / 8)
    assert found["M_robustness_capacity"] == approx((0.12 + 9 / 110) * 110**2 / 6000)
    assert values(brick(support="freestanding"))["M_robustness"] == approx(0.5 * 2.7**2 / 2)
    hollow = values(example("hollow-block"))["M_robustness_capacity"]
    assert hollow == approx(0.36 * (190**3 - 130**3) / (6 * 190) / 1000)


FAIL, OPEN = "fail", "incomplete"
STOCKY = {"load_cases": [load(n_kn=10, floor_kn=1)]}


@pytest.mark.parametrize(
    ("file", "expected"),
    [
        (entered(11, n=229), {}),
        (entered(11, n=230), {"compression": FAIL}),
        (entered(55), {"compression": FAIL}),
        (entered(90, -90), {"compression": FAIL}),
        (entered(11, n=-5), {"uplift": FAIL, "robustness": OPEN}),
        (
            brick(load("permanent", n_kn=19, floor_kn=1), load("wind", n_kn=19)),
            {"uplift": FAIL, "robustness": OPEN},
        ),
        (brick(least_gravity_given=False), {"robustness": OPEN}),
        (brick(edition="2001", height_mm=3000, top_load="other-floor") | STOCKY, {"robustness": OPEN}),
        (brick(edition="2001", height_mm=3000) | STOCKY, {}),
        (brick(edition="2001", height_mm=700, support="freestanding") | STOCKY, {"robustness": OPEN}),
        (brick(isolated_pier=True, height_mm=1485), {}),
        (brick(isolated_pier=True, height_mm=1500), {"robustness": OPEN}),
        (entered(8, thickness_mm=85, height_mm=2000), {"thickness": OPEN}),
        (brick(km=1.4), {"strength-source": OPEN}),
        (brick(fm_mpa=6, fm_reference="Prism tests"), {}),
        (example("grouted-block", grout_mpa=11), {"grout": FAIL}),
        (example("brick-simple-rules", e1_mm=30), {"eccentricity": OPEN}),
        (
            example("brick-simple-rules", height_mm=4000),
            {"slenderness": OPEN, "compression": OPEN, "robustness": OPEN},
        ),
        (example("brick-simple-rules", top_load="wall-face"), {"face-load": OPEN, "compression": FAIL}),
        (brick(load(n_kn=100)), {"load-positions": OPEN}),
        (brick(floor=None, bearing_mm=None), {"load-positions": OPEN}),
        (brick(load(floor_kn=50, other_floor_kn=20)), {"load-positions": OPEN}),
        (brick(load(floor_kn=50, concentrated_kn=20)), {"load-positions": OPEN}),
        (brick(concentrated_load=BEARING, length_mm=1200), {"load-positions": OPEN}),
        (
            example("brick-beam-bearing", load("permanent", floor_kn=150, concentrated_kn=84)),
            {"bearing": FAIL},
        ),
        (
            example("brick-beam-bearing", load("permanent", n_kn=520, floor_kn=20, concentrated_kn=80)),
            {"local-compression": FAIL},
        ),
        (
            example("brick-beam-bearing", load("permanent", floor_kn=150, concentrated_kn=-9)),
            {"uplift": OPEN},
        ),
        (brick() | {"load_cases": []}, {"forces": OPEN, "robustness": OPEN, "load-positions": OPEN}),
    ],
)
def test_verdicts(file, expected):
    assert not_passing(file) == expected


def test_warnings():
    assert not warnings(brick())
    assert "unusually slender" in warnings(brick(support="freestanding"))
    assert "rigid frame" in warnings(entered(11, n=20))
    assert "replaces" in warnings(brick(e1_mm=6))
    assert "more than the tabulated" in warnings(brick(km=2))


@pytest.mark.parametrize(
    ("file", "field"),
    [
        (brick(unit_material="concrete", mortar="M2"), "km"),
        (brick(mortar=None), "mortar"),
        (brick(km=1.4, fm_mpa=5), "km"),
        (brick(length_mm=100), "length_mm"),
        (brick(unit_type="hollow"), "face_shell_mm"),
        (brick(unit_type="hollow", face_shell_mm=55), "face_shell_mm"),
        (example("hollow-block", rake_mm=30), "rake_mm"),
        (example("grouted-block", grout_area_mm2=130_001), "grout_area_mm2"),
        (brick(bearing_mm=111), "bearing_mm"),
        (brick(bearing_mm=None), "bearing_mm"),
        (entered(5, -6), "e2_mm"),
        (brick(top_load="wall-face"), "e1_mm"),
        (brick(piers=piers(100, 1000)), "piers.thickness_mm"),
        (brick(piers=piers(200, 150)), "piers.spacing_mm"),
        (brick(isolated_pier=True, supported_edges=1), "isolated_pier"),
        (brick(concentrated_load=BEARING), "concentrated_load.end_distance_mm"),
        (brick(concentrated_load=BEARING | {"length_mm": 1100}), "concentrated_load.length_mm"),
        (example("brick-beam-bearing", concentrated_load={"width_mm": 120}), "concentrated_load.width_mm"),
        (brick(load(n_kn=10, m_knm=5)), "0.m_knm"),
    ],
)
def test_field_errors(file, field):
    assert faults(file) == [field]
