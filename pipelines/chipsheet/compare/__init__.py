"""The comparison matrix, selection, second sources and reports. All of it reads the warehouse only."""

from chipsheet.compare.exports import write_reports
from chipsheet.compare.matrix import build_matrix

__all__ = ["build_matrix", "write_reports"]
