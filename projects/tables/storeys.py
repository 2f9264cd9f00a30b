"""Puts storeys in order from what the file shows."""

import heapq
import re
from collections.abc import Sequence
from itertools import pairwise

from .geometry import Geometry
from .records import ForceRow, StoreyHeight

_NUMBERED = re.compile(r"(?i)(?:store?y|level|floor|piso|nivel|l|f|)[ _]?(\d{1,4})")


def ordered_storeys(rows: Sequence[ForceRow], geometry: Geometry, is_top_down: bool) -> list[StoreyHeight]:
    """From the bottom up: by level, then by the story table, then by each wall's own run of storeys."""
    runs: dict[str, dict[str, None]] = {}
    seen: dict[str, None] = {}
    for table in (rows, geometry.sizes):
        for item in table:
            if item.storey:
                runs.setdefault(item.wall, {})[item.storey] = seen[item.storey] = None
    numbers = {name: int(match[1]) for name in seen if (match := _NUMBERED.fullmatch(name))}
    if len(numbers) > 1:  # numbered storeys show which way the table runs, even if it has been sorted
        in_order = [[numbers[name] for name in run if name in numbers] for run in [seen, *runs.values()]]
        falls = sum((a > b) - (a < b) for run in in_order for a, b in pairwise(run))
        is_top_down = falls > 0 if falls else is_top_down
    way = 1 if is_top_down else -1
    by_number = sorted(numbers, key=lambda name: -numbers[name]) if len(numbers) == len(seen) else []
    orders = [*geometry.orders, by_number, *(list(run)[::way] for run in runs.values())]
    names = list(dict.fromkeys([*geometry.orders[1], *geometry.orders[0], *list(seen)[::way]]))
    return [StoreyHeight(name, geometry.heights.get(name)) for name in reversed(_merged(names, orders, 3))]


def _merged(names: list[str], orders: list[list[str]], sure: int) -> list[str]:
    """One order that keeps to all of them. The first few are `sure`: no later one may rearrange their names."""
    rank = {name: index for index, name in enumerate(names)}
    below: list[set[int]] = [set() for _ in names]
    above = [0] * len(names)
    settled: list[set[str]] = []
    for order in orders:
        for upper, lower in pairwise(order):
            is_settled = any(upper in known and lower in known for known in settled)
            if upper != lower and not is_settled and rank[lower] not in below[rank[upper]]:
                below[rank[upper]].add(rank[lower])
                above[rank[lower]] += 1
        if len(settled) < sure:
            settled.append(set(order))
    ready = [index for index, count in enumerate(above) if not count]
    placed: dict[int, None] = {}
    waiting = (index for index in range(len(names)) if index not in placed)
    while len(placed) < len(names):
        index = heapq.heappop(ready) if ready else next(waiting)  # nothing is ready if the orders disagree
        placed[index] = None
        for following in below[index]:
            above[following] -= 1
            if not above[following] and following not in placed:
                heapq.heappush(ready, following)
    return [names[index] for index in placed]
