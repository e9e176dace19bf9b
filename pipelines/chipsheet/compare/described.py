"""Cells from what a document says about its part: its type and its packages."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from chipsheet.compare.cells import Cell
from chipsheet.compare.evidence import Evidence, Record
from chipsheet.compare.figures import Catalogue, Figure
from chipsheet.compare.modelled import gains
from chipsheet.extract.phrases import words_of
from chipsheet.notation import number, quantity


def part_type(figure: Figure, evidence: Evidence, catalogue: Catalogue) -> Cell | None:
    words = words_of(evidence.title or "")
    if names := [name for name, phrases in catalogue.types.items() if phrases.found_in(words)]:
        outranked = {other for name in names for other in catalogue.outranked_types.get(name, ())}
        text = ", ".join(name for name in names if name not in outranked)
        return Cell(figure=figure.key, column_name=figure.key, display=text, origin="title", source_text=evidence.title)
    pumped = gains(figure, evidence, catalogue)
    return pumped and replace(pumped, display="charge pump")


def package(figure: Figure, evidence: Evidence, catalogue: Catalogue) -> Cell | None:
    if not (offered := packages_of(evidence)):
        return None
    return _cell(figure, offered[0], ", ".join(dict.fromkeys(each.package for each in offered)))


def body(figure: Figure, evidence: Evidence, catalogue: Catalogue) -> Cell | None:
    smallest = _smallest(evidence)
    return _size_cell(figure, evidence, smallest, body_text(smallest)) if smallest and _area(smallest) else None


def area(figure: Figure, evidence: Evidence, catalogue: Catalogue) -> Cell | None:
    smallest = _smallest(evidence)
    if not (smallest and (size := _area(smallest))):
        return None
    return _size_cell(figure, evidence, smallest, quantity(size, "mm2"), value=size)


def height(figure: Figure, evidence: Evidence, catalogue: Catalogue) -> Cell | None:
    smallest = _smallest(evidence)
    if not (smallest and (size := smallest.height_mm)):
        return None
    return _size_cell(figure, evidence, smallest, quantity(size, "mm"), value=size, max=size, bound="max")


def packages_of(evidence: Evidence) -> list[Record]:
    return [each for each in evidence.packages if evidence.closeness(each) is not None]


def body_text(package: Record) -> str:
    return f"{number(package.length_mm)}x{number(package.width_mm)} mm" if _area(package) else ""


def _area(package: Record) -> float | None:
    return round(package.length_mm * package.width_mm, 4) if package.length_mm and package.width_mm else None


def _smallest(evidence: Evidence) -> Record | None:
    return min(packages_of(evidence), key=lambda each: _area(each) or float("inf"), default=None)


def _size_cell(figure: Figure, evidence: Evidence, package: Record, display: str, **values: Any) -> Cell:
    offered = packages_of(evidence)
    unsized = [each.package for each in offered if each is not package and not _area(each)]
    note = f"no size was read for {', '.join(unsized)}" if unsized else None
    display += f" ({package.package})" if len(offered) > 1 else ""
    return _cell(figure, package, display, note=note, open_ended=bool(unsized), **values)


def _cell(figure: Figure, package: Record, display: str, **values: Any) -> Cell:
    return Cell(
        figure=figure.key,
        column_name=figure.key,
        unit=figure.unit or None,
        display=display,
        origin="package",
        page=package.page,
        line=package.line,
        box=package.box,
        source_text=package.source_text or None,
        **values,
    )
