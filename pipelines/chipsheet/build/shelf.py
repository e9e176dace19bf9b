"""Folders of files that are named after their content."""

from __future__ import annotations

import os
from collections.abc import Collection
from pathlib import Path


class Shelf:
    def __init__(self, folder: Path) -> None:
        self.folder = folder

    def keys(self) -> set[str]:
        return set(os.listdir(self.folder)) if self.folder.is_dir() else set()

    def get(self, key: str) -> bytes | None:
        try:
            return (self.folder / key).read_bytes()
        except FileNotFoundError:
            return None

    def size(self, key: str) -> int:
        path = self.folder / key
        return path.stat().st_size if path.exists() else 0

    def put(self, key: str, data: bytes) -> None:
        write_whole(self.folder / key, data)

    def keep_only(self, keys: Collection[str]) -> None:
        for key in self.keys().difference(keys):
            (self.folder / key).unlink()


def write_whole(path: Path, data: bytes) -> None:
    """Nobody sees half of the file, whenever the process dies."""
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f"{path.name}.part")
    try:
        partial.write_bytes(data)
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)
