"""Whether a datasheet is an LED driver's, and what each of its pins is for."""

import re
from collections import Counter
from collections.abc import Iterator

from chipsheet.extract.sheet import Sentence, Sheet
from chipsheet.extract.statements.patterns import Pattern, any_fits
from chipsheet.extract.statements.tokens import Tagger, tags_of
from chipsheet.facts.package import Pin
from chipsheet.facts.specs import Spec
from chipsheet.read.inline import plain
from chipsheet.vocabulary import Vocabulary

Roles = list[tuple[Pin, str]]

# Converters leave a space between a subscript and the full stop after it.
SENTENCE_END = re.compile(r"(?<=[\w)%]) ?[.!?] (?=[A-Z])")
_LED = re.compile(r"\bW?LEDs?\b")
_NUMBERED_LED = re.compile(r"\bW?LED\d+\b")
_LED_DRIVER = re.compile(r"\bW?LEDs?\b.{0,30}\bdriver|\bdriv\w+ .{0,40}\bW?LEDs\b", re.I)
# A title may name only the means: "Regulated Charge Pump", "Low Dropout Current Source".
_MEANS = ("converter", "regulator", None)
_INTRODUCTION = 12  # sentences
_NAME = re.compile(r"(?<![\w/])[A-Z][A-Z\d]{1,7}(?:/[A-Z]{2,4})?(?![\w/])")


def drives_leds(sheet: Sheet) -> bool:
    identity = sheet.extraction.identity
    if identity.family == "led_driver" or _LED.search(identity.title or ""):
        return True
    if identity.family not in _MEANS:
        return False
    described = sum(bool("LED" in pin.name or _LED.search(pin.description)) for pin in sheet.extraction.of(Pin))
    return described > 1 or (
        described == 1 and any(_LED_DRIVER.search(each.text) for each in sheet.sentences[:_INTRODUCTION])
    )


def pin_roles(sheet: Sheet) -> Roles:
    pins = list(sheet.extraction.of(Pin))
    if not pins:
        return list(_pins_in_prose(sheet)) if drives_leds(sheet) else []
    roles = _with_series([(pin, _role(pin, sheet.vocabulary)) for pin in pins], sheet.vocabulary)
    return _with_lone_output(_with_mirror(_with_one_wire(roles), sheet.vocabulary), sheet)


def opening(pin: Pin, sentences: int) -> str:
    """Later sentences of a description stray to other pins and modes."""
    return ". ".join(SENTENCE_END.split(plain(pin.description))[:sentences])


def _role_tests(vocabulary: Vocabulary) -> list[tuple[str, re.Pattern[str], list[Pattern]]]:
    return [
        (
            entry.get("role", role),
            re.compile("|".join(entry.get("names", ())) or "(?!)"),
            [Pattern(text) for text in entry.get("described", ())],
        )
        for role, entry in vocabulary.topic("statements")["pin_roles"].items()
    ]


def _role(pin: Pin, vocabulary: Vocabulary) -> str:
    tokens = Tagger(vocabulary).words(_NUMBERED_LED.sub("LED", opening(pin, 2)))
    for role, names, patterns in vocabulary.compiled(_role_tests):
        if names.fullmatch(pin.name.upper()) or any_fits(patterns, tokens):
            return role
    return "other"


def _series(pin: Pin) -> str | None:
    return re.sub(r"\d+", "#", pin.name) if any(map(str.isdigit, pin.name)) else None


def _with_series(roles: Roles, vocabulary: Vocabulary) -> Roles:
    """One of a numbered series of LED pins is an LED pin, whatever its own row says. Beside such a series, a pin
    that only mentions the LED driver is not."""
    series = {_series(pin) for pin, role in roles if role == "led"} - {None}

    def judged(pin: Pin, role: str) -> str:
        if _series(pin) in series:
            return "led"
        if role != "led" or not series or "LED" in pin.name:
            return role
        return role if tags_of(Tagger(vocabulary).words(opening(pin, 2))) & {"CATHODE", "ANODE", "SINK"} else "other"

    return [(pin, judged(pin, role)) for pin, role in roles]


def _with_one_wire(roles: Roles) -> Roles:
    """A serial data pin with no clock beside it, and no other input, takes pulses."""
    if len({pin.name for pin, role in roles if role in ("bus", "input")}) > 1:
        return roles
    return [(pin, "input" if role == "bus" else role) for pin, role in roles]


def _with_mirror(roles: Roles, vocabulary: Vocabulary) -> Roles:
    """One resistor cannot carry the current of several channels: a 'current sense input' among them is a set pin."""
    pins = {wanted: {pin.name for pin, role in roles if role == wanted} for wanted in ("led", "sense", "set")}
    if len(pins["led"]) < 2 or len(pins["sense"]) != 1 or pins["set"]:
        return roles

    def sets_current(pin: Pin) -> bool:
        return {"RESISTOR", "SET", "LED"} <= tags_of(Tagger(vocabulary).words(opening(pin, 2)))

    return [(pin, "set" if role == "sense" and sets_current(pin) else role) for pin, role in roles]


def _with_lone_output(roles: Roles, sheet: Sheet) -> Roles:
    """The output of a fixed current regulator is its channel."""
    if any(role in ("led", "sense", "bus") for _, role in roles):
        return roles
    rows = (row for row in sheet.extraction.of(Spec) if row.typ and row.origin != "prose")
    cathode = any(role == "rail" and "led cathode" in pin.description.lower() for pin, role in roles)
    if not (cathode or any(row.parameter == "led_current" or "sink current" in row.name.lower() for row in rows)):
        return roles
    return [
        (pin, "led" if role == "rail" and "capacitor" not in pin.description.lower() else role) for pin, role in roles
    ]


def _pins_in_prose(sheet: Sheet) -> Iterator[tuple[Pin, str]]:
    """Where the pins are only drawn: the names, of those that tell a role, that the text uses more than once."""
    uses: Counter[str] = Counter()
    first: dict[str, Sentence] = {}
    for sentence in sheet.sentences:
        for name in _NAME.findall(plain(sentence.text)):
            uses[name] += 1
            first.setdefault(name, sentence)
    for role, names in sheet.vocabulary.topic("statements")["pins_in_prose"].items():
        found = [name for name in uses if uses[name] > 1 and re.fullmatch(names, name)]
        for name in found:
            if not any(other.startswith(f"{name}/") for other in found):
                yield (
                    Pin(place=first[name].place, source_text=first[name].text, number="", name=name, description=""),
                    role,
                )
