"""Sentences that a column's end, a page's end or a figure has cut in two."""

import re
from dataclasses import replace

from chipsheet.read.document import Block, Paragraph

_UNFINISHED = re.compile(r"[a-z]{2,} [^ ]*[\w,;-]$")
_CONTINUES = re.compile(r"(?!where\b)[a-z]{2,}[ ,.]")
_SHORTEST_PROSE = 45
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


def _is_rest(text: str) -> bool:
    return bool(_CONTINUES.match(text)) and (len(text) > _SHORTEST_PROSE or text.endswith("."))
