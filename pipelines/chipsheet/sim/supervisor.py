"""Which channels are on, and which controls run: enables, undervoltage and thermal shutdown."""

from collections.abc import Sequence
from operator import attrgetter

from chipsheet.sim.blocks.base import Block
from chipsheet.sim.blocks.enable import EnableBlock
from chipsheet.sim.bus import RegisterFileBlock
from chipsheet.sim.core import Core
from chipsheet.sim.steady import undervoltage_thresholds

_FLAGS = attrgetter("on", "starting")

# The chip's state, the channels that may light, and whether each block runs.
Standing = tuple[str, frozenset[str], tuple[bool, ...]]


class Supervisor:
    def __init__(self, core: Core, blocks: Sequence[Block]) -> None:
        self.core = core
        self.enables = [EnableBlock(core, enable, self._review) for enable in core.behaviour.enables]
        self.state: Standing = ("shutdown", frozenset(), (False,) * len(blocks))
        self._blocks = blocks
        self._undervoltage = self._unpowered = self._hot = False
        self._standings: dict[tuple[object, ...], Standing] = {}

    def sense(self, vin: float, temperature: float) -> None:
        behaviour, corner = self.core.behaviour, self.core.corner
        falling, rising = undervoltage_thresholds(behaviour, corner)
        self._unpowered = vin <= 0
        self._undervoltage = self._unpowered or vin < (rising if self._undervoltage else falling)
        if thermal := behaviour.thermal:
            threshold = thermal.threshold.at(corner)
            recovery = threshold - (thermal.hysteresis.at(corner) if thermal.hysteresis else 0.0)
            self._hot = temperature >= threshold or (self._hot and temperature > recovery)
        self._standings.clear()
        self._review()

    def _review(self) -> None:
        flags = tuple(map(_FLAGS, self.enables))
        standing = self._standings.get(flags) or self._standings.setdefault(flags, self._standing())
        before, self.state = self.state, standing
        self.core.dirty = True
        if standing[2] == before[2]:
            return
        for block, runs in zip(self._blocks, standing[2], strict=True):
            if runs != block.active:
                block.active = runs
                block.wake() if runs else block.reset()

    def _standing(self) -> Standing:
        behaviour = self.core.behaviour
        enabled, lit = set(behaviour.channels), set(behaviour.channels)
        for block in self.enables:
            channels = block.enable.channels or behaviour.channels
            enabled.difference_update(() if block.on else channels)
            lit.difference_update(channels if block.starting or not block.on else ())
        groups = [block.on for block in self.enables if block.enable.channels]
        awake = all(block.on for block in self.enables if not block.enable.channels) and (any(groups) or not groups)
        lost = (
            self._unpowered
            or (self._undervoltage and bool(behaviour.undervoltage and behaviour.undervoltage.resets))
            or (self._hot and bool(behaviour.thermal and behaviour.thermal.resets))
        )
        runs = tuple(
            not lost
            and (
                isinstance(block, RegisterFileBlock)
                or (awake and (not block.channels or bool(enabled & {*block.channels})))
            )
            for block in self._blocks
        )
        state = (
            "undervoltage"
            if self._undervoltage
            else "shutdown"
            if not awake
            else "thermal shutdown"
            if self._hot
            else "on"
        )
        return state, frozenset(lit if state == "on" else ()), runs
