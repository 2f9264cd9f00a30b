"""Statics and flexural deflection of a fixed-base cantilever, in any consistent units.

`levels` are the heights of the floors above the base, from the bottom up.
"""

import numpy as np
from numpy.typing import ArrayLike

from .section import Array


def storey_shears(forces: ArrayLike) -> Array:
    """The shear in each storey: the sum of the forces above its bottom."""
    return np.cumsum(np.asarray(forces, dtype=float)[::-1])[::-1]


def storey_moments(levels: ArrayLike, forces: ArrayLike) -> Array:
    """The moment at the bottom of each storey."""
    return storey_shears(storey_shears(forces) * np.diff(np.asarray(levels), prepend=0))


def deflections(levels: ArrayLike, moments: ArrayLike, rigidity: ArrayLike, heights: ArrayLike) -> Array:
    """Deflection at `heights`, by moment-area. `moments` are at the base and then at each floor.

    `rigidity` is one EI, or one for each storey.

    With one EI and forces at the floors this equals the sum of F·x²(3a − x)/6EI below each force at
    height a, and F·a²(3x − a)/6EI above it.
    """
    z = np.concatenate([[0], np.asarray(levels, dtype=float)])
    diagram = np.asarray(moments, dtype=float)
    x = np.atleast_1d(np.asarray(heights, dtype=float))[:, None]
    start = z[:-1]
    end = np.clip(x, start, z[1:])
    first, last = diagram[:-1], np.interp(end, z, diagram)
    # Simpson's rule is exact here: moment times lever arm is a quadratic.
    middle = (first + last) * (2 * x - start - end)
    areas = (end - start) / 6 * (first * (x - start) + middle + last * (x - end))
    result: Array = (areas / np.asarray(rigidity, dtype=float)).sum(axis=1)
    return result
