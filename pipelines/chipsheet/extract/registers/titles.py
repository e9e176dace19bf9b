"""The register that a caption or heading names."""

from __future__ import annotations

import re
from itertools import pairwise

from chipsheet.extract.headers import captions, is_banner
from chipsheet.extract.registers.drafts import Draft, clean_name
from chipsheet.extract.registers.notation import HEX, THROUGH, numbered_bank, parse_addresses
from chipsheet.extract.registers.words import RegisterWords
from chipsheet.extract.sheet import TableSite
from chipsheet.read.inline import plain

_NUMBERING = re.compile(
    r"(?:(?:Table|Figure|Fig\.|表|图) ?\d+(?:[-.]\d+)*[a-zA-Z]?\b[.:]?|\d+(?:\.\d+)+\.?) *", re.IGNORECASE
)
_RESET = re.compile(rf"(?i:reset|default|POR)(?i: value| state)? ?[:=]? ?((?:\d )?{HEX}|[01x]{{4}} ?[01x]{{4}}\b)")
_ADDRESS_WORD = r"(?i:(?:pointer |register |memory )?(?:address|addr\.?|offset)(?: ?\(hex\))?|地址|REG(?=0x))"
_ADDRESS = re.compile(rf"(?:{_ADDRESS_WORD} ?[:=]? ?)?({HEX}(?:{THROUGH}{HEX})?)")
_NAMED = re.compile(r"\bName ?: ?([^,;|]+)")
_BRACKETS = re.compile(r"\(([^()]*)\)|\[[^\[\]]*\]")
_PROSE = re.compile(r"\b(?:is|are|shows?|shown|can|will|see|when|if|set to)\b|[a-z]{3}\. [A-Z].*\.$", re.IGNORECASE)
_LEAD_IN = 5


def register_above(site: TableSite, title_rows: list[str], words: RegisterWords) -> Draft | None:
    """The nearest title names the register; those further up add to it, unless they are about another."""
    near = [*title_rows, *(paragraph.text for paragraph in reversed(site.lead_in[-_LEAD_IN:]))]
    titles = [title for text in near if (title := _parse_title(text, site, words))]
    if heading := _parse_title(site.heading, site, words, is_heading=True):
        is_same = titles and _alike(titles[0].name, heading.name, words)
        if site.previous is None or not titles or is_same:
            titles.append(heading)
    if not titles:
        return None
    register = titles[0]
    for title in titles[1:]:
        if None not in (register.address, title.address) and register.address != title.address:
            break
        if register.address is None and title.address is not None:
            register.address, register.last_address = title.address, title.last_address
            register.bank = title.bank
        register.name = register.name or title.name
        register.reset_text = register.reset_text or title.reset_text
        register.access = register.access or title.access
    return register


def register_in_banner(site: TableSite, row: int, words: RegisterWords) -> Draft | None:
    """The register that a row across a field table opens, as in "MODE (0x07)"."""
    texts = site.table.texts[row]
    title = _parse_title(texts[0], site, words) if is_banner(texts) else None
    if not title or title.address is None or not title.name:
        return None
    title.place = site.table.row_place(row)
    return title


def register_in_caption(site: TableSite, words: RegisterWords) -> Draft | None:
    """A register that may be known only from the caption of its table of codes, as a page selector often is."""
    caption = plain(captions(site, 1)[0])
    if not _NUMBERING.match(caption) or not words.register.search(caption):
        return None
    title = _parse_title(caption, site, words)
    is_named_register = title and words.register.fullmatch(title.name.rpartition(" ")[2])
    return title if title and is_named_register and title.address is not None else None


def _alike(first: str, second: str, words: RegisterWords) -> bool:
    return words.name_key(first) == words.name_key(second) or not first


def _parse_title(text: str, site: TableSite, words: RegisterWords, is_heading: bool = False) -> Draft | None:
    printed, text = text, plain(text)
    numbering = _NUMBERING.match(text)
    if len(text) > 160 or words.bus_address.search(text) or (_PROSE.search(text) and not numbering):
        return None
    text = text[numbering.end() :] if numbering else text
    if numbering and re.match(r"[a-z]+ [a-z]", text):  # "Table 3 lists the ..."
        return None
    reset = _RESET.search(text)
    text = _RESET.sub("", text)
    bank = words.hex_bank.search(text)
    text = words.hex_bank.sub("", text)
    addresses = list(_ADDRESS.finditer(text))
    introduced = [found for found in addresses if found[0] != found[1]]
    is_short = addresses and len(text.split()) <= 4
    if not (numbering or is_heading or introduced or is_short or words.register.search(text)):
        return None
    # "02h, 06h, 0Ah" is several registers of one layout; other numbers in a title are not addresses.
    is_list = all(text[left.end() : right.start()].strip() in (",", "/", "and") for left, right in pairwise(addresses))
    spans = [span for found in (addresses if is_list else introduced[:1]) if (span := parse_addresses(found[1], 16))]
    span = spans[0] if spans else None
    name = _name(_ADDRESS.sub("", text), words)
    if not name and not span:
        return None
    return Draft(
        name=name,
        place=site.table.place,
        source_text=printed,
        address=span[0] if span else None,
        last_address=span[1] if span else None,
        bank=numbered_bank(bank["number"]) if bank and span else None,
        other_addresses=[first for first, _ in spans[1:]],
        reset_text=reset[1].replace(" ", "") if reset else "0" if words.all_zero.search(text) else "",
        access=next(filter(None, (words.access.of(aside or "") for aside in _BRACKETS.findall(text))), None),
    )


def _name(text: str, words: RegisterWords) -> str:
    if named := _NAMED.search(text):
        return clean_name(named[1].strip())
    text = words.filler.sub("", _BRACKETS.sub("", text))
    pieces = (piece.strip(" .,:;|-—") for piece in re.split(r" - |—|: | \| ", text))
    return clean_name(" ".join(next((piece for piece in pieces if words.name_key(piece)), "").split()))
