"""A user's values as a fact's fields. Figures carry their unit, and go through the datasheets' own grammar."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import replace
from types import UnionType
from typing import Any, Literal, Union, get_args, get_origin, get_type_hints

from chipsheet.corrections.entries import KINDS, PLACE_KEYS, Correction
from chipsheet.errors import ChipsheetError
from chipsheet.extract.parameters import parameters
from chipsheet.extract.units import NO_UNIT, Unit, parse_unit
from chipsheet.extract.values import figure_unit, parse_value
from chipsheet.notation import BOUNDS
from chipsheet.read.inline import tidy
from chipsheet.specs_folder import refuse_unknown
from chipsheet.vocabulary import Vocabulary

_UNITS_OF_COLUMNS = {"current": "A", "resistance": "ohm"}


def resolved(correction: Correction, vocabulary: Vocabulary) -> Correction:
    """The correction with its values as they are stored. Raises ChipsheetError for one that cannot be."""

    def fields_of(key: str, given: Mapping[str, Any]) -> dict[str, Any]:
        try:
            return _fields(correction.table, given, vocabulary)
        except ValueError as error:
            raise ChipsheetError(f"{correction.name}: {key}: {error}") from error

    values = fields_of(correction.action, correction.values)
    if values.get("parameter"):
        refuse_unknown([values["parameter"]], parameters(vocabulary), f"{correction.name}: parameter")
    return replace(
        correction, row=fields_of("row", correction.row), was=fields_of("was", correction.was), values=values
    )


def _fields(table: str, given: Mapping[str, Any], vocabulary: Vocabulary) -> dict[str, Any]:
    hints = get_type_hints(KINDS[table]) | dict.fromkeys(PLACE_KEYS, int)
    values: dict[str, Any] = {}
    units = set()
    for name, value in given.items():
        if name in BOUNDS:
            values[name], values[f"{name}_expression"], unit = _figure(name, value, vocabulary)
            units |= {unit} if values[name] is not None else set()
        elif name in _UNITS_OF_COLUMNS and value is not None:
            values[name], _, unit = _figure(name, value, vocabulary)
            if unit != _UNITS_OF_COLUMNS[name]:
                raise ValueError(f"give {name} with its unit, a multiple of {_UNITS_OF_COLUMNS[name]}")
        else:
            values[name] = _typed(name, value, hints[name])
    if values.get("unit") and (parsed := parse_unit(values["unit"], vocabulary)) != Unit(
        values["unit"], NO_UNIT.factor
    ):
        raise ValueError(f"write the unit beside each figure, or give `unit` as {parsed.name if parsed else 'stored'}")
    if units and len(units | ({values["unit"]} if "unit" in values else set())) > 1:
        raise ValueError("min, typ and max must each be written with the same kind of unit")
    return values | {"unit": units.pop()} if units else values


def _figure(name: str, given: Any, vocabulary: Vocabulary) -> tuple[float | None, str | None, str | None]:
    """Number, expression and unit."""
    if given is None:
        return None, None, None
    if isinstance(given, int | float) and not isinstance(given, bool) and math.isfinite(given):
        return float(given), None, None
    value = parse_value(tidy(str(given)), vocabulary)
    if value is None or len(value.figures) != 1 or value.plus_minus:
        raise ValueError(f"{name} is `{given}`, not one figure such as `1.5 mA` or `VIN + 0.3`")
    figure = value.figures[0]
    unit = figure_unit(figure, vocabulary, None, None) if figure.unit_text else NO_UNIT
    if unit is None:
        raise ValueError(f"{name} has the unknown unit `{figure.unit_text}`")
    return None if figure.number is None else unit.scale(figure.number), figure.expression, unit.name or None


def _typed(name: str, value: Any, hint: Any) -> Any:
    options = get_args(hint) if get_origin(hint) in (Union, UnionType) else (hint,)
    kind = options[0]
    if value is None and len(options) > 1:
        return None
    if get_origin(kind) is Literal:
        if value not in get_args(kind):
            raise ValueError(f"{name} is `{value}`, not one of {', '.join(get_args(kind))}")
        return value
    if get_origin(kind) is tuple:
        return tuple(_typed(name, item, get_args(kind)[0]) for item in (value if isinstance(value, list) else [value]))
    if kind is str and isinstance(value, bool):
        raise ValueError(f"put {name} in quotes: YAML reads on, off, yes and no as true or false")
    if type(value) is kind or (type(value) is int and kind in (str, float)):
        return kind(value)
    expected = {str: "text in quotes", int: "a whole number", float: "a plain number", bool: "true or false"}[kind]
    raise ValueError(f"{name} is `{value}`, not {expected}")
