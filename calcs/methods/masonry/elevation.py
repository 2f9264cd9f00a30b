"""The face of a wall, to scale, for a method to draw on."""

from calcs.sheet.drawing import LIGHT, Drawing, Point

from .masonry import Masonry

MASONRY = "#eef0f2"


class Elevation(Drawing):
    def __init__(self, wall: Masonry, width: float, description: str) -> None:
        self.scale = min((width - 100) / wall.length_mm, 125 / wall.height_mm)
        self.top = 30.0
        self.base = self.top + wall.height_mm * self.scale
        self.left = (width - wall.length_mm * self.scale) / 2
        self.right = width - self.left
        super().__init__(width, self.base + 26, description)
        length, height, _ = wall.size
        self.box((self.left, self.top), (self.right, self.base), MASONRY)
        self.box((self.left - 10, self.base), (self.right + 10, self.base + 4), LIGHT)
        self.dimension((self.left, self.base + 20), (self.right, self.base + 20), f"{length.figure} mm")
        self.dimension((self.right + 28, self.top), (self.right + 28, self.base), f"{height.figure} mm")

    def at(self, along: float, up: float) -> Point:
        """From the wall's bottom left corner, in mm."""
        return self.left + along * self.scale, self.base - up * self.scale
