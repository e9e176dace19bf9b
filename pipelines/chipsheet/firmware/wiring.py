"""Which of a capture's channels drives which of a chip's inputs."""

from collections.abc import Iterable, Sequence

from chipsheet.errors import ChipsheetError
from chipsheet.sim.text import find_pin, folded, suggestion


def wire(
    inputs: Sequence[str], channels: Sequence[str], pairs: Iterable[tuple[str, str]] = (), held: Iterable[str] = ()
) -> dict[str, int]:
    """The index of the channel for each input that has one.

    pairs are (pin, channel), either way round. Other inputs, unless held, take the channel of their own name,
    and a lone input takes a lone channel.
    """
    wiring = dict(_pair(inputs, channels, *pair) for pair in pairs)
    free = [pin for pin in inputs if pin not in wiring and pin not in held]
    for pin in free:
        named = [index for index, name in enumerate(channels) if find_pin(name, inputs) == pin]
        if len(named) > 1:
            raise ChipsheetError(f"several channels are called {pin}; choose one by number with --map {pin}={named[0]}")
        if named:
            wiring[pin] = named[0]
    if not wiring and len(free) == len(channels) == 1:
        wiring[free[0]] = 0
    if not wiring:
        example = f"{inputs[0]}={channels[0]}" if channels else "PIN=CHANNEL"
        raise ChipsheetError(
            f"none of the capture's channels ({', '.join(channels[:16]) or 'it has none'}) is named after an input "
            f"({', '.join(inputs)}); say which is which, as in --map '{example}'"
        )
    return wiring


def input_named(inputs: Sequence[str], name: str) -> str:
    if pin := find_pin(name, inputs):
        return pin
    raise ChipsheetError(f"the model has no input {name}; {suggestion(name, inputs, 'inputs')}")


def _pair(inputs: Sequence[str], channels: Sequence[str], pin: str, channel: str) -> tuple[str, int]:
    if not find_pin(pin, inputs) and find_pin(channel, inputs):
        pin, channel = channel, pin
    pin = input_named(inputs, pin)
    if channel in channels:
        return pin, channels.index(channel)
    # A bare number is the channel whose name ends in it (D3, Channel 3), or else the one at that position.
    for spelling in (folded(channel), *((f"D{channel}", f"CHANNEL{channel}") if channel.isdecimal() else ())):
        if spelling in (names := [folded(name) for name in channels]):
            return pin, names.index(spelling)
    if channel.isdecimal() and int(channel) < len(channels):
        return pin, int(channel)
    raise ChipsheetError(f"the capture has no channel {channel}; {suggestion(channel, channels, 'channels')}")
