"""A warehouse in memory, for working on extractions without a build."""

import hashlib
from collections.abc import Mapping

from duckdb import DuckDBPyConnection

from chipsheet.facts import Extraction
from chipsheet.store.connection import open_writable
from chipsheet.store.facts import Reading, add_readings
from chipsheet.store.files import FileRow, refresh_part_sources, replace_files
from chipsheet.store.schema import create_schema


def memory_warehouse(extractions: Mapping[str, Extraction]) -> DuckDBPyConnection:
    """A writable warehouse with these files' facts as they are: not validated, and without models or a matrix."""
    db = open_writable()
    create_schema(db)
    readings = [
        Reading(number, hashlib.sha256(file.encode()).hexdigest(), file, extraction)
        for number, (file, extraction) in enumerate(extractions.items(), 1)
    ]
    add_readings(db, readings)
    replace_files(db, [FileRow(reading.file, reading.sha256, reading.reading_id) for reading in readings])
    refresh_part_sources(db)
    return db
