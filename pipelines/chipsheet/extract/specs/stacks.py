"""Rows from a PDF table, where one cell may hold several printed lines that each belong to their own values."""

import re
from dataclasses import dataclass

from chipsheet.extract.specs.alignment import Anchor, Piece, pieces_of, share_out
from chipsheet.extract.specs.header import Header
from chipsheet.extract.specs.names import Outline, outline_of
from chipsheet.extract.specs.row import LONE, Row
from chipsheet.read.document import Box, Cell, Table
from chipsheet.read.inline import plain
from chipsheet.read.leaders import is_unfinished

_SYMBOL = re.compile(r"[A-Za-z]?[VIT][A-Za-z(][\w()-]*")


@dataclass
class _Band:
    """The space between two rules, or the whole body of a table that has none."""

    rows: range
    anchors: list[Anchor]


def stacked_rows(table: Table, body: range, header: Header) -> list[Row]:
    if table.layout == "aligned":
        bands = [_Band(body, [])]
    else:
        bands = [_Band(range(row, row + 1), []) for row in body]
    for band in bands:
        band.anchors = _anchors(table, band, header)
    bands = _without_repeats(table, bands, header)
    filled = [band for band in bands if band.anchors]
    anchors = sum(len(band.anchors) for band in filled)
    names = sum(len(cell.lines) for index in header.having("name")[:1] for cell in _cells(table, body, index))
    # In a loose table the rules mark groups of parameters at most, so every name and unit has its own line.
    loose = table.layout == "aligned" or (anchors >= 2.2 * len(filled) and names >= 0.6 * anchors)
    rows: list[Row] = []
    for band in bands:
        rows += _band_rows(table, band, bands, header, loose) if band.anchors else _label_row(table, band, header)
    return rows


def _cells(table: Table, rows: range, column: int) -> list[Cell]:
    return list({id(cell): cell for row in rows if (cell := table.grid[row][column]).lines}.values())


def _anchors(table: Table, band: _Band, header: Header) -> list[Anchor]:
    """The printed lines of a band that hold values."""
    own: list[tuple[Piece, int, str]] = []
    shared: list[tuple[Piece, int, str]] = []
    seen: set[int] = set()
    for index in header.having("value"):
        for cell in _cells(table, band.rows, index):
            covered = header.under(cell)
            if (
                id(cell) in seen
                or covered[0].role in ("name", "symbol")
                or (covered[0].role != "value" and len(cell.text) > 12)
            ):
                continue
            seen.add(id(cell))
            if not (covered := [column for column in covered if column.role == "value"]):
                continue
            bounds = {column.bounds for column in covered}
            bound = "+".join(covered[0].bounds) if len(bounds) == 1 else LONE
            group = covered[0].group if len({column.group for column in covered}) == 1 else -1
            pieces = _whole_values(pieces_of([cell]))
            spans_bands = cell.row_span > 1 and table.layout != "aligned"
            if spans_bands and len(pieces) > 1:
                top, bottom = _extent(table, band.rows[0])
                pieces, spans_bands = [piece for piece in pieces if top < piece.y < bottom], False
            (shared if spans_bands else own).extend((piece, group, bound) for piece in pieces)
    anchors = _clustered(own or shared[:1], table, band, header)
    for piece, group, bound in shared:
        for anchor in anchors:
            anchor.values.setdefault(group, {})[bound] = piece.text
    return [anchor for anchor in anchors if len(anchors) == 1 or anchor.has_content or table.layout == "ruled"]


def _extent(table: Table, row: int) -> tuple[float, float]:
    boxes = [cell.place.box for cell in table.grid[row] if cell.place.box]
    return max(box.top for box in boxes), min(box.bottom for box in boxes)


def _whole_values(pieces: list[Piece]) -> list[Piece]:
    """Values that wrap, rejoined."""
    whole: list[Piece] = []
    for piece in pieces:
        if whole and piece.y - whole[-1].bottom < 1.4 * piece.height and _is_one_value(whole[-1].text, piece.text):
            whole[-1] = whole[-1].extended(piece)
        else:
            whole.append(piece)
    return whole


def _is_one_value(above: str, below: str) -> bool:
    is_open = above in ("±", "+/-") or (len(above) > 1 and (is_unfinished(above) or above[-1] in "×x*≤≥<>=/"))
    if is_open or above.count("(") > above.count(")") or below.startswith(("to ", "~", "×", "x ", "*", "or ", "(Note")):
        return True
    if _SYMBOL.search(above):
        return below[0] in "≤≥<>=" or (below[0] in "+-" and len(below) > 1 and not re.search(r"[\w)] ?[-+] ?\d", above))
    return bool(_SYMBOL.fullmatch(below)) and (above.endswith("%") or above.startswith("0."))


def _clustered(found: list[tuple[Piece, int, str]], table: Table, band: _Band, header: Header) -> list[Anchor]:
    counts: dict[tuple[int, str], int] = {}
    for _, group, bound in found:
        counts[group, bound] = counts.get((group, bound), 0) + 1
    stacked = any(
        len(cell.lines) > 1
        for role in ("unit", "symbol")
        for i in header.having(role)
        for cell in _cells(table, band.rows, i)
    )
    is_single = table.layout == "ruled" and max(counts.values(), default=0) == 1
    wraps = any(piece.bottom - piece.y > piece.height for piece, _, _ in found)
    spread = max((piece.y for piece, _, _ in found), default=0) - min((piece.y for piece, _, _ in found), default=0)
    reach = 0.45 if stacked or not is_single else 3 if wraps else 0.85
    anchors: list[Anchor] = []
    between: list[tuple[Piece, int, str]] = []
    for piece, group, bound in sorted(found, key=lambda item: (-counts[item[1], item[2]], item[0].y)):
        if is_single and anchors and spread < reach * piece.height:
            anchor: Anchor | None = anchors[0]
        else:
            anchor = next((a for a in anchors if abs(a.y - piece.y) < 0.36 * piece.height), None)
        is_centred = len(anchors) > 1 and anchors[0].y < piece.y < anchors[-1].y and table.layout == "ruled"
        if (
            anchor is None
            and is_centred
            and counts[group, bound] == 1
            and min(abs(a.y - piece.y) for a in anchors) < 0.8 * piece.height
        ):
            between.append((piece, group, bound))
            continue
        if anchor is None:
            anchor = Anchor(piece.y, piece.height, piece.row, {})
            anchors = sorted([*anchors, anchor], key=lambda other: other.y)
        anchor.values.setdefault(group, {})[bound] = piece.text
    for piece, group, bound in between:
        for anchor in anchors:
            anchor.values.setdefault(group, {})[bound] = piece.text
    return anchors


def _without_repeats(table: Table, bands: list[_Band], header: Header) -> list[_Band]:
    """Bands under one merged set of values are one row."""
    kept: list[_Band] = []
    for band in bands:
        row = band.rows[0] if band.rows else 0
        cells = [cell for index in header.having("value") for cell in _cells(table, band.rows, index)]
        is_repeat = kept and band.anchors and all(cell.row < row and len(cell.lines) == 1 for cell in cells)
        names = {
            cell.row
            for role in ("name", "symbol")
            for i in header.having(role)[:1]
            for cell in _cells(table, band.rows, i)
        }
        if is_repeat and row not in names and len(kept[-1].anchors) == 1:
            kept[-1].rows = range(kept[-1].rows[0], row + 1)
        else:
            kept.append(band)
    return kept


def _label_row(table: Table, band: _Band, header: Header) -> list[Row]:
    if not band.rows:
        return []
    row = Row(table.row_place(band.rows[0]), table.row_text(band.rows[0]), band.rows[0])
    seen: set[int] = set()
    for index, column in enumerate(header.columns):
        for cell in _cells(table, band.rows, index):
            if id(cell) not in seen and column.role != "value":
                seen.add(id(cell))
                is_banner = any(other.role == "value" for other in header.under(cell)) and cell.column == 0
                row.add("name" if is_banner else column.role, cell.text)
                if (box := cell.lines[0].box) and not is_banner:
                    row.indent = box.x0 if column.role == "name" and row.indent is None else row.indent
                    row.condition_indent = box.x0 if column.role == "condition" else row.condition_indent
    return [row]


def _band_rows(table: Table, band: _Band, bands: list[_Band], header: Header, loose: bool) -> list[Row]:
    rows = [_blank_row(table, anchor, len(band.anchors) > 1) for anchor in band.anchors]
    outline = Outline.flat(len(rows))
    seen: set[int] = set()
    order = sorted(range(len(header.columns)), key=lambda index: header.columns[index].role != "name")
    for index in order:
        column = header.columns[index]
        cells = [cell for cell in _cells(table, band.rows, index) if id(cell) not in seen]
        if column.role == "value" or not cells:
            continue
        cells = [cell for cell in cells if header.under(cell)[0] == column]
        seen.update(map(id, cells))
        if not cells:
            continue
        anchors = band.anchors
        spans_bands = table.layout == "ruled" and len(cells) == 1 and cells[0].row_span > len(band.rows)
        if spans_bands:
            covered = range(cells[0].row, cells[0].row + cells[0].row_span)
            anchors = [anchor for other in bands if other.rows[0] in covered for anchor in other.anchors] or anchors
        offset = next((i for i, anchor in enumerate(anchors) if anchor is band.anchors[0]), 0)
        pieces = pieces_of(cells, apart=column.role == "name")
        if column.role == "name" and not any(row.name for row in rows):
            lines = {role: _line_count(table, band, header, role) for role in ("symbol", "condition")}
            whole = outline_of(pieces, anchors, loose, spans_bands, lines)
            outline = whole.part(offset, len(rows))
            for row, entry in zip(rows, outline.entries, strict=True):
                row.name, row.group, row.indent = entry.name, entry.group, entry.indent
            continue
        texts = share_out(
            pieces_of(cells),
            anchors,
            Outline.flat(len(anchors)) if spans_bands else outline,
            column.role,
            loose,
            spans_bands,
        )
        for row, text in zip(rows, texts[offset:], strict=False):
            text = _with_heading(text, column.heading) if column.role == "condition" else text
            row.add(column.role, text)
            if column.role == "condition" and row.condition_indent is None:
                row.condition_indent = pieces[0].x0
    for row, anchor in zip(rows, band.anchors, strict=True):
        figures = [text for values in anchor.values.values() for text in values.values()]
        if len(rows) > 1 or table.layout == "aligned":
            row.source_text = " | ".join(filter(None, (row.symbol, row.name, row.conditions, *figures, row.unit)))
    return rows


def _with_heading(text: str, heading: str) -> str:
    """25°C under TA is TA = 25°C."""
    heading = plain(heading)
    return (
        f"{heading} = {text}"
        if heading.upper() in ("TA", "TJ", "VCC", "VDD") and text[:1] in tuple("+-0123456789") and len(text) > 1
        else text
    )


def _line_count(table: Table, band: _Band, header: Header, role: str) -> int:
    return max((len(pieces_of(_cells(table, band.rows, index))) for index in header.having(role)), default=0)


def _blank_row(table: Table, anchor: Anchor, is_stacked: bool) -> Row:
    place = table.row_place(anchor.row)
    whole = table.place.box
    if place.box and whole and place.box.top < anchor.y < place.box.bottom:
        top, bottom = (
            (anchor.y - 0.6 * anchor.height, anchor.y + 0.6 * anchor.height) if is_stacked else place.box[1::2]
        )
        place = place._replace(box=Box(whole.x0, top, whole.x1, bottom))
    return Row(place, table.row_text(anchor.row), anchor.row, values=anchor.values)
