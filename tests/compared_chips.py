"""Invented chips as facts, for tests of the matrix that need no datasheet."""

from chipsheet.compare import build_matrix
from chipsheet.extract.conditions import parse_conditions
from chipsheet.facts import Extraction
from chipsheet.facts.identity import Identity, PartNumber
from chipsheet.facts.package import Package, Pin
from chipsheet.facts.specs import Spec
from chipsheet.read.document import Place
from chipsheet.sim.behaviour import Behaviour, Dropout, Figure, PulseCounter, Pump, PumpMode, Ramp, to_json
from chipsheet.store.models import ModelRow, replace_models
from chipsheet.vocabulary import Vocabulary
from memory_warehouses import memory_warehouse

VOCABULARY = Vocabulary()


def spec(parameter, low=None, typ=None, high=None, at=None, line=10, **more):
    fields = {
        "section": "electrical",
        "name": parameter.replace("_", " "),
        "unit": VOCABULARY.topic("parameters")[parameter]["unit"] or None,
        "source_text": f"{parameter} row",
    }
    return Spec(
        parameter=parameter,
        min=low,
        typ=typ,
        max=high,
        conditions=at,
        test_conditions=parse_conditions(at or "", VOCABULARY),
        place=Place(line=line),
        **fields | more,
    )


def package(name="TQFN-16", side=3.0, height=0.8):
    style, count = name.rsplit("-", 1)
    return Package(package=name, style=style, pin_count=int(count), length_mm=side, width_mm=side, height_mm=height)


def pins(names, **more):
    return [Pin(number=str(number), name=name, **more) for number, name in enumerate(names.split(), 1)]


def sheet(part, *facts, family="led_driver", also=(), **identity):
    numbers = [PartNumber(part=number) for number in (part, *also)]
    return Extraction(Identity(part=part, family=family, **identity), [*numbers, *facts])


def pump_driver(part, steps=None):
    modes = (
        PumpMode(gain=1.0, output_resistance=Figure(typ=1.0), quiescent_current=Figure(typ=0.001)),
        PumpMode(gain=2.0, output_resistance=Figure(typ=20.0), quiescent_current=Figure(typ=0.003)),
    )
    return Behaviour(
        part=part,
        channels=("D1", "D2", "D3", "D4"),
        controls=(PulseCounter(pin="EN", steps=(steps or Ramp(first=0.03, last=0.0, count=16),)),),
        stage=Pump(modes=modes),
        dropout=Dropout(voltage=Figure(typ=0.2)),
    )


def warehouse(*sheets, models=(), vocabulary=VOCABULARY):
    """Each sheet is the file PART.txt, or a pair of a file name and a sheet."""
    files = dict(each if isinstance(each, tuple) else (f"{each.identity.part}.txt", each) for each in sheets)
    db = memory_warehouse(files)
    rows = [ModelRow(model.part, f"{model.part}.txt", f"{model.part}.py", to_json(model), "") for model in models]
    replace_models(db, [], rows)
    build_matrix(db, files, vocabulary)
    return db
