"""The comparison matrix, selection, second sources and reports. All of it reads the warehouse only."""

from chipsheet.compare.exports import write_reports
from chipsheet.compare.matrix import build_matrix
from chipsheet.compare.selection import select

__all__ = ["build_matrix", "select", "write_reports"]
