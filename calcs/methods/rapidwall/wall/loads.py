"""The combined actions on a wall, and the table of how each combination fares."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from calcs.sheet import Cell, Comparison, Head, Sheet, Step
from calcs.sheet.units import kN, kNm

from ...base import InPlaneLoadCase
from ...combinations import Combined, list_outcomes
from ..basis import combine
from .inputs import RapidwallWall


@dataclass(frozen=True, eq=False)
class Actions:
    combined: Combined[InPlaneLoadCase]
    axial: Step
    shear: Step
    moment: Step

    @property
    def name(self) -> str:
        return self.combined.name

    @property
    def lateral(self) -> bool:
        return bool(self.shear.value or self.moment.value)

    @property
    def lifts(self) -> bool:
        return self.axial < 0


Outcomes = dict[Actions, Comparison]
"""One check, for each combination that it applies to."""


def governing(outcomes: Outcomes) -> Actions:
    return max(outcomes, key=lambda actions: outcomes[actions].rank)


def combine_actions(sheet: Sheet, wall: RapidwallWall, cases: Sequence[InPlaneLoadCase]) -> list[Actions]:
    return [
        Actions(each, each.action("n_kn", "N^*"), each.action("v_kn", "V^*"), each.action("m_knm", "M^*"))
        for each in combine(sheet, cases, wall.use, wall.load_standard)
    ]


def tabulate(sheet: Sheet, actions: Sequence[Actions], checks: Mapping[str, Outcomes]) -> None:
    if len(actions) < 2:
        return
    made = {title: outcomes for title, outcomes in checks.items() if outcomes}
    heads: list[Head] = ["Combination", ("⟦N^*⟧", kN), ("⟦V^*⟧", kN), ("⟦M^*⟧", kNm), *made]
    rows: list[list[Cell]] = [
        [each.name, each.axial, each.shear, each.moment, *(outcomes.get(each) for outcomes in made.values())]
        for each in actions
    ]
    sheet.heading("Combinations")
    list_outcomes(sheet, heads, rows)
