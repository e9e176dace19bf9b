"""What a datasheet's prose says about how the chip behaves."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

from chipsheet.extract.sheet import Sheet
from chipsheet.extract.statements.descriptions import pin_statements, register_statements
from chipsheet.extract.statements.diagrams import diagram_statements
from chipsheet.extract.statements.formulas import Law, find_laws
from chipsheet.extract.statements.glossary import Glossary, glossary_of
from chipsheet.extract.statements.lists import listed_statements
from chipsheet.extract.statements.passages import Passage, passages
from chipsheet.extract.statements.roles import drives_leds
from chipsheet.extract.statements.rules import behaviour_rules, protection_rules
from chipsheet.extract.statements.tokens import Tagger
from chipsheet.facts.behaviour import Statement
from chipsheet.facts.specs import Spec
from chipsheet.read.inline import plain

_MOST_MENTIONS = 40  # protections are listed early, among the features
_LONGEST_MENTION = 400


def extract_statements(sheet: Sheet) -> None:
    statements = list(_protections(sheet))
    if drives_leds(sheet):
        glossary = glossary_of(sheet)
        statements += [*pin_statements(glossary), *register_statements(sheet, glossary)]
        rules = sheet.vocabulary.compiled(behaviour_rules)
        for passage in passages(sheet, glossary):
            statements += [*rules.read(passage), *_formulas(passage, glossary), *listed_statements(passage)]
        statements += diagram_statements(sheet.document)
        for spec in sheet.extraction.of(Spec):
            if spec.unit in ("A", None) and "/" in (spec.conditions or ""):
                statements += _formulas(Passage(spec.conditions or "", spec.place, [], (), spec.variants), glossary)
    sheet.add(*dict.fromkeys(statements))


def _protections(sheet: Sheet) -> Iterator[Statement]:
    """The first mention of each."""
    vocabulary = sheet.vocabulary
    cues, tagger = vocabulary.topic("statements")["protection_cues"], Tagger(vocabulary)
    found: dict[str, Statement] = {}
    cued = (sentence for sentence in sheet.sentences if any(map(sentence.text.lower().__contains__, cues)))
    for sentence in islice(cued, _MOST_MENTIONS):
        text = plain(sentence.text)[:_LONGEST_MENTION]
        passage = Passage(text, sentence.place, tagger.words(text), (), None)
        for statement in vocabulary.compiled(protection_rules).read(passage) if "NOT" not in passage.tags else ():
            found.setdefault(statement.topic, statement)
    return (replace(statement, topic="protection", word=kind) for kind, statement in found.items())


def _formulas(passage: Passage, glossary: Glossary) -> Iterator[Statement]:
    if "=" in passage.text or "≈" in passage.text:
        yield from (
            law_statement(law, passage, glossary) for law in find_laws(passage.text, glossary.tagger.vocabulary)
        )


def law_statement(law: Law, passage: Passage, glossary: Glossary) -> Statement:
    set_pins = glossary.pins("set", "sense")
    named = tuple(pin for pin in set_pins if any(symbol[1:] in (pin, pin[1:]) for symbol in law.symbols))
    return Statement(
        place=passage.place,
        source_text=passage.text,
        variants=passage.variants,
        topic="current_ratio" if law.ratio else "current_formula",
        pins=named or tuple(pin for pin in passage.pins if pin in set_pins),
        channels=glossary.tagger.names["LEDS"].named_in(" ".join(symbol[1:] for symbol in law.symbols)),
        value=law.ratio or law.volts,
        unit=None if law.ratio else "V",
        word=law.pulled_to,
    )
