"""The nominal strength of each of the wall's sections."""

from collections import defaultdict
from collections.abc import Sequence

from calcs.sheet import Quantity

from .section import WallSection
from .strength import Strength
from .wall import Wall


class Strengths:
    def __init__(self, wall: Wall) -> None:
        self.of = {section: Strength(section, section.fc, section.fy) for section in wall.sections}

    def moments(self, loads: Sequence[tuple[WallSection, Quantity]], symbol: str = "M_n") -> list[Quantity]:
        """One for each axial load, in their order. A section's loads are solved together."""
        grouped: dict[WallSection, list[Quantity]] = defaultdict(list)
        for section, load in loads:
            grouped[section].append(load)
        solved = {section: iter(self.of[section].moments(each, symbol)) for section, each in grouped.items()}
        return [next(solved[section]) for section, _ in loads]
