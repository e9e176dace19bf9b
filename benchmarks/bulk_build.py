"""A thousand converted documents: scaling, memory, and the cost of everyday commands.

    python benchmarks/bulk_build.py [--sample N]

Exits with 1 if a target is missed. Times are by the clock, so run it on a quiet machine.
"""

import argparse
import statistics
import sys
import tarfile
import tempfile
import time
from pathlib import Path

from measuring import SHARED, Targets, build, measure, spread, workspace_with

import chipsheet
from chipsheet.read import SUFFIXES

REPEATS = 7
QUERY = "SELECT part, typ, unit FROM specs WHERE parameter = 'quiescent_current' ORDER BY typ LIMIT 10"


def count(workspace: Path, query: str) -> float:
    with chipsheet.connect(workspace) as db:
        return float(db.sql(query).fetchall()[0][0] or 0)


def scaling(small: Path, large: Path, documents: int, targets: Targets) -> None:
    few, many = build(small), build(large)
    growth = count(large, "SELECT count(*) FROM documents") / count(small, "SELECT count(*) FROM documents")
    targets.note(f"a tenth: {few.wall:.1f} s; all {documents}: {many.wall:.1f} s, {many.cpu:.1f} s of CPU")
    targets.note(f"{documents / many.wall:.1f} documents a second")
    targets.at_most("time for ten times the documents, as a ratio", many.wall / few.wall, 1.1 * growth)
    targets.at_most("peak memory of all processes together, MB", max(many.total_mb, many.largest_mb), 2000)


def outcomes(workspace: Path, documents: int, targets: Targets) -> None:
    with chipsheet.connect(workspace) as db:
        targets.note(str(dict(db.sql("SELECT status, count(*) FROM documents GROUP BY 1 ORDER BY 1").fetchall())))
    targets.at_most(
        "documents without a status", documents - count(workspace, "SELECT count(status) FROM documents"), 0
    )
    faults = """
        SELECT count(DISTINCT file) FROM findings
        WHERE rule IN ('extraction_failed', 'model_not_built', 'not_compared', 'check_not_run')
           OR rule = 'file_rejected' AND regexp_matches(message, 'the reader|reading it passed|could not be checked')
    """
    targets.at_most("documents that crashed a stage", count(workspace, faults), 0)
    share = "SELECT sum(rows_understood) / sum(row_count) FROM source_tables"
    of_all, of_known = count(workspace, share), count(workspace, f"{share} WHERE kind IS NOT NULL")
    targets.note(f"table rows understood: {of_all:.1%} of all, {of_known:.1%} of the tables whose kind was told")


def everyday(workspace: Path, targets: Targets) -> None:
    # Files younger than two seconds are hashed again by each build.
    time.sleep(2)
    commands = {
        "import": ("-c", "import duckdb"),
        "build": ("-m", "chipsheet", "build", "-w", workspace),
        "sql": ("-m", "chipsheet", "sql", QUERY, "-w", workspace),
    }
    rounds = [{name: measure(*c, sample_memory=False) for name, c in commands.items()} for _ in range(REPEATS)]
    wall = {name: statistics.median(costs[name].wall for costs in rounds) for name in commands}
    targets.note(", ".join(f"{name} {seconds:.3f} s" for name, seconds in wall.items()))
    targets.at_most("a build with nothing to do, in imports of duckdb", wall["build"] / wall["import"], 5)
    targets.at_most("chipsheet sql, in imports of duckdb", wall["sql"] / wall["import"], 3)


def one_change(workspace: Path, alone: Path, targets: Targets) -> None:
    with chipsheet.connect(workspace) as db:
        files = db.sql("SELECT file FROM specs GROUP BY file ORDER BY count(*), file").fetchall()
    folder = workspace / "raw_datasheets"
    typical = folder / files[len(files) // 2][0]
    typical.write_bytes(typical.read_bytes().replace(b"| 1", b"| 2", 3) + b"\n")
    changed = build(workspace)
    single = build(workspace_with(alone, [typical], folder))
    targets.note(f"one changed file {changed.wall:.1f} s, a workspace of that file alone {single.wall:.1f} s")
    targets.at_most("one changed file, in one-document builds", changed.wall / single.wall, 2)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--archive", type=Path, default=SHARED / "datasheets" / "bulk.tar.xz", metavar="FILE")
    parser.add_argument("--sample", type=int, metavar="N", help="use only this many of its documents")
    args = parser.parse_args()
    targets = Targets()
    with tempfile.TemporaryDirectory() as name:
        scratch, unpacked = Path(name), Path(name, "unpacked")
        with tarfile.open(args.archive) as archive:
            archive.extractall(unpacked, filter="data")
        files = spread([path for path in unpacked.rglob("*") if path.suffix in SUFFIXES], args.sample)
        small = workspace_with(scratch / "small", spread(files, max(len(files) // 10, 1)), unpacked)
        large = workspace_with(scratch / "large", files, unpacked)
        scaling(small, large, len(files), targets)
        outcomes(large, len(files), targets)
        everyday(large, targets)
        one_change(large, scratch / "alone", targets)
    return 1 if targets.missed else 0


if __name__ == "__main__":
    sys.exit(main())
