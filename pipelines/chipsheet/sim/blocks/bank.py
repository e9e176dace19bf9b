"""Register contents, and what their fields do to the LEDs."""

from collections.abc import Hashable, Iterator

from chipsheet.sim.behaviour import Behaviour, Field, Level, Register, expand
from chipsheet.sim.currents import Effect
from chipsheet.sim.notes import not_modelled

_DARK = Level(fraction=0.0)


def field_mask(field: Field) -> int:
    return (1 << field.high_bit + 1) - (1 << field.low_bit)


def reset_value(register: Register) -> int | None:
    """The register's own reset value, or else that of its fields if each has one."""
    if register.reset is not None or not register.fields or any(field.reset is None for field in register.fields):
        return register.reset
    value = 0
    for field in register.fields:
        value |= (field.reset or 0) << field.low_bit & field_mask(field)
    return value


class Bank:
    """Registers are named by their index. A value of None is not known."""

    def __init__(self, behaviour: Behaviour, registers: tuple[Register, ...], unprinted_reset: int | None) -> None:
        self.behaviour = behaviour
        self.registers = registers
        self.resets = [unprinted_reset if (value := reset_value(each)) is None else value for each in registers]
        self.values = list(self.resets)
        self._fields = [(index, field) for index, each in enumerate(registers) for field in each.fields if field.role]
        self._acting = sorted({index for index, _ in self._fields})
        self._dimming = sorted({index for index, field in self._fields if field.role == "current"})
        self._write_order = list(self._dimming)

    @property
    def state(self) -> Hashable:
        return (*[self.values[index] for index in self._acting], *self._write_order)

    @property
    def locks_pump(self) -> bool:
        return any(self._read(index, field) for index, field in self._fields if field.role == "lockout")

    def by_name(self) -> dict[str, int | None]:
        return {register.name: value for register, value in zip(self.registers, self.values, strict=True)}

    def reset(self) -> None:
        self.values = list(self.resets)
        self._write_order = list(self._dimming)

    def write(self, index: int, value: int | None) -> None:
        self.values[index] = value
        if index in self._write_order:
            self._write_order.remove(index)
            self._write_order.append(index)

    def effects(self) -> Iterator[Effect]:
        dark: set[str] = set()
        for index, field in self._fields:
            if field.role == "unknown" and self._read(index, field):
                problem = f"what {self.registers[index].name} does to the current was not derived"
                raise not_modelled(self.behaviour, "controls", problem)
            if field.role in ("enable", "disable") and bool(self._read(index, field)) != (field.role == "enable"):
                dark.update(field.channels or self.behaviour.channels)
        yield tuple(dark), _DARK
        settled = set(dark)
        for index in reversed(self._write_order):
            for field in self.registers[index].fields:
                channels = tuple(name for name in field.channels or self.behaviour.channels if name not in settled)
                if field.role == "current" and channels:
                    settled.update(channels)
                    yield channels, self._level(index, field, channels[0])

    def _level(self, index: int, field: Field, channel: str) -> Level:
        code = self._read(index, field)
        ranges = [
            self._read(other, each)
            for other, each in self._fields
            if each.role == "range" and (not each.channels or channel in each.channels)
        ]
        for level in expand(field.levels):
            if level.code == code and (level.range is None or level.range in ranges):
                return level
        raise not_modelled(self.behaviour, "controls", f"the current for {field.name} = {code} was not derived")

    def _read(self, index: int, field: Field) -> int:
        value = self.values[index]
        if value is None:
            problem = f"the reset value of {self.registers[index].name} was not derived, so write it first"
            raise not_modelled(self.behaviour, "register_file", problem)
        return (value & field_mask(field)) >> field.low_bit
