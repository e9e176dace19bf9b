"""The register values that light some channels at each current on offer."""

from chipsheet.sim.behaviour import Behaviour, Field, Register, expand
from chipsheet.sim.blocks.bank import Bank, field_mask
from chipsheet.sim.currents import Effect
from chipsheet.sim.errors import NotModelledError

Setting = tuple[tuple[int, ...], tuple[Effect, ...]]  # a value for each register to write, and the outcome


def register_settings(
    behaviour: Behaviour, registers: tuple[Register, ...], wanted: tuple[str, ...]
) -> tuple[list[Register], list[Setting]]:
    """The registers to write, currents before switches so that nothing flashes, and each way to fill them."""
    fields = [field for register in registers for field in register.fields if field.role == "current"]
    dimmers = _cover(fields, behaviour.channels, wanted)
    switches = [each for each in registers if any(f.role in ("enable", "disable", "range") for f in each.fields)]
    written = [each for each in registers if each not in switches and any(f in dimmers for f in each.fields)] + switches
    codes = {(level.range or 0, level.code or 0) for field in dimmers for level in expand(field.levels)}
    bank = Bank(behaviour, registers, unprinted_reset=0)
    indexes = [registers.index(register) for register in written]
    settings = []
    for scale, code in sorted(codes) or [(0, 0)]:
        bank.reset()
        for index in indexes:
            value = bank.values[index] or 0
            for field in registers[index].fields:
                lit = not set(field.channels or wanted).isdisjoint(wanted)
                by_role = {"enable": int(lit), "disable": int(not lit), "range": scale}
                bits = code if field in dimmers else by_role.get(field.role or "")
                if bits is not None:
                    value = value & ~field_mask(field) | bits << field.low_bit & field_mask(field)
            bank.write(index, value)
        try:
            settings.append((tuple(bank.values[index] or 0 for index in indexes), tuple(bank.effects())))
        except NotModelledError:
            continue  # another field has no level for this range
    return written, settings


def _cover(fields: list[Field], channels: tuple[str, ...], wanted: tuple[str, ...]) -> list[Field]:
    """Few fields that reach the wanted channels, and as few others as can be."""
    chosen, left = [], set(wanted)
    reach = [(field, set(field.channels or channels)) for field in fields]
    for field, covered in sorted(reach, key=lambda pair: (len(pair[1] - set(wanted)), -len(pair[1]))):
        if covered & left:
            chosen.append(field)
            left -= covered
    return chosen
