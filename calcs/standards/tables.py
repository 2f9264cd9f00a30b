"""Read a table of factors both ways, with the interpolation written out."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from calcs.sheet import Quantity, Source, Step, Term, constant


def neighbours(heads: Sequence[float], at: float) -> list[float]:
    """The one heading that `at` falls on or beyond, or the two that it lies between."""
    below = max((head for head in heads if head <= at + 1e-9), default=heads[0])
    above = min((head for head in heads if head >= at - 1e-9), default=heads[-1])
    return sorted({below, above})


def _between(at: Quantity, heads: Sequence[float], values: Sequence[Quantity]) -> Term:
    if len(heads) == 1:
        return values[0]
    return values[0] + (values[1] - values[0]) * ((at - heads[0]) / (constant(heads[1]) - heads[0]))


@dataclass(frozen=True)
class FactorTable:
    columns: Sequence[float]
    rows: Mapping[float, Sequence[float]]

    def read(self, title: str, symbol: str, row: Quantity, column: Quantity, source: Source) -> list[Step]:
        """The last step is the factor. Beyond an edge of the table, that edge's value is taken."""
        across, down = neighbours(self.columns, column.amount), neighbours(list(self.rows), row.amount)

        def along(head: float) -> Term:
            entries = [constant(self.rows[head][self.columns.index(each)]) for each in across]
            return _between(column, across, entries)

        if len(down) == 1:
            return [Step(title, symbol, along(down[0]), source=source)]
        stem, _, subscript = symbol.partition("_")
        ends = [
            Step(
                f"At ⟦{row.symbol}⟧ = {head:g}",
                f"{stem}_{{{subscript},{head:g}}}",
                along(head),
                source=source,
            )
            for head in down
        ]
        return [*ends, Step(title, symbol, _between(row, down, ends), source=source)]
