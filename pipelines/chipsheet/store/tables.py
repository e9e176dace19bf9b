"""The normalized tables, in the schema `store`. Those of facts derive from the dataclasses in `chipsheet.facts`."""

from itertools import chain

from chipsheet.facts import FACT_TYPES
from chipsheet.facts.findings import Finding
from chipsheet.facts.identity import Identity
from chipsheet.store.records import Layout, layout_of
from chipsheet.store.relations import Column, Table

_FILE = Column("file", "VARCHAR", "The path under raw_datasheets/.")
_READING = Column("reading_id", "INTEGER", "The content that it was read from.")
_POSITION = Column("position", "INTEGER", "Its number among the reading's facts.")
_ITEM = Column("item", "INTEGER", "Its number among its fellows.")
_STANDING = Column("standing", "VARCHAR", "printed; correction; or superseded by a correction.", "printed")
_PAIR = (
    Column("old_reading", "INTEGER", "The earlier content."),
    Column("new_reading", "INTEGER", "The later content."),
)

FORMAT_TABLE = Table(
    "store.format",
    "One row, which says what wrote this file.",
    (
        Column("version", "INTEGER", "The warehouse format. A Chipsheet refuses a number above its own."),
        Column("code", "VARCHAR", "Digest of the Chipsheet and the vocabulary that made the tables."),
        Column("specs", "VARCHAR", "Digest of the corrections and model overrides in specs/."),
    ),
    key=("version",),
)
READINGS = Table(
    "store.readings",
    "One content that a file has or once had. Its facts stay when the file changes.",
    (
        _READING,
        Column("sha256", "VARCHAR", "SHA-256 of the content."),
        Column("last_file", "VARCHAR", "The file that had this content last."),
        Column("extractor", "VARCHAR", "Digest of the extractor and vocabulary that read it."),
        Column("corrections", "VARCHAR", "Digest of the corrections that were applied to it."),
        Column("gaps", "VARCHAR", "What could not be read; NULL if nothing."),
        *layout_of(Identity).columns,
    ),
    key=("reading_id",),
)
FILES = Table(
    "store.files",
    "One file in raw_datasheets/.",
    (
        _FILE,
        Column("file_id", "BIGINT", "A number made from the path, which starts each fact_id."),
        Column("sha256", "VARCHAR", "SHA-256 of the file as it is now; NULL if it could not be opened."),
        _READING._replace(meaning="Its facts: those of its last good content, if it is now rejected."),
        Column("rejection", "VARCHAR", "Why it was rejected."),
        Column("settings", "VARCHAR", "Digest of the model overrides that applied, or the limits that refused it."),
    ),
    key=("file",),
    references=(READINGS,),
)
PART_SOURCES = Table(
    "store.part_sources",
    "One part number, with the file that its model and its matrix row use: the newest revision.",
    (
        Column("part", "VARCHAR", "The part number."),
        _FILE,
        Column("lead_part", "VARCHAR", "That file's lead part number."),
        Column("other_files", "VARCHAR[]", "Other files that cover the part, newest first."),
    ),
    key=("part",),
)
MODELS = Table(
    "store.models",
    "One part's executable model.",
    (
        Column("part", "VARCHAR", "The part number."),
        _FILE,
        Column("module", "VARCHAR", "The module's file name in warehouse/models/."),
        Column("behaviour", "VARCHAR", "The description that the module was generated from, as JSON."),
        Column("source", "VARCHAR", "The module's text."),
    ),
    key=("part",),
)
LATER_FINDINGS = Table(
    "store.later_findings",
    "One finding about a file, a model or a correction, rather than about a content.",
    (
        Column("stage", "VARCHAR", "What raised it: files, models or matrix."),
        _FILE,
        _ITEM,
        Column("part", "VARCHAR", "The part that it concerns."),
        *layout_of(Finding).columns,
    ),
    key=("stage", "file", "item"),
)
SUCCESSIONS = Table(
    "store.successions",
    "One content that follows another of the same part.",
    (
        Column("sequence", "INTEGER", "Counts up as builds see replacements; below zero for two present files."),
        *_PAIR,
        Column("old_file", "VARCHAR", "The file of the earlier content."),
        Column("new_file", "VARCHAR", "The file of the later content."),
        Column("seen_at", "TIMESTAMP", "When a build saw the replacement, in UTC; NULL for two present files."),
    ),
    key=("sequence",),
)
DIFFERENCES = Table(
    "store.differences",
    "One value that differs between two contents.",
    (
        *_PAIR,
        _ITEM,
        Column("subject", "VARCHAR", "The view that holds the fact: specs, pins, dimensions and so on."),
        Column("change", "VARCHAR", "added, removed or changed."),
        Column("name", "VARCHAR", "Which fact it is."),
        Column("parameter", "VARCHAR", "Its vendor-neutral key, for a spec."),
        Column("conditions", "VARCHAR", "Its test conditions, for a spec."),
        Column("field", "VARCHAR", "The column that changed; NULL where the whole fact came or went."),
        Column("old", "VARCHAR", "The earlier value, as people write it."),
        Column("new", "VARCHAR", "The later value, as people write it."),
        Column("old_value", "DOUBLE", "The earlier value, where it is one number; without prefix."),
        Column("new_value", "DOUBLE", "The later value, where it is one number; without prefix."),
        Column("unit", "VARCHAR", "The unit of old_value and new_value."),
        Column("old_page", "INTEGER", "The page in the earlier content."),
        Column("old_line", "INTEGER", "The line in the earlier content."),
        Column("page", "INTEGER", "The page in the later content."),
        Column("line", "INTEGER", "The line in the later content."),
    ),
    key=("old_reading", "new_reading", "item"),
)


def _fact_table(layout: Layout) -> Table:
    columns = (_READING, _POSITION, _STANDING, *layout.columns)
    return Table(f"store.{layout.kind.view}", layout.meaning, columns, ("reading_id", "position"), (READINGS,))


def _child_table(layout: Layout, parent: Table) -> Table:
    columns = (_READING, _POSITION, _ITEM, *layout.columns)
    return Table(f"store.{layout.kind.view}", layout.meaning, columns, (*parent.key, "item"), (parent,))


FACT_TABLES = {kind: _fact_table(layout_of(kind)) for kind in FACT_TYPES}
CHILD_TABLES = {
    kind: [_child_table(child, table) for child in layout_of(kind).children.values()]
    for kind, table in FACT_TABLES.items()
}
SUITE_FAILURES = Table(
    "store.suite_failures",
    "One finding that a validation suite raised.",
    (_READING, _POSITION, Column("suite", "VARCHAR", "The suite, which is also a Dagster asset check.")),
    key=("reading_id", "position"),
    references=(FACT_TABLES[Finding],),
)
# Each table stands after those that it refers to.
CONTENT_TABLES = (READINGS, *FACT_TABLES.values(), *chain.from_iterable(CHILD_TABLES.values()), SUITE_FAILURES)
# What a later Chipsheet takes over; the rest it makes again.
KEPT_TABLES = (*CONTENT_TABLES, FILES, SUCCESSIONS)
TABLES = (FORMAT_TABLE, *KEPT_TABLES, PART_SOURCES, MODELS, LATER_FINDINGS, DIFFERENCES)
