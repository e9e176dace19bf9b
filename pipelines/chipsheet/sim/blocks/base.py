"""What the chip asks of each running control."""

from collections.abc import Hashable, Iterable

from chipsheet.sim.core import Core
from chipsheet.sim.currents import Effect


class Block:
    """A control. Its effects depend on state alone, so the chip works out its outputs once for each state."""

    def __init__(self, core: Core, pins: tuple[str, ...], channels: tuple[str, ...]) -> None:
        self.core = core
        self.pins = pins
        self.channels = channels or core.behaviour.channels
        self.active = False
        self.state: Hashable = None

    def on_edge(self, level: int) -> None:
        """One of pins has changed to level."""

    def wake(self) -> None:
        """The block's channels have been enabled."""

    def reset(self) -> None:
        """The block's channels have been shut down."""

    def effects(self) -> Iterable[Effect]:
        return ()

    def change(self, state: Hashable) -> None:
        if state != self.state:
            self.state = state
            self.core.dirty = True
