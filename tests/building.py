"""An invented datasheet, and a workspace that builds quickly: without Dagster, and reading in this process."""

import textwrap
from contextlib import closing
from unittest import mock

import chipsheet
from chipsheet.build import extractions, worker
from chipsheet.build.options import Options, Progress
from chipsheet.build.plan import Plan
from chipsheet.build.publish import exclusive
from chipsheet.build.stages import Build
from chipsheet.build.summary import summarize
from chipsheet.vocabulary import Vocabulary
from chipsheet.workspace import Workspace

_VOCABULARY = Vocabulary()


def datasheet(part="QX4410", revision="A", quiescent="45", supply_max="5.5", more_rows=""):
    return f"""\
# {part} 300 mA Low-Dropout Linear Regulator

Quillon Semiconductor, Inc. Revision {revision}

## Pin Description

| Pin | Name | Function |
|---|---|---|
| 1 | VIN | Supply input |
| 2 | GND | Ground |
| 3 | EN | Enable input, active high |
| 4 | NC | Not connected |
| 5 | VOUT | Regulated output |

## Absolute Maximum Ratings

| Parameter | Rating | Unit |
|---|---|---|
| Supply voltage VIN | -0.3 to 7 | V |
| Storage temperature | -65 to 150 | °C |

## Recommended Operating Conditions

| Parameter | Min | Max | Unit |
|---|---|---|---|
| Supply voltage VIN | 2.5 | {supply_max} | V |

## Electrical Characteristics

VIN = 3.6 V and TA = 25 °C unless otherwise noted.

| Symbol | Parameter | Conditions | Min | Typ | Max | Unit |
|---|---|---|---|---|---|---|
| IQ | Quiescent current | IOUT = 0 mA | | {quiescent} | 90 | µA |
| ISD | Shutdown current | VEN = 0 V | | 0.1 | 1 | µA |
| VDO | Dropout voltage | IOUT = 100 mA | | 70 | | mV |
| VDO | Dropout voltage | IOUT = 300 mA | | 210 | | mV |
{more_rows}
"""


class Notes(Progress):
    def __init__(self):
        self.notes = []

    def note(self, message):
        self.notes.append(message)


class Folder:
    """A workspace under test. `read` lists the files that the last build gave to a reader."""

    def __init__(self, root, files=()):
        self.workspace = Workspace.at(root)
        self.workspace.create_folders()
        self.root = self.workspace.root
        self.progress = Notes()
        self.read = []
        for name, content in dict(files).items():
            self.put(name, content)

    def path(self, name):
        return self.workspace.datasheets / name

    def put(self, name, content):
        self.path(name).parent.mkdir(parents=True, exist_ok=True)
        self.path(name).write_bytes(content if isinstance(content, bytes) else content.encode())

    def specify(self, text, name="mine.yaml"):
        (self.workspace.specs / name).write_text("format: 1\n" + textwrap.dedent(text), encoding="utf-8")

    def build(self, **options):
        self.read = []
        with exclusive(self.workspace, self.progress), mock.patch.object(extractions, "read_locally", self._read_here):
            plan = Plan(self.workspace, Options(**options), self.progress)
            if built := not plan.up_to_date:
                with closing(Build(plan, self.progress)) as build:
                    build.publish()
            return summarize(plan, built)

    def sql(self, query, *parameters):
        with chipsheet.connect(self.root) as db:
            return db.execute(query, parameters).fetchall()

    def quiescent(self):
        return dict(self.sql("SELECT file, typ FROM specs WHERE symbol = 'IQ'"))

    def published(self):
        """All that a user can see of the present: every view but `changes`, the models and the reports."""
        with chipsheet.connect(self.root) as db:
            names = [name for (name,) in db.execute("SHOW TABLES").fetchall() if name != "changes"]
            views = {name: db.execute(f"FROM {name}").fetchall() for name in names}
        folders = (self.workspace.models, self.workspace.reports)
        return views | {path.name: path.read_bytes() for folder in folders for path in folder.iterdir()}

    def _read_here(self, tasks, processes):
        for key, task in tasks:
            self.read = sorted([*self.read, task.name])
            yield key, worker.read_task(task, Vocabulary(task.additions) if task.additions else _VOCABULARY)
