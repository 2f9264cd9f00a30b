"""How the methods of this family combine their load cases."""

from collections.abc import Sequence
from dataclasses import dataclass
from types import ModuleType

from calcs.sheet import Comparison, Quantity, Sheet
from calcs.standards import as1170_1989, as_nzs1170_0
from calcs.standards.as_nzs1170_0 import Occupancy

from ..combinations import Case, Combined, as_nzs
from ..regions.au import Use


@dataclass(frozen=True)
class Loading:
    code: str
    use: Use | None

    @property
    def _standard(self) -> ModuleType:
        return as_nzs1170_0 if self.code == as_nzs.CURRENT else as1170_1989

    @property
    def factors(self) -> Occupancy:
        return (self.use or Use()).factors

    @property
    def stabilising(self) -> float:
        return float(self._standard.STABILISING)

    def combine(self, cases: Sequence[Case]) -> list[Combined[Case]]:
        return as_nzs.strength(cases, self.factors, self.code)

    def explain(self, sheet: Sheet, combinations: Sequence[Combined[Case]]) -> None:
        as_nzs.explain(sheet, combinations, self.factors, self.code)

    def weight_factor(self, combined: Combined[Case]) -> Quantity:
        """On the wall's weight where it does harm. A case that shows no factor on G takes the code's greatest."""
        shown = [part.factor for part in combined.parts if part.letter == "G"]
        factors = shown or [rule.permanent for rule in self._standard.strength_combinations(self.factors, [])]
        return Quantity("γ_G", max(factors), exact=True)


def severity(comparison: Comparison) -> tuple[int, float, float]:
    """Greatest for the comparison that governs. Between equals, the lower capacity does."""
    return *comparison.rank, -comparison.capacity.value
