"""The Sheet that a method writes on, in reading order."""

import math
import re
from collections import Counter
from collections.abc import Sequence
from functools import lru_cache
from typing import Literal

from .record import (
    SEVERITY,
    Block,
    Caution,
    Check,
    Column,
    Conclusion,
    Figure,
    Heading,
    InputGroup,
    Line,
    Listing,
    Prose,
    Reference,
    SheetRecord,
    Status,
    Summary,
    Table,
    Value,
)
from .rules import Provenance, Source, Step
from .terms import Quantity
from .units import Unit
from .verdicts import Comparison
from .working import write

Cell = Quantity | Comparison | str | None
Head = str | tuple[str, Unit]
"""A column's heading: words alone, or words with the unit that its quantities are given in."""


class Sheet:
    def __init__(self, title: str, subtitle: str = "", standards: Sequence[str] = ()) -> None:
        self._title = title
        self._subtitle = subtitle
        self._standards = list(standards)
        self._blocks: list[Block] = []
        self._checks: dict[str, Check] = {}
        self._values: dict[str, Value] = {}
        self._sources: dict[Source, None] = {}
        self._assumptions: list[str] = []
        self._not_checked: list[str] = []
        self._design: tuple[str, list[str]] = ("this design", [])
        self._finding = ""
        self._line_ids: Counter[str] = Counter()

    def follows(self, *standards: str) -> None:
        """Add to the design basis, for a standard whose edition is an input."""
        self._standards += [name for name in standards if name not in self._standards]

    def heading(self, text: str, level: Literal[1, 2] = 1) -> None:
        self._blocks.append(Heading(text=text, level=level))

    def prose(self, text: str, *sources: Source) -> None:
        self.cite(*sources)
        self._blocks.append(Prose(text=text))

    def warn(self, text: str) -> None:
        self._blocks.append(Caution(text=text))

    def inputs(self, groups: Sequence[InputGroup]) -> None:
        self._blocks.extend(groups)

    def figure(self, caption: str, *panels: str) -> None:
        self._blocks.append(Figure(caption=caption, panels=list(panels)))

    def show(self, step: Step, key: str = "") -> Step:
        """Print a line of working. With a key, report its result too."""
        # Named for its symbol and not its position, so that it keeps its name when lines come and go.
        name = re.sub(r"\W+", "", step.symbol.replace("*", "star"))
        self._line_ids[name] += 1
        self._blocks.append(
            Line(
                id=f"{name}-{self._line_ids[name]}",
                description=step.description,
                symbol=step.symbol,
                sides=write(step),
                reference=self._reference(step.source),
            )
        )
        if key:
            self.report(key, step)
        return step

    def show_all(self, *steps: Step | None) -> None:
        for step in steps:
            if step is not None:
                self.show(step)

    def table(
        self,
        caption: str,
        heads: Sequence[Head],
        rows: Sequence[Sequence[Cell]],
        total: Sequence[Cell] | None = None,
    ) -> None:
        units = [None if isinstance(head, str) else head[1] for head in heads]

        def texts(row: Sequence[Cell]) -> list[str]:
            return [self._cell(cell, unit) for cell, unit in zip(row, units, strict=True)]

        columns = [
            Column(head=head, numeric=any(isinstance(row[index], (Quantity, Comparison)) for row in rows))
            if isinstance(head, str)
            else Column(head=head[0], unit=head[1].label)
            for index, head in enumerate(heads)
        ]
        self._blocks.append(
            Table(
                caption=caption,
                columns=columns,
                rows=[texts(row) for row in rows],
                total=texts(total) if total else None,
            )
        )

    def check(
        self,
        name: str,
        title: str,
        comparison: Comparison,
        source: Source | None = None,
        *,
        where: str = "",
        primary: bool = False,
        out_of_scope: str = "",
        on_failure: str = "",
    ) -> Status:
        """Record a verdict.

        With `out_of_scope`, the comparison is a limit of the method and not of the structure: past it the
        check is incomplete, for that reason.
        """
        status, reason = comparison.status, comparison.fault
        if status is Status.FAIL:
            status = Status.INCOMPLETE if out_of_scope else status
            reason = out_of_scope or on_failure or reason
        for side in (comparison.capacity, comparison.demand):
            if isinstance(side, Step) and side.source:
                self.cite(side.source)
        limit = comparison.demand if comparison.minimum else comparison.capacity
        self._add_check(
            Check(
                id=name,
                title=title,
                status=status,
                utilisation=None if out_of_scope else comparison.utilisation,
                comparison=comparison.text,
                where=where,
                reason=reason,
                primary=primary,
                reference=self._reference(source or (limit.source if isinstance(limit, Step) else None)),
            )
        )
        return status

    def require(self, name: str, title: str, met: bool, statement: str, source: Source | None = None) -> None:
        """A condition of scope with no single ratio: a pass when it is met, and otherwise incomplete."""
        self._add_check(
            Check(
                id=name,
                title=title,
                status=Status.PASS if met else Status.INCOMPLETE,
                reason=statement,
                reference=self._reference(source),
            )
        )

    def decide(
        self,
        name: str,
        title: str,
        met: bool,
        statement: str,
        source: Source | None = None,
        *,
        where: str = "",
    ) -> None:
        """A requirement of the structure with no single ratio: a pass when it is met, and otherwise a failure."""
        status, reference = Status.PASS if met else Status.FAIL, self._reference(source)
        self._add_check(
            Check(id=name, title=title, status=status, where=where, reason=statement, reference=reference)
        )

    def incomplete(self, name: str, title: str, reason: str, source: Source | None = None) -> None:
        self.require(name, title, False, reason, source)

    def report(self, key: str, value: Quantity | Sequence[Quantity | None]) -> None:
        """Name a result for programs. A list runs from the bottom storey up."""
        if isinstance(value, Quantity):
            self._values[key] = Value(value=_finite(value.amount), unit=value.unit.label)
        elif known := [item for item in value if item]:
            unit = known[0].unit
            amounts = [_finite(item.to(unit)) if item else None for item in value]
            self._values[key] = Value(value=amounts, unit=unit.label)

    def cite(self, *sources: Source | None) -> None:
        """Note rules that the result rests on, so that unconfirmed and assumed ones are listed."""
        for source in sources:
            if source:
                self._sources[source] = None

    def assume(self, text: str) -> None:
        self._assumptions.append(text)

    def not_checked(self, *items: str) -> None:
        self._not_checked.extend(items)

    def propose(self, design: str, *details: str) -> None:
        """Describe the design. The conclusion adopts it only if every check passes."""
        self._design = design, list(details)

    def find(self, finding: str, *details: str) -> None:
        """In place of `propose`, for a sheet that works something out, such as forces, and checks no member.

        The conclusion states the finding only if the sheet has checks of its scope and they all pass.
        """
        self._finding, self._design = finding, ("", list(details))

    def finish(self) -> SheetRecord:
        if (
            not any(check.primary or self._finding for check in self._checks.values())
            and self._status is Status.PASS
        ):
            self.incomplete("no-checks", "Strength", "Nothing was checked.")
        status = self._status
        self.heading("Conclusion")
        self._blocks += [self._conclusion(status), Summary()]
        assumed = [source.note for source in self._sources if source.provenance is Provenance.ASSUMED]
        self._list("Assumptions", "", [*self._assumptions, *assumed])
        self._list(
            "Unconfirmed rules",
            "The text of the standards was not consulted in writing this program. Rules marked † are from "
            "memory of them: check each against the standard before signing. The others are printed in a "
            "published example, agree with a public secondary source, or follow from mechanics.",
            [
                f"† {source.document}, {source.clause}: {source.note}"
                for source in self._sources
                if source.provenance is Provenance.UNCONFIRMED
            ],
        )
        self._list("Not checked", "", self._not_checked)
        return SheetRecord(
            title=self._title,
            subtitle=self._subtitle,
            standards=self._standards,
            status=status,
            values=self._values,
            blocks=self._blocks,
        )

    @property
    def _status(self) -> Status:
        return max(
            (check.status for check in self._checks.values()), key=SEVERITY.__getitem__, default=Status.PASS
        )

    def _add_check(self, check: Check) -> None:
        if check.id in self._checks:
            raise ValueError(f"The sheet already has a check named {check.id}.")
        self._checks[check.id] = check
        self._blocks.append(check)

    def _conclusion(self, status: Status) -> Conclusion:
        design, details = self._design
        if status is Status.PASS:
            return Conclusion(status=status, headline=self._finding or f"Adopt {design}.", lines=details)
        lines = [
            f"{label}: {'; '.join(titles)}."
            for label, wanted in (("Failed", Status.FAIL), ("Incomplete", Status.INCOMPLETE))
            if (titles := [check.title for check in self._checks.values() if check.status is wanted])
        ]
        opening = "Not adequate" if status is Status.FAIL else "Not yet shown to be adequate"
        headline = "These results are not yet fit to use." if self._finding else f"{opening}: {design}."
        return Conclusion(status=status, headline=headline, lines=lines)

    def _list(self, heading: str, introduction: str, items: list[str]) -> None:
        if items:
            self.heading(heading)
            if introduction:
                self.prose(introduction)
            self._blocks.append(Listing(items=list(dict.fromkeys(items))))

    def _reference(self, source: Source | None) -> Reference | None:
        if source is None:
            return None
        self.cite(source)
        return _reference_to(source)

    def _cell(self, cell: Cell, unit: Unit | None) -> str:
        if cell is None:
            return "–"
        if isinstance(cell, str):
            return cell
        if isinstance(cell, Comparison):
            mark = "" if cell.status is Status.PASS else f" {cell.status.upper()}"
            return cell.utilisation_text + mark
        if isinstance(cell, Step):
            self.cite(cell.source)
        if unit is None:
            return str(cell)
        return f"⟦={cell.figure_in(unit)} ⟧"


@lru_cache(maxsize=1024)
def _reference_to(source: Source) -> Reference:
    return Reference(document=source.document, clause=source.clause, provenance=source.provenance)


def _finite(amount: float) -> float | None:
    return amount if math.isfinite(amount) else None
