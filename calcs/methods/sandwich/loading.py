"""The combinations that a member is checked for, each with the materials of its design situation."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import TypeVar

from calcs.sheet import Cell, Comparison, Head, Quantity, Sheet, Source
from calcs.sheet.units import kN
from calcs.standards.en1992.materials import SEISMIC_FACTORS

from ..combinations import Combined, actions_of, en1990, list_outcomes, require_cases
from ..schema import About
from .inputs import Member, PanelLoadCase
from .materials import Materials


@dataclass(frozen=True, eq=False)
class Row:
    """One combination. With no load case there is one row of no actions, which gives resistances and no verdict."""

    combined: Combined[PanelLoadCase] | None
    materials: Materials
    about: dict[str, About]

    @property
    def name(self) -> str:
        return self.combined.name if self.combined else "no load"

    def action(self, name: str, symbol: str = "") -> Quantity:
        about = self.about[name]
        return Quantity(
            symbol or about.symbol, self.combined.amount(name) if self.combined else 0, about.unit
        )

    @property
    def axial(self) -> Quantity:
        return self.action("n_kn", "N_Ed") if "n_kn" in self.about else Quantity("N_Ed", 0, kN)

    def introduce(self, sheet: Sheet, reason: str, **symbols: str) -> None:
        """Say why a check is made and that this combination governs it, then give these of its actions."""
        if self.combined is None:
            sheet.prose(reason)
            return
        sheet.prose(f"{reason} The governing combination is {self.name}.".lstrip())
        self.show(sheet, **symbols)

    def show(self, sheet: Sheet, **symbols: str) -> None:
        """The first of these actions, and any other that is not absent."""
        for index, (name, symbol) in enumerate(symbols.items()):
            if self.combined and (index == 0 or any(part.total(name) for part in self.combined.parts)):
                sheet.show(self.combined.action(name, symbol))


@dataclass(frozen=True)
class Outcome:
    row: Row
    comparison: Comparison

    def record(
        self, sheet: Sheet, name: str, title: str, source: Source | None = None, on_failure: str = ""
    ) -> None:
        if self.row.combined:
            sheet.check(
                name, title, self.comparison, source, where=self.row.name, primary=True, on_failure=on_failure
            )


Found = TypeVar("Found", bound=Outcome)
Outcomes = dict[str, Sequence[Outcome]]
"""For each check, by the heading of its column, the outcome of every combination that it applies to."""


def governing(outcomes: Iterable[Found]) -> Found:
    return max(outcomes, key=lambda outcome: outcome.comparison.rank)


def situations(inputs: Member, cases: Sequence[PanelLoadCase]) -> list[Materials]:
    """The persistent one, and the accidental one if a case needs it."""
    accidental = any(case.situation == "accidental" for case in cases)
    return [Materials(inputs), *[Materials(inputs, accidental=True)] * accidental]


def combine(
    sheet: Sheet,
    inputs: Member,
    model: type[PanelLoadCase],
    cases: Sequence[PanelLoadCase],
    materials: Sequence[Materials],
) -> list[Row]:
    require_cases(sheet, cases)
    made = en1990.strength(cases, inputs)
    en1990.explain(sheet, cases, made, inputs)
    if any(combined.seismic for combined in made):
        sheet.cite(SEISMIC_FACTORS)
    about = actions_of(model)
    rows = [Row(c, materials[c.parts[0].cases[0].situation == "accidental"], about) for c in made]
    return rows or [Row(None, materials[0], about)]


def tabulate(sheet: Sheet, rows: Sequence[Row], actions: Sequence[str], outcomes: Outcomes) -> None:
    if len(rows) < 2:
        return
    about = rows[0].about
    columns = {title: {o.row: o.comparison for o in found} for title, found in outcomes.items() if found}
    heads: list[Head] = ["Combination", *((f"⟦{about[a].symbol}⟧", about[a].unit) for a in actions), *columns]
    cells: list[list[Cell]] = [
        [row.name, *map(row.action, actions), *(column.get(row) for column in columns.values())]
        for row in rows
    ]
    sheet.heading("Combinations")
    list_outcomes(sheet, heads, cells)
