"""Share a storey's shear among walls that a rigid floor ties together, in any consistent units.

Each wall runs along x or along y, and resists force only in its own plane.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from .section import Array


@dataclass(frozen=True, eq=False)
class Floor:
    along_y: NDArray[np.bool_]
    across: Array
    """Each wall's place across its own length: x for a wall along y, and y for one along x."""
    stiffness: Array

    def total(self, along_y: bool) -> float:
        return float(self.stiffness[self.along_y == along_y].sum())

    def first_moment(self, along_y: bool) -> float:
        return float((self.stiffness * self.across)[self.along_y == along_y].sum())

    @cached_property
    def offsets(self) -> Array:
        """Each wall's signed distance from the centre of stiffness. Both directions must have walls."""
        y_walls, x_walls = (self.first_moment(way) / self.total(way) for way in (True, False))
        # Rounded, so that walls on one line have no lever at all and not one of 1e-16.
        return np.round(self.across - np.where(self.along_y, y_walls, x_walls), 9)

    @property
    def torsional_stiffness(self) -> float:
        return float((self.stiffness * self.offsets**2).sum())

    def shares(self, along_y: bool, eccentricities: list[float]) -> Array:
        """Each wall's worst share of a unit force. Twisting never relieves a wall of its direct share."""
        parallel = self.along_y == along_y
        direct = np.where(parallel, self.stiffness / self.total(along_y), 0)
        twisting = np.outer(eccentricities, self.stiffness * self.offsets / self.torsional_stiffness)
        worst: Array = np.maximum(np.abs(direct + twisting).max(axis=0), direct)
        return worst
