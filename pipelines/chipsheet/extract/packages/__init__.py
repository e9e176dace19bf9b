"""The packages that a datasheet offers."""

from chipsheet.extract.packages.names import find_package

__all__ = ["find_package"]
