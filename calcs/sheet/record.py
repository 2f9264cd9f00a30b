"""A finished sheet as plain data. Runs store it, so a field here may be added but never changed."""

from enum import StrEnum
from typing import Annotated, Any, Literal

from pydantic import BaseModel, ConfigDict, Field

from .numbers import format_utilisation
from .rules import Provenance
from .typeset import plain_text
from .working import Form


class Status(StrEnum):
    PASS = "pass"
    FAIL = "fail"
    INCOMPLETE = "incomplete"


SEVERITY = {Status.PASS: 0, Status.INCOMPLETE: 1, Status.FAIL: 2}


class Data(BaseModel):
    model_config = ConfigDict(frozen=True)


class Reference(Data):
    document: str
    clause: str
    provenance: Provenance


class Heading(Data):
    type: Literal["heading"] = "heading"
    text: str
    level: Literal[1, 2] = 1


class Prose(Data):
    type: Literal["prose"] = "prose"
    text: str


class Caution(Data):
    type: Literal["warning"] = "warning"
    text: str


class Listing(Data):
    type: Literal["list"] = "list"
    items: list[str]


class InputRow(Data):
    label: str
    symbol: str
    value: str


class InputGroup(Data):
    type: Literal["inputs"] = "inputs"
    title: str
    rows: list[InputRow]


class Line(Data):
    type: Literal["step"] = "step"
    id: str
    description: str
    symbol: str
    sides: list[Form]
    reference: Reference | None


class Check(Data):
    type: Literal["check"] = "check"
    id: str
    title: str
    status: Status
    utilisation: float | None = None
    comparison: str = ""
    where: str = ""
    reason: str = ""
    primary: bool = False
    """A check of strength or deformation, as against a limit of scope or detailing."""
    reference: Reference | None = None

    @property
    def utilisation_text(self) -> str:
        return format_utilisation(self.utilisation)


class Column(Data):
    head: str
    unit: str = ""
    numeric: bool = True


class Table(Data):
    type: Literal["table"] = "table"
    caption: str
    columns: list[Column]
    rows: list[list[str]]
    total: list[str] | None = None


class Figure(Data):
    type: Literal["figure"] = "figure"
    caption: str
    panels: list[str]
    """SVG drawings, set side by side."""


class Summary(Data):
    """Stands for the table of every check."""

    type: Literal["summary"] = "summary"


class Conclusion(Data):
    type: Literal["conclusion"] = "conclusion"
    status: Status
    headline: str
    lines: list[str]


Block = Annotated[
    Heading | Prose | Caution | Listing | InputGroup | Line | Check | Table | Figure | Summary | Conclusion,
    Field(discriminator="type"),
]


class Value(Data):
    value: float | list[float | None] | None
    unit: str


class SheetRecord(Data):
    format: Literal[1] = 1
    title: str
    subtitle: str
    standards: list[str]
    status: Status
    values: dict[str, Value]
    blocks: list[Block]

    @property
    def checks(self) -> list[Check]:
        return [block for block in self.blocks if isinstance(block, Check)]

    @property
    def warnings(self) -> list[str]:
        return [plain_text(block.text) for block in self.blocks if isinstance(block, Caution)]

    @property
    def governing(self) -> Check:
        """The worst verdict; then strength before detailing, as 292 mm of a permitted 300 says little."""
        return max(self.checks, key=lambda c: (SEVERITY[c.status], c.primary, c.utilisation or 0))

    @property
    def governing_title(self) -> str:
        """Empty for a sound sheet that checks no member, where nothing can be said to govern."""
        check = self.governing
        return check.title if check.primary or check.status is not Status.PASS else ""

    def result(self) -> dict[str, Any]:
        """What `wallcalc calc --json` prints."""
        return {
            "status": self.status.value,
            "values": {key: value.model_dump() for key, value in self.values.items()},
            "checks": [
                {
                    "id": check.id,
                    "title": check.title,
                    "status": check.status.value,
                    "utilisation": check.utilisation,
                    "comparison": plain_text(check.comparison),
                    "where": check.where,
                    "reason": plain_text(check.reason),
                }
                for check in self.checks
            ],
            "warnings": self.warnings,
        }
