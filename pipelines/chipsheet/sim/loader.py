"""Finding a part's generated module in a workspace, and running it."""

import json
from functools import lru_cache
from pathlib import Path
from typing import Any

from chipsheet.sim.chip import Chip
from chipsheet.sim.errors import ModelError
from chipsheet.sim.text import folded, suggestion

MODULE_FORMAT = 1


def load_model(part: str, workspace: str | Path = ".", corner: str = "typ") -> Chip:
    """A new model of a part, from the latest build. Case and punctuation in its name do not matter."""
    folder = Path(workspace) / "warehouse" / "models"
    index = _read_index(folder)
    matches = [part] if part in index else [name for name in index if folded(name) == folded(part)]
    if len(matches) != 1:
        raise ModelError(f"there is no model of {part}; {suggestion(part, matches or index, 'parts')}")
    path = folder / Path(index[matches[0]]).name
    try:
        source = path.read_bytes()
    except OSError as error:
        raise ModelError(f"{path}: {error.strerror}; run `chipsheet build` again") from None
    chip: Chip = _run_module(source, path)["Model"](corner)
    return chip


def _read_index(folder: Path) -> dict[str, str]:
    path = folder / "index.json"
    try:
        index = json.loads(path.read_bytes())
    except FileNotFoundError:
        raise ModelError(f"there are no models in {folder}; run `chipsheet build` first") from None
    except (OSError, ValueError) as error:
        raise ModelError(f"{path} cannot be read ({error}); run `chipsheet build` again") from None
    if not isinstance(index, dict) or not all(isinstance(module, str) for module in index.values()):
        raise ModelError(f"{path} is not an index of models; run `chipsheet build` again")
    return index


@lru_cache(maxsize=64)
def _run_module(source: bytes, path: Path) -> dict[str, Any]:
    """Cached by content, and not imported: Python's own caches would hide a rebuilt model."""
    namespace: dict[str, Any] = {"__name__": f"chipsheet_model_{path.stem}", "__file__": str(path)}
    try:
        exec(compile(source, path, "exec"), namespace)
    except Exception as error:
        raise ModelError(f"{path} does not load ({error}); run `chipsheet build` again") from error
    if (found := namespace.get("FORMAT")) != MODULE_FORMAT:
        raise ModelError(f"{path} has format {found}, not {MODULE_FORMAT}; run `chipsheet build` again")
    return namespace
