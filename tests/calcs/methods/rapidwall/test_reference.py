"""Values from the guide's examples, and variants of them worked by a model apart from this program."""

import pytest
from pytest import approx

from calcs.examples.rapidwall import EXAMPLES
from calcs.examples.verification import verify
from calcs.methods import calculate
from calcs.sheet import render_html
from tests.walls import checks, not_passing, values

from .files import example


@pytest.mark.parametrize("each", EXAMPLES, ids=lambda each: each.key)
def test_an_example_agrees_and_says_what_the_guide_is(each):
    assert [finding.quantity for finding in verify(each).findings if not finding.agrees] == []
    printed = render_html(calculate(each.calculation()))
    assert "not a Standard" in printed
    assert "AS 1170.1-1989, AS 1170.4-1993 and AS 3600-2001" in printed


@pytest.mark.parametrize(
    ("name", "changes", "check", "utilisation"),
    [
        ("axial", {}, "axial", 0.941),
        ("bearing", {}, "axial", 0.953),
        ("formwork", {}, "bending", 2.869),
        ("formwork", {"props": 1}, "bending", 0.717),
        ("lintel", {}, "shear", 0.9),
        ("shear-wall", {}, "shear", 0.409),
        ("shear-wall", {}, "flexure", 0.904),
    ],
)
def test_utilisations(name, changes, check, utilisation):
    assert checks(example(name, **changes))[check].utilisation == approx(utilisation, abs=6e-4)


@pytest.mark.parametrize(("name", "load"), [("axial", 390), ("bearing", 396)])
def test_todays_combinations(name, load):
    assert values(example(name, load_standard=None))["n_star"] == approx(load)


@pytest.mark.parametrize(("edition", "capacity"), [("2001", 10.661), ("2018", 11.296)])
def test_the_lintel_with_grade_500_bars(edition, capacity):
    sheet = calculate(example("lintel", edition=edition, fsy_mpa=None))
    assert sheet.values["phi_Muo"].value == approx(capacity, rel=1e-3)
    assert [name for name in sheet.standards if name.startswith("AS 3600") and edition in name]
    assert not sheet.warnings


def test_the_shear_wall_fails_at_the_eccentricity_of_a_floor():
    file = example("shear-wall", eccentricity_mm=20, compression_zone=None)
    found = values(file)
    assert [found["p"], found["As1_req"], found["phi_Mu"]] == approx([708.3, 459.1, 496.95], rel=1e-3)
    assert not_passing(file) == {"flexure": "fail"}


def test_a_gravity_wall_is_asked_for_no_bars_and_no_confirmation():
    assert set(checks(example("axial"))) == {"height", "axial"}
