"""Where things are in a workspace."""

from __future__ import annotations

import os
import shlex
from pathlib import Path
from typing import NamedTuple

from chipsheet.errors import ChipsheetError


class Workspace(NamedTuple):
    root: Path

    @classmethod
    def at(cls, folder: str | Path) -> Workspace:
        return cls(Path(folder).expanduser().resolve())

    @property
    def datasheets(self) -> Path:
        return self.root / "raw_datasheets"

    @property
    def specs(self) -> Path:
        return self.root / "specs"

    @property
    def warehouse(self) -> Path:
        return self.root / "warehouse"

    @property
    def database(self) -> Path:
        return self.warehouse / "chipsheet.duckdb"

    @property
    def models(self) -> Path:
        return self.warehouse / "models"

    @property
    def reports(self) -> Path:
        return self.warehouse / "reports"

    @property
    def archive(self) -> Path:
        """A copy of each revision, so that a later extractor can read it again."""
        return self.warehouse / ".archive"

    @property
    def cache(self) -> Path:
        """Only saves time: safe to delete between builds."""
        return self.warehouse / ".cache"

    @property
    def staging(self) -> Path:
        """The next warehouse, models and reports, while they are being made."""
        return self.warehouse / ".staging"

    @property
    def dagster_home(self) -> Path:
        return self.warehouse / ".dagster"

    @property
    def lock(self) -> Path:
        return self.warehouse / ".lock"

    def enclosing(self) -> Workspace | None:
        """The workspace in one of whose three folders this one lies, unless it is a workspace itself."""
        if self.datasheets.is_dir():
            return None
        for outer in map(Workspace, self.root.parents):
            folders = (outer.datasheets, outer.specs, outer.warehouse)
            if any(map(self.root.is_relative_to, folders)) and outer.datasheets.is_dir():
                return outer
        return None

    def refuse_nesting(self) -> None:
        """A build from inside raw_datasheets/ would make a second, empty workspace among the datasheets."""
        if outer := self.enclosing():
            raise ChipsheetError(f"{self.root} is inside the workspace {outer.root}: use {outer.flag}")

    def not_built(self) -> ChipsheetError:
        if not self.root.is_dir():
            return ChipsheetError(f"there is no folder {self.root}")
        if meant := self.enclosing() or self.built_below():
            return ChipsheetError(f"{self.root} has no warehouse; did you mean {meant.flag}?")
        return ChipsheetError(f"{self.root} has no warehouse yet: run `chipsheet build`, or name a workspace with -w")

    def built_below(self) -> Workspace | None:
        """A built workspace in a subfolder, for a user who forgot to enter it."""
        below = map(Workspace, sorted(self.root.glob("*/")))
        return next((inner for inner in below if os.path.isfile(inner.database)), None)

    @property
    def flag(self) -> str:
        """How a command names this workspace."""
        return f"-w {shlex.quote(str(self.root))}"

    def create_folders(self) -> None:
        for folder in (self.datasheets, self.specs, self.warehouse):
            try:
                folder.mkdir(parents=True, exist_ok=True)
            except OSError as error:
                raise ChipsheetError(f"cannot create the folder {folder}: {error.strerror}") from error
