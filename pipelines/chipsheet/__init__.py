"""Datasheets in; a warehouse, chip models and a comparison matrix out."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from chipsheet.errors import ChipsheetError

if TYPE_CHECKING:
    from collections.abc import Iterable

    from duckdb import DuckDBPyConnection
    from pandas import DataFrame

__all__ = ["ChipsheetError", "__version__", "connect", "model", "select"]
__version__ = "0.1.0"


def connect(workspace: str | Path = ".") -> DuckDBPyConnection:
    """A read-only connection to the latest build. It blocks no later build, and keeps showing this one."""
    from chipsheet.store.connection import open_published
    from chipsheet.workspace import Workspace

    return open_published(Workspace.at(workspace))


def model(part: str, workspace: str | Path = ".", corner: str = "typ") -> Any:
    """The executable model of a part: powered, with every input low. `corner` is min, typ or max."""
    from chipsheet.sim.loader import load_model

    return load_model(part, Path(workspace), corner)


def select(*requirements: str | Iterable[str], workspace: str | Path = ".", vf: float | None = None) -> DataFrame:
    """Each part's verdict on requirements such as `channels>=6`. `vf` is the LEDs' forward voltage."""
    from chipsheet.compare import select as select_parts

    return select_parts(*requirements, workspace=workspace, vf=vf)
