"""A cold build of vendors' PDFs against pdfplumber's bare extract_tables, and memory on a very long file.

    python benchmarks/pdf_build.py [--sample N] [--pages N]

Exits with 1 if a target is missed. On a sample, start-up outweighs the reading, and the CPU target is out of reach.
"""

import argparse
import sys
import tempfile
from pathlib import Path

from measuring import SHARED, Targets, build, measure, spread, workspace_with

import chipsheet

BASELINE = """
import sys, pdfplumber
for path in sys.argv[1:]:
    with pdfplumber.open(path) as pdf:
        for page in pdf.pages:
            page.extract_tables()
            page.close()
"""
# In a process of its own, since Linux starts a child's peak memory at its parent's.
JOIN = """
import itertools, sys, pypdfium2
target, pages, *paths = sys.argv[1:]
joined = pypdfium2.PdfDocument.new()
for path in itertools.cycle(paths):
    source = pypdfium2.PdfDocument(path)
    joined.import_pages(source, list(range(min(len(source), int(pages) - len(joined)))))
    if len(joined) == int(pages):
        break
joined.save(target)
"""


def cold_build(scratch: Path, files: list[Path], targets: Targets) -> None:
    ours = build(workspace_with(scratch / "cold", files, files[0].parent), "--jobs", 1)
    theirs = measure("-c", BASELINE, *files, sample_memory=False)
    statuses = chipsheet.connect(scratch / "cold").sql("SELECT status, count(*) FROM documents GROUP BY 1 ORDER BY 1")
    targets.note(f"{len(files)} PDFs: {dict(statuses.fetchall())}")
    targets.note(f"CPU time: build --jobs 1 {ours.cpu:.1f} s, extract_tables {theirs.cpu:.1f} s")
    targets.at_most(f"share of pdfplumber's CPU time, 1/{theirs.cpu / ours.cpu:.1f}", ours.cpu / theirs.cpu, 1 / 6)
    targets.at_most("peak memory of a process, MB", ours.largest_mb, 1000)


def long_file(scratch: Path, files: list[Path], pages: int, targets: Targets) -> None:
    costs = []
    for count in (pages // 10, pages):
        folder = scratch / f"pages-{count}" / "raw_datasheets"
        folder.mkdir(parents=True)
        measure("-c", JOIN, folder / "manual.pdf", count, *files)
        costs.append(cost := build(folder.parent, "--jobs", 1))
        ((status,),) = chipsheet.connect(folder.parent).sql("SELECT status FROM documents").fetchall()
        size = (folder / "manual.pdf").stat().st_size / 2**20
        targets.note(
            f"{count} pages, {size:.0f} MB, {status}: {cost.cpu:.1f} s of CPU; "
            f"reader {cost.reader_mb:.0f} MB, largest process {cost.largest_mb:.0f} MB"
        )
        targets.at_most("files rejected", status == "rejected", 0)
    targets.at_most("peak memory for ten times the pages, as a ratio", costs[1].largest_mb / costs[0].largest_mb, 1.5)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--pdfs", type=Path, default=SHARED / "datasheets" / "pdf", metavar="DIR")
    parser.add_argument("--sample", type=int, metavar="N", help="use only this many of them")
    parser.add_argument("--pages", type=int, default=1000, metavar="N", help="of the long file; 0 leaves it out")
    args = parser.parse_args()
    files = sorted(spread(list(args.pdfs.glob("*.pdf")), args.sample))
    if not files:
        parser.error(f"no PDFs in {args.pdfs}")
    targets = Targets()
    with tempfile.TemporaryDirectory() as scratch:
        cold_build(Path(scratch), files, targets)
        if args.pages:
            long_file(Path(scratch), files, args.pages, targets)
    return 1 if targets.missed else 0


if __name__ == "__main__":
    sys.exit(main())
