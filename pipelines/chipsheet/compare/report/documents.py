"""The data behind the pages of one file's parts. It is loaded when one of them is opened."""

from __future__ import annotations

import hashlib
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

from chipsheet.compare.cells import Cell
from chipsheet.compare.evidence import Record, by_file, is_among
from chipsheet.compare.figures import Load
from chipsheet.compare.matrix import stored_cells
from chipsheet.compare.report.curves import model_curves
from chipsheet.compare.report.sources import Original, excerpt, page_widths
from chipsheet.compare.report.tables import VIEWS, Facts, page_tables, place_of
from chipsheet.sim.behaviour import from_json
from chipsheet.workspace import Workspace

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection

_FILES_A_BATCH = 50
_READ = (*VIEWS, "statements", "models")


class Source(NamedTuple):
    """A file that gives some part its row."""

    file: str
    original: Original
    digest: str  # changes whenever its pages would


def list_sources(db: DuckDBPyConnection, workspace: Workspace, salt: str) -> list[Source]:
    hashes = " UNION ALL ".join(f"SELECT file, hash(t) AS h FROM {view} AS t" for view in (*_READ, "matrix.cells"))
    rows = db.execute(f"""
        SELECT file, r.sha256, total FROM store.files JOIN store.readings AS r USING (reading_id)
        LEFT JOIN (SELECT file, sum(h) AS total FROM ({hashes}) GROUP BY file) USING (file)
        WHERE file IN (SELECT file FROM part_sources) ORDER BY file
    """).fetchall()
    return [
        Source(
            file,
            Original(sha256, (workspace.datasheets / file, workspace.archive / sha256)),
            hashlib.sha256(repr((salt, file, sha256, total)).encode()).hexdigest()[:20],
        )
        for file, sha256, total in rows
    ]


def document_data(
    db: DuckDBPyConnection, sources: Sequence[Source], load: Load
) -> Iterator[tuple[Source, dict[str, Any]]]:
    for start in range(0, len(sources), _FILES_A_BATCH):
        batch = sources[start : start + _FILES_A_BATCH]
        among = is_among("file", [source.file for source in batch])
        views = {view: by_file(db, f"SELECT * FROM {view} WHERE {among}") for view in (*_READ, "part_sources")}
        cells = stored_cells(db, among)
        for source in batch:
            facts = {view: rows[source.file] for view, rows in views.items()}
            yield source, _document(source, facts, cells, load)


def _document(source: Source, facts: Facts, cells: dict[str, list[Cell]], load: Load) -> dict[str, Any]:
    boxes = _boxes(facts)
    models = {model.part: model for model in facts["models"]}
    parts = {
        row.part: _part(cells.get(row.part, []), models.get(row.part), boxes, load) for row in facts["part_sources"]
    }
    tables = page_tables(facts)
    places = [place for table in tables for row in table["rows"] for place in row["places"]]
    for part in parts.values():
        places += [cell["place"] for own in part["cells"].values() for cell in own]
        places += [note["place"] for note in part["notes"]]
    return {"file": source.file, "parts": parts, "tables": tables, **_originals(source.original, places)}


def _part(cells: list[Cell], model: Record | None, boxes: dict[Any, Any], load: Load) -> dict[str, Any]:
    def located(place: dict[str, Any]) -> dict[str, Any]:
        box = boxes.get((place.get("page"), _squeezed(place.get("text", ""))))
        return {"box": box} | place if box else place

    figures = defaultdict(list)
    for cell in sorted(cells, key=lambda cell: (cell.rank, cell.column_name.endswith("_max"))):
        told = {
            name: getattr(cell, name) for name in ("display", "bound", "conditions", "note", "origin", "name", "rank")
        }
        figures[cell.figure].append(told | {"place": located(place_of(cell))})
    if model is None:
        return {"cells": figures, "notes": [], "curves": None}
    behaviour = from_json(model.behaviour)
    notes = []
    for note in behaviour.notes:
        cited = (
            Record(page=note.source.page, line=note.source.line, source_text=note.source.text) if note.source else None
        )
        notes.append({"kind": note.kind, "text": note.text, "place": located(place_of(cited)) if cited else {}})
    rated = next((cell.value for cell in cells if cell.figure == "led_current" and not cell.open_ended), None)
    return {"cells": figures, "notes": notes, "curves": model_curves(behaviour, load, rated)}


def _boxes(facts: Facts) -> dict[Any, Any]:
    """A model cites a page and a text; the fact that it came from has the box."""
    cited = (fact for view in ("statements", "settings", "pins", "registers", "specs") for fact in facts[view])
    return {(fact.page, _squeezed(fact.source_text)): place_of(fact)["box"] for fact in cited if fact.box}


def _squeezed(text: str) -> str:
    return "".join(text.split())[:60]


def _originals(original: Original, places: Sequence[dict[str, Any]]) -> dict[str, Any]:
    pages, lines = (sorted({place[kind] for place in places if kind in place}) for kind in ("page", "line"))
    if (data := original.read()) is None:
        return {"missing": True, "pages": {}, "lines": {}}
    widths = page_widths(data, pages) if pages else {}
    pictures = {page: {"picture": original.picture_name(page), "width": width} for page, width in widths.items()}
    return {"missing": False, "pages": pictures, "lines": excerpt(data, lines) if lines and not pages else {}}
