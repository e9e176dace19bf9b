"""Where things are in a workspace."""

from __future__ import annotations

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

    def create_folders(self) -> None:
        for folder in (self.datasheets, self.specs, self.warehouse):
            try:
                folder.mkdir(parents=True, exist_ok=True)
            except OSError as error:
                raise ChipsheetError(f"cannot create the folder {folder}: {error.strerror}") from error
