"""The YAML files that a user keeps in specs/."""

from __future__ import annotations

import difflib
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import yaml

from chipsheet.errors import ChipsheetError
from chipsheet.vocabulary import Vocabulary, topics

FORMAT = 1
SECTIONS = {"vocabulary": dict, "corrections": list, "models": dict, "requirements": dict}
SUFFIXES = (".yaml", ".yml")
_YAML_ADVICE = {
    "character '\\t'": "indent with spaces, not tabs",
    "character '`'": "delete the ``` lines around the text",
    "mapping values are not allowed": "check the indentation, and quote any text that holds a colon",
}


@dataclass
class SpecsFolder:
    """All files together. The content of `models` and `requirements` is checked where it is used."""

    additions: list[dict[str, Any]] = field(default_factory=list)
    corrections: list[tuple[str, Any]] = field(default_factory=list)  # the file's name, and the entry
    models: dict[str, Any] = field(default_factory=dict)  # by part number
    requirements: dict[str, Any] = field(default_factory=dict)  # by name
    origins: dict[tuple[str, str], str] = field(default_factory=dict)  # the file of each (section, key) above

    def vocabulary(self) -> Vocabulary:
        return Vocabulary(self.additions)


def load_specs(folder: Path) -> SpecsFolder:
    """Every YAML file in a workspace's specs/ and its subfolders, in the order of their names."""
    specs = SpecsFolder()
    for path in sorted(folder.rglob("*")):
        relative = path.relative_to(folder)
        hidden = any(piece.startswith(".") for piece in relative.parts)
        if path.suffix.lower() in SUFFIXES and path.is_file() and not hidden:
            name = f"{folder.name}/{relative.as_posix()}"
            _merge(specs, name, load_specs_file(path, name))
    return specs


def load_specs_file(path: Path, name: str | None = None) -> dict[str, Any]:
    """The sections of one file, without `format`. Errors call the file `name`."""
    name = name or str(path)
    content = _parsed(path, name)
    if content is None:
        return {}
    if not isinstance(content, dict):
        raise ChipsheetError(f"{name}: expected `format: {FORMAT}` and any of {', '.join(SECTIONS)}")
    version = content.pop("format", None)
    if version not in (FORMAT, str(FORMAT)):
        if isinstance(version, int) and version > FORMAT:
            raise ChipsheetError(
                f"{name} has format {version}, newer than this Chipsheet's {FORMAT}: upgrade Chipsheet"
            )
        raise ChipsheetError(f"{name}: add the line `format: {FORMAT}`")
    refuse_unknown(content, SECTIONS, name)
    sections = {key: value for key, value in content.items() if value is not None}
    for key, value in sections.items():
        if not isinstance(value, SECTIONS[key]):
            raise ChipsheetError(f"{name}: `{key}` must be {_shape(SECTIONS[key]())}")
    return sections


def refuse_unknown(given: Iterable[Any], known: Iterable[str], where: str) -> None:
    """Raise for the first key that is not known, with the nearest that is."""
    choices = list(known)
    for key in given:
        if key not in choices:
            near = difflib.get_close_matches(str(key), choices, 1)
            hint = f"did you mean `{near[0]}`?" if near else f"known are {', '.join(choices)}"
            raise ChipsheetError(f"{where}: unknown key `{key}`; {hint}")


class _Loader(yaml.SafeLoader):
    """Refuses a repeated key, of which YAML would silently keep the last."""

    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> Any:
        seen = set()
        for key, _ in node.value:
            if isinstance(key, yaml.ScalarNode):
                if key.value in seen:
                    raise yaml.MarkedYAMLError(problem=f"`{key.value}` is given twice", problem_mark=key.start_mark)
                seen.add(key.value)
        return super().construct_mapping(node, deep)


def _parsed(path: Path, name: str) -> Any:
    from chipsheet.read.document import UnreadableError
    from chipsheet.read.text.decoding import decode

    try:
        data = path.read_bytes()
        # Text copied from a web page or a PDF has no-break spaces, which look like indentation but are none.
        return yaml.load(decode(data).replace("\N{NO-BREAK SPACE}", " "), _Loader) if data.strip() else None
    except OSError as error:
        raise ChipsheetError(f"{name}: {error.strerror}") from error
    except yaml.MarkedYAMLError as error:
        line = f", line {error.problem_mark.line + 1}" if error.problem_mark else ""
        raise ChipsheetError(f"{name}{line}: {_problem(error)}") from error
    except (UnreadableError, yaml.YAMLError, ValueError) as error:
        raise ChipsheetError(f"{name}: {error}") from error


def _problem(error: yaml.MarkedYAMLError) -> str:
    problem = error.problem or "it is not YAML"
    if advice := next((advice for sign, advice in _YAML_ADVICE.items() if sign in problem), None):
        return f"{problem}; {advice}"
    if error.context and error.context_mark:
        return f"{problem}, {error.context} that starts on line {error.context_mark.line + 1}"
    return problem


def _merge(specs: SpecsFolder, name: str, sections: Mapping[str, Any]) -> None:
    if addition := sections.get("vocabulary"):
        refuse_unknown(addition, topics(), f"{name}: vocabulary")
        for topic, extra in addition.items():
            _check_shape([Vocabulary().topic(topic)], extra, f"{name}: vocabulary.{topic}")
        specs.additions.append(addition)
    specs.corrections += [(name, entry) for entry in sections.get("corrections", ())]
    for section, merged in (("models", specs.models), ("requirements", specs.requirements)):
        for key, value in sections.get(section, {}).items():
            other = specs.origins.setdefault((section, str(key)), name)
            if other != name:
                raise ChipsheetError(f"{name}: {section}.{key} is also given in {other}; keep one")
            merged[str(key)] = value


def _check_shape(examples: list[Any], extra: Any, where: str) -> None:
    """An addition has the shape of the built-in values in its position; one item may stand for a list of one."""
    lists = [example for example in examples if isinstance(example, list)]
    mappings = [example for example in examples if isinstance(example, dict)]
    items = [item for example in lists for item in example]
    if lists and isinstance(extra, list):
        for item in extra:
            _check_shape(items, item, where)
    elif mappings and isinstance(extra, dict):
        for key, value in extra.items():
            _check_entry(mappings, key, value, where)
    elif examples and _shape(extra) not in map(_shape, examples):
        if not items:
            raise ChipsheetError(f"{where} must be {_shape(examples[0])}, not `{extra}`")
        _check_shape(items, extra, where)


def _check_entry(mappings: list[dict[Any, Any]], key: Any, value: Any, where: str) -> None:
    fellows = [fellow for mapping in mappings for fellow in mapping.values()]
    shared = _keys_of_all(fellows) if len(fellows) > 1 else []
    if shared and isinstance(value, dict):
        # Its fellows are records of one kind, such as the parameters.
        refuse_unknown(value, dict.fromkeys(name for fellow in fellows for name in fellow), f"{where}.{key}")
        if (missing := [name for name in shared if name not in value]) and all(key not in m for m in mappings):
            raise ChipsheetError(f"{where}.{key} needs `{'`, `'.join(missing)}`")
    same_key = [mapping[key] for mapping in mappings if key in mapping]
    _check_shape(fellows if shared or not same_key else same_key, value, f"{where}.{key}")


def _keys_of_all(values: list[Any]) -> list[Any]:
    if not all(isinstance(value, dict) for value in values):
        return []
    return [key for key in values[0] if all(key in value for value in values)]


def _shape(example: Any) -> str:
    shapes = {dict: "a mapping (`key: value`)", list: "a list (`- item`)", str: "text", bool: "true or false"}
    return "null" if example is None else shapes.get(type(example), "a number")
