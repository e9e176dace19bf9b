"""The words that datasheets use: one YAML file for each topic, which a workspace can extend."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

import yaml

FOLDER = Path(__file__).parent
T = TypeVar("T")


class Vocabulary:
    """Built-in topics with a user's additions, each a mapping from topic name to more of the same shape."""

    def __init__(self, additions: Sequence[Mapping[str, Any]] = ()) -> None:
        self.additions = list(additions)
        self._compiled: dict[Callable[[Vocabulary], Any], Any] = {}

    def topic(self, name: str) -> Any:
        """The content of `<name>.yaml`, with the additions merged in."""
        content = _built_in(name)
        for addition in self.additions:
            if name in addition:
                content = _merged(content, addition[name])
        return content

    def compiled(self, build: Callable[[Vocabulary], T]) -> T:
        """`build(self)`, made once: for the patterns and look-up tables that a module derives from a topic."""
        if build not in self._compiled:
            self._compiled[build] = build(self)
        result: T = self._compiled[build]
        return result

    def __reduce__(self) -> tuple[Any, ...]:
        return Vocabulary, (self.additions,)


def topics() -> list[str]:
    return sorted(path.stem for path in FOLDER.glob("*.yaml"))


@cache
def _built_in(name: str) -> Any:
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    return yaml.load((FOLDER / f"{name}.yaml").read_text(encoding="utf-8"), loader)


def _merged(base: Any, extra: Any) -> Any:
    """The user's entries go first, so that they win where order decides."""
    if isinstance(base, dict) and isinstance(extra, dict):
        new = {key: value for key, value in extra.items() if key not in base}
        return new | {key: _merged(value, extra[key]) if key in extra else value for key, value in base.items()}
    if isinstance(base, list):
        return [*(extra if isinstance(extra, list) else [extra]), *base]
    return extra
