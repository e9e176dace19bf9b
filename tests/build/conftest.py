import shutil

import pytest

from building import Folder, datasheet
from chipsheet.cli.main import main


@pytest.fixture(scope="session")
def _two_parts(tmp_path_factory):
    folder = Folder(
        tmp_path_factory.mktemp("two-parts"), {"a.md": datasheet(), "b.md": datasheet("QX5520", quiescent="30")}
    )
    folder.build()
    return folder


@pytest.fixture
def built(_two_parts, tmp_path):
    """A built workspace: a.md is QX4410 (45 µA) and b.md is QX5520 (30 µA)."""
    return Folder(shutil.copytree(_two_parts.root, tmp_path / "workspace"))


@pytest.fixture
def run(built, capsys):
    def run(*arguments, code=0):
        assert main([*arguments, "-w", str(built.root)]) == code
        captured = capsys.readouterr()
        return captured.err if code == 2 else captured.out

    return run
