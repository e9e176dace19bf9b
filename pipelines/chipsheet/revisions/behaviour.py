"""What differs between the models that two revisions give."""

from __future__ import annotations

import json
from collections.abc import Iterator
from difflib import SequenceMatcher
from itertools import zip_longest
from typing import Any, NamedTuple

from chipsheet.facts import Extraction
from chipsheet.models import describe
from chipsheet.sim.behaviour import to_json

# Where a constant is printed, and prose about it, are not behaviour.
_NOT_BEHAVIOUR = ("source", "notes", "file", "format", "description")
_NAMING = ("name", "kind", "quantity", "block", "pin", "gain")


class ModelChange(NamedTuple):
    path: str  # as in models.behaviour
    old: str | None
    new: str | None


def model_changes(part: str, old: Extraction, new: Extraction) -> list[ModelChange]:
    """Both models are derived now, so that a better deriver is not taken for a change."""
    return list(changes("", _behaviour(part, old), _behaviour(part, new)))


def changes(path: str, old: Any, new: Any) -> Iterator[ModelChange]:
    if isinstance(old, dict) and isinstance(new, dict):
        for key in {**old, **new}:
            yield from changes(f"{path}.{key}".lstrip("."), old.get(key), new.get(key))
    elif _is_blocks(old) and _is_blocks(new):
        for position, before, after in _aligned(old or [], new or []):
            yield from changes(f"{path}[{_label(after or before, position)}]", before, after)
    elif old != new:
        yield ModelChange(path, _text(old), _text(new))


def _behaviour(part: str, extraction: Extraction) -> dict[str, Any]:
    behaviour, _ = describe(part, extraction)
    return dict(json.loads(to_json(behaviour), object_hook=_without_citations))


def _without_citations(block: dict[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in block.items() if key not in _NOT_BEHAVIOUR}


def _is_blocks(value: Any) -> bool:
    return value is None or (isinstance(value, list) and all(isinstance(item, dict) for item in value))


def _aligned(old: list[Any], new: list[Any]) -> Iterator[tuple[int, Any, Any]]:
    """Pairs by name, so that one block more does not make all that follow it look changed."""
    before, after = ([_label(block, 0) for block in blocks] for blocks in (old, new))
    matcher = SequenceMatcher(None, before, after, autojunk=False)
    for kind, old_start, old_end, new_start, new_end in matcher.get_opcodes():
        gone, come = old[old_start:old_end], new[new_start:new_end]
        pairs = zip(gone, come, strict=True) if kind == "equal" else zip_longest(gone, [None] * len(gone) + come)
        yield from ((position, *pair) for position, pair in enumerate(pairs, new_start))


def _label(block: dict[str, Any], position: int) -> str:
    return " ".join(str(block[key]) for key in _NAMING if key in block) or str(position)


def _text(value: Any) -> str | None:
    if isinstance(value, dict):
        return ", ".join(f"{key} {_nested(item)}" for key, item in value.items() if key not in _NAMING)
    if isinstance(value, list):
        return ", ".join(map(_nested, value))
    return None if value is None else f"{value:.10g}" if isinstance(value, float) else str(value)


def _nested(value: Any) -> str:
    return f"({_text(value)})" if isinstance(value, dict | list) else str(_text(value))
