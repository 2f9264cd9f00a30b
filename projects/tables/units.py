"""Units as tables spell them, with their size in kN, kNm or m."""

import re
from typing import NamedTuple

from .records import Dialogue, Question, quoted

_FORCES = {
    "kN": 1.0,
    "N": 0.001,
    "MN": 1000.0,
    "kgf": 0.00980665,
    "tonf": 9.80665,
    "lb": 0.0044482216152605,
    "kip": 4.4482216152605,
}
_LENGTHS = {"m": 1.0, "mm": 0.001, "cm": 0.01, "ft": 0.3048, "in": 0.0254}
# A bare "ton" is left out: it may be metric, short or long.
_ALSO = {
    "kgf": ["kg"],
    "tonf": ["tf", "tonnef", "tonne"],
    "lb": ["lbf", "lbs"],
    "kip": ["kips"],
    "ft": ["feet"],
    "in": ["inch"],
}


class Unit(NamedTuple):
    name: str
    size: float


class Quantity(NamedTuple):
    name: str
    spellings: dict[str, Unit]

    def unit(self, text: str) -> Unit | None:
        return self.spellings.get(re.sub(r"[\s\-‐‑–−_.·⋅•*×()\[\]]+", "", text).lower())

    @property
    def question(self) -> Question:
        choices = list(dict.fromkeys(unit.name for unit in self.spellings.values()))
        return Question(f"{self.name}_unit", f"In what unit are the {self.name}s?", choices)


def _spelt(sizes: dict[str, float]) -> dict[str, Unit]:
    return {
        spelling: Unit(name, size)
        for name, size in sizes.items()
        for spelling in (name.lower(), *_ALSO.get(name, ()))
    }


def _moments() -> dict[str, Unit]:
    moments = {}
    for force_spelling, force in _spelt(_FORCES).items():
        for length_spelling, length in _spelt(_LENGTHS).items():
            unit = Unit(f"{force.name}-{length.name}", force.size * length.size)
            moments[force_spelling + length_spelling] = unit
            if length.name in ("ft", "in"):
                moments[length_spelling + force_spelling] = unit
    return moments


FORCE = Quantity("force", _spelt(_FORCES))
MOMENT = Quantity("moment", _moments())
LENGTH = Quantity("length", _spelt(_LENGTHS))


def is_unit(text: str) -> bool:
    return any(quantity.unit(text) for quantity in (FORCE, MOMENT, LENGTH))


def column_unit(quantity: Quantity, heading: str, written: str, dialogue: Dialogue) -> Unit:
    """The unit that the file gives a column, or else the answer. Without either, a question is left open."""
    question = quantity.question
    stated, answered = quantity.unit(written), quantity.unit(getattr(dialogue.answers, question.key))
    if stated:
        if answered and answered != stated:
            dialogue.warn(
                f"The file gives {quantity.name}s in {stated.name}, so {answered.name} is not used."
            )
        return stated
    unknown = f"{quoted(written)} is not a known unit of {quantity.name}"
    if answered:
        if written:
            dialogue.warn(f"{unknown}; it is read as {answered.name}.")
        return answered
    column = f"column {quoted(heading)}"
    dialogue.ask(f"In {column}, {unknown}." if written else f"The file gives no unit for {column}.", question)
    return Unit("", 1.0)
