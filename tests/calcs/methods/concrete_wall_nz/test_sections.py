"""Walls whose section changes. Expected values are worked in the docstrings, apart from the program."""

import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calcs.methods import InputError, calculate
from calcs.sheet import render_html
from calcs.sheet.typeset import plain_text
from tests.calculator import check_lines
from tests.walls import case, checks, holmes, loaded, not_passing, values

TWO_STOREYS = [{"name": name, "height_m": 4, "dead_kpa": 5, "live_kpa": 0} for name in ("L01", "L02")]


def row(storey, **sizes):
    return {"storey": storey, **sizes}


def two_storeys(**changes):
    """4000 × 200 under 2000 × 200 of 25 MPa. Cd = 0.708 × 0.925 / 1.1429 = 0.5730."""
    inputs = {
        "storeys": TWO_STOREYS,
        "length_mm": 4000,
        "sections": [row("L02", length_mm=2000, fc_mpa=25, horizontal_diameter_mm=10)],
        "detailing": "nominal",
        "ductility": 1.25,
        "period_s": 0.3,
        "seismic_area_m2": 100,
        "gravity_area_m2": 20,
    }
    return holmes(**inputs | changes)


def upper_loaded(sizes, n=0, v=0, m=0):
    cases = case("U", "combination", 100, 10, 10), case("U", "combination", n, v, m, "L02")
    return loaded(*cases, storeys=TWO_STOREYS, sections=[row("L02", **sizes)])


def conclusion(file):
    return [plain_text(line) for b in calculate(file).blocks if b.type == "conclusion" for line in b.lines]


def test_rows_that_repeat_the_base_section_change_nothing():
    same = [row("L04", length_mm=6000, fc_mpa=30, vertical_spacing_mm=292), row("L02")]
    assert calculate(holmes(sections=same)) == calculate(holmes())


def test_each_storey_weighs_its_own_section():
    """The wall is 20 and then 10 kN/m: W = 500 + (80 + 40)/2 and 500 + 40/2; N = 100 + 40, then + 100 + 80."""
    found = values(two_storeys())
    assert found["W"] == pytest.approx([560, 520])
    assert found["N"] == pytest.approx([320, 140])


def test_each_storey_bends_with_its_own_stiffness():
    """V = 618.9 kN, so F = 199.3 and 419.6 kN. EI = 10.297e6 and 1.175e6 kNm². By virtual work:

    (199.3 × 21.33 + 419.6 × 53.33)/10.297e6 = 2.586 mm, and
    (199.3 × 53.33 + 419.6 × 149.33)/10.297e6 + 419.6 × 21.33/1.175e6 = 14.74 mm.
    """
    assert values(two_storeys())["delta_e"] == pytest.approx([2.586, 14.74], rel=1e-3)


def test_a_setback_adds_moment_unless_it_is_centred():
    """ME = 4154 and 1678 kNm. The upper 140 kN stands 1 m off centre."""
    assert values(two_storeys())["M_star"] == pytest.approx([4294, 1678], rel=5e-4)
    assert values(two_storeys(setbacks="centred"))["M_star"] == pytest.approx([4154, 1678], rel=5e-4)


def test_a_setback_raises_the_overstrength_factor_and_the_envelope():
    """Mg = 140 kNm, against ME = 4154 kNm."""
    flush, centred = (two_storeys(detailing="limited", setbacks=how) for how in ("one-end", "centred"))
    first, second = values(flush), values(centred)
    assert first["phi_o"] - second["phi_o"] == pytest.approx(140 / 4154, rel=1e-3)
    assert first["V_max_hinge"] < second["V_max_hinge"]
    more = checks(flush)["envelope"].utilisation - checks(centred)["envelope"].utilisation
    assert more * first["Mn"][1] == pytest.approx(140)


def test_an_upper_storey_has_its_own_flexural_strength():
    """2000 × 200 with 402.1 mm² at each end, both yielding under 1700/0.85 = 2000 kN.

    Cc = 2000 + 402.1 × 25.5/1000 = 2010.3 kN and a = 394.2 mm, so
    φMn = 0.85 × (2010.3 × 0.8029 + 402.1 × 974.5 × 0.95/1000) = 1688.4 kNm.
    """
    file = upper_loaded({"length_mm": 2000, "vertical_spacing_mm": 1900}, n=1700, m=1000)
    assert values(file)["phi_Mn"][1] == pytest.approx(1688.4, rel=1e-4)


def test_each_storey_has_its_own_shear_strength():
    """0.75 × (0.17√30 × 200 × 3200 + 226.2 × 500 × 3200/200), and with √25, 1600 mm and 157.1 mm²."""
    assert values(two_storeys())["phi_Vn"] == pytest.approx([1804.1, 675.2], rel=1e-4)


@pytest.mark.parametrize(
    ("sizes", "actions", "check"),
    [
        # The seven pairs of bars hold 1407 kN, on a lever of under 1 m.
        ({"length_mm": 2000}, {"m": 1500}, "flexure"),
        ({"length_mm": 2000}, {"n": -1300}, "tension"),
        # 0.85 × 0.3 × 6000 × 150 × 20 = 4590 kN.
        ({"thickness_mm": 150, "fc_mpa": 20}, {"n": 4700}, "axial"),
        # 0.75 × (893.9 + 157.1 × 500 × 4800/300/1000) = 1613 kN.
        ({"horizontal_diameter_mm": 10, "horizontal_spacing_mm": 300}, {"v": 1650}, "shear"),
        # 0.75 × 4 × 150 × 4800 = 2160 kN.
        ({"thickness_mm": 150, "fc_mpa": 20}, {"v": 2200}, "maximum-shear"),
    ],
)
def test_a_weak_upper_storey_fails_and_is_named(sizes, actions, check):
    assert not_passing(upper_loaded({}, **actions)) == {}
    file = upper_loaded(sizes, **actions)
    assert (checks(file)[check].status, checks(file)[check].where) == ("fail", "Below L02, U")
    bottom, top = values(file)["utilisation"]
    assert bottom < 0.1 and top > 1


@pytest.mark.parametrize(
    ("sizes", "check"),
    [
        ({"vertical_diameter_mm": 8}, "bar-min"),
        # 42 × 78.5/1,200,000 = 0.275%, against √40/2000 = 0.316%.
        ({"vertical_diameter_mm": 10, "fc_mpa": 40}, "vertical-steel-min"),
        ({"vertical_diameter_mm": 25, "vertical_spacing_mm": 100}, "vertical-steel-max"),
        # 2 × 113/(292 × 200) = 0.39%, against 0.548%.
        ({"vertical_diameter_mm": 12}, "end-zone-steel"),
        ({"thickness_mm": 120}, "bar-max"),
        ({"vertical_spacing_mm": 310}, "vertical-spacing"),
        ({"length_mm": 900}, "horizontal-spacing"),
        ({"horizontal_diameter_mm": 6, "horizontal_spacing_mm": 300}, "horizontal-steel"),
    ],
)
def test_detailing_is_checked_in_every_section(sizes, check):
    found = checks(holmes(sections=[row("L04", **sizes)]))[check]
    assert (found.status, found.where) == ("fail", "Section 2, below L04 to Roof")


@pytest.mark.parametrize(
    ("change", "check"),
    [
        # Ldd is 9 m, and the storey below L03 starts at 7.1 m.
        (row("L03", fc_mpa=28), "hinge-section"),
        (row("L02", vertical_spacing_mm=250), "hinge-section"),
        (row("Roof", length_mm=6100), "overhang"),
        (row("Roof", fc_mpa=19), "concrete-range"),
        (row("Roof", thickness_mm=180), "ties"),
        (row("Roof", vertical_diameter_mm=20), "ties"),
    ],
)
def test_a_change_outside_the_method_is_incomplete(change, check):
    assert not_passing(holmes(sections=[change]))[check] == "incomplete"


@pytest.mark.parametrize("change", [row("L04", fc_mpa=28), row("L02", horizontal_spacing_mm=250)])
def test_a_change_that_leaves_the_hinge_alone_can_pass(change):
    assert not_passing(holmes(sections=[change])) == {}


def test_a_thin_section_in_the_hinge_can_buckle():
    """About 166 mm is needed."""
    assert not_passing(holmes(sections=[row("L02", thickness_mm=140)]))["buckling"] == "fail"
    assert "buckling" not in not_passing(holmes(sections=[row("L04", thickness_mm=140)]))


def test_bars_that_stop_too_low_fail_though_the_envelope_is_met_at_their_floor():
    """They stop at 10.2 m, so must not be needed above 10.2 − 6 − 0.730 = 3.47 m.

    The envelope there is 16,485 − (16,485 − 9380) × 3.47/8.2 = 13,479 kNm. The lighter bars, 4750 mm², and
    the 1808 kN of the storey above give less than (2375 + 1808) × 3 = 12,549 kNm.
    """
    found = checks(holmes(sections=[row("L04", vertical_diameter_mm=12)]))
    assert (found["envelope"].status, found["section-change"].status) == ("pass", "fail")
    needed = re.search(r"[\d,]{6}", found["section-change"].comparison)[0]
    assert float(needed.replace(",", "")) == pytest.approx(13_479, abs=2)
    assert found["section-change"].where == "Below L04, earthquake"


def test_a_strong_upper_section_does_not_hide_the_weak_one_below():
    """Mc = 2 × 9000/0.85 = 21,176 kNm at the floor, where the lower section has 16,485."""
    cases = [case("E", "seismic_combination", 2482.8, 500, m, s) for s, m in (("L01", 11_000), ("L02", 9000))]
    stronger = [row("L02", vertical_diameter_mm=25)]
    found = checks(loaded(*cases, storeys=TWO_STOREYS, detailing="limited", sections=stronger))
    assert found["envelope"].status == "pass"
    assert found["section-change"].utilisation == pytest.approx(21_176 / 16_485, rel=1e-3)
    assert found["section-change"].where == "Below L01, E"


def test_the_conclusion_lists_each_section_and_how_far_stopped_bars_run():
    """Ld is 730 mm for 16 mm bars and 548 mm for 12 mm."""
    lower, upper, stopped = conclusion(upper_loaded({"vertical_diameter_mm": 12}))
    assert lower.startswith("Section 1, below L01") and "Vertical: 16 mm" in lower
    assert "Vertical: 12 mm" in upper and "lapped 550 mm, and 740 mm with the bars below" in upper
    assert "6740 mm" in stopped


@pytest.mark.parametrize(
    ("rows", "path"),
    [
        ([row("L09")], (0, "storey")),
        ([row("L01")], (0, "storey")),
        ([row("L03"), row("L03")], (1, "storey")),
        ([row("L03", thickness_mm=400), row("L04", length_mm=395)], (1, "length_mm")),
        ([row("L04", horizontal_diameter_mm=30), row("L03", thickness_mm=80)], (0, "horizontal_diameter_mm")),
        ([row("L03", length_mm=350), row("L04", fc_mpa=25)], (0, "length_mm")),
        ([row("L03", horizontal_diameter_mm=45, horizontal_spacing_mm=40)], (0, "horizontal_spacing_mm")),
    ],
)
def test_an_impossible_row_is_an_error_at_that_row(rows, path):
    with pytest.raises(InputError) as error:
        calculate(holmes(sections=rows))
    assert [problem.path for problem in error.value.problems] == [("inputs", "sections", *path)]


SIZES = st.fixed_dictionaries(
    {},
    optional={
        "length_mm": st.integers(1500, 8000),
        "thickness_mm": st.integers(120, 400),
        "fc_mpa": st.integers(20, 80),
        "vertical_diameter_mm": st.sampled_from([10, 12, 20, 25]),
        "vertical_spacing_mm": st.integers(100, 400),
        "horizontal_spacing_mm": st.integers(100, 400),
    },
)


@settings(max_examples=20)
@given(
    changes=st.dictionaries(st.sampled_from(["L02", "L03", "L04", "Roof"]), SIZES, min_size=1),
    detailing=st.sampled_from(["nominal", "limited", "ductile"]),
    static=st.booleans(),
)
def test_every_line_of_a_stepped_sheet_keys_in(changes, detailing, static):
    file = holmes(sections=[row(name, **sizes) for name, sizes in changes.items()], detailing=detailing)
    if not static:
        file["inputs"]["forces"] = "load-cases"
        file["load_cases"] = [
            case(name, kind, n * share, v * share, m * share**2, storey)
            for storey, share in zip(
                ("L01", "L02", "L03", "L04", "Roof"), (1, 0.8, 0.6, 0.4, 0.2), strict=True
            )
            for name, kind, n, v, m in (("G", "permanent", 2000, 0, 50), ("E", "earthquake", 2100, 900, 9000))
        ]
    sheet = calculate(file)
    count, wrong = check_lines(render_html(sheet))
    assert count > 30 and wrong == []
    strength = [check.utilisation or 99 for check in sheet.checks if check.primary and check.id != "drift"]
    assert max(sheet.values["utilisation"].value) >= max(strength)
