"""Ways of saving columns: ditto marks, bullets, and one Limit column whose unit says which limit it holds."""

import re
from dataclasses import replace

from chipsheet.extract.specs.boldface import OVER_TEMPERATURE
from chipsheet.extract.specs.header import Header
from chipsheet.extract.specs.row import LONE, PLACEHOLDER, Row, joined

_DITTOS = ("*", "✻", "✲", "✱", "∗")
_STATED_BOUND = re.compile(r" ?\(?\b(min|max)\b\.?\)?", re.I)
_MIN_AND_MAX = re.compile(r" ?\(?\bmin ?/ ?(?:\S+ )?max\b\)?", re.I)
_LOST_BULLET = re.compile(r"(?:^| )l$")  # its letter in a dingbat font
_PAIR = re.compile(r"([-+±]?[\d.]+) ?/ ?([-+±]?[\d.]+)")


def spelt_out(rows: list[Row], header: Header, has_bold_limits: bool) -> list[Row]:
    """`has_bold_limits`: the text says that bold limits hold over temperature."""
    rows = [_with_pairs_split(_with_dittos_filled(_with_bullets_noted(row))) for row in rows]
    return _with_limits_gathered(rows, has_bold_limits) if "limit" in header.bounds else rows


def _with_dittos_filled(row: Row) -> Row:
    values: dict[int, dict[str, str]] = {}
    for group, cells in sorted(row.values.items()):
        left = values.get(group - 1, {}) if group > 0 else {}
        values[group] = {bound: left.get(bound, text) if text in _DITTOS else text for bound, text in cells.items()}
    return replace(row, values=values)


def _with_limits_gathered(rows: list[Row], has_bold_limits: bool) -> list[Row]:
    """A typical value and the limits on the lines under it, as one row."""
    gathered: list[Row] = []
    open_rows: list[Row] = []  # the last parameter's, at room temperature and over the range
    for row in rows:
        versions = _by_temperature(row, has_bold_limits)
        if not (open_rows and _completes(versions[0], open_rows[0])):
            open_rows = []
        for index, version in enumerate(versions):
            if index < len(open_rows):
                _merge(version, open_rows[index])
            else:
                open_rows.append(version)
                gathered.append(version)
    return gathered


def _with_pairs_split(row: Row) -> Row:
    """2.35/5.25 under V min/max."""
    pairs = {group: _PAIR.fullmatch(text) for group, cells in row.values.items() for text in cells.values()}
    is_lone = all(set(cells) <= {LONE, "limit"} for cells in row.values.values())
    if not (is_lone and _MIN_AND_MAX.search(row.unit) and all(pairs.values())):
        return row
    values = {group: {"min": pair[1], "max": pair[2]} for group, pair in pairs.items() if pair}
    return replace(row, values=values, unit=_MIN_AND_MAX.sub("", row.unit))


def _by_temperature(row: Row, has_bold_limits: bool) -> list[Row]:
    """The row with its limits under min or max. Of 4.80/4.75, the second holds over the temperature range."""
    stated = _STATED_BOUND.findall(row.unit)
    if len(stated) != 1:
        return [row]
    bound = stated[0].lower()
    room = replace(row, values={}, bold=set(), unit=_STATED_BOUND.sub("", row.unit))
    hot = replace(room, values={}, bold=set(), conditions=joined(row.conditions, OVER_TEMPERATURE, separator=", "))
    for group, cells in row.values.items():
        room.values[group] = {bound if own == "limit" else own: text for own, text in cells.items()}
        room.bold |= {(group, bound if own == "limit" else own) for at, own in row.bold if at == group}
        pair = _PAIR.fullmatch(cells.get("limit", ""))
        if pair and not has_bold_limits:
            room.problem = f"nothing says what tells the two limits in '{pair.group()}' apart"
        elif pair:
            room.values[group][bound], hot.values[group] = pair[1], {bound: pair[2]}
            hot.bold.add((group, bound))
    return [room, hot] if hot.values else [room]


def _completes(row: Row, above: Row) -> bool:
    is_same = (row.name, row.symbol, row.unit) == (above.name, above.symbol, above.unit)
    filled = [
        {
            (group, bound)
            for group, cells in each.values.items()
            for bound in cells
            if not PLACEHOLDER.fullmatch(cells[bound])
        }
        for each in (row, above)
    ]
    is_limits = all(bound in ("min", "max") for _, bound in filled[0])
    return is_same and row.conditions in ("", above.conditions) and is_limits and filled[0].isdisjoint(filled[1])


def _merge(row: Row, into: Row) -> None:
    for group, cells in row.values.items():
        into.values.setdefault(group, {}).update(
            {b: text for b, text in cells.items() if not PLACEHOLDER.fullmatch(text)}
        )
    into.bold |= row.bold
    into.problem = into.problem or row.problem
    into.source_text = joined(into.source_text, row.source_text, separator=" | ")
    if into.place.box and row.place.box:
        into.place = into.place._replace(box=into.place.box.union(row.place.box))


def _with_bullets_noted(row: Row) -> Row:
    """A bullet that has no column of its own stands before the first value, or after the conditions."""
    row = replace(row, conditions=_LOST_BULLET.sub(" ●", row.conditions))
    texts = [row.conditions, *(text for cells in row.values.values() for text in cells.values())]
    if not any("●" in text for text in texts):
        return row
    values = {group: {bound: text.strip("● ") for bound, text in cells.items()} for group, cells in row.values.items()}
    conditions = " ".join(row.conditions.replace("●", "").split()).strip(", ")
    return replace(row, values=values, conditions=conditions, notes=joined(row.notes, "●"))
