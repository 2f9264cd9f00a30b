"""The shape of a published example."""

from dataclasses import dataclass
from importlib.resources import files
from typing import Any

from calcs.methods import read_calculation

UNPUBLISHED = "Worked from the formulas by a model; nothing is published"


@dataclass(frozen=True)
class Row:
    """One quantity, or one for each storey from the bottom up. None is a figure that is not published."""

    title: str
    key: str
    published: float | tuple[float | None, ...] | None
    recomputed: float | tuple[float, ...]
    """Worked out from the example's inputs, apart from this program. Ours is held to this."""
    tolerance: float
    """A share of the recomputed value."""
    reason: str = ""
    inferred: bool = False
    """The reason is our reading of the example's figures, and not something that it says."""


@dataclass(frozen=True)
class Example:
    key: str
    """Its calculation file is this path, with .json, under calcs/examples."""
    title: str
    source: str
    notes: tuple[str, ...]
    rows: tuple[Row, ...]
    status: str = "pass"
    """What the sheet should come to."""
    demo: str = ""
    """The demo project that holds it, if any. Its examples must agree on the inputs that a project supplies."""

    def calculation(self) -> dict[str, Any]:
        return read_calculation(files(__package__).joinpath(f"{self.key}.json").read_bytes())
