"""`chipsheet init`."""

import argparse
import shlex
from pathlib import Path

from chipsheet.workspace import Workspace

_TEMPLATES = Path(__file__).parents[1] / "templates"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("folder", nargs="?", type=Path, metavar="DIR", help="where (default: the workspace)")


def run(args: argparse.Namespace) -> int:
    folder = args.folder or args.workspace
    workspace = Workspace.at(folder)
    workspace.create_folders()
    targets = {workspace.specs / template.name: template for template in sorted((_TEMPLATES / "specs").iterdir())}
    targets[workspace.root / ".gitignore"] = _TEMPLATES / "gitignore"
    for target, template in targets.items():
        if not target.exists():
            target.write_bytes(template.read_bytes())
    where = "" if workspace.root == Path.cwd() else f" -w {shlex.quote(str(folder))}"
    print(f"Workspace {workspace.root}")
    print("  raw_datasheets/  put .pdf, .txt and .md datasheets here")
    print("  specs/           optional: corrections, vocabulary, model overrides and requirements")
    print("  warehouse/       the database, the models and the reports are built here")
    print(f"Then run: chipsheet build{where}")
    return 0
