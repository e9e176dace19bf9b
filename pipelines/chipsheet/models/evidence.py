"""The trusted facts about one part, and the notes taken while its description is derived from them."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence
from functools import cached_property
from operator import ne
from typing import Literal, TypeVar

from chipsheet.extract.statements.names import Names, natural_order, spanned
from chipsheet.facts import Extraction
from chipsheet.facts.base import Fact
from chipsheet.facts.behaviour import Setting, Statement
from chipsheet.facts.findings import Finding
from chipsheet.facts.package import Pin
from chipsheet.facts.registers import Register, RegisterField
from chipsheet.facts.specs import Spec
from chipsheet.sim.behaviour import Figure, Note, Source

T = TypeVar("T")
_SINGLE_STRING = "LED"  # the channel of a chip whose LEDs return through a sense resistor, and have no pin
_MOST_CHANNELS = 48
_LONGEST_QUOTE = 110
# What a text says of these for one pulse pin holds for its twins, unless it says otherwise.
_PROTOCOL = ("counted_edge", "enabling_edge", "overflow", "count_level", "start_level")
_REGULATED = re.compile(r"(?<!set )(?<!limit )current (accuracy|regulation)|^(output )?sink current$", re.I)
_TRUST = {"correction": 0, "table": 1, "prose": 2}


class Evidence:
    def __init__(self, part: str, extraction: Extraction) -> None:
        self.part = part
        self.extraction = extraction
        self.notes: list[Note] = []
        self.findings: list[Finding] = []
        own = [fact for fact in extraction.facts if part in (getattr(fact, "variants", None) or (part,))]
        self.pins = [fact for fact in own if isinstance(fact, Pin)]
        self.settings = [fact for fact in own if isinstance(fact, Setting)]
        self.register_fields = list(extraction.of(RegisterField))
        self.all_specs = [fact for fact in own if isinstance(fact, Spec) and not fact.doubt]
        self._statements: dict[str, list[Statement]] = defaultdict(list)
        for fact in own:
            if isinstance(fact, Statement):
                self._statements[fact.topic].append(fact)
        self._lend_statements()

    def _lend_statements(self) -> None:
        """A text that names only its lead part speaks for the whole family."""
        lead = (self.extraction.identity.part,)
        if not self.tells_parts_apart and lead != (self.part,):
            for statement in self.extraction.of(Statement):
                if statement.variants == lead and statement.topic != "pin_role":
                    self._statements[statement.topic].append(statement)

    @cached_property
    def tells_parts_apart(self) -> bool:
        named = {each.variants for each in self.extraction.of(Statement) if each.topic != "pin_role"}
        return bool(named - {None, (self.extraction.identity.part,)})

    def specs(self, *parameters: str | None) -> list[Spec]:
        """Characteristics with these keys: corrections, then tables, then prose; within each, typical values first."""
        found = [
            s for s in self.all_specs if s.parameter in parameters and s.section != "absolute_maximum" and figure_of(s)
        ]
        return sorted(found, key=lambda spec: (_TRUST[spec.origin], spec.typ is None, spec.variants is None))

    def led_current_rows(self) -> list[Spec]:
        """Rows keyed as the LED current, and those that give a regulated current under a name such as 'Accuracy'."""
        unkeyed = [row for row in self.specs(None) if row.unit == "A" and _REGULATED.search(row.name)]
        return self.specs("led_current") + [row for row in unkeyed if row.min and row.max and row.min > row.max / 2]

    def figure(self, *parameters: str) -> Figure | None:
        return next(map(figure_of, self.specs(*parameters)), None)

    def said(self, topic: str, pin: str | None = None, word: str | None = None) -> list[Statement]:
        """With `pin`, what is said of it and of no pin in particular."""
        found = self._statements.get(topic, [])
        own = [s for s in found if (pin is None or pin in s.pins or not s.pins) and word in (None, s.word)]
        if own or pin is None or topic not in _PROTOCOL:
            return own
        return [s for s in found if word in (None, s.word) and not s.unit and self.are_twins(pin, s.pins[0])]

    def are_twins(self, pin: str, other: str) -> bool:
        """ENM and ENS: named alike, and each with channels of its own."""
        return pin[:-1] == other[:-1] and bool(self.channels_of(pin) and self.channels_of(other))

    def said_figure(self, topic: str, pin: str | None = None, word: str | None = None) -> Figure | None:
        statement = agreed([s for s in self.said(topic, pin, word) if s.value is not None], lambda s: s.value)
        return stated_figure(statement) if statement else None

    def with_role(self, *roles: str) -> tuple[str, ...]:
        return natural_order(pin for role in roles for s in self.said("pin_role", word=role) for pin in s.pins)

    @cached_property
    def channels(self) -> tuple[str, ...]:
        """A part that shares its pin table with a larger one has the first so many of its LED pins."""
        pins = _unbroken(self.with_role("led"))
        own = [s for s in self.said("channel_count") if s.variants and s.count]
        count = agreed(own, lambda s: s.count)
        others = {
            s.count for s in self.extraction.of(Statement) if s.topic == "channel_count" and s.variants and s not in own
        }
        if count and count.count and count.count < len(pins) and len(pins) in others:
            return pins[: count.count]
        return self._completed(pins) if pins else self._unnamed_channels()

    def _completed(self, pins: tuple[str, ...]) -> tuple[str, ...]:
        """A row such as 'D1-D4' may have been read as one pin, and a table may have lost its last rows."""
        stated = self.said("channel_count")
        whole = natural_order(name for pin in pins for name in spanned(pin))
        if whole == pins and len(stated) > 1 and any("channel" in each.source_text.lower() for each in stated):
            counts = {each.count or 0 for each in stated}
            whole = _continued(pins, counts.pop()) if len(counts) == 1 and not self.on_bus else pins
        agreeing = next((each for each in stated if each.count == len(whole)), None)
        if whole == pins or not agreeing:
            return pins
        text = f"The pin table was read as {', '.join(pins)}; the text's {len(whole)} channels are taken to hold."
        self.note("assumed", "channels", text, agreeing)
        return whole

    def _unnamed_channels(self) -> tuple[str, ...]:
        """With no LED pin: one string through a sense resistor, or as many channels as the text says."""
        count = agreed(self.said("channel_count"), lambda each: each.count)
        several = count and 1 < (count.count or 0) <= _MOST_CHANNELS
        has_coil = self.said("converter", word="inductive")  # its LEDs are in series
        if count and several and (self.on_bus or not (self.with_role("sense") or has_coil)):
            self.note("assumed", "channels", "No LED pin was recognised; the channels are numbered from 1.", count)
            return tuple(f"LED{number + 1}" for number in range(count.count or 0))
        return (_SINGLE_STRING,) if self.with_role("sense", "set") and not self.on_bus else ()

    @property
    def senses(self) -> bool:
        """Whether the LED current itself flows in the resistor."""
        return len(self.channels) == 1 and bool(
            self.with_role("sense") or self.specs("sense_voltage") or not self.with_role("led")
        )

    @cached_property
    def on_bus(self) -> bool:
        mapped = any(register.addressing == "bus" for register in self.extraction.of(Register))
        return bool(self.with_role("bus") or (mapped and self.said("bus_control")))

    def channels_of(self, pin: str) -> tuple[str, ...]:
        """The channels that a pin acts on; none stands for all. The last of several like pins has what is left."""
        if stated := self._stated_channels(pin):
            return stated
        peers = self.with_role("set") if pin in self.with_role("set") else self.with_role("input")
        alike = (peer for peer in peers if len(peer) == len(pin) and sum(map(ne, peer, pin)) == 1)
        groups = [self._stated_channels(peer) for peer in alike]
        taken = {channel for group in groups for channel in group}
        is_numbered_twin = pin[-1].isdigit() and len(groups) == 1  # EN1 and EN2 often share their channels
        if not groups or not all(groups) or is_numbered_twin:
            return ()
        return tuple(channel for channel in self.channels if channel not in taken)

    def _stated_channels(self, pin: str) -> tuple[str, ...]:
        named = [s for s in self.said("pin_channels") if pin in s.pins and s.channels]
        chosen = next((s for s in named if s.pins == (pin,)), None) or next(iter(named), None)
        return self.among_channels(chosen.channels if chosen else ())

    def among_channels(self, names: Iterable[str] | None) -> tuple[str, ...]:
        kept = tuple(channel for channel in self.channels if channel in (names or ()))
        return () if kept == self.channels else kept

    def mentions(self, spec: Spec, names: Iterable[str]) -> tuple[str, ...]:
        """Those of the names that a row speaks of, by themselves or in a symbol such as RSETM."""
        text = " ".join(filter(None, (spec.symbol, spec.name, spec.conditions, spec.group_heading)))
        bare = " ".join(word[1:] for word in re.findall(r"\w+", text) if word[0] in "RVI")
        return Names(names).named_in(f"{text} {bare}")

    def note(
        self, kind: Literal["derived", "assumed", "not_modelled"], topic: str, text: str, fact: Fact | None = None
    ) -> None:
        note = Note(kind=kind, topic=topic, text=text, source=source_of(fact) if fact else None)
        if note not in self.notes:
            self.notes.append(note)

    def contradiction(self, rule: str, message: str, first: Fact, second: Fact) -> None:
        if any(finding.message == message for finding in self.findings):
            return
        self.findings.append(
            Finding(
                rule=f"contradiction_{rule}",
                message=message,
                place=first.place,
                source_text=first.source_text,
                other_page=second.place.page,
                other_line=second.place.line,
            )
        )


def _unbroken(pins: tuple[str, ...]) -> tuple[str, ...]:
    """Conversions lose the odd row of a pin table; a series with one number missing had that pin too."""
    stems = {pin.rstrip("0123456789") for pin in pins}
    if len(stems) != 1 or not all(pin[-1].isdigit() for pin in pins):
        return pins
    stem = stems.pop()
    whole = tuple(f"{stem}{number}" for number in range(1, min(int(pins[-1].removeprefix(stem)), _MOST_CHANNELS) + 1))
    return whole if len(pins) > 1 and set(pins) < set(whole) and len(whole) == len(pins) + 1 else pins


def _continued(pins: tuple[str, ...], count: int) -> tuple[str, ...]:
    """A numbered series, carried on to so many pins. One that divides the count may drive several LEDs a pin."""
    stem = pins[0].rstrip("0123456789")
    whole = tuple(f"{stem}{number}" for number in range(1, min(count, _MOST_CHANNELS) + 1))
    return whole if set(pins) < set(whole) and count % len(pins) else pins


def agreed(candidates: Sequence[T], key: Callable[[T], Hashable]) -> T | None:
    """The first of those that say what most say."""
    votes = Counter(map(key, candidates))
    return max(candidates, key=lambda candidate: votes[key(candidate)], default=None)


def source_of(fact: Fact) -> Source:
    text = " ".join(piece for piece in fact.source_text.replace("|", " ").split())
    if len(text) > _LONGEST_QUOTE:
        text = text[:_LONGEST_QUOTE].rsplit(" ", 1)[0] + " ..."
    corrected = isinstance(fact, Spec) and fact.origin == "correction"
    return Source(
        page=fact.place.page, line=fact.place.line, text=text, origin="correction" if corrected else "datasheet"
    )


def assumed(value: float, reason: str) -> Figure:
    return Figure(typ=value, source=Source(origin="assumed", text=reason))


def figure_of(spec: Spec) -> Figure | None:
    if spec.min is None and spec.typ is None and spec.max is None:
        return None
    return Figure(min=spec.min, typ=spec.typ, max=spec.max, source=source_of(spec))


def stated_figure(statement: Statement) -> Figure:
    source = source_of(statement)
    if statement.value is not None and statement.range_end is not None:
        low, high = sorted((statement.value, statement.range_end))
        return Figure(min=low, max=high, source=source)
    return Figure(**{statement.bound or "typ": statement.value}, source=source)


def condition(spec: Spec, unit: str | None, *prefixes: str, scope: str | None = None) -> float | None:
    """The row's single-valued test condition whose symbol starts with one of the prefixes."""
    for each in spec.test_conditions:
        if (
            each.quantity.startswith(prefixes)
            and each.unit == unit
            and each.low == each.high
            and scope in (None, each.scope)
        ):
            return each.low
    return None
