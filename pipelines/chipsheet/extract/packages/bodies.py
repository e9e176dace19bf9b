"""The size of a package's body, where the letters of its dimension table say which figures give it."""

from __future__ import annotations

from typing import NamedTuple

from chipsheet.extract.packages.names import is_leadless
from chipsheet.facts.package import Dimension

_PITCHES = (0.4, 0.5, 0.635, 0.65, 0.8, 0.95, 1.0, 1.27, 2.54)
_WIDEST_LEAD = 1.0
_HIGHEST_STANDOFF = 0.05  # under a leadless package


class Body(NamedTuple):
    outline: tuple[float, float] | None = None  # length and width
    height: float | None = None


def drawn_body(style: str, rows: dict[str, Dimension]) -> Body:
    """Vendors letter as they like, so a scheme counts only if the figures have its proportions."""
    sizes = {symbol: size for symbol, row in rows.items() if (size := _nominal(row) or row.max_mm) is not None}
    nominal = {symbol: size for symbol, row in rows.items() if (size := _nominal(row))}
    is_upright = style.startswith(("TO-", "DO-"))
    if {"A", "A1", "D"} <= rows.keys() and rows.keys() & {"E", "b"} and sizes.get("A", 0) < sizes.get("D", 0):
        return Body(None if is_upright else _jedec_outline(style, nominal), rows["A"].max_mm)
    if is_leadless(style):
        has_standoff = any(sizes.get(symbol, 1) <= _HIGHEST_STANDOFF for symbol in ("H1", "H2"))
        is_lettered = has_standoff and {"D", "E", "H"} <= nominal.keys() and nominal["H"] < nominal["D"]
        return Body((nominal["D"], nominal["E"]), rows["H"].max_mm) if is_lettered else Body()
    if is_upright or not {"A", "B", "C"} <= nominal.keys() or nominal["C"] >= min(nominal["A"], nominal["B"]):
        return Body()
    if _has_lead_letters(style, nominal):
        return Body((nominal["A"], nominal["B"]), rows["C"].max_mm)
    # A2 is the pitch and B1 spans the leads. C leaves out the standoff, so it is not the height.
    is_numbered = nominal.get("A2") in _PITCHES and nominal.get("B1", 0) > nominal["B"]
    return Body((nominal["A"], nominal["B"]) if is_numbered else None)


def _jedec_outline(style: str, sizes: dict[str, float]) -> tuple[float, float] | None:
    """A is the height, A1 the standoff under it, and D by E the outline."""
    if "D" not in sizes:
        return None
    if "E" not in sizes:
        return (sizes["D"], sizes["B"]) if _WIDEST_LEAD < sizes.get("B", 0) < sizes.get("C", 0) else None
    if is_leadless(style) or style.endswith(("CSP", "GA")):
        return sizes["D"], sizes["E"]
    if style.endswith(("QFP", "PLCC")):
        return (sizes["D1"], sizes["E1"]) if "D1" in sizes and "E1" in sizes else None
    # With leads on two sides, one of these letters spans the leads and the next smaller is the body.
    letters = ("E", "E1", "H", "HE", "ME", "C")
    spans = sorted(sizes[symbol] for symbol in letters if sizes.get(symbol, 0) > sizes["E"] / 2.5)
    return (sizes["D"], spans[-2]) if len(spans) >= 2 else None


def _has_lead_letters(style: str, sizes: dict[str, float]) -> bool:
    """The older scheme: A by B by C is the body, and leads D wide and J thick stand G apart and reach beyond B."""
    if not {"D", "G", "J"} <= sizes.keys() or "A1" in sizes:
        return False
    span = max(sizes.get(symbol, 0) for symbol in ("L" if style.endswith("DIP") else "SP"))
    return sizes["J"] < sizes["D"] < min(sizes["G"], _WIDEST_LEAD) and span > sizes["B"]


def _nominal(row: Dimension) -> float | None:
    if row.nom_mm is None and row.min_mm is not None and row.max_mm is not None:
        return round((row.min_mm + row.max_mm) / 2, 3)
    return row.nom_mm
