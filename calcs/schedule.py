"""A project's walls as a schedule, a map of their utilisation, and a workbook."""

import io
import re
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import xlsxwriter

from projects.models import Wall

from .building import by_storey
from .methods.registry import METHODS
from .runs import Result, latest_results
from .sheet.numbers import format_utilisation
from .snapshots import Snapshots

STATUSES = {"fail": "Fail", "incomplete": "Incomplete", "unchecked": "No current result", "pass": "Pass"}
_SHADES = ((1, "over"), (0.85, "high"), (0.5, "mid"))


@dataclass(frozen=True)
class Line:
    wall: Wall
    result: Result
    size: str
    steel: str

    @property
    def status(self) -> str:
        return self.result.current.status if self.result.current else "unchecked"

    @property
    def utilisation(self) -> float | None:
        return self.result.current.utilisation if self.result.current else None

    @property
    def governing(self) -> str:
        return self.result.current.governing if self.result.current else ""


def natural(text: str) -> list[Any]:
    """Puts P2 before P10."""
    return [
        (len(part), part) if index % 2 else part
        for index, part in enumerate(re.split("([0-9]+)", text.casefold()))
    ]


ORDERS: dict[str, tuple[str, Callable[[Line], Any]]] = {
    "name": ("Name", lambda line: natural(line.wall.name)),
    "size": ("Size (mm)", lambda line: line.wall.inputs.get("length_mm", 0)),
    "steel": ("Reinforcement", lambda line: natural(line.steel)),
    "status": ("Status", lambda line: list(STATUSES).index(line.status)),
    "governing": ("Governing check", lambda line: line.governing),
    # A failure with no ratio has no capacity at all.
    "utilisation": ("Utilisation", lambda line: line.utilisation or (1e9 if line.status == "fail" else 0)),
}


def schedule(snapshots: Snapshots, search: str = "", status: str = "", order: str = "name") -> list[Line]:
    """`order` is a key of ORDERS, with a minus sign to reverse it."""
    results, lines = latest_results(snapshots), []
    for wall in snapshots.walls:
        pier = METHODS[wall.method].pier
        line = Line(wall, results[wall.pk], *(pier.describe(wall.inputs) if pier else ("", "")))
        words = " ".join((wall.name, line.size, line.steel, line.governing)).casefold()
        if search.strip().casefold() in words and status in ("", line.status):
            lines.append(line)
    lines.sort(key=ORDERS["name"][1])
    return sorted(lines, key=ORDERS.get(order.lstrip("-"), ORDERS["name"])[1], reverse=order.startswith("-"))


@dataclass(frozen=True)
class Cell:
    wall: Wall
    utilisation: float | None

    @property
    def text(self) -> str:
        return "?" if self.utilisation is None else format_utilisation(self.utilisation)

    @property
    def shade(self) -> str:
        if self.utilisation is None:
            return "unknown"
        return next((name for least, name in _SHADES if self.utilisation > least), "low")


def utilisation_map(lines: Sequence[Line], storeys: int) -> list[tuple[str, str, list[Cell | None]]]:
    """For each wall: its name, its worst status, and its storeys from the bottom up."""
    rows: dict[object, tuple[str, list[Cell | None]]] = {}
    statuses: dict[object, list[str]] = defaultdict(list)
    for line in lines:
        wall, run = line.wall, line.result.current
        if by_storey(wall.method) and METHODS[wall.method].pier:
            ratios = run.by_storey if run and run.by_storey else None
            cells = [
                None if ratios and ratios[i] is None else Cell(wall, ratios and ratios[i])
                for i in range(storeys)
            ]
            rows[wall.pk] = wall.name, cells
            statuses[wall.pk].append(line.status)
        elif wall.storey:
            key: object = wall.pier or (wall.x_m, wall.y_m, wall.direction or wall.pk)
            if key in rows and rows[key][1][wall.storey.position]:
                key = wall.pk
            name = wall.name.removesuffix(f", {wall.storey.name}")
            rows.setdefault(key, (name, [None] * storeys))[1][wall.storey.position] = Cell(
                wall, line.utilisation
            )
            statuses[key].append(line.status)
    return [
        (name, min(statuses[key], key=list(STATUSES).index), cells) for key, (name, cells) in rows.items()
    ]


def workbook(lines: Sequence[Line], storeys: Sequence[str]) -> bytes:
    """Text is always written as text, so a name that begins with = is never a formula."""
    output = io.BytesIO()
    options = {"in_memory": True, "strings_to_formulas": False, "strings_to_urls": False}
    with xlsxwriter.Workbook(output, options) as book:
        bold, ratio = book.add_format({"bold": True}), book.add_format({"num_format": "0.000"})

        def add(
            title: str, heads: Sequence[str], rows: Sequence[Sequence[Any]], widths: Sequence[int]
        ) -> None:
            sheet = book.add_worksheet(title)
            for down, row in enumerate([heads, *rows]):
                for across, value in enumerate(row):
                    if isinstance(value, str):
                        sheet.write_string(down, across, value, None if down else bold)
                    elif value is not None:
                        sheet.write_number(down, across, value, ratio)
            for across, width in enumerate(widths):
                sheet.set_column(across, across, width)
            sheet.freeze_panes(1, 1)
            sheet.autofilter(0, 0, len(rows), len(heads) - 1)

        add(
            "Schedule",
            ["Name", "Method", "Size (mm)", "Reinforcement", "Status", "Governing check", "Utilisation"],
            [
                [
                    line.wall.name,
                    line.result.method_title,
                    line.size,
                    line.steel,
                    STATUSES[line.status],
                    line.governing,
                    line.utilisation,
                ]
                for line in lines
            ],
            [28, 32, 26, 28, 18, 30, 12],
        )
        mapped = utilisation_map(lines, len(storeys))
        rows = [
            [name, STATUSES[status], *(cell and cell.utilisation for cell in cells)]
            for name, status, cells in mapped
        ]
        add("By storey", ["Wall", "Status", *storeys], rows, [28, 18])
    return output.getvalue()
