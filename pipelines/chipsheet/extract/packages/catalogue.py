"""The packages that a datasheet offers, each once, with the other facts renamed to match."""

from __future__ import annotations

from dataclasses import replace

from chipsheet.extract.packages.evidence import Evidence, gather_evidence
from chipsheet.extract.packages.names import Mention, find_mentions
from chipsheet.extract.sheet import Sheet
from chipsheet.facts.package import Dimension, OrderNumber, Package, Pin
from chipsheet.facts.specs import Spec


def extract_packages(sheet: Sheet) -> None:
    evidence = _with_pin_counts(sheet, gather_evidence(sheet))
    by_name: dict[str, list[Evidence]] = {}
    full_names = {item.mention.name: _full_names(sheet, item, evidence) for item in reversed(evidence)}
    for item in evidence:
        names = full_names[item.mention.name]
        if len(names) == 1:
            by_name.setdefault(names[0], []).append(item)
    _rename_facts(sheet, full_names, list(by_name))
    for name, items in by_name.items():
        package = _package(sheet, name, items)
        sheet.add(package)
        if not any(row.package in (name, None) for row in sheet.extraction.of(Dimension)):
            message = f"No dimension table was read for {name}; if the datasheet has a drawing, the figures are there."
            sheet.report("dimensions_missing", message, package.place, package.source_text, "info")


def _with_pin_counts(sheet: Sheet, evidence: list[Evidence]) -> list[Evidence]:
    """A style that is never printed with a pin count takes it from its pinout, if that is complete."""
    counted = {item.mention.style for item in evidence if item.mention.pin_count}
    styles = {item.mention.style for item in evidence}
    counts: dict[str, int] = {}
    for style in styles - counted:
        own = (style, None) if len(styles) == 1 else (style,)
        pins = [pin for pin in sheet.extraction.of(Pin) if pin.package in own and pin.number.isdecimal()]
        numbers = {int(pin.number) for pin in pins}
        is_one_pinout = len({pin.variants for pin in pins}) == 1
        # An odd number of pins on a two- or four-sided package means that the last is the exposed pad.
        is_plausible = len(numbers) % 2 == 0 or any(map(str.isdigit, style))
        if is_one_pinout and is_plausible and numbers == set(range(1, len(numbers) + 1)):
            counts[style] = len(numbers)
    completed = [
        item._replace(mention=item.mention._replace(pin_count=counts[item.mention.style]))
        for item in evidence
        if item.mention.style in counts
    ]
    return [*evidence, *completed]


def _full_names(sheet: Sheet, item: Evidence, evidence: list[Evidence]) -> list[str]:
    """The most exact names that a mention can stand for: TQFN-16 for "QFN" or "QFN-16"."""
    mention = item.mention
    narrower = sheet.vocabulary.topic("packages")["loose"].get(mention.style, [])
    others = [other.mention for other in evidence]
    ordered = {other.mention.style for other in evidence if other.source == "ordering"}

    def fitting(styles: list[str]) -> list[Mention]:
        fits = [other for other in others if other.style in styles and mention.pin_count in (None, other.pin_count)]
        return [other for other in fits if other.pin_count] or fits

    is_sold_beside = mention.style in ordered and ordered & set(narrower)
    exact = [] if is_sold_beside else fitting(narrower)
    return list(dict.fromkeys(other.name for other in exact or fitting([mention.style])))


def _rename_facts(sheet: Sheet, full_names: dict[str, list[str]], offered: list[str]) -> None:
    facts = sheet.extraction.facts
    for index, fact in enumerate(facts):
        if not isinstance(fact, Pin | Dimension | OrderNumber | Spec):
            continue
        names = full_names.get(fact.package or "", [])
        if fact.package is None and isinstance(fact, Pin | Dimension):
            names = offered
        if len(names) == 1 and names[0] != fact.package:
            facts[index] = replace(fact, package=names[0])


def _package(sheet: Sheet, name: str, items: list[Evidence]) -> Package:
    mention = find_mentions(name, sheet.vocabulary)[0]
    rows = {row.symbol: row for row in reversed(list(sheet.extraction.of(Dimension))) if row.package == name}
    sized = [item for item in items if item.mention.size]
    stated = sized[0].mention.size[:2] if sized else None
    length, width = stated or _drawn_body(mention.style, rows) or (None, None)
    heights = [item.mention.size[2] for item in sized if len(item.mention.size) == 3]
    drawn_height = rows["A"].max_mm if "A" in rows and "A1" in rows else None
    source = (sized or items)[0]
    return Package(
        place=source.place,
        source_text=source.text,
        package=name,
        style=mention.style,
        pin_count=mention.pin_count,
        length_mm=length,
        width_mm=width,
        height_mm=drawn_height or next(iter(heights), None),
    )


def _drawn_body(style: str, rows: dict[str, Dimension]) -> tuple[float, float] | None:
    """The body, from a drawing that is lettered as JEDEC letters them: A1 for the standoff, D by E for the outline."""
    sizes = {symbol: size for symbol, row in rows.items() if (size := _nominal(row))}
    if "A1" not in rows or "D" not in sizes or "E" not in sizes or style.startswith(("TO-", "DO-")):
        return None
    if style.endswith(("FN", "SON", "CSP", "GA", "MLF", "MLP", "LLP")):
        return sizes["D"], sizes["E"]
    if style.endswith(("QFP", "PLCC")):
        return (sizes["D1"], sizes["E1"]) if "D1" in sizes and "E1" in sizes else None
    # With leads on two sides, one of these letters spans the leads and the next smaller is the body.
    spans = sorted(sizes[symbol] for symbol in ("E", "E1", "H", "HE", "C") if sizes.get(symbol, 0) > sizes["E"] / 2.5)
    return (sizes["D"], spans[-2]) if len(spans) >= 2 else None


def _nominal(row: Dimension) -> float | None:
    if row.nom_mm is None and row.min_mm is not None and row.max_mm is not None:
        return round((row.min_mm + row.max_mm) / 2, 3)
    return row.nom_mm
