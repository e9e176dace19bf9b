"""The packages that a datasheet offers, each once, with the other facts renamed to match."""

from __future__ import annotations

from dataclasses import replace

from chipsheet.extract.packages.bodies import drawn_body
from chipsheet.extract.packages.evidence import Evidence, gather_evidence
from chipsheet.extract.packages.names import Mention, find_mentions
from chipsheet.extract.packages.strays import without_strays
from chipsheet.extract.sheet import Sheet
from chipsheet.facts.package import Dimension, OrderNumber, Package, Pin
from chipsheet.facts.specs import Spec


def extract_packages(sheet: Sheet) -> None:
    _count_pinouts(sheet)
    evidence = _with_pin_counts(sheet, without_strays(sheet, gather_evidence(sheet)))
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
    _limit_three_leads(sheet, offered)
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
    on_cover = [style for style, item in first.items() if item.place.page == 1]
    completed = []
    for style, item in first.items():
        pins = [
            pin for pin in sheet.extraction.of(Pin) if pin.package == style or (pin.package is None and not counted)
        ]
        is_alone = len(first) == 1 or on_cover == [style]
        is_own = is_alone or any(pin.package for pin in pins) or item.source != "text"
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
        elif fact.package and not names and isinstance(fact, Dimension):
            names = _variation_names(sheet, fact.package, full_names)
        if len(names) == 1 and names[0] != fact.package:
            facts[index] = replace(fact, package=names[0])


def _variation_names(sheet: Sheet, package: str, full_names: dict[str, list[str]]) -> list[str]:
    """A second drawing, or the row for one pin count, follows the name that its main drawing was given."""
    name, _, variation = package.partition(" ")
    if variation:
        return [f"{full} {variation}" for full in full_names.get(name, [])]
    style, _, count = package.rpartition("-")
    styles = {find_mentions(full, sheet.vocabulary)[0].style for full in full_names.get(style, [])}
    return [f"{exact}-{count}" for exact in styles]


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


def _limit_three_leads(sheet: Sheet, offered: list[str]) -> None:
    """Three pins that name no package are not the pinout of a larger one that is offered too."""
    pins = list(sheet.extraction.of(Pin))
    if [(pin.package, pin.number) for pin in pins] != [(None, number) for number in "123"]:
        return
    mentions = [find_mentions(name, sheet.vocabulary)[0] for name in offered]
    small = [each.name for each in mentions if each.style[-1].isdigit() and (each.pin_count or 3) <= 4]
    if small and any((each.pin_count or 3) > 4 for each in mentions):
        sheet.extraction.facts[:] = [fact for fact in sheet.extraction.facts if not isinstance(fact, Pin)]
        sheet.add(*(replace(pin, package=name) for name in small for pin in pins))


def _package(sheet: Sheet, name: str, items: list[Evidence]) -> Package:
    mention = find_mentions(name, sheet.vocabulary)[0]
    rows = {
        row.symbol: row
        for row in reversed(list(sheet.extraction.of(Dimension)))
        if row.package == name and not row.doubt
    }
    sized = [item for item in items if item.mention.size]
    stated = sized[0].mention.size[:2] if sized else None
    drawn = drawn_body(mention.style, rows)
    length, width = stated or drawn.outline or (None, None)
    heights = [item.height for item in items if item.height]
    heights += [item.mention.size[2] for item in sized if len(item.mention.size) == 3]
    source = (sized or items)[0]
    return Package(
        place=source.place,
        source_text=source.text,
        package=name,
        style=mention.style,
        pin_count=mention.pin_count,
        length_mm=length,
        width_mm=width,
        height_mm=drawn.height or next(iter(heights), None),
    )
