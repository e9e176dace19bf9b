"""Installed outside the checkout. The dependencies are borrowed from this environment, so no network is needed."""

import ast
import re
import shutil
import subprocess
import sys
import sysconfig
import tomllib
import venv
from importlib.metadata import packages_distributions

import pytest

from building import datasheet
from workspaces import CHECKOUT

PACKAGE = CHECKOUT / "pipelines" / "chipsheet"


def run(*command, cwd):
    result = subprocess.run(command, cwd=cwd, capture_output=True, text=True, check=False)
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout


def files_in(folder):
    return {path.relative_to(folder) for path in folder.rglob("*") if path.is_file() and path.suffix != ".pyc"}


@pytest.fixture
def source(tmp_path):
    ignored = shutil.ignore_patterns(".git", ".venv", ".*_cache", "__pycache__", "warehouse")
    return shutil.copytree(CHECKOUT, tmp_path / "source", ignore=ignored)


def as_wheel(source):
    run(sys.executable, "-m", "build", "--no-isolation", cwd=source)
    return next((source / "dist").glob("*.whl"))


def as_git_url(source):
    if not shutil.which("git"):
        pytest.skip("git is absent")
    git = ("git", "-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false")
    for arguments in (("init",), ("add", "."), ("commit", "-m", "All")):
        run(*git, *arguments, cwd=source)
    return f"git+{source.as_uri()}"


@pytest.mark.parametrize("packaged", [as_wheel, as_git_url])
def test_only_the_package_is_installed_and_init_and_build_work(packaged, source, tmp_path, monkeypatch):
    monkeypatch.delenv("PYTHONPATH", raising=False)
    environment = tmp_path / "environment"
    venv.create(environment, symlinks=True)
    (site,) = environment.glob("lib/python*/site-packages")
    (site / "borrowed.pth").write_text(sysconfig.get_path("purelib"))
    pip = (environment / "bin" / "python", "-m", "pip", "install", "--no-index", "--no-deps", "--no-build-isolation")
    run(*pip, "--ignore-installed", packaged(source), cwd=tmp_path)
    assert sorted(path.name.split("-")[0] for path in site.iterdir()) == ["borrowed.pth", "chipsheet", "chipsheet"]
    assert files_in(site / "chipsheet") == files_in(source / "pipelines" / "chipsheet")
    shutil.rmtree(source)

    command, workspace = environment / "bin" / "chipsheet", tmp_path / "mine"
    run(command, "init", "mine", cwd=tmp_path)
    (workspace / "raw_datasheets" / "a.md").write_text(datasheet(), encoding="utf-8")
    assert "1 ok" in run(command, "build", cwd=workspace)
    assert "QX4410" in run(command, "compare", cwd=workspace)


def test_every_library_that_the_package_imports_is_declared_and_pinned():
    def name(requirement):
        return re.match(r"[\w.-]+", requirement).group().lower().replace("_", "-")

    project = tomllib.loads((CHECKOUT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    declared = set(map(name, project["dependencies"])) | {"distributed"}
    nodes = [node for path in PACKAGE.rglob("*.py") for node in ast.walk(ast.parse(path.read_bytes()))]
    imported = {alias.name for node in nodes if isinstance(node, ast.Import) for alias in node.names}
    imported |= {node.module for node in nodes if isinstance(node, ast.ImportFrom) and not node.level}
    libraries = {module.split(".")[0] for module in imported} - sys.stdlib_module_names - {"chipsheet"}
    distributions = packages_distributions()
    assert {library for library in libraries if declared.isdisjoint(map(name, distributions[library]))} == set()

    pins = (CHECKOUT / "constraints.txt").read_text(encoding="utf-8").splitlines()
    assert all(re.fullmatch(r"[\w.-]+==[\w.]+", pin) for pin in pins)
    assert declared <= set(map(name, pins))
