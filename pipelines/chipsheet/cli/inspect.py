"""Draw a PDF page with the cells that were found on it and what was read from them."""

import argparse
from pathlib import Path

from chipsheet.cli.output import print_rows
from chipsheet.errors import ChipsheetError
from chipsheet.extract.steps import extract
from chipsheet.facts.base import Fact
from chipsheet.facts.findings import Finding, SourceTable
from chipsheet.facts.specs import Spec
from chipsheet.read import read_document
from chipsheet.read.document import Document, UnreadableError
from chipsheet.read.pdf.picture import Label, draw_page
from chipsheet.specs_folder import load_specs
from chipsheet.workspace import Workspace


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", type=Path, help="a PDF, by its path or its name in raw_datasheets/")
    parser.add_argument("--page", type=int, default=1, metavar="N", help="the physical page, from 1 (default: 1)")
    parser.add_argument("--output", "-o", type=Path, metavar="PNG", help="default: FILE-pageN.png in this folder")


def run(args: argparse.Namespace) -> int:
    workspace = Workspace.at(args.workspace)
    path = args.file if args.file.is_file() else workspace.datasheets / args.file
    if not path.is_file():
        raise ChipsheetError(f"{args.file}: no such file, here or in {workspace.datasheets}")
    data, vocabulary = path.read_bytes(), load_specs(workspace.specs).vocabulary()
    try:
        document = read_document(data, path.name, vocabulary)
        _require_page(document, args.page)
        facts = [fact for fact in extract(document, vocabulary).facts if fact.place.page == args.page]
    except UnreadableError as error:
        raise ChipsheetError(f"{path}: {error}") from error
    shown = sorted((fact for fact in facts if not isinstance(fact, SourceTable)), key=_height)
    labels = [
        Label(fact.place.box, number, _reading(fact), _is_doubtful(fact))
        for number, fact in enumerate(shown, 1)
        if fact.place.box
    ]
    output = args.output or Path(f"{path.stem}-page{args.page}.png")
    try:
        draw_page(data, args.page, document, labels).save(output, "PNG")
    except OSError as error:
        raise ChipsheetError(f"{output}: {error.strerror or error}") from error
    print_rows(["#", "kind", "read as"], [(i, fact.view, _reading(fact)) for i, fact in enumerate(shown, 1)], "table")
    print(f"Drawn in {output}")
    return 0


def _require_page(document: Document, page: int) -> None:
    if document.page_count is None:
        raise UnreadableError("only a PDF has pages to draw; `chipsheet show` gives the lines of a text file's facts")
    if not 1 <= page <= document.page_count:
        raise UnreadableError(f"there is no page {page}; it has {document.page_count}")


def _height(fact: Fact) -> float:
    return fact.place.box.top if fact.place.box else 0


def _is_doubtful(fact: Fact) -> bool:
    return isinstance(fact, Finding) or bool(getattr(fact, "doubt", None))


def _reading(fact: Fact) -> str:
    if isinstance(fact, Finding):
        return f"{fact.rule}: {fact.message}"
    if isinstance(fact, Spec):
        bounds = ((fact.min, fact.min_expression), (fact.typ, fact.typ_expression), (fact.max, fact.max_expression))
        figures = " / ".join(expression or ("-" if number is None else f"{number:g}") for number, expression in bounds)
        conditions = f" ({fact.conditions})" if fact.conditions else ""
        return f"{figures} {fact.unit or ''}  {fact.parameter or fact.name}{conditions}"
    fields = {name: value for name, value in vars(fact).items() if name not in ("place", "source_text", "description")}
    return ", ".join(f"{name} {value}" for name, value in fields.items() if value or type(value) in (int, float))
