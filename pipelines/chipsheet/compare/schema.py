"""The matrix in the warehouse: tables in the schema `matrix`, under three views."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import fields

from chipsheet.compare.cells import Cell
from chipsheet.compare.figures import Catalogue, Figure
from chipsheet.store.records import layout_of
from chipsheet.store.relations import Column, Shown, Table, View, literal

_PART = Column("part", "VARCHAR", "The part number.")
_FILE = Column("file", "VARCHAR", "The file that the figures come from: the newest revision that covers the part.")
_OWN = {column.name: column for column in layout_of(Cell).columns}
CELL_FIELDS = tuple(field.name for field in fields(Cell))

STATE = Table(
    "matrix.state",
    "What the cells were made with. When it changes, all are made again.",
    (Column("fingerprint", "VARCHAR", "A hash of the code's version and the vocabulary topic."),),
    key=("fingerprint",),
)
ROWS = Table("matrix.rows", "One part whose cells have been made.", (_PART, _FILE), key=("part",))
CELLS = Table(
    "matrix.cells",
    "One figure of one part, or the same figure under other conditions.",
    (_PART, _FILE, *(_OWN[name] for name in CELL_FIELDS)),
    key=("part", "column_name", "rank"),
)
COLUMNS = Table(
    "matrix.columns",
    "One figure column of comparison.",
    (
        Column("position", "INTEGER", "Its place among the columns."),
        Column("column_name", "VARCHAR", "Its name in comparison."),
        Column("figure", "VARCHAR", "The key that requirements name. The two ends of a range share one."),
        Column("label", "VARCHAR", "Its heading in reports."),
        Column("kind", "VARCHAR", "spread, rating, range, choice, level, exact or list."),
        Column("unit", "VARCHAR", "ASCII unit, without prefix."),
        Column("meaning", "VARCHAR", "What it holds."),
    ),
    key=("position",),
)
FAMILIES = Table(
    "matrix.families",
    "The figures that reports show for one family.",
    (
        Column("position", "INTEGER", "Its place among the families."),
        Column("family", "VARCHAR", "As in documents.family; other for all the rest."),
        Column("figures", "VARCHAR[]", "Keys, in order."),
    ),
    key=("position",),
)


def statements(catalogue: Catalogue) -> Iterator[str]:
    """Replace the matrix with an empty one."""
    views = [_comparison(catalogue), _cells(), _columns()]
    yield from (f"DROP VIEW IF EXISTS {view.name}" for view in views)
    yield "DROP SCHEMA IF EXISTS matrix CASCADE"
    yield "CREATE SCHEMA matrix"
    for table in (STATE, ROWS, CELLS, COLUMNS, FAMILIES):
        yield from table.statements()
    for view in views:
        yield from view.statements()


def column_rows(catalogue: Catalogue) -> list[tuple[int, str, str, str, str, str | None, str]]:
    return [
        (position, name, figure.key, figure.label, figure.kind, figure.unit or None, figure.meaning)
        for position, (name, figure) in enumerate(_figure_columns(catalogue), 1)
    ]


def _figure_columns(catalogue: Catalogue) -> list[tuple[str, Figure]]:
    return [(name, figure) for figure in catalogue.figures.values() for name in figure.columns]


def _meaning(figure: Figure, column: str) -> str:
    words = [figure.meaning or f"{figure.label}."]
    if figure.has_ends:
        words.append("Lower end." if column.endswith("_min") else "Upper end.")
    elif figure.kind == "spread" and not figure.derived:
        words.append("Typical, or the limit where none is printed.")
    if figure.unit:
        words.append(f"In {figure.unit}.")
    return " ".join(words)


def _comparison(catalogue: Catalogue) -> View:
    columns = [
        Shown("part", "s.part", _PART.meaning),
        Shown("vendor", "d.vendor", "The maker."),
        Shown("family", "d.family", "Kind of chip."),
    ]
    picks = []
    for name, figure in _figure_columns(catalogue):
        content = "display" if figure.kind == "list" else "value"
        picks.append(f'max(CASE WHEN column_name = {literal(name)} THEN {content} END) AS "{name}"')
        columns.append(Shown(name, f'c."{name}"', _meaning(figure, name)))
    columns += [
        Shown("revision", "d.revision", "The file's revision, as printed."),
        Shown("file", "s.file", _FILE.meaning),
        Shown("other_files", "s.other_files", "Files that cover the part too, and were not used."),
        Shown("stale", "d.stale", "The file is now unreadable; these are the figures of its last good content."),
    ]
    source = (
        "part_sources s JOIN documents d ON d.file = s.file LEFT JOIN "
        f"(SELECT part, {', '.join(picks)} FROM matrix.cells WHERE rank = 0 GROUP BY part) c ON c.part = s.part "
        "ORDER BY s.part"
    )
    return View("comparison", "One part, with one column for each compared figure.", columns, source)


def _cells() -> View:
    names = ["part", "file", *(name for name in CELL_FIELDS if name not in ("rank", "settings"))]
    source = "matrix.cells c JOIN matrix.columns k USING (column_name) WHERE c.rank = 0 ORDER BY c.part, k.position"
    meaning = "One filled cell of comparison, traced to the fact that gives it."
    return View("comparison_cells", meaning, CELLS.shown("c", *names), source)


def _columns() -> View:
    shown = COLUMNS.shown("k", *(column.name for column in COLUMNS.columns))
    return View("comparison_columns", COLUMNS.meaning, shown, "matrix.columns k ORDER BY k.position")
