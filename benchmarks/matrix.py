"""Do the matrix, selection and the report stay cheap at 1,000 documents?

    python benchmarks/matrix.py

The checkout's datasheets are stored 200 times under other part numbers. All times are CPU time.
"""

import hashlib
import sys
import tempfile
import time
from dataclasses import replace
from pathlib import Path

from chipsheet.compare import build_matrix, write_reports
from chipsheet.compare.report import write_report
from chipsheet.compare.selection import select_parts
from chipsheet.extract.steps import extract
from chipsheet.facts import Extraction
from chipsheet.facts.identity import PartNumber
from chipsheet.models import describe
from chipsheet.read import read_document
from chipsheet.sim.behaviour import to_json
from chipsheet.store.connection import open_writable
from chipsheet.store.facts import Reading, add_readings
from chipsheet.store.files import FileRow, refresh_part_sources, replace_files
from chipsheet.store.models import ModelRow, replace_models
from chipsheet.store.schema import create_schema
from chipsheet.vocabulary import Vocabulary
from chipsheet.workspace import Workspace

DOCUMENTS = 1000
SHEETS = sorted((Path(__file__).resolve().parents[1] / "raw_datasheets").glob("*.md"))
# The most that one changed file, or none, may cost beside doing all.
MAX_SHARE = {"matrix": 0.05, "report": 0.25}


def fill(workspace, db, vocabulary):
    originals = [extract(read_document(path.read_bytes(), path.name, vocabulary), vocabulary) for path in SHEETS]
    behaviours = [describe(each.identity.part, each)[0] for each in originals]
    readings, models = [], []
    for number in range(1, DOCUMENTS + 1):
        kind, part = number % len(SHEETS), f"QX{number:04}"
        data = SHEETS[kind].read_bytes() + part.encode()
        (workspace.datasheets / f"{part}.md").write_bytes(data)
        facts = [PartNumber(part=part), *(fact for fact in originals[kind].facts if not isinstance(fact, PartNumber))]
        extraction = Extraction(replace(originals[kind].identity, part=part), facts)
        readings.append(Reading(number, hashlib.sha256(data).hexdigest(), f"{part}.md", extraction))
        models.append(ModelRow(part, f"{part}.md", f"{part}.py", to_json(replace(behaviours[kind], part=part)), ""))
    create_schema(db)
    add_readings(db, readings)
    replace_files(db, [FileRow(each.file, each.sha256, each.reading_id) for each in readings])
    refresh_part_sources(db)
    replace_models(db, [], models)
    return [each.file for each in readings]


def timed(label, work, *arguments):
    start = time.process_time()
    work(*arguments)
    seconds = time.process_time() - start
    print(f"{label:<28}{seconds:7.2f} s")
    return seconds


def main(folder):
    workspace, vocabulary = Workspace.at(folder), Vocabulary()
    workspace.create_folders()
    with open_writable(workspace.database) as db:
        files = fill(workspace, db, vocabulary)
        whole = timed("matrix, all files", build_matrix, db, files, vocabulary)
        shares = {"matrix": timed("matrix, one file", build_matrix, db, files[:1], vocabulary) / whole}
        timed("CSV and Markdown", write_reports, db, workspace.reports)
    timed("select", select_parts, ["channels>=6", "led_current>=25mA", "supply_voltage=3V..4.2V"], workspace)
    whole = timed("report, first time", write_report, workspace)
    shares["report"] = timed("report, nothing changed", write_report, workspace) / whole
    for name, share in shares.items():
        print(f"{name}: again costs {share:.1%} of the first time (at most {MAX_SHARE[name]:.0%})")
    return any(share > MAX_SHARE[name] for name, share in shares.items())


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        sys.exit(main(scratch))
