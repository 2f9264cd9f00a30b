"""Run the published examples and compare: published, recomputed and ours."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from calcs.methods import calculate
from calcs.sheet.numbers import format_number

from . import emmedue, holmes, masonry, rapidwall, seismic
from .base import Example, Row

EXAMPLES = (holmes.EXAMPLE, *rapidwall.EXAMPLES, *masonry.EXAMPLES, *emmedue.EXAMPLES, *seismic.EXAMPLES)
INTRODUCTION = (
    "Each published example is run through Wallcalc. The recomputed value was worked out from the example's "
    "inputs apart from this program, by a model, and ours must match it within a stated tolerance. Where the "
    "published figure differs from ours by more than rounding, the reason is given. Agreement with an example "
    "does not show agreement with the standards, whose text was not consulted."
)


@dataclass(frozen=True)
class Finding:
    quantity: str
    key: str
    unit: str
    published: float | None
    recomputed: float
    ours: float | None
    tolerance: float
    reason: str

    @property
    def agrees(self) -> bool:
        return self.ours is not None and abs(self.ours - self.recomputed) <= self.tolerance * abs(
            self.recomputed
        )

    @property
    def difference(self) -> float | None:
        """Ours against the published value, in per cent."""
        if self.ours is None or not self.published:
            return None
        return 100 * (self.ours / self.published - 1)

    @property
    def cells(self) -> list[str]:
        """Published, recomputed, ours and the difference, as printed."""
        numbers = [
            "–" if n is None else format_number(n) for n in (self.published, self.recomputed, self.ours)
        ]
        if self.difference is None:
            return [*numbers, "–"]
        return [*numbers, f"{self.difference:+.1f}%" if abs(self.difference) >= 0.05 else "0%"]


@dataclass(frozen=True)
class Verification:
    example: Example
    findings: list[Finding]

    @property
    def agreeing(self) -> int:
        return sum(finding.agrees for finding in self.findings)

    @property
    def agrees(self) -> bool:
        return self.agreeing == len(self.findings)


def verify(example: Example) -> Verification:
    calculation = example.calculation()
    values = calculate(calculation).result()["values"]
    storeys = [storey["name"] for storey in calculation["inputs"].get("storeys", [])]
    return Verification(example, [found for row in example.rows for found in _findings(row, values, storeys)])


def verify_all() -> list[Verification]:
    return [verify(example) for example in EXAMPLES]


def _findings(row: Row, values: dict[str, Any], storeys: list[str]) -> Iterator[Finding]:
    result = values.get(row.key, {"value": None, "unit": ""})
    listed = isinstance(result["value"], list)
    ours, published = _listed(result["value"]), _listed(row.published)
    names = storeys if len(storeys) == len(ours) else range(1, len(ours) + len(_listed(row.recomputed)))
    reason = row.reason + " (Our inference.)" * row.inferred
    for index, recomputed in enumerate(_listed(row.recomputed)):
        yield Finding(
            quantity=f"{row.title}, {names[index]}" if listed else row.title,
            key=row.key,
            unit=result["unit"],
            published=published[index] if index < len(published) else None,
            recomputed=recomputed,
            ours=ours[index] if index < len(ours) else None,
            tolerance=row.tolerance,
            reason=reason if index == 0 else "As above." * bool(reason),
        )


def _listed(value: Any) -> list[Any]:
    return list(value) if isinstance(value, list | tuple) else [value]


def as_markdown(verifications: list[Verification]) -> str:
    lines = [
        "# Verification",
        "",
        "<!-- Written by `make docs` from calcs/examples. Edit the data there. -->",
        "",
        INTRODUCTION,
    ]
    for each in verifications:
        lines += ["", f"## {each.example.title}", "", f"Source: {each.example.source}.", ""]
        lines += [f"- {note}" for note in each.example.notes]
        lines += ["", f"{each.agreeing} of {len(each.findings)} values match the recomputed ones.", ""]
        lines += [
            "| Quantity | Unit | Published | Recomputed | Ours | Ours against published | Tolerance | Reason |",
            "|---|---|--:|--:|--:|--:|--:|---|",
        ]
        for f in each.findings:
            cells = [
                f.quantity + " **(off)**" * (not f.agrees),
                f.unit,
                *f.cells,
                f"{100 * f.tolerance:g}%",
                f.reason,
            ]
            lines.append(f"| {' | '.join(cells)} |")
    return "\n".join(lines) + "\n"
