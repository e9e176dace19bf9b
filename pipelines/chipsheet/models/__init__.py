"""From the warehouse's facts to a behaviour description and a generated module for each part."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from chipsheet.facts import Extraction
from chipsheet.facts.findings import Finding
from chipsheet.models.derive import derive_behaviour, derive_ratings
from chipsheet.models.evidence import Evidence
from chipsheet.models.generate import generate_module, module_file_name
from chipsheet.models.overrides import StaleOverrideError, apply_override
from chipsheet.models.replay import disagreements, replay
from chipsheet.sim.behaviour import Behaviour, Note, problems, to_json

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection

__all__ = ["BuiltModel", "build_models", "describe"]


@dataclass(frozen=True)
class BuiltModel:
    part: str
    file: str
    module: str  # the file name
    source: str
    behaviour: str  # JSON
    findings: tuple[Finding, ...]


def build_models(db: DuckDBPyConnection, files: Iterable[str], overrides: Mapping[str, object]) -> list[BuiltModel]:
    """The models of the parts whose newest datasheet is among `files`. A malformed override is an OverrideError."""
    from chipsheet.store.facts import load_extractions

    parts: dict[str, list[tuple[str, list[str]]]] = defaultdict(list)
    for part, file, others in db.execute("SELECT part, file, other_files FROM part_sources ORDER BY part").fetchall():
        parts[file].append((part, others))
    built = []
    for file, extraction in load_extractions(db, [file for file in files if file in parts]):
        for part, others in parts[file]:
            behaviour, findings = describe(part, extraction, file, overrides.get(part))
            if others:
                note = Note(kind="derived", topic="file", text=f"From {file}, in preference to {', '.join(others)}.")
                behaviour = replace(behaviour, notes=(note, *behaviour.notes))
            source = generate_module(behaviour)
            built.append(BuiltModel(part, file, module_file_name(part), source, to_json(behaviour), tuple(findings)))
    return built


def describe(
    part: str, extraction: Extraction, file: str = "", override: object = None
) -> tuple[Behaviour, list[Finding]]:
    """One part's description, with what was found wrong in deriving it and in replaying its datasheet on it."""
    evidence = Evidence(part, extraction)
    behaviour = derive_behaviour(evidence, file)
    if found := problems(behaviour):
        evidence = Evidence(part, extraction)
        message = f"The facts about {part} do not make a whole model ({found[0]}); only its ratings are modelled."
        evidence.findings.append(Finding(rule="model_incomplete", message=message))
        evidence.note("not_modelled", "channels", message)
        behaviour = replace(derive_ratings(evidence, file), register_file=None, notes=tuple(evidence.notes))
    if override is not None:
        behaviour = _overridden(behaviour, override, evidence.findings)
    if checks := replay(behaviour, evidence):
        agreeing = sum(check.agrees for check in checks)
        text = f"Replayed on the model, {agreeing} of {len(checks)} entries of the datasheet's tables agree."
        behaviour = replace(behaviour, notes=(*behaviour.notes, Note(kind="derived", topic="replay", text=text)))
    return behaviour, [*evidence.findings, *disagreements(checks, part)]


def _overridden(behaviour: Behaviour, override: object, findings: list[Finding]) -> Behaviour:
    """An override that does not fit is left out whole, which a finding and the model's notes say."""
    try:
        return apply_override(behaviour, override)
    except StaleOverrideError as error:
        message = f"The override of {behaviour.part} does not fit {behaviour.file}, and was not applied: {error}"
        findings.append(Finding(rule="override_stale", severity="error", message=message))
        return replace(behaviour, notes=(*behaviour.notes, Note(kind="not_modelled", topic="override", text=message)))
