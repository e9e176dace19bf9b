"""Digests of all that decides a build's result, apart from the datasheets."""

from __future__ import annotations

import hashlib
from functools import cache
from importlib.metadata import version
from pathlib import Path
from typing import Any

from chipsheet.vocabulary import Vocabulary

_PACKAGE = Path(__file__).parents[1]
_EXTRACTOR = ("read", "extract", "facts", "vocabulary", "store/records.py")
_AFTER_EXTRACTION = ("corrections", "validate", "store", "models", "sim", "compare", "build", "notation.py")
_EXTRACTOR_LIBRARIES = ("pypdfium2", "pint")


def digest(*values: Any) -> str:
    return hashlib.sha256(repr(values).encode(errors="backslashreplace")).hexdigest()[:16]


def extractor_version(vocabulary: Vocabulary) -> str:
    """The same on every machine with the same Chipsheet, PDF library and vocabulary."""
    return digest(_sources(_EXTRACTOR), _libraries(), vocabulary.additions)


def code_version(vocabulary: Vocabulary) -> str:
    return digest(extractor_version(vocabulary), _sources(_AFTER_EXTRACTION))


@cache
def _libraries() -> list[str]:
    return [version(name) for name in _EXTRACTOR_LIBRARIES]


@cache
def _sources(names: tuple[str, ...]) -> str:
    total = hashlib.sha256()
    for name in names:
        root = _PACKAGE / name
        for path in [root] if root.is_file() else sorted(root.rglob("*"), key=Path.as_posix):
            if path.suffix in (".py", ".yaml", ".jinja"):
                total.update(path.read_bytes().replace(b"\r\n", b"\n"))
    return total.hexdigest()
