"""Search a wall's practical bars for the lightest that pass."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import replace
from functools import cache
from typing import Any

from pydantic import BaseModel

from calcs.sheet import Status
from calcs.sheet.record import Check
from calcs.sheet.typeset import plain_text

from .calculation import parse
from .pier import Option, changed
from .validation import validate

BEST = 3


class Candidate(BaseModel):
    label: str
    changes: dict[str, Any]
    kg_m2: float
    status: Status
    governing: str
    utilisation: str


class Search(BaseModel):
    candidates: list[Candidate]
    """The lightest first."""
    obstacle: str = ""
    """The checks that no choice of bars passes."""


def search(
    file: Mapping[str, Any], progress: Callable[[int, int], None] = lambda done, steps: None
) -> Search:
    """Every candidate has been through the whole calculation. Raises InputError."""
    calculation = parse(file)
    assert calculation.method.pier
    firsts, seconds = (
        sorted(each, key=lambda o: o.kg_m2) for each in calculation.method.pier.options(file["inputs"])
    )

    @cache
    def checks(first: int, second: int) -> list[Check] | None:
        """None if the bars do not fit."""
        inputs = changed(changed(file["inputs"], firsts[first].changes), seconds[second].changes)
        valid = validate(calculation.method.inputs, inputs)[0]
        return replace(calculation, inputs=valid).run().checks if valid else None

    def sound(first: int, second: int, allowed: Collection[str]) -> bool:
        found = checks(first, second)
        return found is not None and all(
            check.status is Status.PASS or (check.status is Status.INCOMPLETE and check.id in allowed)
            for check in found
        )

    def heaviest(first: int) -> int:
        return next((second for second in reversed(range(len(seconds))) if checks(first, second)), 0)

    def lightest(allowed: Collection[str]) -> list[Candidate]:
        best: list[Candidate] = []
        for first, option in enumerate(firsts):
            progress(first, len(firsts))
            bound = best[-1].kg_m2 - option.kg_m2 if len(best) == BEST else float("inf")
            lighter = [second for second, other in enumerate(seconds) if other.kg_m2 < bound]
            if lighter and sound(first, heaviest(first), allowed):
                for second in (second for second in lighter if sound(first, second, allowed)):
                    best.append(_candidate(option, seconds[second], checks(first, second) or []))
                    break
            best = sorted(best, key=lambda candidate: candidate.kg_m2)[:BEST]
        return best

    if passing := lightest(()):
        return Search(candidates=passing)
    tried = [_shortfalls(found) for first in range(len(firsts)) if (found := checks(first, heaviest(first)))]
    if not tried:
        return Search(candidates=[], obstacle="None of the usual bars fit in this wall.")
    nearest = min(tried, key=_distance)
    words = "; ".join(map(_in_words, nearest))
    failing = any(check.status is Status.FAIL for check in nearest)
    return Search(
        candidates=[] if failing else lightest({check.id for check in nearest}),
        obstacle=f"No choice of bars passes every check. In the way: {words}.",
    )


def _in_words(check: Check) -> str:
    detail = (
        f"{check.utilisation_text} at best" if check.utilisation else plain_text(check.reason).rstrip(".")
    )
    return f"{check.title} ({detail})"


def _shortfalls(checks: list[Check]) -> list[Check]:
    return [check for check in checks if check.status is not Status.PASS]


def _distance(shortfalls: list[Check]) -> tuple[int, int, float]:
    failures = [check for check in shortfalls if check.status is Status.FAIL]
    return len(failures), len(shortfalls), max((check.utilisation or 1e9 for check in failures), default=0)


def _candidate(first: Option, second: Option, checks: list[Check]) -> Candidate:
    passing = [check for check in checks if check.status is Status.PASS]
    governing = max(passing, key=lambda check: (check.primary, check.utilisation or 0))
    return Candidate(
        label="; ".join(filter(None, (first.label, second.label))),
        changes={**first.changes, **second.changes},
        kg_m2=first.kg_m2 + second.kg_m2,
        status=Status.INCOMPLETE if _shortfalls(checks) else Status.PASS,
        governing=governing.title,
        utilisation=governing.utilisation_text,
    )
