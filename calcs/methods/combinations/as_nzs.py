"""Combinations to AS/NZS 1170.0, and to the Australian loading code of 1989."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from calcs.sheet import Sheet, assumption
from calcs.standards import as1170_1989, as_nzs1170_0
from calcs.standards.as_nzs1170_0 import Combination, Occupancy

from . import FACTORED, Case, Combined, Part, patterns, sense

CURRENT, OF_1989 = "as1170.0-2002", "as1170.1-1989"
_CODES = {CURRENT: as_nzs1170_0, OF_1989: as1170_1989}
_LETTERS = {"snow": "Su", "wind": "Wu", "earthquake": "Eu"}
_OVERTURNING = ("v_kn", "m_knm")
STABILISING = assumption(
    "stabilising weight",
    "An imposed load that lifts or overturns is also tried against the stabilising part of the permanent load.",
)
ADDED = (as_nzs1170_0.LEAST_GRAVITY, STABILISING)
"""The sources of the combinations that this program adds to the code's."""


def strength(cases: Sequence[Case], use: Occupancy, code: str = CURRENT) -> list[Combined[Case]]:
    """The factored cases as they stand, then every combination of the others."""
    others = [case for case in cases if case.kind in _LETTERS]
    rules = list(_CODES[code].strength_combinations(use, [case.kind for case in others]))
    permanent, imposed = ([case for case in cases if case.kind == kind] for kind in ("permanent", "imposed"))
    opposed = bool(permanent) and any(
        g * q < 0 for case in imposed for g, q in zip(sense(permanent), sense([case]), strict=True)
    )
    # The table of 1989 has no combination of the permanent load alone.
    if opposed or (code == OF_1989 and _overturns(permanent)):
        rules += [replace(rule, imposed=0) for rule in rules if rule.imposed]
    if opposed or (permanent and _overturns(imposed)):
        rules.append(Combination(_CODES[code].STABILISING, 1.5, source=STABILISING))
    return [
        *(Combined.given(case) for case in cases if case.kind in FACTORED),
        *_combine(cases, others, rules),
    ]


def _overturns(cases: Sequence[Case]) -> bool:
    return any(vars(case).get(name) for case in cases for name in _OVERTURNING)


def service(cases: Sequence[Case], psi: float, code: str = CURRENT) -> list[Combined[Case]]:
    """G + ψQ, with the short-term or the long-term factor."""
    return _combine(cases, [], [Combination(1, psi, source=_CODES[code].COMBINATIONS)])


def _combine(
    cases: Sequence[Case], others: Sequence[Case], rules: Iterable[Combination]
) -> list[Combined[Case]]:
    permanent = [case for case in cases if case.kind == "permanent"]
    imposed = list(patterns([case for case in cases if case.kind == "imposed"]))
    found: dict[object, Combined[Case]] = {}
    for rule in rules:
        for label, acting in imposed:
            parts = [Part(rule.permanent, "G", "G", permanent), Part(rule.imposed, label, "Q", acting)]
            if rule.other_index is not None:
                other = others[rule.other_index]
                parts.append(Part(rule.other, other.name, _LETTERS[other.kind], [other]))
            if parts := [part for part in parts if part.factor and part.cases]:
                combined = Combined(parts, rule.source)
                found.setdefault(tuple((part.factor, *map(id, part.cases)) for part in parts), combined)
    return list(found.values())


def explain(
    sheet: Sheet, combinations: Sequence[Combined[Case]], use: Occupancy, code: str = CURRENT
) -> None:
    """Say how unfactored cases were combined, if there were any."""
    sources = [combined.source for combined in combinations if combined.source]
    if not sources:
        return
    sheet.follows(_CODES[code].TITLE)
    sheet.prose(
        f"Unfactored cases are combined to {_CODES[code].STANDARD}, with ⟦ψ_l⟧ = {use.long_term:g}, "
        f"⟦ψ_c⟧ = {use.combination:g} and ⟦ψ_E⟧ = {use.earthquake:g}: {_CODES[code].IN_WORDS}. Permanent cases are "
        "summed. So are imposed cases, and those that act differently are also tried apart. Wind, snow and "
        "earthquake cases act one at a time.",
        *sources,
        as1170_1989.UNCONFIRMED if code == OF_1989 else as_nzs1170_0.SNOW,
    )
