"""The packages that a datasheet offers, each once, with the other facts renamed to match."""

from __future__ import annotations

from dataclasses import replace

from chipsheet.extract.packages.evidence import Evidence, gather_evidence
from chipsheet.extract.packages.names import Mention, find_mentions, is_leadless
from chipsheet.extract.sheet import Sheet
from chipsheet.facts.package import Dimension, OrderNumber, Package, Pin
from chipsheet.facts.specs import Spec


def extract_packages(sheet: Sheet) -> None:
    _count_pinouts(sheet)
    evidence = _with_pin_counts(sheet, gather_evidence(sheet))
    distinct = list({(item.mention, item.source): item for item in evidence}.values())
    full_names = {item.mention.name: _full_names(sheet, item, distinct) for item in distinct}
    by_name: dict[str, list[Evidence]] = {}
    for item in evidence:
        names = full_names[item.mention.name]
        if len(names) == 1:
            by_name.setdefault(names[0], []).append(item)
    offered = [name for name, items in by_name.items() if _is_offered(items, distinct)]
    _rename_facts(sheet, full_names, offered)
    _match_pinouts(sheet, offered)
    for name in offered:
        package = _package(sheet, name, by_name[name])
        sheet.add(package)
        if not any(row.package is None or row.package.startswith(name) for row in sheet.extraction.of(Dimension)):
            message = f"No dimension table was read for {name}; if the datasheet has a drawing, the figures are there."
            sheet.report("dimensions_missing", message, package.place, package.source_text, "info")


def _is_offered(items: list[Evidence], evidence: list[Evidence]) -> bool:
    """The more a datasheet's tables say about its packages, the less a passing word in its text counts."""
    sources = {item.source for item in items}
    is_counted = any(item.mention.pin_count for item in items)
    if sources - {"offer", "text"}:
        return True
    if any(item.source == "ordering" for item in evidence):
        return is_counted and "offer" in sources
    is_outweighed = any(
        item.mention.pin_count or item.mention.size or item.source not in ("offer", "text") for item in evidence
    )
    is_sized = any(item.mention.size for item in items)
    return (
        is_counted
        or is_sized
        or "offer" in sources
        or not is_outweighed
        or any(map(str.isdigit, items[0].mention.style))
    )


def _pin_count(pins: list[Pin], style: str, sheet: Sheet) -> int | None:
    """The size of a pinout that is numbered from 1 with no gap."""
    pads = sheet.vocabulary.topic("pins")["exposed_pad"]
    numbers = {int(pin.number) for pin in pins if pin.number.isdecimal() and pin.name not in pads}
    # An odd number of pins on a two- or four-sided package means that one is the exposed pad.
    is_plausible = len(numbers) >= 3 and (len(numbers) % 2 == 0 or any(map(str.isdigit, style)))
    return len(numbers) if is_plausible and numbers == set(range(1, len(numbers) + 1)) else None


def _count_pinouts(sheet: Sheet) -> None:
    """Where one bare style heads pinouts of several sizes, each is a package of its own: SOIC-8 and SOIC-14."""
    styles = sheet.vocabulary.topic("packages")["styles"]
    pinouts: dict[tuple[str, object], list[Pin]] = {}
    for pin in sheet.extraction.of(Pin):
        if pin.package and pin.package in styles:
            pinouts.setdefault((pin.package, pin.variants), []).append(pin)
    counts = {key: _pin_count(pins, key[0], sheet) for key, pins in pinouts.items()}
    for index, fact in enumerate(sheet.extraction.facts):
        if isinstance(fact, Pin) and fact.package and (count := counts.get((fact.package, fact.variants))):
            sizes = {other for (style, _), other in counts.items() if style == fact.package}
            if len(sizes) > 1:
                sheet.extraction.facts[index] = replace(fact, package=f"{fact.package}-{count}")


def _with_pin_counts(sheet: Sheet, evidence: list[Evidence]) -> list[Evidence]:
    """A style that is never printed with a pin count takes it from its pinout, if that is complete."""
    counted = {item.mention.style for item in evidence if item.mention.pin_count}
    first = {item.mention.style: item for item in reversed(evidence)}
    completed = []
    for style, item in first.items():
        pins = [
            pin for pin in sheet.extraction.of(Pin) if pin.package == style or (pin.package is None and not counted)
        ]
        is_own = len(first) == 1 or any(pin.package for pin in pins) or item.source != "text"
        if style not in counted and is_own and (count := _pin_count(pins, style, sheet)):
            completed.append(item._replace(mention=item.mention._replace(pin_count=count)))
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


def _match_pinouts(sheet: Sheet, offered: list[str]) -> None:
    """A part's own pinout is for the one package that has as many pins."""
    numbers: dict[tuple[str, ...], set[int]] = {}
    for pin in sheet.extraction.of(Pin):
        if pin.package is None and pin.variants and pin.number.isdecimal():
            numbers.setdefault(pin.variants, set()).add(int(pin.number))
    counts = {name: find_mentions(name, sheet.vocabulary)[0].pin_count for name in offered}
    for index, fact in enumerate(sheet.extraction.facts):
        if isinstance(fact, Pin) and fact.package is None and (own := numbers.get(fact.variants or ())):
            fitting = [name for name, count in counts.items() if count == max(own) <= len(own) + 1]
            if len(fitting) == 1 and None not in counts.values():
                sheet.extraction.facts[index] = replace(fact, package=fitting[0])


def _package(sheet: Sheet, name: str, items: list[Evidence]) -> Package:
    mention = find_mentions(name, sheet.vocabulary)[0]
    rows = {
        row.symbol: row
        for row in reversed(list(sheet.extraction.of(Dimension)))
        if row.package == name and not row.doubt
    }
    sized = [item for item in items if item.mention.size]
    stated = sized[0].mention.size[:2] if sized else None
    length, width = stated or _drawn_body(mention.style, rows) or (None, None)
    heights = [item.mention.size[2] for item in sized if len(item.mention.size) == 3]
    drawn_height = rows["A"].max_mm if _is_jedec_lettered(rows) else None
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


def _is_jedec_lettered(rows: dict[str, Dimension]) -> bool:
    """A is the height, A1 the standoff under it, and D by E the outline. Other vendors letter as they like."""
    if not {"A", "A1", "D", "E"} <= rows.keys():
        return False
    height, length = (rows[symbol].max_mm or rows[symbol].nom_mm or 0 for symbol in "AD")
    return height < length


def _drawn_body(style: str, rows: dict[str, Dimension]) -> tuple[float, float] | None:
    """The body's length and width, if the drawing's letters say which they are."""
    sizes = {symbol: size for symbol, row in rows.items() if (size := _nominal(row))}
    if not _is_jedec_lettered(rows) or "D" not in sizes or "E" not in sizes or style.startswith(("TO-", "DO-")):
        return None
    if is_leadless(style) or style.endswith(("CSP", "GA")):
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
