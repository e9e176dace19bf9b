"""Who made the chip: a known name or site, or else whatever company the document's small print names."""

import re
from collections import Counter
from collections.abc import Iterator

from chipsheet.extract.identity.cover import Cover
from chipsheet.vocabulary import Vocabulary

_WORD = re.compile(r"[A-Za-z\d]+")
_SITE = re.compile(r"(?:www\. ?|https?://(?:www\.)?|@)((?:[a-z\d-]+\. ?){1,3}(?:com|net|cn|tw|jp|de|kr|io)\b)", re.I)
_COPYRIGHT = re.compile(r"©|\(c\) ?\d{4}|copyright|版权", re.IGNORECASE)
_TRADEMARK_OF = re.compile(r"trademarks? of|developed by|licen[sc]e[ds]? (?:from|by|under)", re.IGNORECASE)
_CHINESE_COMPANY = re.compile(r"[\u4e00-\u9fff]{2,16}(?:有限公司|股份公司)")
_NOT_NAME = re.compile(
    r"^(?:(?:The|By|Copyright|All|Rights|Reserved|Of|And|For|Rev|Page|Datasheet|Data|Sheet)\b\.? ?)+", re.I
)
_MAX_TEXT = 500
_MIN_SCORE = 1.2


class _Makers:
    def __init__(self, vocabulary: Vocabulary) -> None:
        topic = vocabulary.topic("vendors")
        self.sites: dict[str, str] = {}
        self.chinese: dict[str, str] = {}
        self.by_first_word: dict[str, list[tuple[list[str], str]]] = {}
        for maker, aliases in topic["makers"].items():
            for alias in (maker, *(aliases or ())):
                if not alias.isascii():
                    self.chinese[alias] = maker
                elif "." in alias and alias.islower():
                    self.sites[alias] = maker
                else:
                    words = _WORD.findall(alias.lower())
                    self.by_first_word.setdefault(words[0], []).append((words, maker))
        self.not_makers = frozenset(map(str, topic["not_makers"]))
        trades, forms = (
            "|".join(re.escape(spelling) for word in topic[key] for spelling in (word, word.upper()))
            for key in ("trades", "legal_forms")
        )
        self.company_word = re.compile(rf"\b(?:{trades}|{forms})\b")
        name_word = rf"(?!(?:{forms})\b)[A-Z][A-Za-z&-]+"
        self.company = re.compile(rf"\b((?:{name_word} ){{0,3}}{name_word}),? (?:{forms})\b(?! [a-z])")
        self.trader = re.compile(rf"\b((?:[A-Z][A-Za-z&-]+ ){{1,2}}(?:{trades}))\b")

    def known(self, text: str) -> Iterator[str]:
        words = _WORD.findall(text.lower())
        for index, word in enumerate(words):
            for name, maker in self.by_first_word.get(word, ()):
                if words[index : index + len(name)] == name and (len(word) > 3 or len(name) > 1 or maker in text):
                    yield maker
        if not text.isascii():
            yield from (maker for name, maker in self.chinese.items() if name in text)
        for site in _sites(text):
            yield from (maker for known, maker in self.sites.items() if f".{site}".endswith(f".{known}"))

    def unknown(self, text: str, is_small_print: bool) -> Iterator[str]:
        """Names with a legal form; in small print also those that end in a trade."""
        yield from _CHINESE_COMPANY.findall(text)
        if self.company_word.search(text):
            names = self.company.findall(text) or (self.trader.findall(text) if is_small_print else [])
            for name in names:
                if (name := _NOT_NAME.sub("", name)) and not self.company_word.fullmatch(name):
                    yield name.title() if name.isupper() and len(name) > 4 else name


def find_vendor(cover: Cover, vocabulary: Vocabulary) -> str | None:
    makers = vocabulary.compiled(_Makers)
    scores: dict[str, float] = {}
    sites: Counter[str] = Counter()
    for text, weight in _evidence(cover):
        if _COPYRIGHT.search(text):
            weight += 4
        elif _TRADEMARK_OF.search(text):
            weight /= 4
        known = dict.fromkeys(makers.known(text), weight)
        named = known or dict.fromkeys(makers.unknown(text, weight >= 3), weight * 0.7)
        for name, score in named.items():
            scores[name] = max(scores.get(name, 0), score) + min(scores.get(name, 0), score) / 4
        sites.update(site for site in _sites(text) if site.split(".")[0] not in makers.not_makers and weight >= 2)
    best = max(scores, key=scores.__getitem__, default=None)
    if best and scores[best] >= _MIN_SCORE:
        return best
    return sites.most_common(1)[0][0] if sites else None


def _evidence(cover: Cover) -> Iterator[tuple[str, float]]:
    """Texts that may name the maker, each with a weight. The body names suppliers of coils and capacitors too."""
    yield from ((line.text[:_MAX_TEXT], 4) for line in cover.furniture[:30])
    yield from ((block.text[:_MAX_TEXT], 2) for block in cover.opening)
    yield from ((block.text[:_MAX_TEXT], 2) for block in cover.closing)
    small_print = [block.text for block in cover.texts if "©" in block.text or "www." in block.text]
    yield from ((text[:_MAX_TEXT], 1) for text in small_print[:10])
    for table in cover.tables[:1]:
        yield from ((cell.text[:_MAX_TEXT], 1) for cell in table.cells[:8])


def _sites(text: str) -> list[str]:
    return [site.lower().replace(" ", "") for site in _SITE.findall(text)] if "." in text else []
