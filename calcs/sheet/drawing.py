"""SVG primitives. One unit is one point on paper, and y runs down. Everything reads in greyscale."""

import math
from collections.abc import Iterable, Sequence
from html import escape
from typing import Literal

Point = tuple[float, float]
Anchor = Literal["start", "middle", "end"]

INK, GREY, LIGHT, ACCENT = "#1b1f24", "#6a717a", "#dfe2e6", "#17508f"
CONCRETE = "#eef0f2"
TEXT = 8.0
"""Size of a label."""


def text_width(text: str, size: float = TEXT) -> float:
    return 0.5 * size * len(text)


def shorten(text: str, limit: int = 14) -> str:
    return text if len(text) <= limit else text[: limit - 1] + "…"


class Drawing:
    def __init__(self, width: float, height: float, description: str) -> None:
        self.width = width
        self.height = height
        self._description = description
        self._parts: list[str] = []

    def line(
        self,
        points: Iterable[Point],
        colour: str = INK,
        width: float = 0.7,
        dash: str = "",
        fill: str = "none",
    ) -> None:
        path = " ".join(f"{x:.1f},{y:.1f}" for x, y in points if math.isfinite(x) and math.isfinite(y))
        dashes = f' stroke-dasharray="{dash}"' if dash else ""
        if path:
            self._parts.append(
                f'<polyline points="{path}" fill="{fill}" stroke="{colour}" stroke-width="{width}" '
                f'stroke-linejoin="round"{dashes}/>'
            )

    def box(self, corner: Point, opposite: Point, fill: str = "none", colour: str = INK) -> None:
        (x1, y1), (x2, y2) = corner, opposite
        self.line([(x1, y1), (x2, y1), (x2, y2), (x1, y2), (x1, y1)], colour, fill=fill)

    def dot(self, at: Point, radius: float, colour: str = INK, fill: str = "") -> None:
        if all(map(math.isfinite, at)):
            outline = f' stroke="{colour}" stroke-width="0.8"' if fill else ""
            self._parts.append(
                f'<circle cx="{at[0]:.1f}" cy="{at[1]:.1f}" r="{radius:.2f}" fill="{fill or colour}"{outline}/>'
            )

    def text(
        self,
        at: Point,
        text: str,
        anchor: Anchor = "start",
        colour: str = INK,
        size: float = TEXT,
        upright: bool = False,
    ) -> None:
        if all(map(math.isfinite, at)):
            turn = f' transform="rotate(-90 {at[0]:.1f} {at[1]:.1f})"' if upright else ""
            self._parts.append(
                f'<text x="{at[0]:.1f}" y="{at[1]:.1f}" text-anchor="{anchor}" fill="{colour}" '
                f'font-size="{size}"{turn}>{escape("−" + text[1:] if text[:1] == "-" else text)}</text>'
            )

    def arrow(self, tail: Point, tip: Point, colour: str = ACCENT, width: float = 1.1) -> None:
        angle = math.atan2(tip[1] - tail[1], tip[0] - tail[0])
        barbs = [(tip[0] - 5 * math.cos(angle + t), tip[1] - 5 * math.sin(angle + t)) for t in (0.35, -0.35)]
        self.line([tail, tip], colour, width)
        self.line([tip, *barbs, tip], colour, 0.4, fill=colour)

    def dimension(self, start: Point, end: Point, label: str) -> None:
        """A level or plumb dimension line with architects' ticks."""
        self.line([start, end], GREY, 0.5)
        for x, y in (start, end):
            self.line([(x - 2, y + 2), (x + 2, y - 2)], GREY, 0.7)
        x, y = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2
        if start[1] == end[1]:
            self.text((x, y - 3), label, "middle")
        else:
            self.text((x - 3, y), label, "middle", upright=True)

    def svg(self) -> str:
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {self.width:g} {self.height:g}" '
            f'width="{self.width:g}pt" height="{self.height:g}pt" font-family="STIX Two Text, STIX Two Math, serif" '
            f'role="img" aria-label="{escape(self._description)}">{"".join(self._parts)}</svg>'
        )


def spaced_out(positions: Sequence[float], gap: float) -> list[bool]:
    """Which of these ordered labels to draw so that none overlap. The last is always drawn."""
    keep, previous = [], math.inf
    for position in reversed(positions):
        keep.append(abs(position - previous) >= gap)
        previous = position if keep[-1] else previous
    return keep[::-1]
