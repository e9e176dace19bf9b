"""Tables and views as declarations, from which their SQL and their comments follow."""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, NamedTuple

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection


class Column(NamedTuple):
    name: str
    type: str
    meaning: str
    default: Any = None  # for rows that were stored before the column existed


@dataclass(frozen=True)
class Table:
    name: str
    meaning: str
    columns: tuple[Column, ...]
    key: tuple[str, ...]
    references: tuple[Table, ...] = ()

    def statements(self) -> Iterator[str]:
        parts = [f"{quoted(column.name)} {column.type}" for column in self.columns]
        parts.append(f"PRIMARY KEY ({listed(self.key)})")
        parts += [f"FOREIGN KEY ({listed(t.key)}) REFERENCES {t.name} ({listed(t.key)})" for t in self.references]
        yield f"CREATE TABLE {self.name} ({', '.join(parts)})"
        yield from _comments("TABLE", self.name, self.meaning, self.columns)

    def insert(self, db: DuckDBPyConnection, rows: Sequence[Sequence[Any]]) -> None:
        """One statement for all rows. A column travels as JSON, which DuckDB reads far faster than Python values."""
        if rows:
            values = ", ".join(f"unnest(from_json_strict(?, '[\"{column.type}\"]'))" for column in self.columns)
            db.execute(f"INSERT INTO {self.name} SELECT {values}", [as_json(v) for v in zip(*rows, strict=True)])

    def shown(self, alias: str, *names: str) -> list[Shown]:
        """Columns of this table, for a view in which it is called `alias`."""
        meanings = {column.name: column.meaning for column in self.columns}
        return [Shown(name, f"{alias}.{quoted(name)}", meanings[name]) for name in names]


class Shown(NamedTuple):
    name: str
    expression: str
    meaning: str


@dataclass(frozen=True)
class View:
    name: str
    meaning: str
    columns: Sequence[Shown]
    source: str  # all that follows FROM

    def statements(self) -> Iterator[str]:
        columns = ", ".join(f"{column.expression} AS {quoted(column.name)}" for column in self.columns)
        yield f"CREATE VIEW {self.name} AS SELECT {columns} FROM {self.source}"
        yield from _comments("VIEW", self.name, self.meaning, self.columns)


def quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def listed(names: Iterable[str]) -> str:
    return ", ".join(map(quoted, names))


def literal(text: str) -> str:
    return "'" + text.replace("'", "''") + "'"


def among(column: str, numbers: Iterable[int]) -> str:
    """A condition on whole numbers, written out so that DuckDB can skip row groups."""
    return f"{column} IN ({', '.join(str(int(number)) for number in numbers) or 'NULL'})"


def as_json(value: Any) -> str:
    """A damaged PDF can give half of a surrogate pair, which is not UTF-8."""
    return json.dumps(value, ensure_ascii=False, separators=(",", ":")).encode(errors="replace").decode()


def _comments(kind: str, name: str, meaning: str, columns: Iterable[Column | Shown]) -> Iterator[str]:
    yield f"COMMENT ON {kind} {name} IS {literal(meaning)}"
    for column in columns:
        yield f"COMMENT ON COLUMN {name}.{quoted(column.name)} IS {literal(column.meaning)}"
