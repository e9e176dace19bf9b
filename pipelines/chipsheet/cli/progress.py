"""A build's progress, on standard error."""

import sys

from chipsheet.build.options import Progress
from chipsheet.cli.output import printable

_BAR = 24
_LOG_EVERY = 100


class TerminalProgress(Progress):
    """One line that redraws itself on a terminal; a few plain lines in a log."""

    def __init__(self) -> None:
        self._redraws = sys.stderr.isatty()
        self._shown = ""

    def note(self, message: str) -> None:
        self.clear()
        print(printable(message), file=sys.stderr, flush=True)

    def advance(self, stage: str, done: int, total: int) -> None:
        if self._redraws:
            filled = _BAR * done // max(total, 1)
            self.clear()
            self._shown = f"{stage:<10} [{'#' * filled:<{_BAR}}] {done}/{total}"
            print(self._shown, end="", file=sys.stderr, flush=True)
        elif done < total and done % _LOG_EVERY == 0:
            line = f"{stage} {done:,} of {total:,}" if done else f"{stage} {counted(total, 'document')}"
            if line != self._shown:
                self._shown = line
                self.note(line)

    def clear(self) -> None:
        if self._redraws and self._shown:
            print(f"\r{' ' * len(self._shown)}\r", end="", file=sys.stderr, flush=True)
            self._shown = ""


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"
