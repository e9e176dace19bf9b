"""The examples in the README and docs/ run, in order, in a copy of the checkout's built workspace.

`python` blocks share one namespace. In a `console` block each `$ ` line must exit with 0, or with N if it ends in
`# exits N`. A `yaml` block whose first line is `# specs/NAME.yaml` is written there.
"""

import re
import shlex
import shutil
import subprocess
import sysconfig
import textwrap

import pytest

from chipsheet.cli.main import main
from workspaces import CHECKOUT, built_checkout

PAGES = [CHECKOUT / "README.md", *sorted((CHECKOUT / "docs").glob("*.md"))]
BLOCK = re.compile(r"^( *)```(\w*)\n(.*?)^\1```$", re.M | re.S)


def blocks(page):
    text = page.read_text(encoding="utf-8")
    for match in BLOCK.finditer(text):
        yield text.count("\n", 0, match.start()) + 1, match[2], textwrap.dedent(match[3])


def exit_code(command):
    words = shlex.shlex(command, posix=True, punctuation_chars=True)
    words.whitespace_split = True
    arguments = list(words)
    if arguments[0] == "chipsheet" and not {"|", ">", ">>", "<", "&&", ";"} & set(arguments):
        return main(arguments[1:])
    path = f"PATH={shlex.quote(sysconfig.get_path('scripts'))}:$PATH"
    return subprocess.run(f"{path}; {command}", shell=True, check=False).returncode


@pytest.mark.parametrize(
    "page",
    [page for page in PAGES if any(language in ("python", "console") for _, language, _ in blocks(page))],
    ids=lambda page: page.name,
)
def test_examples_run(page, tmp_path, monkeypatch):
    workspace = shutil.copytree(built_checkout(), tmp_path / "workspace")
    monkeypatch.chdir(workspace)
    monkeypatch.setenv("MPLBACKEND", "Agg")
    namespace = {"__name__": "__main__"}
    for line, language, code in blocks(page):
        if language == "python":
            exec(compile("\n" * line + code, str(page), "exec"), namespace)
        elif language == "console":
            for command in re.findall(r"^\$ (.*)", code.replace("\\\n", " "), re.M):
                expected = re.search(r"# exits (\d+)$", command)
                assert exit_code(command) == int(expected[1] if expected else 0), f"{page.name}:{line}: {command}"
        elif language == "yaml" and (name := re.match(r"# (specs/\S+\.yaml)\n", code)):
            (workspace / "specs").mkdir(exist_ok=True)
            (workspace / name[1]).write_text(code, encoding="utf-8")


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    prose = BLOCK.sub("", page.read_text(encoding="utf-8"))
    targets = re.findall(r"\]\((?!\w+:)([^)#\s]+)", prose)
    assert [target for target in targets if not (page.parent / target).exists()] == []
