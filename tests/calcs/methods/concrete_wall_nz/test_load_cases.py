"""Forces from an analysis. The Holmes section has φMn = 14,701 kNm under 2482.8 kN."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calcs.methods import calculate
from tests.walls import case, checks, holmes, loaded, not_passing, values

TWO_STOREYS = [{"name": "L01", "height_m": 4}, {"name": "L02", "height_m": 4}]


def combinations(file):
    """Name: axial load and moment, from the sheet's table."""
    [table] = [b for b in calculate(file).blocks if b.type == "table" and b.columns[0].head == "Combination"]
    return {
        row[0]: tuple(float(cell.strip("⟦= ⟧").replace(",", "")) for cell in row[2:4]) for row in table.rows
    }


def test_a_factored_case_is_used_as_it_stands():
    found = values(loaded(case("ULS", "combination", 2482.8, 1078, 12133), concrete_shear="detailed"))
    assert found["phi_Mn"] == pytest.approx([14701], rel=0.001)
    assert found["Vc"] == pytest.approx([934], rel=0.002)
    assert found["V_star"] == [1078]


def test_unfactored_cases_are_combined():
    """G = 1000 and Q = 400 kN, with ψl = ψc = 0.4 and ψE = 0.3."""
    file = loaded(
        case("Dead", "permanent", 700),
        case("SDL", "permanent", 300),
        case("Live", "imposed", 400),
        case("W", "wind", 50, 100, 800),
        case("E", "earthquake", 200, 500, 4000),
        case("S", "snow", 30),
    )
    assert combinations(file) == {
        "1.35G": (1350, 0),
        "1.2G + 1.5Q": (1800, 0),
        "1.2G + 0.6Q": (1440, 0),
        "1.2G + 0.4Q + W": (1410, 800),
        "1.2G + 0.4Q − W": (1310, 800),
        "0.9G + W": (950, 800),
        "0.9G − W": (850, 800),
        "G + 0.3Q + E": (1320, 4000),
        "G + 0.3Q − E": (920, 4000),
        "1.2G + 0.4Q + S": (1390, 0),
    }


def test_an_opposing_imposed_load_may_be_absent():
    cases = case("G", "permanent", 1000), case("Left", "imposed", m=500), case("Right", "imposed", m=-500)
    assert max(moment for _, moment in combinations(loaded(*cases)).values()) == 750


@settings(max_examples=25)
@given(n=st.floats(-6000, 40_000), v=st.floats(0, 5000), m=st.floats(0, 30_000))
def test_the_sign_of_shear_or_moment_never_helps(n, v, m):
    def outcome(v, m):
        return {
            c.id: (c.status, c.utilisation)
            for c in checks(loaded(case("U", "combination", n, v, m))).values()
        }

    assert outcome(v, m) == outcome(-v, m) == outcome(v, -m)


def test_each_check_has_its_own_governing_case():
    found = checks(
        loaded(case("Bend", "combination", 500, 10, 9000), case("Slide", "combination", 500, 2000, 10))
    )
    assert (found["flexure"].where, found["shear"].where) == ("Below L01, Bend", "Below L01, Slide")


def test_one_bad_case_among_many_fails_the_wall():
    cases = [case(f"C{index}", "combination", 2482.8, 100, 100) for index in range(300)]
    cases[217] = case("Bad", "combination", 2482.8, 100, -14_750)
    assert not_passing(loaded(*cases)) == {"flexure": "fail"}


@pytest.mark.parametrize(("n", "check"), [(50_000, "axial"), (-5000, "tension")])
def test_beyond_the_section_is_a_failure(n, check):
    """The bars hold 8445 mm² × 500 MPa = 4222 kN in tension."""
    assert not_passing(loaded(case("U", "combination", n, 1, 1))) == {check: "fail", "flexure": "fail"}


@pytest.mark.parametrize(
    "file",
    [
        loaded(),
        loaded(case("U", "combination", 100, 1, 1), storeys=TWO_STOREYS),
        loaded(case("W", "wind", 0, 1, 1)),
    ],
    ids=["no case", "a storey without forces", "no permanent case"],
)
def test_missing_forces_are_incomplete(file):
    assert not_passing(file) == {"forces": "incomplete"}


def test_a_squat_nominal_wall_is_checked_with_a_warning():
    sheet = calculate(
        loaded(case("U", "combination", 500, 100, 300), storeys=[{"name": "L01", "height_m": 3}])
    )
    assert sheet.status == "pass"
    assert "strut-and-tie" in sheet.warnings[0]


def test_capacity_design_applies_to_the_seismic_combinations():
    """The Holmes wall's own forces, given as cases, lead to its reference values."""
    forces = zip(
        ("L01", "L02", "L03", "L04", "Roof"),
        (2482.8, 1808.4, 1287.0, 765.6, 244.2),
        (1078.0, 957.0, 788.5, 546.5, 230.8),
        (12133, 7821, 4854, 2410, 716),
        strict=True,
    )
    cases = [case("E", "seismic_combination", n, v, m, storey) for storey, n, v, m in forces]
    file = holmes(forces="load-cases") | {"load_cases": cases}
    assert values(file)["V_star"][0] == pytest.approx(2.374 * 1078, rel=0.002)
    assert values(file)["Kd"] == pytest.approx(2.48, abs=0.05)

    file["inputs"]["period_s"] = 0.388
    assert values(file)["V_star"][0] == pytest.approx(1959, rel=0.002)
    del file["inputs"]["stiffness_ratio"]
    assert not_passing(file) == {"curvature": "incomplete"}


@pytest.mark.parametrize("storey", [{"occupancy": "storage"}, {"psi_e": 0.6}])
def test_a_storeys_heavier_use_is_not_overlooked(storey):
    cases = case("G", "permanent", 1000), case("Q", "imposed", 400), case("E", "earthquake", 0, 500, 4000)
    file = loaded(*cases, storeys=[{"name": "L01", "height_m": 8, **storey}])
    assert combinations(file)["G + 0.6Q + E"] == (1240, 4000)
