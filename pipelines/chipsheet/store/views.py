"""The views that users query: the present in the schema `main`, and every revision in `history`."""

from collections.abc import Iterator

from chipsheet.facts.base import Fact
from chipsheet.facts.findings import Finding
from chipsheet.facts.identity import Identity
from chipsheet.store import tables
from chipsheet.store.records import layout_of
from chipsheet.store.relations import Shown, Table, View, quoted

# A fact_id is a file_id and a position, and stays below 2**53 so that JavaScript and pandas keep it exact.
FILE_ID_BITS = 33
MOST_FACTS = 2**20
_FIRST_LATER_FINDING = {"files": MOST_FACTS - 3 * 2**15, "models": MOST_FACTS - 2 * 2**15, "matrix": MOST_FACTS - 2**15}

_IDENTITY = [column.name for column in layout_of(Identity).columns]
_LEAD_PART = Shown("part", "r.part", "The document's lead part number.")
_FILE = tables.FILES.shown("f", "file")[0]
_FACT_ID = Shown("fact_id", f"f.file_id * {MOST_FACTS} + t.position", "The row's key; the same in every build.")
_PRESENT = "JOIN store.files f USING (reading_id) JOIN store.readings r USING (reading_id)"
_REVISION = [
    _LEAD_PART,
    Shown("file", "r.last_file", "The file that had this content last."),
    *tables.READINGS.shown("r", "sha256", "revision"),
    Shown("current", "r.reading_id IN (SELECT reading_id FROM store.files WHERE reading_id > 0)", "A file has it now."),
]


def views() -> Iterator[View]:
    yield _documents()
    for kind, table in tables.FACT_TABLES.items():
        yield _findings() if kind is Finding else _present(kind, table)
        yield _history(kind, table)
        for child in tables.CHILD_TABLES[kind]:
            yield _children(kind, table, child)
    yield _whole("part_sources", tables.PART_SOURCES, "part", "file", "lead_part", "other_files")
    yield _whole("models", tables.MODELS, "part", "file", "module", "behaviour")
    yield _changes()
    rest = tables.READINGS.shown("r", *(name for name in _IDENTITY if name not in ("part", "revision")))
    yield View(
        "history.documents", tables.READINGS.meaning, [*_REVISION, *rest], "store.readings r ORDER BY reading_id"
    )


def _documents() -> View:
    status = "CASE WHEN f.rejection IS NOT NULL THEN 'rejected' WHEN r.gaps IS NOT NULL THEN 'partial' ELSE 'ok' END"
    columns = [
        *tables.FILES.shown("f", "file", "sha256"),
        Shown("status", status, "ok; partial, if some of it could not be read; or rejected."),
        Shown("reason", "coalesce(f.rejection, r.gaps)", "Why the status is not ok."),
        Shown(
            "stale",
            "f.rejection IS NOT NULL AND f.reading_id IS NOT NULL",
            "The file is rejected, and the views still show the facts of its last good content.",
        ),
        *tables.READINGS.shown("r", *_IDENTITY),
    ]
    source = "store.files f LEFT JOIN store.readings r USING (reading_id) ORDER BY f.file"
    return View("documents", tables.FILES.meaning, columns, source)


def _present(kind: type[Fact], table: Table) -> View:
    source = f"{table.name} t {_PRESENT} WHERE t.standing != 'superseded' ORDER BY f.file, t.position"
    return View(kind.view, table.meaning, _fact_columns(kind, [_LEAD_PART, _FILE], _FACT_ID), source)


def _history(kind: type[Fact], table: Table) -> View:
    source = f"{table.name} t JOIN store.readings r USING (reading_id) ORDER BY reading_id, t.position"
    return View(
        f"history.{kind.view}", table.meaning, _fact_columns(kind, _REVISION, *table.shown("t", "standing")), source
    )


def _fact_columns(kind: type[Fact], first: list[Shown], last: Shown) -> list[Shown]:
    """A fact's own column takes the place of a document's column of the same name."""
    own = tables.FACT_TABLES[kind].shown("t", *(column.name for column in layout_of(kind).columns))
    return list({column.name: column for column in [*first, *own, last]}.values())


def _children(kind: type[Fact], parent: Table, child: Table) -> View:
    key = _FACT_ID._replace(name=f"{kind.view.removesuffix('s')}_id", meaning=f"The fact_id in {kind.view}.")
    own = child.shown("c", *(column.name for column in child.columns if column.name not in child.key))
    source = (
        f"{child.name} c JOIN {parent.name} t USING (reading_id, position) {_PRESENT} "
        "WHERE t.standing != 'superseded' ORDER BY f.file, t.position, c.item"
    )
    return View(child.name.removeprefix("store."), child.meaning, [_LEAD_PART, _FILE, key, *own], source)


def _findings() -> View:
    columns = _fact_columns(Finding, [_LEAD_PART, _FILE], _FACT_ID)
    own = ", ".join(f"t.{quoted(column.name)}" for column in layout_of(Finding).columns)
    first = " ".join(f"WHEN '{stage}' THEN {position}" for stage, position in _FIRST_LATER_FINDING.items())
    # A finding about a file in specs/ has no file_id: its key is below zero.
    later_id = f"coalesce(f.file_id * {MOST_FACTS} + CASE t.stage {first} END + t.item, t.item - {MOST_FACTS})"
    source = (
        f"(SELECT r.part, f.file, {own}, {_FACT_ID.expression} AS fact_id FROM store.findings t {_PRESENT} UNION ALL "
        f"SELECT t.part, t.file, {own}, {later_id} FROM store.later_findings t LEFT JOIN store.files f USING (file)"
        ") u ORDER BY u.file, u.fact_id"
    )
    shown = [column._replace(expression=f"u.{quoted(column.name)}") for column in columns]
    return View(Finding.view, layout_of(Finding).meaning, shown, source)


def _whole(name: str, table: Table, *columns: str) -> View:
    return View(name, table.meaning, table.shown("t", *columns), f"{table.name} t ORDER BY t.{table.key[0]}")


def _changes() -> View:
    differences = tables.DIFFERENCES
    columns = [
        Shown("part", "n.part", "The later document's lead part number."),
        Shown("file", "s.new_file", "The file of the later content."),
        *differences.shown("d", *(column.name for column in differences.columns if column.name not in differences.key)),
        *tables.SUCCESSIONS.shown("s", "old_file"),
        Shown("old_revision", "o.revision", "The earlier revision, as printed."),
        Shown("new_revision", "n.revision", "The later revision, as printed."),
        Shown("old_sha256", "o.sha256", "The earlier content, as in the history views."),
        Shown("new_sha256", "n.sha256", "The later content."),
        *tables.SUCCESSIONS.shown("s", "seen_at"),
    ]
    source = (
        "store.successions s JOIN store.differences d USING (old_reading, new_reading) "
        "JOIN store.readings o ON o.reading_id = s.old_reading JOIN store.readings n ON n.reading_id = s.new_reading "
        "ORDER BY n.part, s.sequence, d.item"
    )
    meaning = "One value that moved from one revision of a datasheet to the next, both read by the same extractor."
    return View("changes", meaning, columns, source)
