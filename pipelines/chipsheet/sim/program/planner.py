"""From a wanted current to a program."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import partial

from chipsheet.sim.behaviour import Behaviour, Pwm, ResistorLaw, Undecoded
from chipsheet.sim.conditions import Conditions
from chipsheet.sim.currents import Board
from chipsheet.sim.errors import ModelError
from chipsheet.sim.notes import not_modelled
from chipsheet.sim.program.dials import Choice, Dial, dials_of, shut_down
from chipsheet.sim.program.resistors import e96_neighbours, solve
from chipsheet.sim.program.steps import Drive, Program, Pulses, Resistor, Step, Wait
from chipsheet.sim.text import si

CLOSE_ENOUGH = 0.025
_TRIAL_RESISTOR = 10e3
_MORE_THAN_ANY = 1e6
_PWM_PERIODS = 8
_UNSTATED_PWM = 200.0


def plan(
    behaviour: Behaviour,
    current: float,
    channels: Iterable[str] | None = None,
    rset: float | Mapping[str, float] | None = None,
    **conditions: float,
) -> Program:
    """The program whose current in channels (by default, all) is nearest to `current`, with the others dark.

    A set resistor that rset does not give is chosen from the 1% series, so that full scale is the current.
    """
    require_pin_control(behaviour)
    surroundings = Conditions(behaviour)
    surroundings.update(rset, None, conditions)
    if surroundings.number("the current", current) < 0:
        raise ModelError(f"{behaviour.part}: the current cannot be negative")
    wanted = behaviour.channels if channels is None else surroundings.channels(channels)
    if not wanted:
        raise ModelError(f"{behaviour.part}: name at least one channel")
    return _Planner(surroundings, wanted, current).program()


def require_pin_control(behaviour: Behaviour) -> None:
    if not behaviour.channels or not behaviour.sets_current:
        topic = "full_scale" if behaviour.channels else "channels"
        raise not_modelled(behaviour, topic, "no way to set an LED current was derived")
    registers = behaviour.register_file.registers if behaviour.register_file else ()
    if any(field.role for register in registers for field in register.fields):
        raise ModelError(f"{behaviour.part} is programmed over its bus; use the model's smbus()")


def greatest_current(behaviour: Behaviour, leds: int) -> float:
    """The most that each of so many LEDs can be set to within the ratings; infinity where nothing says."""
    conditions = Conditions(behaviour)
    rated = _rated_current(conditions, leds)
    if any(isinstance(source, ResistorLaw) for source in behaviour.full_scale):
        return rated
    try:
        require_pin_control(behaviour)
        return min(rated, _Planner(conditions, behaviour.channels, 0.0).brightest())
    except ModelError:
        return rated


def _rated_current(conditions: Conditions, leds: int) -> float:
    ratings = conditions.ratings
    return min(ratings.span("ILED")[1] or math.inf, (ratings.span("IOUT")[1] or math.inf) / leds)


class _Planner:
    def __init__(self, conditions: Conditions, wanted: tuple[str, ...], target: float) -> None:
        self.behaviour = behaviour = conditions.behaviour
        self.conditions, self.wanted, self.target = conditions, wanted, target
        self.all_dials = dials_of(behaviour, wanted)
        self.choices: dict[Dial, Choice] = {dial: dial.choices[0] for dial in self.all_dials if dial.choices}
        self.laws = [law for law in behaviour.full_scale if isinstance(law, ResistorLaw)]
        self.ohms = dict.fromkeys((law.pin for law in self.laws), _TRIAL_RESISTOR) | conditions.resistors
        groups = [each.channels for each in behaviour.enables] + [each.channels for each in self._pwms()]
        self.unlit = {name for group in groups if set(group).isdisjoint(wanted) for name in group}

    def brightest(self) -> float:
        self._aim(_MORE_THAN_ANY)
        return self._reached()

    def program(self) -> Program:
        self._aim(_MORE_THAN_ANY)
        resistors = tuple(self._resistors())
        brightest = self._reached()
        if self.target > brightest * (1 + CLOSE_ENOUGH):
            raise ModelError(
                f"{self.behaviour.part} cannot give {si(self.target, 'A')}; its most is {si(brightest, 'A')}"
            )
        self._aim(self.target)
        if not self.target and self._reached():
            dark = dict.fromkeys(self.behaviour.channels, 0.0)
            return Program(tuple(shut_down(self.behaviour, self.all_dials)), dark, self.wanted, (), None)
        dimming, currents = self._dimming(), self._currents()
        if dimming:
            duty = dimming.gap / (dimming.gap + dimming.width)
            dimmed = next(pwm.channels for pwm in self._pwms() if pwm.pin == dimming.pin) or self.behaviour.channels
            currents |= {name: currents[name] * duty for name in dimmed}
        return Program(tuple(self._steps()), currents, self.wanted, resistors, dimming)

    def _currents(self, ohms: Mapping[str, float] | None = None) -> dict[str, float]:
        board: Board = replace(self.conditions.board, resistors=self.ohms | dict(ohms or {}))
        effects = [effect for choice in self.choices.values() for effect in choice.effects]
        return board.set_currents(effects, set(self.behaviour.channels) - self.unlit)

    def _reached(self) -> float:
        currents = self._currents()
        return max(currents[name] for name in self.wanted)

    def _aim(self, target: float) -> None:
        """Turn each dial in turn to its best; twice, since dials on the same channels depend on each other."""
        for _ in range(2 if len(self.choices) > 1 else 1):
            for dial in self.choices:
                self.choices[dial] = min(dial.choices, key=partial(self._miss, dial, target=target))

    def _miss(self, dial: Dial, choice: Choice, target: float) -> tuple[int, float, float, int]:
        self.choices[dial] = choice
        currents = self._currents()
        asked = [currents.pop(name) for name in self.wanted]
        dark = asked.count(0.0) if target else 0
        return dark, round(sum(abs(each - target) for each in asked), 9), sum(currents.values()), sum(choice.codes)

    def _resistors(self) -> Iterable[Resistor]:
        for law in self.laws:
            if law.pin in self.conditions.resistors:
                yield Resistor(law.pin, self.ohms[law.pin])
            elif any(self._currents({law.pin: 1.0})[name] != now for name, now in self._currents().items()):
                resistor = self._choose_resistor(law)
                self.ohms[law.pin] = resistor.ohms
                yield resistor

    def _choose_resistor(self, law: ResistorLaw) -> Resistor:
        def current_at(ohms: float) -> float:
            currents = self._currents({law.pin: ohms})
            return max(currents[name] for name in law.channels or currents)

        if not self.target:
            return Resistor(law.pin, law.default.at() if law.default else _TRIAL_RESISTOR)
        if (exact := solve(current_at, self.target)) is None:
            raise ModelError(f"{self.behaviour.part}: no resistor on {law.pin} gives {si(self.target, 'A')}")
        most = _rated_current(self.conditions, len(self.wanted))
        nearest = min(e96_neighbours(exact), key=lambda r: (current_at(r) > most, abs(current_at(r) - self.target)))
        return Resistor(law.pin, nearest, exact)

    def _pwms(self) -> list[Pwm]:
        return [each for each in self.behaviour.controls if isinstance(each, Pwm) and each.effect != "none"]

    def _dimming(self) -> Pulses | None:
        """PWM, where the chip has no lower step to offer."""
        reached = self._reached()
        undecoded = {each.pin for each in self.behaviour.controls if isinstance(each, Undecoded)}
        usable = (each for each in self._pwms() if each.pin not in undecoded)
        pwm = next((each for each in usable if set(self.wanted) <= set(each.channels or self.wanted)), None)
        if pwm is None or self.target >= reached * (1 - CLOSE_ENOUGH) or any(len(d.choices) > 1 for d in self.choices):
            return None
        window = pwm.frequency
        slowest, fastest = (window and window.min) or 0.0, (window and window.max) or math.inf
        delays = [each.shutdown_delay for each in self.behaviour.enables if pwm.pin in each.pins]
        slowest = max([slowest, *(1 / min(delay.printed) for delay in delays if delay and min(delay.printed))])
        period = float(f"{1 / min(2 * slowest or _UNSTATED_PWM, math.sqrt((slowest or fastest / 4) * fastest)):.2g}")
        on_time = float(f"{period * self.target / reached:.3g}")
        return Pulses(pwm.pin, _PWM_PERIODS, period - on_time, on_time, int(not pwm.active_low), "PWM")

    def _steps(self) -> list[Step]:
        steps = shut_down(self.behaviour, self.all_dials)
        awake: set[Drive] = set()
        waited = 0.0
        for dial, choice in self.choices.items():
            if set(dial.channels) <= self.unlit:
                continue
            drives = [drive for drive in dial.wake(self.wanted) if drive not in awake]
            steps += drives
            if dial.setup > (0.0 if drives else waited):
                steps.append(Wait(dial.setup, "setup"))
                waited = dial.setup
            awake.update(drives)
            steps += dial.steps(choice)
        return steps
