"""The Holmes AFS200D example (2022), recomputed from its inputs apart from this program."""

import pytest
from pytest import approx

from calcs.methods import calculate
from calcs.sheet import render_html
from tests.walls import holmes, not_passing, values

REFERENCE = {
    "w": approx([6.6, 5.1, 5.1, 5.1, 1.8]),
    "psi_a": 0.5,
    "W": approx([938.1, 735.6, 735.6, 735.6, 273.3], rel=0.001),
    "Wt": approx(3418.2, rel=0.001),
    "Ch": approx(2.36, rel=0.001),
    "C": approx(0.708, rel=0.001),
    "k_mu": approx(1.571, rel=0.001),
    "Sp": approx(0.7, rel=0.001),
    "Cd": approx(0.3154, rel=0.001),
    "Cd_elastic": approx(0.708, rel=0.001),
    "F": approx([121.1, 168.5, 242.1, 315.6, 230.8], rel=0.002),
    "VE": approx([1078.0, 957.0, 788.5, 546.5, 230.8], rel=0.002),
    "ME": approx([12133, 7821, 4854, 2410, 716], rel=0.002),
    "M_elastic": approx(27237, rel=0.002),
    "delta_e": approx([2.46, 6.97, 12.84, 19.41, 26.22], rel=0.01),
    "T1": approx(0.388, abs=0.005),
    "drift_max": approx(0.54, abs=0.01),
    "kdm": approx(1.228),
    "N": approx([2482.8, 1808.4, 1287.0, 765.6, 244.2], rel=0.001),
    "nu": approx(0.069, abs=0.0005),
    "n_b": 21,
    "rho": approx(0.704, abs=0.005),
    "rho_e": approx(0.670, abs=0.005),
    "rho_e_min": approx(0.548, abs=0.005),
    "rho_min": approx(0.274, abs=0.005),
    "c": approx(1242, rel=0.005),
    "Mn": approx([16485, 15160, 14088, 12972, 11808], rel=0.005),
    "Mo": approx(20575, rel=0.005),
    "ME_c": approx(3987, rel=0.002),
    "Mc": approx(9380, rel=0.002),
    "M_straight": approx([16485, 12464, 9348, 6232, 3116], rel=0.005),
    "M_two_line": approx([16485, 13019, 10333, 7092, 3546], rel=0.005),
    "lp": approx(1.688, rel=0.005),
    "phi_y": approx(7.083e-7, rel=0.001),
    "delta_he": approx(15.02, rel=0.005),
    "theta_p": approx(0.00177, rel=0.005),
    "Kd": approx(2.48, abs=0.05),
    "Kd_limit": 6,
    "phi_o": approx(1.696, rel=0.005),
    "omega_v": approx(1.4),
    "omega_phi_o": approx(2.374, rel=0.005),
    "k_nd": approx(1.817, abs=0.002),
    "V_star": approx([1959, 1739, 1433, 993, 419], rel=0.003),
    "Vc": approx([893.9] * 5, rel=0.001),
    "Vc_hinge": [*(approx(shear, rel=0.002) for shear in (1206, 1072, 967)), None, None],
    "A_bar_required": approx([71.6, 59.4, 42.3, 17.9, 0], abs=0.5),
    "Av_min": approx(56, rel=0.001),
    "V_max_hinge": approx(3761, rel=0.005),
    "V_max": approx(5760),
    "Ldd": approx(9.0, rel=0.001),
    "tm": approx(166, abs=1),
    "Ld": approx(730.3, abs=1),
    "Lds": approx(949.3, abs=1),
}


@pytest.fixture(scope="module")
def found():
    return values(holmes())


@pytest.mark.parametrize("key", REFERENCE)
def test_reference_value(found, key):
    assert found[key] == REFERENCE[key]


def test_values_at_the_base(found):
    assert found["phi_Mn"][0] == approx(14701, rel=0.005)
    assert found["Vn"][0] == approx(2612, rel=0.003)
    assert values(holmes(concrete_shear="detailed"))["Vc"][0] == approx(934, rel=0.002)


def test_the_wall_passes_with_bars_at_292():
    sheet = calculate(holmes())
    assert sheet.status == "pass"
    assert "Adopt the 6000 × 200" in render_html(sheet)


def test_the_392_of_the_published_conclusion_fails():
    file = holmes(vertical_bars={"spacing_mm": 392})
    assert values(file)["rho_e"] == approx(0.513, abs=0.005)
    assert {"end-zone-steel": "fail", "vertical-spacing": "fail"}.items() <= not_passing(file).items()


def test_the_suggested_stiffness_gives_a_longer_period():
    assert values(holmes(stiffness_ratio=0.305))["T1"] == approx(0.43, abs=0.005)


def test_lighter_floors():
    """With the roof at 1.5 kPa and L01 at 6.3 kPa."""
    storeys = holmes()["inputs"]["storeys"]
    storeys[0]["psi_a"], storeys[-1]["psi_e"] = 0.5, 0
    found = values(holmes(storeys=storeys))
    assert (found["Wt"], found["ME"][0], found["N"][0]) == approx((3343, 11786, 2432), rel=0.001)


def test_the_sheet_has_each_figure():
    figures = [block for block in calculate(holmes()).blocks if block.type == "figure"]
    captions = " ".join(figure.caption for figure in figures)
    for subject in (
        "section",
        "spectra",
        "Elevation",
        "deflected",
        "Axial load and moment",
        "Moment env",
        "Shear env",
    ):
        assert subject in captions
    assert not any("nan" in panel for figure in figures for panel in figure.panels)
