"""Keeping the matrix in step with the warehouse."""

from __future__ import annotations

import hashlib
from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING

from chipsheet import __version__
from chipsheet.compare import described, modelled, schema
from chipsheet.compare.cells import Cell
from chipsheet.compare.evidence import Evidence, is_among, load_evidence
from chipsheet.compare.figures import Catalogue, Figure, catalogue
from chipsheet.compare.printed import printed_cells
from chipsheet.errors import ChipsheetError
from chipsheet.store.relations import listed
from chipsheet.vocabulary import Vocabulary

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection

FORMAT = 1
_FILES_A_BATCH = 250
_DERIVATIONS: dict[str, Callable[[Figure, Evidence, Catalogue], Cell | None]] = {
    "channels": modelled.channels,
    "led_current": modelled.led_current,
    "gains": modelled.gains,
    "control": modelled.control,
    "dimming_steps": modelled.dimming_steps,
    "protections": modelled.protections,
    "battery_efficiency": modelled.battery_efficiency,
    "lowest_supply": modelled.lowest_supply,
    "package": described.package,
    "body": described.body,
    "area": described.area,
    "height": described.height,
    "type": described.part_type,
}


def build_matrix(db: DuckDBPyConnection, files: Iterable[str], vocabulary: Vocabulary) -> None:
    """Make the cells of these files again, and of any part that has come, gone or moved to another file."""
    known = catalogue(vocabulary)
    fingerprint = hashlib.sha256(repr((FORMAT, __version__, vocabulary.topic("comparison"))).encode()).hexdigest()
    if fingerprint != _stored_fingerprint(db):
        _create(db, known, fingerprint)
    due = sorted({*files, *_files_out_of_step(db)})
    for table in (schema.CELLS, schema.ROWS):
        db.execute(f"DELETE FROM {table.name} WHERE {is_among('file', due)}")
    for start in range(0, len(due), _FILES_A_BATCH):
        parts = load_evidence(db, due[start : start + _FILES_A_BATCH])
        schema.ROWS.insert(db, [(evidence.part, evidence.file) for evidence in parts])
        schema.CELLS.insert(db, [row for evidence in parts for row in _cell_rows(evidence, known)])


def figure_cells(figure: Figure, evidence: Evidence, known: Catalogue) -> list[Cell]:
    """A table or a correction beats the model, which beats prose."""
    printed = printed_cells(figure, evidence, known) if figure.suppliers else []
    if not figure.derived or (printed and printed[0].origin != "prose"):
        return printed
    if figure.derived not in _DERIVATIONS:
        raise ChipsheetError(f"specs/: figure {figure.key}: derived must be one of {', '.join(_DERIVATIONS)}")
    derived = _DERIVATIONS[figure.derived](figure, evidence, known)
    if derived is None or (printed and (derived.open_ended or derived.value == printed[0].value)):
        return printed
    return [derived]


def stored_cells(db: DuckDBPyConnection, condition: str) -> dict[str, list[Cell]]:
    """By part, in order of rank, for an SQL condition on matrix.cells."""
    query = f"SELECT part, {listed(schema.CELL_FIELDS)} FROM matrix.cells WHERE {condition} ORDER BY rank, column_name"
    cells: dict[str, list[Cell]] = {}
    for part, *values in db.execute(query).fetchall():
        cells.setdefault(part, []).append(Cell(**dict(zip(schema.CELL_FIELDS, values, strict=True))))
    return cells


def _cell_rows(evidence: Evidence, known: Catalogue) -> list[list[object]]:
    return [
        [evidence.part, evidence.file, *(getattr(cell, name) for name in schema.CELL_FIELDS)]
        for figure in known.figures.values()
        for cell in figure_cells(figure, evidence, known)
    ]


def _stored_fingerprint(db: DuckDBPyConnection) -> str | None:
    if not db.execute("SELECT 1 FROM duckdb_tables() WHERE schema_name = 'matrix' AND table_name = 'state'").fetchall():
        return None
    return next((str(value) for (value,) in db.execute("SELECT fingerprint FROM matrix.state").fetchall()), None)


def _create(db: DuckDBPyConnection, known: Catalogue, fingerprint: str) -> None:
    db.execute("; ".join(schema.statements(known)))
    schema.STATE.insert(db, [(fingerprint,)])
    schema.COLUMNS.insert(db, schema.column_rows(known))
    schema.FAMILIES.insert(db, [(position, *entry) for position, entry in enumerate(known.families.items(), 1)])


def _files_out_of_step(db: DuckDBPyConnection) -> set[str]:
    pairs = db.execute("""
        SELECT made.file, due.file FROM matrix.rows AS made FULL JOIN part_sources AS due USING (part)
        WHERE made.file IS DISTINCT FROM due.file
    """).fetchall()
    return {file for pair in pairs for file in pair if file is not None}
