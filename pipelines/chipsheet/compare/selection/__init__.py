"""Which parts meet a set of requirements, and why."""

from __future__ import annotations

import difflib
import math
import re
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from chipsheet.compare.figures import catalogue
from chipsheet.compare.selection.requirements import parse_requirements
from chipsheet.compare.selection.verdicts import Result, judge
from chipsheet.errors import ChipsheetError
from chipsheet.specs_folder import SUFFIXES, load_specs, load_specs_file
from chipsheet.store.connection import open_published
from chipsheet.workspace import Workspace

if TYPE_CHECKING:
    from pandas import DataFrame

SUMMARY_COLUMNS = ("part", "verdict", "typical", "reason", "file")
_QUOTING = (
    "quote a comparison or a phrase, as in 'channels>=6' or 'works from 3 V to 4.2 V': "
    "the shell splits at spaces, and takes >=6 for writing to a file named =6"
)


def select(*requirements: str | Iterable[str], workspace: str | Path = ".", vf: float | None = None) -> DataFrame:
    """One row for each part: its verdict, the reason, and the deciding value of each figure.

    A requirement is text such as "led_current>=25mA", the name of a set in specs/, or the path of such a file.
    `vf` is the LEDs' forward voltage, for requirements on modelled figures.
    """
    import pandas

    texts = [text for each in requirements for text in ([each] if isinstance(each, str | Path) else each)]
    results = select_parts(map(str, texts), Workspace.at(workspace), vf)
    rows = [{name: getattr(result, name) for name in SUMMARY_COLUMNS} | _values(result) for result in results]
    return pandas.DataFrame(rows) if rows else pandas.DataFrame(columns=list(SUMMARY_COLUMNS))


def select_parts(texts: Iterable[str], workspace: Workspace, forward_voltage: float | None = None) -> list[Result]:
    if forward_voltage is not None and not 0 < forward_voltage < math.inf:
        raise ChipsheetError(f"the LEDs' forward voltage must be above zero, not {forward_voltage}")
    with open_published(workspace) as db:
        specs = load_specs(workspace.specs)
        vocabulary = specs.vocabulary()
        expanded = [each for text in texts for each in _expanded(text, specs.requirements, workspace)]
        if not expanded:
            raise ChipsheetError("give at least one requirement, such as 'led_current>=25mA'")
        return judge(db, parse_requirements(expanded, vocabulary), catalogue(vocabulary), forward_voltage)


def _values(result: Result) -> dict[str, float | str | None]:
    return {
        each.figure: each.cell.display if each.cell and each.cell.value is None else each.value
        for each in result.checks
    }


def _expanded(text: str, sets: Mapping[str, Any], workspace: Workspace) -> Iterator[str]:
    if text in sets:
        yield from _members(text, sets[text])
    elif text.lower().endswith(SUFFIXES):
        yield from _from_file(text, workspace)
    elif re.fullmatch(r"[\w-]+", text):
        near = difflib.get_close_matches(text, sets, 1)
        advice = f"did you mean {near[0]}?" if near else _QUOTING
        raise ChipsheetError(f"{text!r} is not a requirement, nor the name of a set of them in specs/; {advice}")
    else:
        yield text


def _from_file(name: str, workspace: Workspace) -> Iterator[str]:
    paths = (folder / name for folder in (Path(), workspace.root, workspace.specs))
    if not (path := next((path for path in paths if path.is_file()), None)):
        raise ChipsheetError(f"there is no file {name}, here or in {workspace.specs}")
    sets = load_specs_file(path, name).get("requirements", {})
    if len(sets) != 1:
        advice = f"name one of {', '.join(map(str, sets))}" if sets else "it needs `requirements: {NAME: [...]}`"
        raise ChipsheetError(f"{name} has {len(sets)} sets of requirements; {advice}")
    yield from _members(*next(iter(sets.items())))


def _members(name: str, content: Any) -> Iterator[str]:
    """A list of requirements, or a mapping such as {channels: '>= 6', supply_voltage: 3 V to 4.2 V}."""
    items = content if isinstance(content, list) else [content]
    for item in items:
        if isinstance(item, str):
            yield item
        elif isinstance(item, dict) and all(isinstance(value, str | int | float) for value in item.values()):
            yield from (f"{key}{'' if str(value)[:1] in '<>=!≥≤' else '='}{value}" for key, value in item.items())
        else:
            raise ChipsheetError(f"requirements.{name} must be a list of requirements, such as `- channels >= 6`")
