"""Words that a line's end has cut in two, and sentences cut by a column's end, a page's end or a figure."""

import re
from collections import Counter
from dataclasses import replace

from chipsheet.read.document import Block, Cell, Paragraph, Table

_UNFINISHED = re.compile(r"[a-z]{2,} [^ ]*[\w,;-]$")
_CONTINUES = re.compile(r"(?!where\b)[a-z]{2,}[ ,.]")
_HEAD = re.compile(r"(?<![\w-])([A-Za-z][a-z]+)-$")
_TAIL = re.compile(r"([a-z]{2,})\S*")
_SHORTEST_PROSE = 45
_COMPOUND_HEADS = frozenset({"high", "low", "on", "off", "open", "short", "power", "pull", "push", "start", "turn"})
_REACH = 40  # labels of a figure between the two halves


def rejoin_paragraphs(blocks: list[Block]) -> list[Block]:
    joined: list[Block] = []
    open_at: int | None = None
    for block in blocks:
        earlier = joined[open_at] if open_at is not None and len(joined) - open_at <= _REACH else None
        if isinstance(block, Paragraph) and isinstance(earlier, Paragraph) and _is_rest(block.text):
            assert open_at is not None
            start = earlier.text[:-1] if earlier.text.endswith("-") else earlier.text + " "
            joined[open_at] = replace(earlier, text=start + block.text)
            open_at = open_at if _UNFINISHED.search(block.text[-60:]) else None
            continue
        joined.append(block)
        if (
            isinstance(block, Paragraph)
            and len(block.text) > _SHORTEST_PROSE
            and not block.text.startswith(("Fig", "Table"))
        ):
            is_sentence = block.text.count(" ") > 7 and sum(map(str.islower, block.text[-40:])) > 20
            open_at = len(joined) - 1 if is_sentence and _UNFINISHED.search(block.text[-60:]) else None
    return joined


def rejoin_words(blocks: list[Block], printed: list[str]) -> list[Block]:
    """The blocks with words that are hyphenated in table cells made whole. `printed` is all the page's text."""
    if not any(text[-1:] == "-" and _HEAD.search(text[-20:]) for text in printed):
        return blocks
    words = Counter(re.findall(r"[a-z]+", " ".join(printed).lower()))
    return [
        replace(block, cells=tuple(_with_whole_words(cell, words) for cell in block.cells))
        if isinstance(block, Table)
        else block
        for block in blocks
    ]


def _with_whole_words(cell: Cell, words: Counter[str]) -> Cell:
    lines = list(cell.lines)
    for index in range(len(lines) - 1):
        above, below = lines[index : index + 2]
        head, tail = _HEAD.search(above.text), _TAIL.match(below.text)
        if not (head and tail):
            continue
        # Low- side keeps its hyphen: its halves are words, which the page uses again.
        first, second = head.group(1).lower(), tail.group(1)
        is_compound = first in _COMPOUND_HEADS or words[first] > 1 or (len(second) > 2 and words[second] > 1)
        word = head.group(1) + ("-" if is_compound and not words[first + second] else "") + tail.group()
        start, rest = above.text[: head.start()], below.text[tail.end() :].strip()
        if rest or start:
            texts = (start + word, rest) if rest else (start.strip(), word)
            lines[index : index + 2] = above._replace(text=texts[0]), below._replace(text=texts[1])
    return replace(cell, lines=tuple(lines)) if len(lines) > 1 else cell


def _is_rest(text: str) -> bool:
    return bool(_CONTINUES.match(text)) and (len(text) > _SHORTEST_PROSE or text.endswith("."))
