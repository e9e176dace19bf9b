"""A C driver for a chip's control pins, with its timing taken from the planner."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from importlib.resources import files

import jinja2

from chipsheet.sim.behaviour import Behaviour, ResistorLaw
from chipsheet.sim.conditions import Conditions
from chipsheet.sim.errors import ModelError
from chipsheet.sim.program import Drive, Step, require_pin_control
from chipsheet.sim.program.dials import CounterDial, Dial, RegisterDial, TruthDial, dials_of, release_time, shut_down
from chipsheet.sim.text import si

_MASK_BITS = 32
_RESERVED = ("COUNT",)


@dataclass(frozen=True)
class Setting:
    """One row of a group's table. codes is None where the group is switched off by its enable."""

    microamps: int
    lit: tuple[str, ...]
    codes: tuple[int, ...] | None


@dataclass(frozen=True)
class Group:
    name: str
    kind: str
    dial: Dial
    settings: list[Setting]
    switch_off: list[Step]

    @property
    def needs_restart(self) -> bool:
        """Whether some count cannot be reached again by counting on."""
        dial = self.dial
        counts = [setting.codes[0] for setting in self.settings if setting.codes]
        return isinstance(dial, CounterDial) and not dial.latch and min(counts) < dial.after_last


def c_driver(behaviour: Behaviour, rset: float | Mapping[str, float] | None = None, **conditions: float) -> str:
    """One C99 header that needs only <stdint.h>. rset is the set resistor on the board, where the chip has one."""
    groups = driver_groups(behaviour, rset, **conditions)
    surroundings = Conditions(behaviour)
    surroundings.update(rset, None, conditions)
    prefix = c_prefix(behaviour.part)
    pins = dict(zip(behaviour.inputs, _identifiers(behaviour.inputs), strict=True))
    environment = jinja2.Environment(
        undefined=jinja2.StrictUndefined, trim_blocks=True, lstrip_blocks=True, keep_trailing_newline=True
    )
    environment.filters |= {
        "comment": _comment,
        "us": _microseconds,
        "pin": lambda pin: f"{prefix.upper()}_PIN_{pins[pin]}",
        "mask": lambda lit: f"{sum(1 << behaviour.channels.index(channel) for channel in lit):#x}",
    }
    environment.tests["drive"] = lambda step: isinstance(step, Drive)
    laws = [law for law in behaviour.full_scale if isinstance(law, ResistorLaw)]
    fitted = {law.pin: law.default.at() for law in laws if law.default} | surroundings.resistors
    total = surroundings.ratings.span("IOUT")[1]
    return environment.from_string((files("chipsheet.firmware") / "driver.h.jinja").read_text("utf-8")).render(
        behaviour=behaviour,
        p=prefix,
        P=prefix.upper(),
        groups=groups,
        kinds={group.kind for group in groups},
        resistors={pin: si(ohms, "ohm") for pin, ohms in fitted.items()},
        most_total=total and si(total, "A"),
        shutdown=shut_down(behaviour, [group.dial for group in groups]),
        codes=max(len(setting.codes or ()) for group in groups for setting in group.settings) or 1,
    )


def driver_groups(
    behaviour: Behaviour, rset: float | Mapping[str, float] | None = None, **conditions: float
) -> list[Group]:
    """What the driver can set: for each group, its settings by rising current."""
    require_pin_control(behaviour)
    if not behaviour.inputs or len(behaviour.channels) > _MASK_BITS:
        raise ModelError(f"{behaviour.part}: a C driver needs a control pin, and at most {_MASK_BITS} channels")
    surroundings = Conditions(behaviour)
    surroundings.update(rset, None, conditions)
    dials = [dial for dial in dials_of(behaviour, behaviour.channels) if dial.choices]
    names = _identifiers(["ALL"] if len(dials) == 1 else [_group_name(dial) for dial in dials])
    return [_group(name, dial, dials, surroundings) for name, dial in zip(names, dials, strict=True)]


def c_prefix(part: str) -> str:
    [name] = _identifiers([part])
    return (name if name[0].isalpha() else f"chip_{name}").lower()


def _group(name: str, dial: Dial, dials: list[Dial], conditions: Conditions) -> Group:
    found: dict[tuple[int, tuple[str, ...]], Setting] = {}
    for choice in dial.choices:
        currents = conditions.board.set_currents(choice.effects, dial.channels)
        setting = Setting(round(max(currents.values()) * 1e6), tuple(filter(currents.get, currents)), choice.codes)
        found.setdefault((setting.microamps, setting.lit), setting)
    settings = sorted(found.values(), key=lambda setting: (setting.microamps, len(setting.lit)))
    own = [each for each in dial.enables if not any(each in other.enables for other in dials if other is not dial)]
    switch_off: list[Step] = []
    if settings[0].microamps and own:
        settings.insert(0, replace(settings[0], microamps=0, lit=(), codes=None))
        switch_off = [Drive(pin, int(each.active_low)) for each in own for pin in each.pins]
        switch_off += release_time(own)
    return Group(name, _kind(dial), dial, settings, switch_off)


def _kind(dial: Dial) -> str:
    if isinstance(dial, CounterDial):
        return "burst" if dial.latch else "counter"
    return "registers" if isinstance(dial, RegisterDial) else "pins" if isinstance(dial, TruthDial) else "switch"


def _group_name(dial: Dial) -> str:
    return next(iter([*dial.pins, *(each.pins[0] for each in dial.enables if each.channels), *dial.channels]))


def _identifiers(names: Iterable[str]) -> list[str]:
    taken = list(_RESERVED)
    for name in names:
        identifier = "_".join(re.findall("[A-Z0-9]+", name.upper()))[:40] or "X"
        while identifier in taken:
            identifier += "X"
        taken.append(identifier)
    return taken[len(_RESERVED) :]


def _comment(text: object) -> str:
    """Text that cannot end a comment, or hide an end behind a trigraph or a continued line."""
    return " ".join(re.sub(r"[^ -~]|[*?\\]", " ", str(text)).split())[:90]


def _microseconds(seconds: float) -> int:
    whole = round(seconds * 1e6)
    if abs(whole - seconds * 1e6) > 1e-6:
        raise ModelError(f"a delay of {si(seconds, 's')} is needed, which whole microseconds cannot give")
    return whole
