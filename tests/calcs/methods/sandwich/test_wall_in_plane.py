"""Reference values were worked by a model apart from this program, unless a test shows its own arithmetic."""

import pytest
from pytest import approx

from tests.walls import checks, not_passing, values

from .files import short_wall, uls, warned

PLACED = {"spacing_mm": None, "positions_mm": [100, 500, 900]}
HEAVY_WIRES = {"diameter_mm": 5, "spacing_mm": 100, "fy_mpa": 450}


@pytest.mark.parametrize(
    ("n", "moment", "x"),
    [
        (-30, 15.08, 45.5),
        (0, 28.39, 83.9),
        (100, 65.51, 210.3),
        (200, 91.57, 336.6),
        (400, 111.13, 591.0),
        (600, 93.29, 866.2),
    ],
)
def test_bending_resistance_round_the_diagram(n, moment, x):
    found = values(short_wall(uls(n_kn=n)))
    assert (found["MRd"], found["x"]) == approx((moment, x), rel=0.002)


@pytest.mark.parametrize(("n", "moment"), [(700, 68.78), (800, 32.16)])
def test_bending_resistance_with_the_whole_length_compressed(n, moment):
    found = values(short_wall(uls(n_kn=n)))
    assert found["MRd"] == approx(moment, rel=0.005)
    assert found["x"] > 1000


@pytest.mark.parametrize(
    ("options", "moments"),
    [
        ({"block_factor": 0.85}, [27.97, 85.41, 94.11, 59.27]),
        ({"stress_law": "parabola", "ultimate_strain": 0.0035}, [28.37, 91.29, 109.77, 88.92]),
    ],
)
def test_other_laws_for_the_concrete(options, moments):
    """The parabola's values agree with structuralcodes 0.7.2."""
    found = [values(short_wall(uls(n_kn=n), **options))["MRd"] for n in (0, 200, 400, 600)]
    assert found == approx(moments, rel=0.002)


def test_the_squash_load_follows_the_law():
    """Bilinear: 11.758 × 70,000 + 117.81 × 0.00175 × 200,000 = 864.3 kN."""
    assert values(short_wall(block_factor=0.85))["Nmax"] == approx(746.7, rel=0.001)
    assert values(short_wall(stress_law="bilinear"))["Nmax"] == approx(864.3, rel=0.001)


@pytest.mark.parametrize("n", [871, -62])
def test_axial_force_beyond_either_limit_fails_every_check_that_needs_the_section(n):
    """The limits are 870.2 and −61.47 kN."""
    failed = not_passing(short_wall(uls(n_kn=n)))
    assert {failed[name] for name in ("axial", "bending", "joint", "both-directions")} == {"fail"}


@pytest.mark.parametrize("sign", [1, -1])
def test_bending_fails_just_above_the_resistance(sign):
    verdicts = [checks(short_wall(uls(n_kn=100, m_knm=sign * m)))["bending"].status for m in (65.4, 65.7)]
    assert verdicts == ["pass", "fail"]


def test_compression_brings_a_least_eccentricity_and_tension_does_not():
    """300 kN × 1000/30 mm = 10 kNm."""
    assert values(short_wall(uls(n_kn=300, m_knm=2)))["MEd"] == approx(10)
    assert values(short_wall(uls(n_kn=-30, m_knm=0.1)))["MEd"] == approx(0.1)


def test_the_joint_can_fail_where_the_panel_passes():
    """Two pairs of 6 mm bars hold 113.1 × 391.3 = 44.3 kN, and the mesh 61.5 kN."""
    failed = not_passing(short_wall(uls(n_kn=-50)))
    assert failed["joint"] == "fail"
    assert "bending" not in failed


def test_uneven_starter_bars_give_their_weaker_way_from_either_end():
    """One pair 100 mm from the compressed end: 22.13 kN × (100 − 26.88/2) mm = 1.915 kNm."""
    for position in (100, 900):
        found = values(short_wall(uls(m_knm=1), starter_bars=PLACED | {"positions_mm": [position]}))
        assert found["MRd_joint"] == approx(1.915, rel=0.001)


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, {"VRd": 91.06, "VRd_max": 124.93, "cot_theta": 2.5}),
        ({"horizontal_wires": HEAVY_WIRES}, {"VRd": 171.54, "VRd_max": 171.54, "cot_theta": 1.3954}),
        ({"length_mm": 4000, "height_mm": 2700}, {"VRd": 122.93, "cot_theta": 1}),
    ],
)
def test_shear_resistance(changes, expected):
    found = values(short_wall(**changes))
    assert {key: found[key] for key in expected} == approx(expected, rel=0.001)


def test_struts_govern_at_45_degrees_with_very_heavy_steel():
    """70 × 800 × 0.5502 × 11.758 / 2 = 181.1 kN."""
    found = values(short_wall(horizontal_wires={"diameter_mm": 8, "spacing_mm": 50}))
    assert (found["cot_theta"], found["VRd"]) == approx((1, 181.14), rel=0.001)


@pytest.mark.parametrize(("n", "alpha"), [(-20, 1), (300, 1.25), (700, 0.3738), (830, 0)])
def test_the_handbooks_factor_for_axial_stress(n, alpha):
    """Ac fcd is 823.1 kN, so 700 kN gives 2.5 × (1 − 0.8505)."""
    assert values(short_wall(uls(n_kn=n), shear_basis="handbook"))["alpha_cw"] == approx(alpha, rel=0.001)


def test_shear_fails_either_way_and_under_crushing_stress():
    for actions in ({"n_kn": 200, "v_kn": 92}, {"n_kn": 200, "v_kn": -92}, {"n_kn": 830, "v_kn": 1}):
        assert not_passing(short_wall(uls(**actions)))["shear"] == "fail"
    assert values(short_wall(uls(v_kn=-40)))["chord_tension"] == approx(0.5 * 40 * 2.5)
    assert warned(short_wall(uls(n_kn=600)), "try it too")


@pytest.mark.parametrize("sign", [1, -1])
def test_sliding_with_a_moment(sign):
    file = short_wall(uls(n_kn=100, m_knm=sign * 40, v_kn=sign * 60), starter_bars=PLACED)
    expected = {"MRd_joint": 69.41, "xi": 0.1941, "Vfd": 43.95, "Vdd": 14.96, "VRd_sliding": 58.91}
    found = values(file)
    assert {key: found[key] for key in expected} == approx(expected, rel=0.002)
    assert not_passing(file)["sliding"] == "fail"


def test_a_rough_joint_and_inclined_bars():
    """0.7 × 155.32 = 108.72 kN; 4 × 78.54 × 391.3 × cos 60° = 61.47 kN."""
    bars = {"diameter_mm": 10, "count": 4, "angle_deg": 60}
    found = values(short_wall(joint_surface="rough", inclined_bars=bars))
    assert (found["Vfd"], found["Vid"], found["VRd_sliding"]) == approx((108.72, 61.47, 182.66), rel=0.001)


def test_dowels_yield_first_in_stronger_concrete():
    """0.25 × 141.37 × 391.3."""
    assert values(short_wall(rck_mpa=None, fck_mpa=30))["Vdd"] == approx(13.83, rel=0.001)


def test_the_compressed_share_steps_down_outside_the_middle_third():
    assert values(short_wall(uls(n_kn=120, m_knm=19.9)))["xi"] == 1
    assert values(short_wall(uls(n_kn=120, m_knm=20.1)))["xi"] < 0.3
    assert values(short_wall(uls(n_kn=-60)))["Vfd"] == 0


def test_an_entered_share_is_used_and_warned_of_when_it_flatters():
    """0.5 × 226.43 kN."""
    file = short_wall(uls(n_kn=100, m_knm=40), compressed_share=0.5)
    assert values(file)["Vfd_2"] == approx(113.2, rel=0.001)
    assert warned(file, "is entered, and is more")
    assert not warned(short_wall(compressed_share=0.5), "is entered, and is more")


def test_least_steel_warns_without_failing():
    """The usual mesh gives 2 × 4.909/(77.5 × 70) = 0.181%, and 0.0351% at 400 mm."""
    assert warned(short_wall(), "ρv = 0.181%")
    assert not warned(short_wall(vertical_wires={"spacing_mm": 65}), "The mesh gives")
    sparse = short_wall(uls(n_kn=100), horizontal_wires={"spacing_mm": 400})
    assert warned(sparse, "ρh,min = 0.1%") and warned(sparse, "ρw,min = 0.06074%")
    assert not_passing(sparse) == {}
