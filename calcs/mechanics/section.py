"""Bending strength of a reinforced section under axial load, by strain compatibility.

Floats in N and mm. Compression is positive, depths run from the compressed edge, and moments are taken
about mid-depth. Plane sections stay plane, concrete carries no tension, and steel is elastic then plastic.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array = NDArray[np.float64]

TOLERANCE = 1e-10
"""Out-of-balance force accepted, as a share of the range from pure tension to squash."""
_GRID = np.concatenate([[1e-12], np.geomspace(1e-4, 20, 60), [1e2, 1e4, 1e12]])
_CHUNK = 2_000_000
"""Most bar stresses held in memory at once."""


class Rectangle(NamedTuple):
    top: float
    bottom: float
    width: float


@dataclass(frozen=True)
class StressBlock:
    """Uniform `stress` over `depth_ratio` of the neutral axis depth, at an edge strain of `strain`."""

    stress: float
    depth_ratio: float
    strain: float

    def stresses(self, depths: Array, neutral_axis: Array, curvature: Array) -> Array:
        return np.where(depths < self.depth_ratio * neutral_axis, float(self.stress), 0.0)

    def resultant(self, part: Rectangle, neutral_axis: Array, curvature: Array) -> tuple[Array, Array]:
        """The force in one rectangle, and its moment about the compressed edge."""
        end = np.minimum(self.depth_ratio * neutral_axis, part.bottom)
        if part.top:
            end = np.maximum(end, part.top)
            force = self.stress * part.width * (end - part.top)
            return force, force * (end + part.top) / 2
        force = self.stress * part.width * end
        return force, force * end / 2


@dataclass(frozen=True)
class StressCurve:
    """σ = stress·[1 − (1 − ε/peak_strain)^exponent], then level up to an edge strain of `strain`.

    An exponent of 2 is the parabola-rectangle law, and 1 is the bilinear law.
    """

    stress: float
    peak_strain: float
    strain: float
    exponent: float
    depth_ratio = 1.0
    """Stress reaches all the way to the neutral axis."""

    def at(self, strains: Array) -> Array:
        return self.stress * (1 - np.clip(1 - strains / self.peak_strain, 0, 1) ** self.exponent)

    def stresses(self, depths: Array, neutral_axis: Array, curvature: Array) -> Array:
        return self.at(curvature * (neutral_axis - depths))

    def resultant(self, part: Rectangle, neutral_axis: Array, curvature: Array) -> tuple[Array, Array]:
        """Full stress down to the neutral axis, less the exact integral of what the rising branch lacks."""
        end = np.clip(neutral_axis, part.top, part.bottom)
        rising = self.peak_strain / curvature
        start = neutral_axis - rising
        upper, lower = (np.clip((depth - start) / rising, 0, 1) for depth in (part.top, part.bottom))
        first, second = ((lower**n - upper**n) / n for n in (self.exponent + 1, self.exponent + 2))
        force = end - part.top - rising * first
        moment = (end**2 - part.top**2) / 2 - rising * (start * first + rising * second)
        return self.stress * part.width * force, self.stress * part.width * moment


@dataclass(frozen=True)
class Solution:
    """One entry for each axial load. Both are NaN where the section cannot be in equilibrium."""

    neutral_axis: Array
    moment: Array


@dataclass(frozen=True, eq=False)
class Section:
    depth: float
    rectangles: tuple[Rectangle, ...]
    concrete: StressBlock | StressCurve
    bar_depths: Array
    bar_areas: Array
    yield_stress: float | Array
    """One for all the layers of bars, or one for each."""
    steel_modulus: float
    deduct_displaced: bool = True
    """Whether a bar takes the place of the concrete that it stands in."""
    squash_strain: float | None = None
    """Once the whole depth is compressed, strain turns about the fibre that has this, and tends to it throughout.

    With None, the compressed edge stays at the concrete's ultimate strain.
    """

    @property
    def pivot(self) -> float:
        """Depth of the fibre that strain turns about when the neutral axis lies beyond the section."""
        return self.depth * (1 - self.squash_strain / self.concrete.strain) if self.squash_strain else 0

    def curvature(self, neutral_axis: Array) -> Array:
        crushing = self.concrete.strain / neutral_axis
        if self.squash_strain is None:
            return crushing
        turning = self.squash_strain / (np.maximum(neutral_axis, self.depth) - self.pivot)
        return np.where(neutral_axis > self.depth, turning, crushing)

    def net_stresses(self, neutral_axis: ArrayLike) -> Array:
        """The stress in each layer of bars (last axis), less that of any concrete which it displaces."""
        depths = np.asarray(neutral_axis)[..., None]
        return self._net_stresses(depths, self.curvature(depths))

    def _net_stresses(self, neutral_axis: Array, curvature: Array) -> Array:
        stresses = self.steel_modulus * curvature * (neutral_axis - self.bar_depths)
        np.minimum(stresses, self.yield_stress, out=stresses)
        np.maximum(stresses, -self.yield_stress, out=stresses)
        if self.deduct_displaced:
            stresses -= self.concrete.stresses(self.bar_depths, neutral_axis, curvature)
        return stresses

    def actions(self, neutral_axis: Array) -> tuple[Array, Array]:
        """Axial force and moment at each neutral axis depth."""
        curvature = self.curvature(neutral_axis)
        axial, about_edge = self.concrete.resultant(self.rectangles[0], neutral_axis, curvature)
        for part in self.rectangles[1:]:
            force, turning = self.concrete.resultant(part, neutral_axis, curvature)
            axial, about_edge = axial + force, about_edge + turning
        moment = axial * (self.depth / 2) - about_edge
        size = max(1, _CHUNK // len(self.bar_areas))
        for start in range(0, len(neutral_axis), size):
            some = slice(start, start + size)
            stresses = self._net_stresses(neutral_axis[some, None], curvature[some, None])
            axial[some] += stresses @ self.bar_areas
            moment[some] += stresses @ self._levers
        return axial, moment

    @cached_property
    def _levers(self) -> Array:
        return self.bar_areas * (self.depth / 2 - self.bar_depths)

    @cached_property
    def _grid(self) -> tuple[Array, Array]:
        """Neutral axis depths at which the axial force changes its slope, among others, and the force at each.

        The force drops a little as a block passes a bar that displaces it, so both sides of each drop are there.
        """
        ratio = self.yield_stress / (self.steel_modulus * self.concrete.strain)
        passing = self.bar_depths / self.concrete.depth_ratio
        edges = [edge for part in self.rectangles for edge in (part.top, part.bottom) if edge]
        depths = np.unique(
            np.concatenate(
                [
                    self.depth * _GRID,
                    [self.depth, *(edge / self.concrete.depth_ratio for edge in edges)],
                    passing * (1 - 1e-12),
                    passing * (1 + 1e-12),
                    self.bar_depths / (1 + ratio),
                    self.bar_depths / np.maximum(1 - ratio, 1e-3),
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
