"""Which rows of a converted table belong together, now that its rules and indents are gone."""

import re
from difflib import SequenceMatcher
from itertools import groupby, pairwise, takewhile

from chipsheet.extract.phrases import words_of
from chipsheet.extract.specs.row import Row, joined, without_conditions
from chipsheet.extract.specs.words import SpecWords
from chipsheet.extract.units import parse_unit
from chipsheet.vocabulary import Vocabulary

_NOTE = re.compile(r"\(Notes? [^()]*\)")
_TOKEN = re.compile(r"[^\W\d]+|\d+|[=<>≤≥]")
_PART_NUMBER = re.compile(r"[A-Z]{2,5}\d{3,}[\w-]*")
_QUALIFIER = re.compile(r"(?:Before|After|With|Without|At) |[\d.]+ ?[kMG]?Hz\b|\d/\d$|(?:No|Full) (?:\S+ ){0,2}Load$")
_PORT = re.compile(r"(?:Input|Output)(?: \(S\d\d\))?")
_CONDITION = re.compile(r"\w+ [=<>≤≥]")
_LONGEST_COMPARED = 200
_CLEARLY_CLOSER = 0.15


def join_wrapped_names(rows: list[Row]) -> None:
    """A name of two lines, merged over two rows, comes out with a line on each and its symbol and unit on either."""
    for upper, lower in pairwise(rows):
        if not all(row.name and row.conditions and row.has_values for row in (upper, lower)):
            continue
        rest = _NOTE.sub("", lower.name).strip()
        is_fragment = not rest or (rest != lower.name and " " not in rest and bool(upper.symbol) != bool(lower.symbol))
        if is_fragment and upper.name != lower.name and not (upper.unit and lower.unit and rest):
            upper.name = lower.name = joined(upper.name, lower.name)
            upper.symbol, lower.symbol = upper.symbol or lower.symbol, lower.symbol or upper.symbol


def place_nameless_rows(rows: list[Row]) -> None:
    """Where merged names stand in the middle of their rows, a nameless row may belong to the name below it."""
    _name_by_symbol(rows)
    runs = [list(run) for _, run in groupby(range(len(rows)), lambda index: _is_nameless(rows[index]))]
    runs = [run for run in runs if _is_nameless(rows[run[0]]) and run[-1] + 1 < len(rows)]
    if not (_repeats_names(rows) or any(_follows_heading(rows, run[0]) for run in runs)):
        return
    for run in runs:
        below, nameless = rows[run[-1] + 1], rows[run[0] : run[-1] + 1]
        if not (run[0] and below.has_values and below.name and below.conditions):
            continue
        if _follows_heading(rows, run[0]):
            _give(nameless, below)
        elif rows[run[0] - 1].has_values and not rows[run[0] - 1].conditions.endswith(("=", ",")):
            trailing = len(list(takewhile(_is_nameless, rows[run[-1] + 2 :])))
            _divide(nameless, rows[run[0] - 1], below, trailing)


def _is_nameless(row: Row) -> bool:
    """One letter is the first line of a symbol whose subscript fell into the next row."""
    return row.has_values and bool(row.conditions) and not row.name and len(row.symbol) <= 1


def _repeats_names(rows: list[Row]) -> bool:
    """A converter that repeats merged cells leaves one blank only where it missed the merge."""
    return any(a.name and a.has_values and (a.name, a.symbol) == (b.name, b.symbol) for a, b in pairwise(rows))


def _follows_heading(rows: list[Row], index: int) -> bool:
    above = rows[index - 1]
    is_bare = index > 0 and not (above.has_values or above.symbol or above.conditions or above.unit)
    return is_bare and not rows[index].unit and sum(map(str.isupper, above.name)) > len(above.name) / 2


def _give(rows: list[Row], owner: Row) -> None:
    for row in rows:
        row.name, row.symbol = owner.name, owner.symbol


def _name_by_symbol(rows: list[Row]) -> None:
    """A nameless row that has the symbol of the row below, and not of the row above, has that row's name too."""
    for index in reversed(range(1, len(rows) - 1)):
        above, row, below = rows[index - 1 : index + 2]
        is_own_symbol = len(row.symbol) > 1 and not above.symbol.endswith("/")  # not the rest of a wrapped ratio
        if row.has_values and not row.name and is_own_symbol and above.symbol != row.symbol == below.symbol:
            row.name = below.name


def _divide(nameless: list[Row], above: Row, below: Row, trailing: int) -> None:
    """A centred name has about as many rows above it as below. Their conditions tell whose they are."""
    leanings = [_likeness(row, below) - _likeness(row, above) for row in nameless]
    reach = min(len(nameless), trailing + 1)
    moved = len(list(takewhile(lambda leaning: leaning > _CLEARLY_CLOSER, reversed(leanings[-reach:]))))
    kept = len(nameless) - moved
    if any(row.unit and below.unit and row.unit != below.unit for row in nameless[kept:]):
        return
    _give(nameless[kept:], below)
    is_open = kept > 0 and trailing > 0 and leanings[kept - 1] > -_CLEARLY_CLOSER
    if is_open and above.unit and below.unit and above.unit != below.unit:
        for row in takewhile(lambda row: not row.unit, reversed(nameless[:kept])):
            row.problem = "it has no name or unit, and could belong to the row above or the row below"


def _likeness(row: Row, other: Row) -> float:
    """The start of the other's conditions may be a merged cell too, so their end is compared as well."""
    own, others = (_TOKEN.findall(_NOTE.sub("", r.conditions)[:_LONGEST_COMPARED].lower()) for r in (row, other))
    return max(SequenceMatcher(None, own, part).ratio() for part in (others, others[-len(own) :])) if own else 0


def name_children(rows: list[Row], vocabulary: Vocabulary) -> None:
    """Rows that were indented under a name without values take that name, if theirs says nothing alone."""
    words = vocabulary.compiled(SpecWords)
    parent: Row | None = None
    for row in rows:
        if not row.has_values:
            parent = row if row.name and not row.symbol and not _PART_NUMBER.match(row.name) else None
        elif parent and row.name and not words.dependent_names.found_in(words_of(row.name)):
            if row.symbol or not _is_child(row, parent, vocabulary):
                parent = None
            elif without_conditions(row.name) and not _CONDITION.match(row.name):
                row.name = joined(parent.name, row.name)
            else:
                row.name = f"{parent.name} ({row.name})"


def _is_child(row: Row, parent: Row, vocabulary: Vocabulary) -> bool:
    if _PART_NUMBER.fullmatch(row.name) or _QUALIFIER.match(row.name) or _CONDITION.match(row.name):
        return True
    if _PORT.fullmatch(row.name) and row.unit == "dB":
        return True
    words = vocabulary.compiled(SpecWords)
    wanted = words.dimension(parent.name)
    if wanted is None or parent.name.split("(")[0].isupper() or words.dimension(row.name):
        return False
    unit = parse_unit(row.unit, vocabulary)
    return unit is not None and unit.name == wanted
