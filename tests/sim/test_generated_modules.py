import ast
import os
import re
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

import chipsheet
from chipsheet.models.generate import generate_module, module_file_name
from chipsheet.models.generate.literals import number
from chipsheet.sim.behaviour import Behaviour, Enable, Figure, FixedCurrent, Limit, Note, Source, from_json, to_json
from chipsheet.sim.errors import ModelError
from invented_chips import CHIPS, DIMMER, FILTERED, write_models

PROJECT = Path(__file__).parents[2]
AWKWARD = [
    '"""',
    "'''",
    "\\",
    '"',
    "\n",
    "\r",
    "\0",
    "\u2028",
    "\u202e",
    "\ud800",
    "# coding: utf-7",
    "# mypy: x",
    "{0}",
    "\\N{",
    "µΩ",
    "电流" * 70,
    "x" * 150,
    " ",
    "\nraise SystemExit\n",
]
texts = st.lists(st.sampled_from(AWKWARD) | st.text(max_size=8), max_size=5).map("".join)


def saying(text):
    """A description with the text in every place that a datasheet's words can reach."""
    source = Source(line=3, text=text)
    return Behaviour(
        part=f"P{text}",
        file=f"{text}.pdf",
        channels=(text,),
        enables=(Enable(pins=(text,), source=source),),
        limits=(Limit(quantity=text, kind="operating", max=text, unit=f"V{text}", source=source),),
        notes=(Note(kind="assumed", topic=text, text=text, source=Source(page=1, text=text)),),
    )


def run(source):
    namespace = {}
    exec(compile(source.encode(), "model", "exec"), namespace)
    return namespace


def tool(*arguments):
    result = subprocess.run([sys.executable, "-m", *map(str, arguments)], capture_output=True, text=True, check=False)
    assert result.returncode == 0, result.stdout + result.stderr


@pytest.mark.parametrize("behaviour", CHIPS, ids=lambda behaviour: behaviour.part)
def test_a_module_holds_its_description(behaviour):
    module = run(generate_module(behaviour))
    assert module["BEHAVIOUR"] == module["Model"]("max").behaviour == behaviour


def test_constants_cite_their_source_and_the_docstring_has_the_notes():
    source = generate_module(replace(DIMMER, thermal=None, dropout=None))
    assert 'low=Figure(min=1e-6, max=300e-6, source=Source(line=31, text="row 31"))' in source
    docstring = run(source)["__doc__"]
    assert "Derived:\n- Eight steps on ON/DIM. (line 50)\n\nAssumed:\n- No dropout" in docstring
    assert "Not modelled:\n- Thermal shutdown." in docstring


@given(texts)
@example("".join(AWKWARD))
def test_no_text_can_become_code(text):
    def skeleton(source):
        nodes = ast.walk(ast.parse(source.encode()))
        return [(type(node), getattr(node, "id", None), getattr(node, "arg", None)) for node in nodes]

    source = generate_module(saying(f"{text};"))
    assert skeleton(source) == skeleton(generate_module(saying("plain;")))
    assert run(source)["BEHAVIOUR"] == saying(f"{text};")


@given(st.floats(allow_nan=False, allow_infinity=False))
def test_numbers_are_written_exactly(value):
    assert ast.literal_eval(number(value)) == value


def test_modules_pass_ruff_and_mypy(tmp_path, cache):
    folder = write_models(tmp_path, *CHIPS, Behaviour(part="BARE"), *map(saying, AWKWARD))
    tool("ruff", "check", "--no-cache", "--isolated", folder)
    tool("ruff", "check", "--no-cache", "--config", PROJECT / "pyproject.toml", folder)
    tool("ruff", "format", "--no-cache", "--diff", "--config", PROJECT / "pyproject.toml", folder)
    tool("mypy", "--strict", "--follow-imports=silent", "--cache-dir", cache.mkdir("mypy"), *folder.glob("*.py"))


def test_the_same_facts_give_the_same_bytes_in_any_process():
    stored = to_json(DIMMER)
    script = (
        "import sys; from chipsheet.models.generate import generate_module; "
        "from chipsheet.sim.behaviour import from_json; print(end=generate_module(from_json(sys.argv[1])))"
    )
    for seed in ("1", "2"):
        printed = subprocess.check_output(
            [sys.executable, "-c", script, stored], env=os.environ | {"PYTHONHASHSEED": seed}, text=True
        )
        assert printed == generate_module(from_json(stored))


@given(st.sets(st.text("Aa1-_/. µ", max_size=4) | texts, max_size=30))
@example({"AB-1", "AB_1", "ab-1", "AB/1", "AB--1", "CON", "IF", "2X1", "../UP", "", "A" * 300, "A" * 301})
def test_file_names_are_safe_and_never_collide(parts):
    names = {module_file_name(part) for part in parts}
    assert len(names) == len(parts)
    assert all(re.fullmatch(r"[a-z][a-z0-9_]{0,70}\.py", name) for name in names)
    assert not names & {"con.py", "if.py"}


def test_loading_and_running_a_model_imports_only_the_standard_library(tmp_path):
    write_models(tmp_path, DIMMER)
    script = (
        "import sys; before = set(sys.modules); import chipsheet; import chipsheet.sim.program, chipsheet.sim.steady; "
        "chip = chipsheet.model('ZX100', sys.argv[1]); chip.drive('ON/DIM', 1); chip.wait(1); "
        "print(*{name.split('.')[0] for name in set(sys.modules) - before} - sys.stdlib_module_names)"
    )
    assert subprocess.check_output([sys.executable, "-c", script, tmp_path], text=True).split() == ["chipsheet"]


def test_a_rebuilt_model_is_seen_at_once(tmp_path):
    for current in (0.01, 0.02):
        write_models(tmp_path, replace(FILTERED, controls=(), full_scale=(FixedCurrent(current=Figure(typ=current)),)))
        assert chipsheet.model("zx-700", tmp_path).led_currents == {"OUT": current}


def test_what_the_loader_says_when_it_cannot_help(tmp_path):
    with pytest.raises(ModelError, match="run `chipsheet build` first"):
        chipsheet.model("ZX100", tmp_path)
    folder = write_models(tmp_path, DIMMER)
    with pytest.raises(ModelError, match="no model of ZX10O; did you mean ZX100"):
        chipsheet.model("ZX10O", tmp_path)
    for damage, message in (("FORMAT = 2", "has format 2"), ("BEHAVIOUR = (", "does not load")):
        (folder / "zx100.py").write_text(damage)
        with pytest.raises(ModelError, match=message):
            chipsheet.model("ZX100", tmp_path)
