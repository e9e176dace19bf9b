"""The matrix as people read it: one table for each family, with unlike conditions marked."""

from __future__ import annotations

import difflib
import re
from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace
from itertools import combinations
from typing import TYPE_CHECKING, NamedTuple

from chipsheet.compare.cells import Setting, parse_settings
from chipsheet.compare.evidence import is_among
from chipsheet.compare.figures import OTHER_FAMILY
from chipsheet.compare.wording import setting_text, span
from chipsheet.errors import ChipsheetError

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection

# 3.5 V and 3.6 V, or 25 °C and 27 °C, are the same condition for a comparison.
_SAME_WITHIN = 0.1
_MARKS = {"prose": "*", "correction": "†"}
_TIMES = re.compile(r"\*(?=[\w(])")  # in 0.7*VDD, which is no mark
_LEGEND = {
    "(≤": "Measured figures are typical, with limits in brackets. ≤ and ≥ are limits.",
    "@": "@ gives the stated test conditions, where they differ between parts.",
    "(at best)": "(at best): the datasheet omits a loss, which the model takes as zero.",
    "*": "* from the prose, not from a table.",
    "†": "† corrected in specs/.",
}


class Heading(NamedTuple):
    key: str
    label: str
    kind: str
    unit: str | None
    meaning: str


class Entry(NamedTuple):
    """One figure of one part. `values` has one number, or the two ends of a range."""

    text: str
    values: tuple[float | None, ...]
    settings: tuple[Setting, ...]
    load: str | None  # of a simulation


@dataclass
class Row:
    part: str
    vendor: str | None
    family: str | None
    file: str
    revision: str | None
    other_files: list[str] | None
    stale: bool
    entries: dict[str, Entry] = field(default_factory=dict)
    stands_for: list[str] = field(default_factory=list)

    @property
    def remark(self) -> str | None:
        remarks = [f"the same figures hold for {', '.join(self.stands_for)}"] if self.stands_for else []
        if self.other_files:
            revision = f" (revision {self.revision})" if self.revision else ""
            remarks.append(f"from {self.file}{revision}, the newest; also covered by {', '.join(self.other_files)}")
        if self.stale:
            remarks.append(f"stale: {self.file} can no longer be read")
        return f"{self.part}: {'; '.join(remarks)}." if remarks else None


@dataclass
class Grid:
    family: str
    headings: list[Heading]
    rows: list[Row]

    @property
    def title(self) -> str:
        return {"led_driver": "LED driver", "op_amp": "Op-amp"}.get(self.family) or _sentence(self.family)

    def folded(self) -> Grid:
        """With one row for the part numbers of a file that have the same figures."""
        rows: dict[tuple[object, ...], Row] = {}
        for row in self.rows:
            first = rows.setdefault((row.file, *sorted(row.entries.items())), replace(row, stands_for=[]))
            first.stands_for += [row.part] * (first.part != row.part)
        return replace(self, rows=list(rows.values()))

    def texts(self, heading: Heading) -> list[str]:
        """One figure for every part, with the conditions that set them apart."""
        entries = [row.entries.get(heading.key) for row in self.rows]
        unlike = unlike_conditions([entry.settings for entry in entries if entry])
        return [entry.text + condition_mark(entry.settings, unlike) if entry else "" for entry in entries]

    def notes(self, texts: Sequence[Sequence[str]]) -> list[str]:
        return self.legend(texts) + [remark for row in self.rows if (remark := row.remark)]

    def legend(self, texts: Sequence[Sequence[str]]) -> list[str]:
        """What a reader of these texts needs to know."""
        shown = _TIMES.sub("", "\n".join(text for column in texts for text in column))
        notes = [note for mark, note in _LEGEND.items() if mark in shown or (mark == "(≤" and "≥" in shown)]
        loads = {(h.label, e.load) for h in self.headings for r in self.rows if (e := r.entries.get(h.key)) and e.load}
        for load in sorted({load for _, load in loads}):
            labels = " and ".join(f"'{h.label}'" for h in self.headings if (h.label, load) in loads)
            notes.append(f"{labels}: from the models, typical, with {load}.")
        return notes


class Piece(NamedTuple):
    """As much of a cell as a table shows."""

    column_name: str
    value: float | None
    display: str
    origin: str
    settings: str
    conditions: str | None
    bound: str | None


def load_grids(db: DuckDBPyConnection, parts: Sequence[str] = ()) -> list[Grid]:
    """A grid for each family; or, if parts are named, one grid of those in that order."""
    headings, families, rows = load_headings(db), _families(db), load_rows(db, parts)
    by_family: dict[str, list[Row]] = defaultdict(list)
    for row in rows:
        by_family[row.family or OTHER_FAMILY].append(row)

    def grid(title: str, members: list[Row], present: Collection[str]) -> Grid:
        keys = dict.fromkeys(key for name in present for key in families.get(name, families[OTHER_FAMILY]))
        filled = {key for row in members for key in row.entries}
        return Grid(title, [headings[key] for key in keys if key in filled], members)

    if parts:
        return [grid(next(iter(by_family)) if len(by_family) == 1 else "mixed", rows, by_family)]
    order = [name for name in families if name != OTHER_FAMILY]
    order += [*sorted(by_family.keys() - families.keys()), OTHER_FAMILY]
    return [grid(name, by_family[name], [name]) for name in order if name in by_family]


def load_headings(db: DuckDBPyConnection) -> dict[str, Heading]:
    query = "SELECT figure, label, kind, unit, meaning FROM comparison_columns"
    return {key: Heading(key, *rest) for key, *rest in db.execute(query).fetchall()}


def load_rows(db: DuckDBPyConnection, parts: Sequence[str] = ()) -> list[Row]:
    chosen = is_among("part", parts) if parts else "true"
    query = f"""
        SELECT s.part, vendor, family, file, revision, other_files, stale
        FROM (FROM part_sources WHERE {chosen}) AS s JOIN documents USING (file) ORDER BY s.part
    """
    rows = {part: Row(part, *rest) for part, *rest in db.execute(query).fetchall()}
    pieces: dict[tuple[str, str], list[Piece]] = defaultdict(list)
    query = f"SELECT part, figure, {', '.join(Piece._fields)} FROM matrix.cells WHERE rank = 0 AND {chosen}"
    for part, figure, *rest in db.execute(query).fetchall():
        pieces[part, figure].append(Piece(*rest))
    headings = load_headings(db)
    for (part, figure), found in pieces.items():
        rows[part].entries[figure] = make_entry(headings[figure], found)
    return [rows[part] for part in parts] if parts else list(rows.values())


def make_entry(heading: Heading, pieces: Sequence[Piece]) -> Entry:
    first = pieces[0]
    mark = "".join(sorted({_MARKS.get(piece.origin, "") for piece in pieces}))
    if heading.kind not in ("range", "choice"):
        load = first.conditions if first.origin == "simulation" else None
        return Entry(first.display + mark, (first.value,), parse_settings(first.settings), load)
    ends = {piece.column_name[-3:]: piece.value for piece in pieces}
    low, high = ends.get("min"), ends.get("max")
    text = span(low, high, heading.unit)
    if low != high and all(piece.bound == "typ" for piece in pieces):
        text += " (fixed)"
    return Entry(text + mark, (low, high), (), None)


def resolve_parts(db: DuckDBPyConnection, names: Sequence[str]) -> list[str]:
    """The part numbers as the warehouse spells them. Case does not matter."""
    known = [part for (part,) in db.execute("SELECT part FROM part_sources").fetchall()]
    spellings = {part.upper(): part for part in known} | {part: part for part in known}
    resolved = []
    for name in names:
        if not (part := spellings.get(name) or spellings.get(name.upper())):
            near = _parts_meant(name.upper(), known)
            advice = f"did you mean {' or '.join(near)}?" if near else "`chipsheet compare` lists the parts"
            raise ChipsheetError(f"the warehouse has no part {name!r}; {advice}")
        resolved.append(part)
    return list(dict.fromkeys(resolved))


def _parts_meant(name: str, known: Sequence[str]) -> list[str]:
    """The name may be the start of a part number, an order number or file name that starts with one, or a slip."""
    longer = [part for part in known if part.upper().startswith(name)][:3]
    shorter = sorted((part for part in known if name.startswith(part.upper())), key=len)[-1:]
    return longer or shorter or difflib.get_close_matches(name, known, 3)


def unlike_conditions(all_settings: Sequence[Sequence[Setting]]) -> list[str]:
    """The quantities under which these figures were not all taken alike."""
    stated: dict[str, set[Setting]] = defaultdict(set)
    for settings in all_settings:
        for setting in settings:
            stated[setting.quantity].add(setting)
    unlike = [name for name, found in stated.items() if not all(_alike(*pair) for pair in combinations(found, 2))]
    # A pump's mode matters so much that its absence is a difference too.
    if "MODE" in stated and not all(any(s.quantity == "MODE" for s in settings) for settings in all_settings):
        unlike.append("MODE")
    return list(dict.fromkeys(unlike))


def condition_mark(settings: Sequence[Setting], unlike: Sequence[str]) -> str:
    texts = [setting_text(setting) for setting in settings if setting.quantity in unlike]
    return f" @{', '.join(texts)}" if texts else ""


def _alike(one: Setting, other: Setting) -> bool:
    ends = [(abs(s.low or 0), abs(s.high) if s.high is not None else float("inf")) for s in (one, other)]
    if one.quantity == "VIN":
        # A figure that holds over a range of supplies holds for any supply in it.
        return max(min(pair) for pair in ends) <= min(max(pair) for pair in ends) * (1 + _SAME_WITHIN)
    return all(a == b or abs(a - b) <= _SAME_WITHIN * min(a, b) for a, b in zip(*ends, strict=True))


def _families(db: DuckDBPyConnection) -> dict[str, list[str]]:
    return dict(db.execute("SELECT family, figures FROM matrix.families ORDER BY position").fetchall())


def _sentence(key: str) -> str:
    return key.replace("_", " ").capitalize()
