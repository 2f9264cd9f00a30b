"""Combinations to EN 1990."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import product
from math import prod
from typing import Generic, Literal, TypeVar

from calcs.sheet import Cell, Quantity, Sheet, Source
from calcs.sheet.units import ONE
from calcs.standards import en1990

from ..regions.eu import EuLoadCase, Loaded
from . import FACTORED, Combined, Part, patterns

Case = TypeVar("Case", bound=EuLoadCase)
Service = Literal["characteristic", "frequent", "quasi-permanent"]
MOST_ARRANGEMENTS = 600
"""Of the variable actions, present and absent. Each gives up to a dozen combinations."""


@dataclass(frozen=True)
class Variable(Generic[Case]):
    """One way in which a variable action can be present."""

    category: str
    part: Part[Case]

    def times(self, factor: float) -> Part[Case]:
        return replace(self.part, factor=round(self.part.factor * factor, 9))


def _choices(cases: Sequence[Case]) -> list[list[Variable[Case] | None]]:
    """For each variable action, the ways that it can act. Imposed cases of one category are one action."""
    actions: list[list[Variable[Case]]] = []
    for key in dict.fromkeys(case.category for case in cases if case.kind == "imposed"):
        group = [case for case in cases if case.kind == "imposed" and case.category == key]
        letter = "T" if key == "temperature" else f"Q{key}"
        actions.append(
            [Variable(key, Part(1, name, letter, acting)) for name, acting in patterns(group, letter)]
        )
    for kind, letter, signs in (("snow", "S", (1,)), ("wind", "W", (1, -1))):
        found = [case for case in cases if case.kind == kind]
        actions.append([Variable(kind, Part(sign, c.name, letter, [c])) for c in found for sign in signs])
    return [[None, *ways] for ways in actions if ways]


def _arrangements(cases: Sequence[Case]) -> Iterator[list[Variable[Case]]]:
    for count, chosen in enumerate(product(*_choices(cases))):
        if count == MOST_ARRANGEMENTS:
            return
        present = [variable for variable in chosen if variable]
        categories = {variable.category for variable in present}
        if not ("H" in categories and categories & {"snow", "wind"}):
            yield present


def _in_turn(
    present: list[Variable[Case]], leading: Callable[[str], float], other: Callable[[str], float]
) -> Iterator[list[Part[Case]]]:
    if not present:
        yield []
    for lead in present:
        yield [
            lead.times(leading(lead.category)),
            *(v.times(other(v.category)) for v in present if v is not lead),
        ]


def _distinct(
    cases: Sequence[Case], made: Iterable[tuple[float, list[Part[Case]], Source]]
) -> list[Combined[Case]]:
    permanent = [case for case in cases if case.kind == "permanent"]
    found: dict[frozenset[tuple[float, int]], Combined[Case]] = {}
    for factor, variable, source in made:
        parts = [
            part
            for part in (Part(round(factor, 9), "G", "G", permanent), *variable)
            if part.factor and part.cases
        ]
        if parts:
            key = frozenset((part.factor, id(case)) for part in parts for case in part.cases)
            found.setdefault(key, Combined(parts, source))
    return list(found.values())


def strength(cases: Sequence[Case], inputs: Loaded) -> list[Combined[Case]]:
    """The factored cases as they stand, then every persistent and seismic combination of the others."""
    factors = inputs.action_factors
    high, low, gamma = factors.gamma_g, factors.gamma_g_favourable, factors.gamma_q

    def accompanying(category: str) -> float:
        return gamma * inputs.psi(category).combination

    def made() -> Iterator[tuple[float, list[Part[Case]], Source]]:
        for present in _arrangements(cases):
            for parts in _in_turn(present, lambda category: gamma, accompanying):
                if factors.expression == "6.10":
                    yield from ((g, parts, en1990.EQ_6_10) for g in (high, low))
                else:
                    yield from ((g, parts, en1990.EQ_6_10B) for g in (factors.xi * high, low))
            if factors.expression != "6.10":
                parts = [v.times(accompanying(v.category)) for v in present]
                yield from ((g, parts, en1990.EQ_6_10A) for g in (high, low))
            lasting = [v.times(inputs.psi(v.category).quasi_permanent) for v in present]
            for case, sign in product([case for case in cases if case.kind == "earthquake"], (1, -1)):
                yield 1, [*lasting, Part(sign, case.name, "AEd", [case])], en1990.SEISMIC

    return [*(Combined.given(case) for case in cases if case.kind in FACTORED), *_distinct(cases, made())]


def service(cases: Sequence[Case], inputs: Loaded, kind: Service) -> list[Combined[Case]]:
    def leading(category: str) -> float:
        psi = inputs.psi(category)
        return {"characteristic": 1, "frequent": psi.frequent, "quasi-permanent": psi.quasi_permanent}[kind]

    def other(category: str) -> float:
        psi = inputs.psi(category)
        return psi.combination if kind == "characteristic" else psi.quasi_permanent

    turns = (parts for present in _arrangements(cases) for parts in _in_turn(present, leading, other))
    return _distinct(cases, ((1, parts, en1990.SERVICE) for parts in turns))


def explain(
    sheet: Sheet, cases: Sequence[Case], combinations: Sequence[Combined[Case]], inputs: Loaded
) -> None:
    """Say how unfactored cases were combined, if there were any. Too many of them leaves the sheet incomplete."""
    sources = [combined.source for combined in combinations if combined.source]
    if not sources:
        return
    sheet.follows(en1990.TITLE)
    rule = "Eq. 6.10" if inputs.action_factors.expression == "6.10" else "Eq. 6.10a and b"
    sheet.prose(
        f"Unfactored cases are combined by {rule} of EN 1990, and with an earthquake as ⟦G⟧ ± ⟦A_Ed⟧ + Σ⟦ψ_{{2}}Q⟧. "
        "Each variable action leads in turn, each other one is tried present and absent, and the permanent load "
        "is tried as favourable and as not. Imposed cases of one category are one action. Wind acts either way. "
        "Cases of wind, of snow and of earthquake act one at a time.",
        *sources,
    )
    choices = _choices(cases)
    categories = [ways[-1].category for ways in choices if ways[-1]]
    if "H" in categories and {"snow", "wind"} & set(categories):
        sheet.cite(en1990.ROOF_ALONE)
    rows: list[list[Cell]] = [
        [en1990.CATEGORIES[key].title, *(Quantity("", psi, exact=True) for psi in inputs.psi(key))]
        for key in categories
    ]
    if rows:
        sheet.table("Factors on the variable actions", ["Action", *((f"⟦ψ_{n}⟧", ONE) for n in "012")], rows)
    if prod(map(len, choices)) > MOST_ARRANGEMENTS:
        sheet.incomplete(
            "combinations",
            "Combinations",
            f"The variable actions can be arranged in more than {MOST_ARRANGEMENTS} ways, and only that many are "
            "checked. Enter factored combinations in their place.",
        )
