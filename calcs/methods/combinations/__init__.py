"""Combinations of load cases, whichever code's factors made them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import reduce
from itertools import chain, combinations
from typing import Generic, TypeVar

from calcs.sheet import Cell, Comparison, Head, Quantity, Sheet, Source, Step, Term
from calcs.sheet.numbers import format_number
from calcs.sheet.typeset import plain_text

from ..base import LoadCase
from ..schema import About, inputs_of

Case = TypeVar("Case", bound=LoadCase, covariant=True)
FACTORED = ("combination", "seismic_combination")
LISTED = 60
"""Most rows in a table of load cases or combinations."""


@dataclass(frozen=True)
class Part(Generic[Case]):
    """Cases that are summed and then factored."""

    factor: float
    name: str
    letter: str
    """The subscript of its actions in the working."""
    cases: Sequence[Case]

    def total(self, action: str) -> float:
        return float(sum(getattr(case, action) for case in self.cases))


@dataclass(frozen=True)
class Combined(Generic[Case]):
    """Actions that act together. A case that was entered already factored has one part and no source."""

    parts: Sequence[Part[Case]]
    source: Source | None = None

    @classmethod
    def given(cls, case: Case) -> "Combined[Case]":  # type: ignore[misc]
        return cls([Part(1, case.name, "", [case])])

    @property
    def name(self) -> str:
        terms = (
            (" − " if part.factor < 0 else " + ")
            + format_number(abs(part.factor)) * (abs(part.factor) != 1)
            + part.name
            for part in self.parts
        )
        return "".join(terms).removeprefix(" + ").lstrip()

    @property
    def kinds(self) -> set[str]:
        return {case.kind for part in self.parts for case in part.cases}

    @property
    def seismic(self) -> bool:
        return bool(self.kinds & {"earthquake", "seismic_combination"})

    def amount(self, action: str) -> float:
        """One field of the load cases, combined, in its own unit and with its sign."""
        return sum(part.factor * part.total(action) for part in self.parts)

    def action(self, action: str, symbol: str) -> Step:
        """The same, as a line of working."""
        about = actions_of(type(next(case for part in self.parts for case in part.cases)))[action]
        if self.source is None:
            given = Quantity(symbol, self.amount(action), about.unit, exact=True)
            return Step(f"{about.label}, as entered", symbol, given, about.unit)
        stem, _, subscript = about.symbol.partition("_")
        prefix = f"{subscript.strip('{}')}," if subscript else ""

        def add(total: Term | None, part: Part[Case]) -> Term:
            value = Quantity(f"{stem}_{{{prefix}{part.letter}}}", part.total(action), about.unit, exact=True)
            term = value if abs(part.factor) == 1 else round(abs(part.factor), 6) * value
            if total is None:
                return -term if part.factor < 0 else term
            return total - term if part.factor < 0 else total + term

        expression = reduce(add, self.parts[1:], add(None, self.parts[0]))
        return Step(f"{about.label}, combined", symbol, expression, about.unit, self.source)


def actions_of(model: type[LoadCase]) -> dict[str, About]:
    return {name: item.about for name, item in inputs_of(model).items() if item.about.kind == "number"}


def sense(cases: Sequence[LoadCase]) -> tuple[int, ...]:
    """The sign of each action of these cases together. Loads of one sense never relieve each other."""
    totals = (sum(getattr(case, action) for case in cases) for action in actions_of(type(cases[0])))
    return tuple((total > 0) - (total < 0) for total in totals)


def patterns(imposed: Sequence[Case], name: str = "Q") -> Iterator[tuple[str, Sequence[Case]]]:
    """All the imposed cases, then the sets of them that may be worse, since a load that relieves may be absent."""
    found = {tuple(range(len(imposed))): name}
    for action, about in (actions_of(type(imposed[0])) if imposed else {}).items():
        values = [getattr(case, action) for case in imposed]
        if min(values) < 0 < max(values):
            for sign, mark in ((1, "+"), (-1, "−")):
                chosen = tuple(index for index, value in enumerate(values) if sign * value >= 0)
                found.setdefault(chosen, f"{name}[{mark}{plain_text(f'⟦{about.symbol}⟧')}]")
    groups: dict[tuple[int, ...], list[int]] = {}
    for index, case in enumerate(imposed):
        groups.setdefault(sense([case]), []).append(index)
    # Every set of up to four groups. Of more, each alone and each left out.
    for size in range(1, len(groups)) if len(groups) <= 4 else (1, len(groups) - 1):
        for chosen_groups in combinations(groups.values(), size):
            chosen = tuple(sorted(chain(*chosen_groups)))
            found.setdefault(chosen, f"{name}[{', '.join(imposed[index].name for index in chosen)[:60]}]")
    return ((label, [imposed[index] for index in chosen]) for chosen, label in found.items())


def list_cases(sheet: Sheet, cases: Sequence[LoadCase], bottom_storey: str = "") -> None:
    """The cases as entered. An action that is zero in all of them is left out."""
    caption = "Load cases as entered"
    if len(cases) > LISTED:
        caption += (
            f": the first {LISTED} of {len(cases)}. All are checked, and all are in the calculation file"
        )
    described = actions_of(type(cases[0]))
    actions = [name for name in described if any(getattr(case, name) for case in cases)] or list(described)[
        :1
    ]
    heads: list[Head] = ["Name", "Kind", *["Storey below"] * bool(bottom_storey)]
    heads += [
        (f"{described[name].label} ⟦{described[name].symbol}⟧", described[name].unit) for name in actions
    ]
    rows: list[list[Cell]] = [
        [
            case.name,
            case.kind_title,
            *[case.storey or bottom_storey] * bool(bottom_storey),
            *map(case.quantity, actions),
        ]
        for case in cases[:LISTED]
    ]
    if any(case.source for case in cases[:LISTED]):
        heads.append("From")
        rows = [[*row, case.source] for row, case in zip(rows, cases, strict=False)]
    sheet.table(caption, heads, rows)


def list_outcomes(sheet: Sheet, heads: Sequence[Head], rows: Sequence[Sequence[Cell]]) -> None:
    """A row for each combination, the most heavily used first. Each row holds at least one Comparison."""
    if len(rows) < 2:
        return
    ordered = sorted(
        rows, key=lambda row: max(c.rank for c in row if isinstance(c, Comparison)), reverse=True
    )
    extent = (
        f"The {LISTED} most heavily used of {len(rows)} combinations"
        if len(rows) > LISTED
        else "Every combination"
    )
    sheet.table(f"{extent}, with the utilisation in each check", heads, ordered[:LISTED])


def require_a_load(sheet: Sheet, cases: Sequence[LoadCase]) -> None:
    """Cases that are all zero still give capacities, but no pass: a figure may have been forgotten."""
    if not cases:
        sheet.incomplete("forces", "Forces", "No load case has been given, so no strength is checked.")
    elif not any(getattr(case, action) for action in actions_of(type(cases[0])) for case in cases):
        sheet.incomplete("loads-entered", "Loads", "Every load that was entered is zero.")


def require_cases(sheet: Sheet, cases: Sequence[LoadCase], *, weight_is_known: bool = False) -> None:
    """Lists the cases. No load, or variable loads with no permanent one, makes the sheet incomplete."""
    require_a_load(sheet, cases)
    if not cases:
        return
    list_cases(sheet, cases)
    kinds = {case.kind for case in cases} - set(FACTORED)
    if kinds and "permanent" not in kinds and not weight_is_known:
        sheet.incomplete("forces", "Forces", "The unfactored cases have no permanent case to combine with.")
