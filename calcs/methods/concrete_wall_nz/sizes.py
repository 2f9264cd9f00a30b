"""The sizes of a section as they are entered, and how they change up the wall."""

from collections.abc import Iterator
from typing import NamedTuple

from calcs.sheet.units import MPa, mm

from ..schema import Inputs, number, text

_BELOW = "As below"


class SectionChange(Inputs):
    """What differs from this storey up."""

    storey: str = text("From storey", 30, help="The first storey with this section, by its name.")
    length_mm: float | None = number("Length", "L_w", mm, 300, 50_000, None, blank=_BELOW)
    thickness_mm: float | None = number("Thickness", "t", mm, 75, 2000, None, blank=_BELOW)
    fc_mpa: float | None = number("Concrete strength", "f'_c", MPa, 5, 150, None, blank=_BELOW)
    vertical_diameter_mm: float | None = number("Vertical diameter", "d_b", mm, 5, 50, None, blank=_BELOW)
    vertical_spacing_mm: float | None = number("Vertical spacing", "s", mm, 40, 2000, None, blank=_BELOW)
    horizontal_diameter_mm: float | None = number("Horizontal diameter", "d_h", mm, 5, 50, None, blank=_BELOW)
    horizontal_spacing_mm: float | None = number(
        "Horizontal spacing", "s_2", mm, 40, 2000, None, blank=_BELOW
    )

    @property
    def given(self) -> dict[str, float]:
        return self.model_dump(exclude={"storey"}, exclude_none=True)


class Sizes(NamedTuple):
    """One storey's section, with no blanks."""

    length_mm: float
    thickness_mm: float
    fc_mpa: float
    vertical_diameter_mm: float
    vertical_spacing_mm: float
    horizontal_diameter_mm: float
    horizontal_spacing_mm: float

    def faults(self, end_distance_mm: float) -> Iterator[tuple[tuple[str, ...], str]]:
        """Why it cannot be built: the fields that could be to blame, likeliest first, and the message."""
        if self.thickness_mm > self.length_mm:
            yield ("thickness_mm", "length_mm"), "The wall is thicker than it is long."
        if 2 * (self.vertical_diameter_mm + self.horizontal_diameter_mm) >= self.thickness_mm:
            yield (
                ("thickness_mm", "vertical_diameter_mm", "horizontal_diameter_mm"),
                "Two layers of these bars do not fit in this thickness.",
            )
        if end_distance_mm <= self.vertical_diameter_mm / 2:
            yield ("end_distance_mm", "vertical_diameter_mm"), "The end bar would stand outside the concrete."
        if 2 * end_distance_mm + self.vertical_spacing_mm > self.length_mm:
            yield (
                ("vertical_spacing_mm", "length_mm"),
                "Fewer than two bars a face fit in this length and end distance.",
            )
        for way in ("vertical", "horizontal"):
            spacing, diameter = f"{way}_spacing_mm", f"{way}_diameter_mm"
            if getattr(self, spacing) <= getattr(self, diameter):
                yield (spacing, diameter), "The bars would touch: the spacing must exceed the diameter."
