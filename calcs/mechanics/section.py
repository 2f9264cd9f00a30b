"""Bending strength of a reinforced rectangle under axial load, by strain compatibility.

Floats in N and mm. Compression is positive, depths run from the compressed edge, and moments are taken
about mid-depth. Plane sections stay plane, concrete carries no tension, and steel is elastic then plastic.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array = NDArray[np.float64]

TOLERANCE = 1e-10
"""Out-of-balance force accepted, as a share of the range from pure tension to squash."""
_GRID = np.concatenate([[1e-12], np.geomspace(1e-4, 20, 60), [1e2, 1e4, 1e12]])
_CHUNK = 2_000_000
"""Most bar stresses held in memory at once."""


@dataclass(frozen=True)
class StressBlock:
    """Uniform `stress` over `depth_ratio` of the neutral axis depth, at an edge strain of `strain`."""

    stress: float
    depth_ratio: float
    strain: float


@dataclass(frozen=True)
class Solution:
    """One entry for each axial load. Both are NaN where the section cannot be in equilibrium."""

    neutral_axis: Array
    moment: Array


@dataclass(frozen=True, eq=False)
class Section:
    depth: float
    width: float
    concrete: StressBlock
    bar_depths: Array
    bar_areas: Array
    yield_stress: float
    steel_modulus: float

    def steel_stresses(self, neutral_axis: ArrayLike) -> Array:
        """The stress in each layer of bars (last axis), for each neutral axis depth."""
        strain = self.concrete.strain * (1 - self.bar_depths / np.asarray(neutral_axis)[..., None])
        stresses: Array = np.clip(self.steel_modulus * strain, -self.yield_stress, self.yield_stress)
        return stresses

    def net_stresses(self, neutral_axis: ArrayLike) -> Array:
        """Steel stresses, less that of the concrete which a bar inside the block displaces."""
        block = self.concrete.depth_ratio * np.asarray(neutral_axis)[..., None]
        net: Array = self.steel_stresses(neutral_axis) - self.concrete.stress * (self.bar_depths < block)
        return net

    def actions(self, neutral_axis: Array) -> tuple[Array, Array]:
        """Axial force and moment at each neutral axis depth."""
        block = np.minimum(self.concrete.depth_ratio * neutral_axis, self.depth)
        axial = self.concrete.stress * self.width * block
        moment = axial * (self.depth - block) / 2
        levers = self.bar_areas * (self.depth / 2 - self.bar_depths)
        size = max(1, _CHUNK // len(levers))
        for start in range(0, len(neutral_axis), size):
            stresses = self.net_stresses(neutral_axis[start : start + size])
            axial[start : start + size] += stresses @ self.bar_areas
            moment[start : start + size] += stresses @ levers
        return axial, moment

    @cached_property
    def _grid(self) -> tuple[Array, Array]:
        """Neutral axis depths between which the axial force is smooth, and the force at each.

        The force drops a little as the block passes a bar, so both sides of each drop are on the grid.
        """
        ratio = self.yield_stress / (self.steel_modulus * self.concrete.strain)
        passing = self.bar_depths / self.concrete.depth_ratio
        depths = np.unique(
            np.concatenate(
                [
                    self.depth * _GRID,
                    [self.depth / self.concrete.depth_ratio],
                    passing * (1 - 1e-12),
                    passing * (1 + 1e-12),
                    self.bar_depths / (1 + ratio),
                    self.bar_depths / (1 - ratio) if ratio < 1 else [],
                ]
            )
        )
        return depths, self.actions(depths)[0]

    def solve(self, axial_loads: ArrayLike) -> Solution:
        """Where a drop lets two depths balance a load, take the shallower."""
        loads = np.atleast_1d(np.asarray(axial_loads, dtype=float))
        depths, forces = self._grid
        index = np.searchsorted(np.maximum.accumulate(forces), loads).clip(1, len(depths) - 1)
        possible = (loads >= forces[0]) & (loads <= forces.max())
        targets = np.where(possible, loads, forces[index])
        low, high = depths[index - 1], depths[index]
        short, over = forces[index - 1] - targets, forces[index] - targets
        tolerance = TOLERANCE * (forces.max() - forces[0])
        # False position, halving the weight of an end that stays put (the Illinois rule).
        last_high = np.zeros(len(loads), dtype=bool)
        for attempt in range(100):
            gap = over - short
            depth = low - short * (high - low) / np.where(gap > 0, gap, np.inf)
            axial, moment = self.actions(depth)
            error = axial - targets
            balanced = np.abs(error) <= tolerance
            if (balanced | ~possible).all():
                break
            is_high = error > 0
            weight = np.where((is_high == last_high) & (attempt > 0), 0.5, 1.0)
            low, short = np.where(is_high, low, depth), np.where(is_high, short * weight, error)
            high, over = np.where(is_high, depth, high), np.where(is_high, error, over * weight)
            last_high = is_high
        good = possible & balanced
        return Solution(np.where(good, depth, np.nan), np.where(good, moment, np.nan))

    def interaction(self, points: int = 60) -> tuple[Array, Array]:
        """Axial forces and moments round the N-M diagram, from pure tension to squash."""
        forces = self._grid[1]
        loads = np.linspace(forces[0], forces.max(), points)
        return loads, self.solve(loads).moment
