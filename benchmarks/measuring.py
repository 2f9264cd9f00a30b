import time
import tracemalloc
from collections.abc import Callable
from dataclasses import dataclass


@dataclass(frozen=True)
class Ratio:
    title: str
    ours: float
    other: float
    unit: str
    most: float
    """The target for ours over the other."""

    @property
    def met(self) -> bool:
        return self.ours <= self.most * self.other

    def __str__(self) -> str:
        figures = f"{self.ours:.3g} against {self.other:.3g} {self.unit} = {self.ours / self.other:.3g}"
        return f"{'ok  ' if self.met else 'MISS'} {self.title}: {figures} (at most {self.most:.3g})"


def seconds(work: Callable[[], object], times: int = 1) -> float:
    """The best of `times`."""
    taken = []
    for _ in range(times):
        start = time.perf_counter()
        work()
        taken.append(time.perf_counter() - start)
    return min(taken)


def in_turn(
    ours: Callable[[], object], other: Callable[[], object], times: int, each: int = 1
) -> tuple[float, float]:
    """The best of each, in ms. They alternate, so that a machine whose speed drifts treats them alike."""
    pairs = [(seconds(ours, each), seconds(other)) for _ in range(times)]
    return 1000 * min(first for first, _ in pairs), 1000 * min(second for _, second in pairs)


def megabytes(work: Callable[[], object]) -> float:
    """The peak of what Python and numpy allocate."""
    tracemalloc.start()
    try:
        work()
        return tracemalloc.get_traced_memory()[1] / 1e6
    finally:
        tracemalloc.stop()
