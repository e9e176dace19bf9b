"""Descriptions as plain data and JSON, for the warehouse and for users' overrides.

Defaults are left out. Where a field can hold several kinds of block, "block" names the kind in snake case.
In what is read, a bare number stands for a figure's typ, and a bare string for a list of one.
"""

import dataclasses
import difflib
import json
import math
import re
from collections.abc import Callable, Mapping
from functools import cache
from types import NoneType, UnionType
from typing import Any, TypeVar, Union, cast, get_args, get_origin, get_type_hints

from chipsheet.sim.behaviour.description import Behaviour
from chipsheet.sim.behaviour.figures import Figure, Source
from chipsheet.sim.errors import DescriptionError

FORMAT = 1
T = TypeVar("T")


def to_json(behaviour: Behaviour) -> str:
    return json.dumps({"format": FORMAT, **to_data(behaviour)}, allow_nan=False)


def from_json(text: str) -> Behaviour:
    try:
        data = json.loads(text)
    except ValueError as error:
        raise DescriptionError(f"the model description is not JSON: {error}") from None
    version = data.pop("format", None) if isinstance(data, dict) else None
    if version != FORMAT:
        raise DescriptionError(f"the model description has format {version!r}; this Chipsheet reads format {FORMAT}")
    return from_data(Behaviour, data)


def to_data(block: Any) -> dict[str, Any]:
    """A description, or any block of one, as dicts, lists and scalars."""
    hints = _hints(type(block))
    return {name: _encode(value, hints[name]) for name, value in given_fields(block)}


def from_data(
    kind: type[T], data: object, *, source: Source | None = None, number: Callable[[str], float] = float
) -> T:
    """Read a block. source is given to whatever names none; number reads text such as '1.5 ms'."""
    return cast(T, _Decoder(source, number).decode(kind, data, ""))


def override(
    behaviour: Behaviour, data: Mapping[str, object], *, source: Source, number: Callable[[str], float] = float
) -> Behaviour:
    """The description with the top-level fields in data replaced."""
    return dataclasses.replace(behaviour, **_Decoder(source, number).fields(Behaviour, data, ""))


def given_fields(block: Any) -> list[tuple[str, Any]]:
    """The fields of a block that differ from their defaults."""
    return [(name, value) for name, default in _defaults(type(block)) if (value := getattr(block, name)) != default]


def block_name(kind: type) -> str:
    return re.sub(r"(?<=.)(?=[A-Z])", "_", kind.__name__).lower()


_hints: Callable[[type], dict[str, Any]] = cache(get_type_hints)


def _field_defaults(kind: type) -> list[tuple[str, Any]]:
    return [(field.name, field.default) for field in dataclasses.fields(kind)]


_defaults: Callable[[type], list[tuple[str, Any]]] = cache(_field_defaults)


@cache
def _options(hint: Any) -> tuple[Any, ...]:
    return get_args(hint) if get_origin(hint) in (Union, UnionType) else (hint,)


@cache
def _blocks(hint: Any) -> list[Any]:
    return [option for option in _options(hint) if dataclasses.is_dataclass(option)]


def _encode(value: Any, hint: Any) -> Any:
    if isinstance(value, tuple):
        item = next(get_args(option)[0] for option in _options(hint) if get_origin(option) is tuple)
        return [_encode(each, item) for each in value]
    if dataclasses.is_dataclass(value):
        tag = {"block": block_name(type(value))} if len(_blocks(hint)) > 1 else {}
        return tag | to_data(value)
    return value


def _error(path: str, problem: str) -> DescriptionError:
    return DescriptionError(f"{path.lstrip('.') or 'model'}: {problem}")


@dataclasses.dataclass
class _Decoder:
    source: Source | None
    number: Callable[[str], float]

    def decode(self, hint: Any, data: Any, path: str) -> Any:
        options = _options(hint)
        if data is None and NoneType in options:
            return None
        if blocks := _blocks(hint):
            return self._block(blocks, data, path)
        first = options[0]
        if first in (float, int, str, bool):
            return self._scalar(options, data, path)
        if get_origin(first) is tuple:
            items = [data] if isinstance(data, str | Mapping) else data
            if not isinstance(items, list | tuple):
                raise _error(path, f"expected a list, found {data!r}")
            return tuple(self.decode(get_args(first)[0], item, f"{path}[{n}]") for n, item in enumerate(items))
        if data not in get_args(first):  # all that is left is a Literal
            raise _error(path, f"expected one of {', '.join(get_args(first))}; found {data!r}")
        return data

    def fields(self, kind: type, data: Mapping[str, object], path: str) -> dict[str, Any]:
        hints = _hints(kind)
        for key in data:
            if key not in hints:
                close = difflib.get_close_matches(str(key), hints, n=1)
                advice = f"did you mean {close[0]}?" if close else f"the keys are {', '.join(hints)}"
                raise _error(path, f"unknown key {key!r}; {advice}")
        return {key: self.decode(hints[key], value, f"{path}.{key}") for key, value in data.items()}

    def _block(self, blocks: list[Any], data: Any, path: str) -> Any:
        if blocks == [Figure] and not isinstance(data, Mapping):
            data = {"typ": data}
        if not isinstance(data, Mapping):
            raise _error(path, f"expected keys and values, found {data!r}")
        kind = self._kind(blocks, data, path)
        values = self.fields(kind, {key: value for key, value in data.items() if key != "block"}, path)
        if self.source is not None and "source" in _hints(kind):
            values.setdefault("source", self.source)
        required = (name for name, default in _defaults(kind) if default is dataclasses.MISSING)
        if missing := [name for name in required if name not in values]:
            raise _error(path, f"{block_name(kind)} needs {', '.join(missing)}")
        try:
            return kind(**values)
        except ValueError as error:
            raise _error(path, str(error)) from None

    @staticmethod
    def _kind(blocks: list[Any], data: Mapping[str, Any], path: str) -> Any:
        """The block that data names, or else the only one that has all its keys."""
        if "block" in data:
            fitting = [kind for kind in blocks if block_name(kind) == data["block"]]
        else:
            fitting = [kind for kind in blocks if len(blocks) == 1 or data.keys() <= _hints(kind).keys()]
        if len(fitting) != 1:
            raise _error(path, f"'block' must be one of {', '.join(map(block_name, blocks))}")
        return fitting[0]

    def _scalar(self, options: tuple[Any, ...], data: Any, path: str) -> Any:
        if float in options and type(data) in (int, float, str):
            try:
                value = self.number(data) if isinstance(data, str) else float(data)
            except (ValueError, OverflowError):
                value = math.nan
            if math.isfinite(value):
                return value
        if type(data) in options and not isinstance(data, float):
            return data
        wanted = {float: "a number", int: "a whole number", str: "text", bool: "true or false"}[options[0]]
        raise _error(path, f"expected {wanted}, found {data!r}")
