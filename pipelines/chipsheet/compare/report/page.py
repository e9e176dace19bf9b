"""report.html: the matrix, with its script and style, in one file."""

from __future__ import annotations

import base64
import hashlib
import json
from collections.abc import Mapping, Sequence
from pathlib import Path
from string import Template
from typing import Any

from chipsheet.compare.grid import Grid, Row

ASSETS = Path(__file__).parent / "assets"
_SCRIPTS = ("dom.js", "source.js", "matrix.js", "plots.js", "part.js", "main.js")


def report_html(grids: Sequence[Grid], data_files: Mapping[str, str], titles: Mapping[str, str | None]) -> str:
    """`data_files` and `titles` are by datasheet file."""
    script = '"use strict";\n' + "\n".join(_asset(name) for name in _SCRIPTS)
    data = {"families": [_family(grid, data_files, titles) for grid in grids]}
    return Template(_asset("report.html")).substitute(
        style=_asset("report.css"),
        data=script_json(data),
        script=script,
        script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
    )


def script_json(value: Any) -> str:
    """JSON that no datasheet text can break out of, in a script element or file."""
    return json.dumps(value, separators=(",", ":"), allow_nan=False).replace("<", "\\u003c")


def _family(grid: Grid, data_files: Mapping[str, str], titles: Mapping[str, str | None]) -> dict[str, Any]:
    texts = [grid.texts(heading) for heading in grid.headings]
    rows = [
        {
            "part": row.part,
            "vendor": row.vendor or "",
            "title": titles[row.file] or "",
            "file": row.file,
            "revision": row.revision,
            "remark": row.remark,
            "data": data_files[row.file],
            "texts": [column[index] for column in texts],
            "values": [_values(row, heading.key) for heading in grid.headings],
        }
        for index, row in enumerate(grid.rows)
    ]
    figures = [heading._asdict() for heading in grid.headings]
    return {"key": grid.family, "title": grid.title, "figures": figures, "rows": rows, "notes": grid.legend(texts)}


def _values(row: Row, key: str) -> tuple[float | None, ...]:
    return row.entries[key].values if key in row.entries else ()


def _asset(name: str) -> str:
    return (ASSETS / name).read_text(encoding="utf-8")
