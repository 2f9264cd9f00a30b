"""Ratings are those of the guide's Tables 6.1, 7.1 and 8.1."""

import pytest

from tests.walls import case, not_passing, values

from .files import example, unfilled_wall

OWN_WEIGHT = case("G", "permanent", 1.12)
CONCRETE = {"fill": "concrete", "fc_mpa": 32, "axial_reading": None}


def frl(*periods):
    return dict(zip(("adequacy_min", "integrity_min", "insulation_min"), periods, strict=True))


@pytest.mark.parametrize(
    ("changes", "fire", "stc", "resistance"),
    [
        ({}, None, 28, 0.36),
        ({"loadbearing": False}, (180, 120, 60), 28, 0.36),
        ({"infill": "scoria"}, None, None, None),
        ({"infill": "scoria", "loadbearing": False}, (180, 90, 90), None, None),
        ({"infill": "no-fines-scoria"}, (120, 120, 120), None, None),
        ({"infill": "rockwool"}, (30, 30, 30), None, None),
        ({"infill": "rockwool", "texture_coat": True}, (30, 30, 30), None, 1.63),
        ({"infill": "lightweight-concrete"}, None, None, 0.6),
        ({"infill": "cellulose-60"}, None, 31, None),
        ({"infill": "cellulose-90"}, None, 33, None),
        ({"infill": "cellulose-90", "double_leaf": True}, (180, 180, 180), None, None),
        ({"infill": "cellulose-90", "lining": "direct"}, None, 36, None),
        ({"infill": "cellulose-90", "lining": "furring"}, None, 45, None),
        (CONCRETE, (240, 240, 240), 45, 0.25),
        (CONCRETE | {"fc_mpa": 31, "lining": "top-hats"}, None, 54, 0.25),
        (CONCRETE | {"lining": "resilient-mounts"}, (240, 240, 240), 55, 0.25),
        (CONCRETE | {"lining": "separate-studs"}, (240, 240, 240), 55, 0.25),
        (CONCRETE | {"lining": "direct"}, (240, 240, 240), None, 0.25),
        ({"fill": "partial"}, None, None, None),
    ],
)
def test_each_construction(changes, fire, stc, resistance):
    found = values(unfilled_wall(OWN_WEIGHT, **changes))
    periods = tuple(found.get(f"frl_{name}") for name in ("adequacy", "integrity", "insulation"))
    assert (periods, found.get("STC"), found.get("R_thermal")) == (fire or (None,) * 3, stc, resistance)


@pytest.mark.parametrize(
    ("required", "verdicts"),
    [((180, 120, 60), {}), ((181, 0, 0), {"fire": "fail"}), ((0, 90, 90), {"fire": "fail"})],
)
def test_each_fire_period_must_be_met(required, verdicts):
    assert not_passing(unfilled_wall(OWN_WEIGHT, loadbearing=False, required_frl=frl(*required))) == verdicts


def test_a_loaded_wall_cannot_claim_a_partitions_rating():
    file = unfilled_wall(case("G", "permanent", 3), loadbearing=False, required_frl=frl(60, 60, 60))
    assert not_passing(file) == {"fire": "incomplete"}


def test_sound_and_heat_against_what_is_required():
    assert not_passing(example("axial", required_stc=45, required_r_m2k_w=0.25)) == {}
    asked = {"required_stc": 46, "required_r_m2k_w": 0.3}
    assert not_passing(example("axial", **asked)) == {"sound": "fail", "thermal": "fail"}
    assert not_passing(unfilled_wall(infill="scoria", **asked)) == {
        "sound": "incomplete",
        "thermal": "incomplete",
    }
