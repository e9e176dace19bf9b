"""Tables that say which count of edges addresses which register of a one-wire interface."""

from chipsheet.extract.phrases import words_of
from chipsheet.extract.settings.cells import whole_number
from chipsheet.extract.settings.columns import header_kinds
from chipsheet.extract.settings.layout import Layout
from chipsheet.facts.registers import Register
from chipsheet.vocabulary import Vocabulary


def addressed_registers(layout: Layout, vocabulary: Vocabulary) -> list[Register]:
    """Such registers are seldom named, so each is called after its printed address."""
    kinds = vocabulary.compiled(header_kinds)
    found: dict[str, list[str]] = {}
    for headers, column in zip(layout.headers, layout.columns, strict=True):
        words = words_of(" ".join(headers))
        kind = next((kind for kind in ("pulses", "register", "address") if kinds[kind].found_in(words)), None)
        if kind:
            found.setdefault(kind, column)
    if len(found) < 3 or not all(map(whole_number, found["pulses"])):
        return []
    rows = zip(layout.places, found["address"], found["pulses"], found["register"], strict=True)
    return [
        Register(
            place=place,
            source_text=text,
            name=f"REG{address}",
            address=int(edges),
            addressing="pulses",
            description=description,
        )
        for (place, text), address, edges, description in rows
    ]
