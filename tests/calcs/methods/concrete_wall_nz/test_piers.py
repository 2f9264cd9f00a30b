"""Piers from an analysis model. The Holmes section has φMn = 14,701 kNm under 2482.8 kN."""

import pytest

from calcs.methods import InputError, calculate
from tests.walls import case, checks, holmes, loaded, not_passing, values

STOREYS = [{"name": f"L0{level}", "height_m": 4} for level in range(1, 5)]
PIER = {"storeys": STOREYS, "base_storey": "L02", "storey_count": 2}
HINGED = {"storeys": STOREYS[:2], "detailing": "limited", "ductility": 2, "stiffness_ratio": 0.375}
SHAKEN = [
    case("E", "seismic_combination", 2482.8, 1000, 7000),
    case("E", "seismic_combination", 1800, 750, 3000, "L02"),
]


def top(*arguments):
    return case(*arguments) | {"at_top": True}


def test_a_pier_that_starts_higher_up_is_the_same_wall_from_its_own_base():
    cases = [SHAKEN[0], SHAKEN[1] | {"storey": "L03"}]
    raised, grounded = values(loaded(*cases, **HINGED | PIER)), values(loaded(*SHAKEN, **HINGED))
    assert raised.pop("utilisation") == [None, *grounded.pop("utilisation"), None]
    assert raised == grounded
    assert "stands on L01" in calculate(loaded(*cases, **PIER)).warnings[0]


@pytest.mark.parametrize(
    ("file", "path"),
    [
        (loaded(**PIER | {"base_storey": "B1"}), ("inputs", "base_storey")),
        (loaded(**PIER | {"storey_count": 4}), ("inputs", "storey_count")),
        (loaded(**PIER, sections=[{"storey": "L02"}]), ("inputs", "sections", 0, "storey")),
        (loaded(**PIER, sections=[{"storey": "L04"}]), ("inputs", "sections", 0, "storey")),
        (loaded(case("U", "combination", storey="L01"), **PIER), ("load_cases", 0, "storey")),
    ],
)
def test_storeys_outside_the_pier_are_errors(file, path):
    with pytest.raises(InputError) as error:
        calculate(file)
    assert [problem.path for problem in error.value.problems] == [path]


def test_the_top_of_a_storey_is_checked_with_that_storeys_section():
    cases = [case("U", "combination", 100, 1, 1, storey) for storey in ("L01", "L02")]
    cases.append(top("U", "combination", 2482.8, 1, 15_000, "L01"))
    stronger = [{"storey": "L02", "vertical_diameter_mm": 25}]
    found = checks(loaded(*cases, storeys=STOREYS[:2], sections=stronger))["flexure"]
    assert found.utilisation == pytest.approx(15_000 / 14_701, rel=1e-3)
    assert found.where == "Below L01, U [top]"


def test_top_rows_are_neither_the_hinge_nor_points_of_the_moment_diagram():
    tops = [top("E", "seismic_combination", 3000, v, 9000, storey) for storey, v in (("L01", 0), ("L02", 10))]
    plain, topped = values(loaded(*SHAKEN, **HINGED)), values(loaded(*SHAKEN, *tops, **HINGED))
    for key in ("Mo", "phi_o", "Ldd", "Kd", "Mc", "Mn"):
        assert topped[key] == plain[key]
    assert "capacity-design" not in checks(loaded(*SHAKEN, *tops, **HINGED))


def test_shear_at_the_top_is_amplified_too():
    """ωv = 1.1 and φo = 20,575/7000."""
    file = loaded(*SHAKEN, top("E", "seismic_combination", 1700, 900, 0, "L02"), **HINGED)
    assert values(file)["V_star"][1] == pytest.approx(1.1 * 20_575 / 7000 * 900, rel=1e-3)


def test_top_rows_alone_are_not_a_storeys_forces():
    assert not_passing(loaded(top("U", "combination", 100, 1, 1))) == {"forces": "incomplete"}
    found = not_passing(loaded(SHAKEN[0], SHAKEN[1] | {"at_top": True}, **HINGED))
    assert found["forces"] == found["envelope"] == "incomplete"


def test_unfactored_cases_at_the_top_are_not_added_to_those_at_the_bottom():
    """1.35 × 1000 kN, against a limit of 9180."""
    file = loaded(case("G", "permanent", 1000), top("G", "permanent", 900))
    assert checks(file)["axial"].utilisation == pytest.approx(1350 / 9180)


@pytest.mark.parametrize("order", [1, -1])
def test_of_base_rows_with_one_name_the_worst_is_followed_up_the_wall(order):
    """φo = 20,575/3500 for the smaller moment."""
    base = [SHAKEN[0], SHAKEN[0] | {"m_knm": 3500}][::order]
    found = values(loaded(*base, SHAKEN[1], **HINGED))
    assert found["V_star"][1] == pytest.approx(1.1 * 20_575 / 3500 * 750, rel=1e-3)


def test_utilisation_is_the_greatest_in_each_storey():
    """Flexure, 12,133/14,701, at the base, and then the envelope, as 13,019/15,160."""
    expected = [12_133 / 14_701, 13_019 / 15_160, 10_333 / 14_088, 7092 / 12_972, 3546 / 11_808]
    assert values(holmes())["utilisation"] == pytest.approx(expected, rel=1e-3)


def test_utilisation_is_null_where_nothing_was_checked_and_99_with_no_capacity():
    assert values(loaded(**PIER))["utilisation"] == [None] * 4
    pulled_apart = case("U", "combination", -5000, 1, 1)
    assert values(loaded(pulled_apart, **PIER))["utilisation"] == [None, 99, None, None]


def test_the_sheet_stops_growing_with_the_load_cases():
    def length(count):
        cases = [each | {"name": f"E{index}"} for index in range(count // 2) for each in SHAKEN]
        blocks = calculate(loaded(*cases, **HINGED)).blocks
        return sum(len(block.rows) if block.type == "table" else 1 for block in blocks)

    assert length(2000) == length(100)
