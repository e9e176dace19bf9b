"""The packages that a datasheet offers."""

from chipsheet.extract.packages.catalogue import extract_packages
from chipsheet.extract.packages.names import find_package

__all__ = ["extract_packages", "find_package"]
