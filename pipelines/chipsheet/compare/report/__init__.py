"""The offline HTML report, and the spreadsheet exports. Only what changed since the last time is made again."""

from __future__ import annotations

import hashlib
import json
import multiprocessing
import os
from collections.abc import Callable, Collection, Sequence
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from filelock import FileLock

from chipsheet import __version__
from chipsheet.compare.exports import write_parquet
from chipsheet.compare.figures import Load, catalogue
from chipsheet.compare.grid import Grid, load_grids, resolve_parts
from chipsheet.compare.report.documents import Source, document_data, list_sources
from chipsheet.compare.report.page import report_html, script_json
from chipsheet.compare.report.sources import draw_pages
from chipsheet.specs_folder import load_specs
from chipsheet.store.connection import open_published
from chipsheet.workspace import Workspace

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection

FORMAT = 1
FILES = "report_files"
_MANIFEST = "manifest.json"
_LOCK = ".lock"
_FEWEST_PAGES_FOR_PROCESSES = 24

Progress = Callable[[int, int], None]


class Written(NamedTuple):
    path: Path
    parts: int
    documents_made: int
    pictures_made: int
    without_original: list[str]


class _Entry(NamedTuple):
    """What is in report_files/ for one datasheet."""

    name: str
    pages: list[int]


def write_report(
    workspace: Workspace,
    pictures_of: Sequence[str] | None = None,
    jobs: int | None = None,
    progress: Progress | None = None,
) -> Written:
    """Write report.html, comparison.xlsx and comparison.parquet.

    `pictures_of` names the parts whose PDF pages are drawn; None is all of them.
    """
    folder = workspace.reports / FILES
    with open_published(workspace) as db:
        wanted = None if pictures_of is None else resolve_parts(db, pictures_of)
        load = catalogue(load_specs(workspace.specs).vocabulary()).load
        folder.mkdir(parents=True, exist_ok=True)
        with FileLock(folder / _LOCK):
            sources, grids = list_sources(db, workspace, _salt(load)), load_grids(db)
            entries, exported = _read_manifest(folder)
            due = [s for s in sources if s.digest not in entries or not (folder / entries[s.digest].name).is_file()]
            lost = _write_documents(db, due, load, folder, entries)
            digest = _write_exports(db, grids, sources, workspace.reports, exported)
            drawn_files = {row.file for grid in grids for row in grid.rows if wanted is None or row.part in wanted}
            path = workspace.reports / "report.html"
            titles = dict(db.execute("SELECT file, title FROM documents").fetchall())
            _replace(path, report_html(grids, {s.file: entries[s.digest].name for s in sources}, titles))
            _sweep(folder, sources, entries)
            kept = {s.digest: entries[s.digest] for s in sources if s.file not in lost}
            _replace(folder / _MANIFEST, json.dumps({"format": FORMAT, "documents": kept, "exports": digest}))
            drawn = _draw([s for s in sources if s.file in drawn_files], entries, folder, jobs, progress)
    return Written(path, sum(len(grid.rows) for grid in grids), len(due), drawn, lost)


def _salt(load: Load) -> str:
    code = hashlib.sha256(b"".join(path.read_bytes() for path in sorted(Path(__file__).parent.glob("*.py"))))
    return repr((FORMAT, __version__, code.hexdigest(), load))


def _read_manifest(folder: Path) -> tuple[dict[str, _Entry], str]:
    """It only saves time, so one that cannot be read counts as empty."""
    try:
        manifest = json.loads((folder / _MANIFEST).read_bytes())
        if manifest["format"] == FORMAT:
            return {digest: _Entry(*entry) for digest, entry in manifest["documents"].items()}, manifest["exports"]
    except (OSError, ValueError, KeyError, TypeError, AttributeError):
        pass
    return {}, ""


def _write_documents(
    db: DuckDBPyConnection, due: Sequence[Source], load: Load, folder: Path, entries: dict[str, _Entry]
) -> list[str]:
    """Returns the files whose original is gone."""
    lost = []
    for source, data in document_data(db, due, load):
        name = f"{source.digest}.js"
        # A script, since browsers do not let a local page fetch JSON.
        _replace(folder / name, f"receiveDocument({script_json(name)},{script_json(data)});\n")
        entries[source.digest] = _Entry(name, list(data["pages"]))
        lost += [source.file] * data["missing"]
    return lost


def _write_exports(
    db: DuckDBPyConnection, grids: Sequence[Grid], sources: Sequence[Source], reports: Path, exported: str
) -> str:
    content = [source.digest for source in sources], db.execute("SELECT sum(hash(c)) FROM comparison c").fetchall()
    digest = hashlib.sha256(repr((content, [grid.headings for grid in grids])).encode()).hexdigest()
    workbook, parquet = reports / "comparison.xlsx", reports / "comparison.parquet"
    if digest != exported or not (workbook.is_file() and parquet.is_file()):
        from chipsheet.compare.workbook import write_workbook

        unfinished = reports / FILES / "export.part"
        write_workbook(db, grids, unfinished)
        unfinished.replace(workbook)
        write_parquet(db, unfinished)
        unfinished.replace(parquet)
    return digest


def _sweep(folder: Path, sources: Collection[Source], entries: dict[str, _Entry]) -> None:
    used = {entries[source.digest].name for source in sources}
    used |= {source.original.picture_name(page) for source in sources for page in entries[source.digest].pages}
    for path in folder.iterdir():
        if path.suffix in (".js", ".png", ".part") and path.name not in used:
            path.unlink()


def _draw(
    sources: Sequence[Source], entries: dict[str, _Entry], folder: Path, jobs: int | None, progress: Progress | None
) -> int:
    present = set(os.listdir(folder))
    missing = {
        source.original: pages
        for source in sources
        if (pages := [n for n in entries[source.digest].pages if source.original.picture_name(n) not in present])
    }
    work = (missing.keys(), missing.values(), [folder] * len(missing))
    total, done = sum(map(len, missing.values())), 0
    in_parallel = jobs != 1 and total >= _FEWEST_PAGES_FOR_PROCESSES
    with ProcessPoolExecutor(jobs, multiprocessing.get_context("spawn")) as pool:
        for pages, _ in zip(missing.values(), (pool.map if in_parallel else map)(draw_pages, *work), strict=True):
            done += len(pages)
            if progress:
                progress(done, total)
    return len(set(os.listdir(folder)) - present)


def _replace(path: Path, text: str) -> None:
    unfinished = path.with_name(f"{path.name}.part")
    unfinished.write_text(text, encoding="utf-8", newline="\n")
    unfinished.replace(path)
