"""Lines whose name and value are joined by a leader: `Supply voltage ........ 6 V`."""

import re

LEADER = re.compile(
    r"\.(?: ?\.){3,}+|[…⋯·]{2,}+\.*|-(?!(?<=\w-) --)(?: ?-){3,}+|—{2,}|_{4,}"
    # A long name leaves room for a few dots only; between two numbers they are a range.
    r"|\.(?:(?<=[A-Za-z]{3}\.)|(?<=[A-Za-z]{3} \.)|(?<=\)\.)|(?<=\) \.))\.{1,2}(?= ?[-+±]?\d[\d.]* ?(?:[mk]?[VAW]|°))"
)

_NEGATIVE_RANGE = re.compile(r"(?:0\.[2-5] ?V?|(?:20|25|30|40|45|50|55|60|65) ?(?:° ?C|(?=.*°))) ?(?:to|~)")
_BARE_NUMBER = re.compile(r"[-+±<>≤≥]? ?\d[\d.,]*")
_ATTACHED_UNIT = re.compile(r"[^\s()+~,;-]*")
_SPACED_UNIT = re.compile(r" (?:[pnµumkM\ufffd]?(?:[VAWΩsJ]|Hz)(?:RMS|DC|AC|P-P)?|°? ?C(?:/W)?|dBm?|%|sec)(?![\w+-])")
_BRACKETED = re.compile(r"[-+±]? ?[(\[](?:[^()\[\]]|\([^()]*\))*[)\]]V?")
_SYMBOL = re.compile(r"[-+±]?(?:[A-Z][\w/]*|~\{\w+\})(?:[-+](?![\d.]| \d))?")
_WORDS = re.compile(
    r"(?:continuous|indefinite|infinite|unlimited|momentary|(?:internally|self|thermally)[ -]\w+ed"
    r"|(?:see )?note \d+)\b",
    re.IGNORECASE,
)
_RANGE_WORD = re.compile(
    r"(?: ?(?:~|(?:to|or|and)\b)|,)(?: the)? (?:lower|lesser|higher|greater|smaller) of ?| ?(?:~|(?:to|or|and)\b) ?",
    re.IGNORECASE,
)
_OPERATOR = re.compile(r" ?[-+×x] ?(?=\d[\d.]*+ ?V?\b(?!-))|, ?(?=[-+]\d)")
_REMARK = re.compile(
    r"(?: ?(?:\^\{[^{}]*\}|\*+|\((?!derate)[^()]*\)|for \d+ ?\w+|[a-z]+\b"
    r"|(?:RMS|P-P)\b(?! Current)|(?:Max|MAX|Peak)\b(?! [A-Z][a-z])|,))*+"
)
_NAME = re.compile(r"[A-Za-z\d].*[A-Za-z]{3}")
_UNFINISHED = re.compile(r"(?:\b(?:to|or|of|and|the)|[~(]|[ \d][-+])$")
_CONTINUATION = re.compile(r"(?:to|or|and|not to exceed) [-+(]?(?:\d|\(?V)|\((?:whichever|Note)|\+ [\d.]+ ?V\)")
# A converter may break the line at a degree sign in another font.
_DEGREES_ON = re.compile(r"[°N] ?C to [-+]?\d")


def split_leader_line(text: str) -> list[str] | None:
    """The name, then each value's text; None for a line without a leader. A wrapped name leaves the name empty."""
    pieces, start = [], 0
    for leader in LEADER.finditer(text):
        pieces.append(text[start : leader.start()].strip())
        start = leader.end()
        if _ends_in_minus_sign(leader):
            start -= 1
    if not pieces:
        return None
    pieces.append(text[start:].strip())
    values = [value for piece in pieces[1:] if (value := piece.lstrip(". "))]
    return [pieces[0].rstrip(". "), *values] if values else None


def leader_entries(text: str) -> list[list[str]] | None:
    """Like split_leader_line, for a line into which a converter may have run several entries."""
    pieces = split_leader_line(text)
    if pieces is None:
        return None
    entries = [[pieces[0]]]
    for index, piece in enumerate(pieces[1:], 2):
        value, name = split_value(piece)
        is_last = index == len(pieces)
        if is_last and not (value and _is_label(name)):
            value, name = piece, ""
        elif not is_last and not name and _SYMBOL.fullmatch(value) and not _WORDS.match(value):
            value, name = "", value
        if value:
            entries[-1].append(value)
        if name:
            entries.append([name])
    return entries


def split_value(text: str) -> tuple[str, str]:
    """The value at the start of the text, and what follows it."""
    end = _term_end(text, 0)
    if not end or (_SYMBOL.fullmatch(text, 0, end) and not _WORDS.match(text) and not _is_bound(text, end)):
        return "", text
    while joint := _RANGE_WORD.match(text, end) or _OPERATOR.match(text, end):
        after = _term_end(text, joint.end())
        end = after or joint.end()
        if not after:
            break
    remark = _REMARK.match(text, end)
    end = remark.end() if remark else end
    return text[:end].strip(), text[end:].strip()


def is_unfinished(value: str) -> bool:
    """Whether the value goes on in the next printed line: `-0.3 V to`."""
    return bool(_UNFINISHED.search(value[-8:])) or value.count("(") > value.count(")")


def continues_value(line: str) -> bool:
    """Whether a printed line is the rest of the value above it: `or 6 V, whichever is less`."""
    return bool(_CONTINUATION.match(line) or _DEGREES_ON.match(line)) and not LEADER.search(line)


def _is_label(text: str) -> bool:
    """Whether what follows a line's last value opens the next entry."""
    return len(text.split()) > 1 and bool(_NAME.match(text)) and not text.startswith(("Min", "Max.", "MIN", "MAX"))


def _is_bound(text: str, end: int) -> bool:
    """A symbol opens a value (`VEE - 0.3V to ...`, `GND to 6V`) rather than the next name (`IN to GND`)."""
    joint = _RANGE_WORD.match(text, end)
    return end == len(text) or bool(_OPERATOR.match(text, end) or (joint and _BARE_NUMBER.match(text, joint.end())))


def _term_end(text: str, start: int) -> int:
    """Where the number, symbol or bracket at `start` ends; 0 if there is none."""
    if number := _BARE_NUMBER.match(text, start):
        unit = _SPACED_UNIT.match(text, number.end()) or _ATTACHED_UNIT.match(text, number.end())
        return (unit or number).end()
    term = _WORDS.match(text, start) or _BRACKETED.match(text, start) or _SYMBOL.match(text, start)
    return term.end() if term else 0


def _ends_in_minus_sign(leader: re.Match[str]) -> bool:
    """In `---- -0.3 V` the last dash is the value's. Without the space, only for ranges that are never positive."""
    following = leader.string[leader.end() :]
    if leader.group().endswith(" -"):
        return following[:1].isdigit()
    return leader.group().endswith("-") and bool(_NEGATIVE_RANGE.match(following))
