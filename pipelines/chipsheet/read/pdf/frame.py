"""Coordinates in which a page's text reads left to right and top to bottom."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from chipsheet.read.document import Box, Place

Array = NDArray[Any]


@dataclass(frozen=True)
class Frame:
    number: int
    bounds: tuple[float, float, float, float]  # left, bottom, right, top in PDF space
    turns: int  # clockwise quarter turns that set the text upright
    view_turns: int  # those that a viewer applies

    @property
    def size(self) -> tuple[float, float]:
        left, bottom, right, top = self.bounds
        return (top - bottom, right - left) if self.turns % 2 else (right - left, top - bottom)

    def points(self, x: Array, y: Array) -> tuple[Array, Array]:
        left, bottom, right, top = self.bounds
        if self.turns == 0:
            return x - left, top - y
        if self.turns == 1:
            return y - bottom, x - left
        return (right - x, y - bottom) if self.turns == 2 else (top - y, right - x)

    def boxes(self, corners: Array) -> tuple[Array, Array, Array, Array]:
        """x0, top, x1, bottom for rows of two opposite corners in PDF space."""
        xa, ya = self.points(corners[:, 0], corners[:, 1])
        xb, yb = self.points(corners[:, 2], corners[:, 3])
        return np.minimum(xa, xb), np.minimum(ya, yb), np.maximum(xa, xb), np.maximum(ya, yb)

    def place(self, box: Box) -> Place:
        """The place of an upright box, as a viewer shows the page."""
        width, height = self.size
        for _ in range((self.view_turns - self.turns) % 4):
            box = Box(height - box.bottom, box.x0, height - box.top, box.x1)
            width, height = height, width
        return Place(self.number, None, box)
