"""What differs between two revisions of a package."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from calcs.methods.registry import METHODS
from calcs.methods.schema import Inputs, inputs_of
from calcs.models import Run
from calcs.sheet.record import Check, Line

from .contents import Part, parts_of, title_block
from .models import Package

ABSENT = "–"


class Change(NamedTuple):
    """Its words may hold a sheet's markup."""

    what: str
    before: str
    after: str


@dataclass
class SheetChanges:
    title: str
    before: Part | None
    after: Part | None
    inputs: list[Change] = field(default_factory=list)
    verdicts: list[Change] = field(default_factory=list)
    results: list[Change] = field(default_factory=list)
    words: list[Change] = field(default_factory=list)

    @property
    def state(self) -> str:
        if not (self.before and self.after):
            return "Added" if self.after else "Removed"
        if not (self.before.run and self.after.run):
            return "No current result"
        return "Unchanged" if self.before.digest == self.after.digest else "Changed"

    @property
    def tables(self) -> list[tuple[str, list[Change]]]:
        named = (
            ("Verdicts", self.verdicts),
            ("Inputs", self.inputs),
            ("Results", self.results),
            ("Words", self.words),
        )
        return [(title, changes) for title, changes in named if changes]


def compare(old: Package, new: Package) -> tuple[list[Change], list[SheetChanges]]:
    """The changes to the package as a whole, and to each sheet."""
    before, after = ({part.item.subject: part for part in parts_of(each)} for each in (old, new))
    sheets = []
    for subject in {**after, **before}:
        first, second = before.get(subject), after.get(subject)
        sheet = SheetChanges((second or before[subject]).title, first, second)
        if first and second and first.run and second.run and sheet.state == "Changed":
            sheet.inputs = _differ(_inputs(first.run), _inputs(second.run))
            sheet.verdicts = _differ(_verdicts(first.run), _verdicts(second.run))
            sheet.results = _differ(_results(first.run), _results(second.run))
            sheet.words = _differ(_words(first), _words(second))
        sheets.append(sheet)
    return _differ(_whole(old), _whole(new)), sheets


Facts = Mapping[object, tuple[str, str]]
"""Each fact's label and value, by a key that is the same in both revisions."""


def _differ(before: Facts, after: Facts) -> list[Change]:
    changes = []
    for key, (label, _) in {**before, **after}.items():
        old, new = (side[key][1] if key in side else ABSENT for side in (before, after))
        if old != new:
            changes.append(Change(label, old, new))
    return changes


def _whole(package: Package) -> Facts:
    block = title_block(package)
    named = {
        "Title": package.title,
        "Scope": package.scope,
        "Project": block.project,
        "Job number": block.job_number,
    }
    named |= {"Client": block.client, "Address": block.address}
    return {label: (label, value or ABSENT) for label, value in named.items()}


def _inputs(run: Run) -> Facts:
    method, file = METHODS[run.method], run.calculation
    found = [("Name", file["title"]), ("Version of the method", str(run.method_version))]
    found += _flatten(method.inputs, file["inputs"], "")
    if method.load_case:
        found += _rows(method.load_case, file["load_cases"], "Load cases")
    found += [
        (f"Source of the forces, {n}", note["text"]) for n, note in enumerate(file.get("load_notes", []), 1)
    ]
    seen: Counter[str] = Counter()
    facts: dict[object, tuple[str, str]] = {}
    for label, value in found:
        seen[label] += 1
        facts[label, seen[label]] = label, value
    return facts


def _flatten(model: type[Inputs], data: Mapping[str, Any], within: str) -> Iterator[tuple[str, str]]:
    for name, item in inputs_of(model).items():
        about, label = item.about, f"{within}, {item.about.label}".removeprefix(", ")
        value = data.get(name, None if item.required else item.default)
        if value is None or name == "source":
            continue
        if item.model and about.kind == "table":
            yield from _rows(item.model, value, label)
        elif item.model:
            yield from _flatten(item.model, value.model_dump() if isinstance(value, Inputs) else value, label)
        elif about.kind == "flag":
            yield label, "Yes" if value else "No"
        elif about.kind in ("number", "numbers"):
            numbers = value if about.kind == "numbers" else [value]
            yield label, f"{'; '.join(f'{each:.12g}' for each in numbers)} {about.unit.label}".strip()
        else:
            yield label, str(about.choices.get(value, value))


def _rows(model: type[Inputs], rows: list[Mapping[str, Any]], within: str) -> Iterator[tuple[str, str]]:
    """Rows go by their names, so that adding one does not make all the later ones differ."""
    for number, row in enumerate(rows, 1):
        name = " at ".join(row[key] for key in ("name", "storey") if row.get(key)) or f"row {number}"
        yield from _flatten(model, row, f"{within}, {name}")


def _verdicts(run: Run) -> Facts:
    return {check.id: (check.title, check.status.capitalize()) for check in run.record.checks}


def _results(run: Run) -> Facts:
    facts: dict[object, tuple[str, str]] = {}
    for block in run.record.blocks:
        if isinstance(block, Line):
            _, number, unit = block.sides[-1]
            facts[block.id] = f"{block.description}, ⟦{block.symbol}⟧", f"⟦={number} {unit}⟧"
        elif isinstance(block, Check) and block.utilisation is not None:
            facts["check", block.id] = f"{block.title}: utilisation", block.utilisation_text
    return facts


def _words(part: Part) -> Facts:
    assert part.run
    facts: dict[object, tuple[str, str]] = {
        "printed": ("Printed", "In full" if part.item.in_full else "In summary")
    }
    facts |= {
        each.check.id: (f"Justification of {each.check.title}", each.justification)
        for each in part.shortfalls
    }
    facts |= {n["id"]: ("Note", n["text"] + " (with a sketch)" * bool(n["file"])) for n in part.item.notes}
    return facts | {warning: ("Warning", warning) for warning in part.run.record.warnings}
