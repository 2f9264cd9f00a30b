"""Line and point charts on round-numbered axes."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from .drawing import ACCENT, GREY, INK, LIGHT, Drawing, Point, shorten, spaced_out, text_width
from .numbers import format_number


@dataclass(frozen=True)
class Pen:
    colour: str
    width: float = 1.2
    dash: str = ""
    marker: str = ""
    """A fill colour, to draw the points as dots and not as a line."""


STRENGTH = Pen(INK, 1.5)
DEMAND = Pen(ACCENT, 1.3, "5 2")
GUIDE = Pen(GREY, 0.9, "1.2 1.8")
DOT = Pen(ACCENT, marker=ACCENT)
RING = Pen(INK, marker="#fff")


def ticks(low: float, high: float, most: int = 5) -> list[float]:
    """Round numbers that span low to high."""
    span = (high - low) or 1.0
    power = 10 ** math.floor(math.log10(span / most))
    step = next(power * size for size in (1, 2, 5, 10) if span / (power * size) <= most)
    first = math.floor(low / step + 1e-9)
    return [step * index for index in range(first, max(math.ceil(high / step - 1e-9), first + 1) + 1)]


class Plot:
    def __init__(self, x_label: str, y_label: str, width: float = 245, height: float = 185) -> None:
        self._labels = x_label, y_label
        self._size = width, height
        self._series: list[tuple[str, Pen, list[Point]]] = []
        self._levels: list[tuple[float, str]] = []

    def add(self, name: str, pen: Pen, points: Sequence[Point]) -> None:
        if drawable := [point for point in points if all(map(math.isfinite, point))]:
            self._series.append((name, pen, drawable))

    def levels(self, levels: Sequence[tuple[float, str]]) -> None:
        """Mark the y axis with named heights in place of numbers."""
        self._levels = list(levels)

    def svg(self) -> str:
        width, height = self._size
        points = [(0.0, 0.0), *(point for _, _, series in self._series for point in series)]
        xs = ticks(min(x for x, _ in points), max(x for x, _ in points))
        marks = [(y, shorten(name, 10)) for y, name in self._levels] or [
            (y, format_number(y)) for y in ticks(min(y for _, y in points), max(y for _, y in points))
        ]
        legend = self._legend_rows()
        drawing = Drawing(width, height + 11 * len(legend), f"{self._labels[1]} against {self._labels[0]}")
        left = 18 + max(text_width(name) for _, name in marks)
        right, top, bottom = width - 14, 8, height - 28

        def place(x: float, y: float) -> Point:
            return (
                left + (x - xs[0]) / (xs[-1] - xs[0]) * (right - left),
                bottom - (y - marks[0][0]) / (marks[-1][0] - marks[0][0]) * (bottom - top),
            )

        for x in xs:
            across = place(x, 0)[0]
            drawing.line([(across, top), (across, bottom)], LIGHT if x else GREY, 0.5)
            drawing.text((across, bottom + 10), format_number(x), "middle")
        heights = [place(0, y)[1] for y, _ in marks]
        for (y, name), down, labelled in zip(marks, heights, spaced_out(heights, 9), strict=True):
            drawing.line([(left, down), (right, down)], LIGHT if y else GREY, 0.5)
            if labelled:
                drawing.text((left - 4, down + 2.5), name, "end")
        drawing.text(((left + right) / 2, bottom + 22), self._labels[0], "middle")
        drawing.text((8, (top + bottom) / 2), self._labels[1], "middle", upright=True)
        for _, pen, series in self._series:
            _draw(drawing, pen, [place(*point) for point in series])
        for index, row in enumerate(legend):
            across, down = 12.0, height + 3 + 11 * index
            for name, pen in row:
                _draw(
                    drawing,
                    pen,
                    [(across + 8, down)] if pen.marker else [(across, down), (across + 16, down)],
                )
                drawing.text((across + 20, down + 2.5), name)
                across += _entry_width(name)
        return drawing.svg()

    def _legend_rows(self) -> list[list[tuple[str, Pen]]]:
        rows: list[list[tuple[str, Pen]]] = []
        used = math.inf
        for name, pen, _ in self._series:
            if name:
                if used + _entry_width(name) > self._size[0]:
                    rows.append([])
                    used = 12
                rows[-1].append((name, pen))
                used += _entry_width(name)
        return rows


def _entry_width(name: str) -> float:
    return 26 + text_width(name)


def _draw(drawing: Drawing, pen: Pen, points: list[Point]) -> None:
    if pen.marker:
        # Thousands of load cases land on a few hundred spots.
        for point in dict.fromkeys((round(x * 2) / 2, round(y * 2) / 2) for x, y in points):
            drawing.dot(point, 2.2, pen.colour, pen.marker)
    else:
        drawing.line(points, pen.colour, pen.width, pen.dash)
