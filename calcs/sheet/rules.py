"""A rule is a function that gives one line of working, and knows where it came from."""

from collections.abc import Callable
from dataclasses import dataclass
from enum import StrEnum
from functools import wraps
from typing import ParamSpec

from .terms import Quantity, Term, as_term
from .units import ONE, Unit

P = ParamSpec("P")


class Provenance(StrEnum):
    PUBLISHED = "published"
    """Printed in a named source document."""
    CORROBORATED = "corroborated"
    """Agrees with a public secondary source, or follows from mechanics."""
    UNCONFIRMED = "unconfirmed"
    """From memory of the standard: marked † and listed for the engineer to check."""
    ASSUMED = "assumed"
    """A choice of this program: listed with the sheet's assumptions."""


@dataclass(frozen=True)
class Source:
    """`clause` is a number only where a source document prints one; otherwise it is the topic."""

    document: str
    clause: str
    provenance: Provenance
    note: str = ""
    """The rule in words, for the sheet's list of unconfirmed rules or of assumptions."""

    def __hash__(self) -> int:
        return hash(self.clause)  # every cell of a table cites one

    def __post_init__(self) -> None:
        if self.provenance in (Provenance.UNCONFIRMED, Provenance.ASSUMED) and not self.note:
            raise ValueError(f"{self.document} {self.clause} is {self.provenance}, so it needs a note.")


def assumption(topic: str, note: str) -> Source:
    return Source("Assumption", topic, Provenance.ASSUMED, note)


class Step(Quantity):
    """A described result and the expression that gave it. Later formulas use it by its symbol."""

    __slots__ = ("description", "expression", "source")

    def __init__(
        self,
        description: str,
        symbol: str,
        expression: Term | float,
        unit: Unit = ONE,
        source: Source | None = None,
    ) -> None:
        self.description = description
        self.expression = as_term(expression)
        self.source = source
        super().__init__(symbol, self.expression.to(unit), unit)


def rule(
    document: str, clause: str, provenance: Provenance, note: str = ""
) -> Callable[[Callable[P, Step]], Callable[P, Step]]:
    """Give each Step that the function returns this source, unless a branch of it names its own."""
    source = Source(document, clause, provenance, note)

    def decorate(function: Callable[P, Step]) -> Callable[P, Step]:
        @wraps(function)
        def with_source(*args: P.args, **kwargs: P.kwargs) -> Step:
            step = function(*args, **kwargs)
            step.source = step.source or source
            return step

        return with_source

    return decorate
