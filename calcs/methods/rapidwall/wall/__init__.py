"""A Rapidwall wall, unfilled or filled with concrete, under loads in its plane."""

from collections.abc import Sequence

from calcs.sheet import Sheet
from calcs.standards import rapidwall

from ...base import InPlaneLoadCase, Method
from .axial import check_axial, find_capacity
from .flexure import check_flexure
from .inputs import RapidwallWall
from .joint import check_joint
from .loads import combine_actions, tabulate
from .pier import PIER
from .ratings import check_ratings
from .scope import check_integrity, conclude, introduce
from .shear import check_shear, shear_outcomes


def calculate(sheet: Sheet, wall: RapidwallWall, cases: Sequence[InPlaneLoadCase]) -> None:
    introduce(sheet, wall)
    actions = combine_actions(sheet, wall, cases)
    capacity = find_capacity(sheet, wall)
    if actions:
        axial = check_axial(sheet, wall, actions, capacity)
        check_shear(sheet, wall, actions)
        flexure, uplift = check_flexure(sheet, wall, actions, capacity)
        joint = check_joint(sheet, wall, cases, actions)
        shear = shear_outcomes(wall, actions)
        tabulate(
            sheet,
            actions,
            {"Axial": axial, "Shear": shear, "Flexure": flexure, "Uplift": uplift, "Joint": joint},
        )
        check_integrity(sheet, wall, actions)
    check_ratings(sheet, wall, actions)
    conclude(sheet, wall, actions)


METHOD = Method(
    key="rapidwall-wall",
    title="Rapidwall wall",
    version=2,
    region="au",
    standards=(rapidwall.TITLE,),
    inputs=RapidwallWall,
    load_case=InPlaneLoadCase,
    calculate=calculate,
    pier=PIER,
)
