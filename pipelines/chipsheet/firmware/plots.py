"""Pictures of a replay and of a sweep."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from chipsheet.errors import ChipsheetError
from chipsheet.firmware.recording import Point, Recording
from chipsheet.sim.text import si

if TYPE_CHECKING:
    from matplotlib.figure import Figure
    from pandas import DataFrame

_FORMATS = (".png", ".svg", ".pdf")
_MOST_LABELS = 12
_BLUE, _ORANGE, _RED, _GREY = "#1f6fb2", "#e08a1e", "#d62728", "#555555"


def check_plot_path(path: Path) -> None:
    if path.suffix.lower() not in _FORMATS:
        raise ChipsheetError(f"{path}: a plot's name must end in {', '.join(_FORMATS[:-1])} or {_FORMATS[-1]}")


def plot_replay(recording: Recording, title: str, start: float, end: float) -> Figure:
    """Pins, LED currents and gain against time, with writes labelled and violations in red."""
    end = max(end, recording.end)
    end += (end - start) * 0.03 or 1e-6
    scale, unit = next(
        pair for pair in ((1, "s"), (1e3, "ms"), (1e6, "µs")) if (end - start) * pair[0] > 2 or pair[0] == 1e6
    )
    heights = [0.5 + 0.4 * len(recording.pins)] + [2.0] * bool(recording.currents) + [1.0] * bool(recording.gain.points)
    figure, axes = _stacked(title, heights)

    def draw(axis: Any, points: list[Point], factor: float = 1.0, offset: float = 0.0, **style: Any) -> None:
        times = [time * scale for time, _ in points] + [end * scale]
        values = [value * factor + offset for _, value in [*points, points[-1]]]
        axis.step(times, values, where="post", **style)

    for row, series in enumerate(recording.pins.values()):
        draw(axes[0], series.points, 0.7, -row, color=_GREY, linewidth=0.9)
    axes[0].set_yticks([0.35 - row for row in range(len(recording.pins))], [_literal(pin) for pin in recording.pins])
    axes[0].set_ylim(0.8 - len(recording.pins), 1.4)
    axes[0].grid(visible=False, axis="y")
    for time, text in recording.writes if len(recording.writes) <= _MOST_LABELS else ():
        axes[0].annotate(_literal(text), (time * scale, 0.85), fontsize=8, ha="center", color=_BLUE)
    if recording.currents:
        for index, (label, points) in enumerate(_alike(recording).items()):
            draw(axes[1], points, 1e3, label=_literal(label), linestyle=("-", "--", ":", "-.")[index % 4])
        axes[1].set_ylabel("LED current (mA)")
        axes[1].legend(loc="best", fontsize=8)
    if recording.gain.points:
        draw(axes[-1], recording.gain.points, color=_BLUE)
        _gain_axis(axes[-1], {gain for _, gain in recording.gain.points})
    for axis in axes:
        for time in recording.violations:
            axis.axvline(time * scale, color=_RED, linewidth=0.8, alpha=0.7)
    if recording.violations:
        axes[0].set_title("red: violations", loc="right", fontsize=8, color=_RED)
    axes[-1].set(xlabel=f"time ({unit})", xlim=(start * scale, end * scale))
    return figure


def plot_sweep(frame: DataFrame) -> Figure:
    """Efficiency, gain and LED current against supply, from the table that sweep() gives."""
    about = frame.attrs
    title = (
        f"{about['part']}: {about['leds']} LEDs at {si(about['current'], 'A')}, VF {si(about['vf'], 'V')}"
        if about
        else ""
    )
    figure, (efficiency, gain, current) = _stacked(title, [2.2, 1.1, 1.4])
    for direction, colour, dashes in (("falling", _BLUE, "-"), ("rising", _ORANGE, "--")):
        rows = frame[frame["direction"] == direction]
        style = {"color": colour, "linestyle": dashes, "label": f"supply {direction}"}
        if len(rows):
            efficiency.plot(rows["vin"], rows["efficiency"] * 100, **style)
            gain.plot(rows["vin"], rows["gain"], **style)
            current.plot(rows["vin"], rows["led_current"] * 1e3, **style)
    efficiency.set(ylabel="efficiency (%)", ylim=(0, 100))
    efficiency.legend(loc="lower left", fontsize=8)
    if frame["efficiency"].isna().all():
        efficiency.text(0.5, 0.5, "not modelled", transform=efficiency.transAxes, ha="center", color=_GREY)
    _gain_axis(gain, set(frame["gain"].dropna()) or {1.0})
    current.set(ylabel="LED current (mA)", xlabel="supply (V)", ylim=(0, frame["led_current"].max() * 1150 or 1))
    return figure


def _stacked(title: str, heights: list[float]) -> tuple[Figure, list[Any]]:
    from matplotlib.figure import Figure

    figure = Figure(figsize=(9, sum(heights) + 1), dpi=110, layout="constrained")
    axes = list(figure.subplots(len(heights), sharex=True, height_ratios=heights, squeeze=False)[:, 0])
    figure.suptitle(_literal(title))
    for axis in axes:
        axis.grid(alpha=0.25)
        axis.spines[["top", "right"]].set_visible(False)
    figure.align_ylabels()
    return figure, axes


def _gain_axis(axis: Any, gains: set[float]) -> None:
    axis.set_yticks(sorted(gains), [f"{gain:g}x" for gain in sorted(gains)])
    axis.set(ylabel="gain", ylim=(min(gains) - 0.15, max(gains) + 0.15))


def _alike(recording: Recording) -> dict[str, list[Point]]:
    """One trace for all the channels that did the same."""
    groups: dict[tuple[Point, ...], list[str]] = {}
    for channel, series in recording.currents.items():
        groups.setdefault(tuple(series.points), []).append(channel)
    return {", ".join(channels): list(points) for points, channels in groups.items()}


def _literal(text: str) -> str:
    """Matplotlib would read text between dollar signs as a formula."""
    return text.replace("$", r"\$")
