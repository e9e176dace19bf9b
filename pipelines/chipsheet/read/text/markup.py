"""Markdown, HTML and LaTeX inside a line, brought to the conventions of `chipsheet.read.inline`."""

import html
import re
from functools import lru_cache

from chipsheet.read.inline import tidy
from chipsheet.read.text.latex import latex_to_text
from chipsheet.read.text.spacing import mend_spacing

_HAS_MARKUP = re.compile(r"[$\\<&*_^`\[]")
_MATH = re.compile(r"\$\$([^$]+)\$\$|(?<!\\)\$((?:[^$\\]|\\.){1,600}+)\$|\\\((.{1,300}?)\\\)")
_PRICES = re.compile(r"\d[\d.,]* [^\\_^{}]*[ (]|[^\\_^{}]*[a-z]{3} [a-z]{2}[^\\_^{}]*")
_ESCAPE = re.compile(r"\\([!-/:-@\[-`{-~])")
_PROTECTED = {ord(mark): 0xFDD0 + index for index, mark in enumerate("*_`[<$&")}  # Unicode's noncharacters
_RESTORED = {stand_in: mark for mark, stand_in in _PROTECTED.items()}
_IMAGE = re.compile(r"!\[[^\[\]]*\]\([^()]*\)")
_LINK = re.compile(r"\[([^\[\]]*)\]\((?:#|https?:|mailto:|www\.|\.{0,2}/)[^()]*\)")
_AUTOLINK = re.compile(r"<((?:https?://|mailto:)[^<>\s]*)>")
_SUBSCRIPT = re.compile(r"(?:(?<![\w)])|(?<=\S) ?)(?:<sub>([^<>]*)</sub>|_\{([^{}]*)\})", re.IGNORECASE)
_SUPERSCRIPT = re.compile(r" ?<sup>([^<>]*)</sup>", re.IGNORECASE)
_OVERLINE = re.compile(r"<(?:span|font)\b[^<>]{0,80}overline[^<>]{0,80}>([^<>]*)</\w+>", re.IGNORECASE)
_COMBINING_OVERLINE = re.compile("(?:[^\u0305 ]\u0305)+")
_LOOSE_OVERLINE = re.compile(r"\b([A-Z]\w*+) \u0305(?: ?\u0305)*")  # converters set the bars after the word
_INLINE_TAG = re.compile(r"</?(?:b|i|u|em|strong|span|font|a|code|tt|small|mark|ins|sub|sup)(?: [^<>]*=[^<>]*)?>", re.I)
_BLOCK_TAG = re.compile(
    r"<!DOCTYPE[^<>]*>|</?(?:p|div|ul|ol|li|br|hr|img|h[1-6]|center|figure|figcaption|html|head|title|meta|body|math|input)"
    r"(?: [^<>]*=[^<>]*| )?/?>",
    re.IGNORECASE,
)
_LINE_BREAK = re.compile(r"<br ?/?>|</(?:p|li|div)>", re.IGNORECASE)
_BOLD = re.compile(r"\*\*(?=[^\s*])((?:[^*]|\*(?!\*))*+)\*\*|(?<!\w)__([^_\s][^_]*)__(?!\w)|`([^`]+)`")
_ITALIC = re.compile(r"(?<![\w*)])\*([^\s*][^*]*)(?<=\S)\*(?![\w*(])|(?<!\w)_([^\W_][^_]*)(?<=\S)_(?!\w)")
_ENTITY = re.compile(r"&#?\w{1,12};")
_SYMBOL_UNDERSCORE = re.compile(r"(?<![\w/.])([VIRCTFLPtf])_([A-Za-z0-9])(?!\w)")
_TERMINAL_CODE = re.compile(r"\x1b\[[\d;]*m|\x00")
_HIDDEN_START = re.compile(r"<(?:!--|(script|style)\b)", re.IGNORECASE)
_BARE_COMMAND = re.compile(r"\\(?:times|pm|mu|Omega|theta|Delta|leq?|geq?|circ|approx|sim|cdot)(?![a-zA-Z])|\^\\circ ?")
_SPACE_BEFORE_SCRIPT = re.compile(r" \$(?:\{ ?\})?(?=_)")
_TRADEMARK = re.compile(r"\^\{(?:TM|®|™|)\}")


@lru_cache(maxsize=8192)
def clean(source: str) -> str:
    """One line of source as plain text."""
    text = " ".join(source.split())
    if _HAS_MARKUP.search(text):
        text = _without_markup(text)
    if "\u0305" in text:
        text = _COMBINING_OVERLINE.sub(lambda run: "~{" + run.group()[::2] + "}", text)
        text = _LOOSE_OVERLINE.sub(r"~{\1}", text).replace("\u0305", "")
    return mend_spacing(tidy(text))


def clean_lines(source: str) -> list[str]:
    """The printed lines of a table cell."""
    if "\\begin{" in source:
        source = _MATH.sub(lambda math: "$<br>$".join(math.group().split("\\\\")), source)
    pieces = _LINE_BREAK.split(source) if "<" in source else [source]
    return [text for piece in pieces if (text := clean(piece.strip()))]


def without_hidden_text(source: str) -> str:
    """The source without comments, scripts, styles and terminal colours, but with their line breaks."""
    source = _TERMINAL_CODE.sub("", source)
    pieces, position = [], 0
    while start := _HIDDEN_START.search(source, position):
        end = re.compile(f"</{start[1]}>" if start[1] else "-->", re.IGNORECASE).search(source, start.end())
        if not end:
            break
        pieces += [source[position : start.start()], "\n" * source.count("\n", start.start(), end.end())]
        position = end.end()
    return "".join([*pieces, source[position:]])


def _without_markup(text: str) -> str:
    if "$" in text or "\\(" in text:
        text = _MATH.sub(_formula, _SPACE_BEFORE_SCRIPT.sub("$", text))
    if "\\" in text:
        text = _BARE_COMMAND.sub(lambda command: latex_to_text(command.group()), text)
        text = _ESCAPE.sub(lambda escape: escape[1].translate(_PROTECTED), text)
    if "](" in text:
        text = _LINK.sub(r"\1", _IMAGE.sub(" ", text))
    if "<" in text or "_{" in text:
        text = _without_tags(text)
    if "*" in text or "_" in text or "`" in text:
        text = _ITALIC.sub(_inner, _BOLD.sub(_inner, text))
        text = _SYMBOL_UNDERSCORE.sub(r"\1\2", text)
    if "&" in text:
        text = _ENTITY.sub(lambda entity: html.unescape(entity.group()), text.replace("&amp;", "&"))
    if "^{" in text:
        text = _TRADEMARK.sub("", text)
    return text.translate(_RESTORED)


def _without_tags(text: str) -> str:
    text = _OVERLINE.sub(r"~{\1}", _AUTOLINK.sub(r"\1", text))
    text = _SUBSCRIPT.sub(lambda mark: _inner(mark).strip(), text)
    text = _SUPERSCRIPT.sub(lambda mark: "^{" + mark[1].strip() + "}", text)
    return _BLOCK_TAG.sub(" ", _INLINE_TAG.sub("", text))


def _formula(math: re.Match[str]) -> str:
    source = _inner(math)
    if (math[2] and _PRICES.fullmatch(source)) or (math[3] and not re.search(r"[_^]\{|\\[a-zA-Z]", source)):
        return math.group()
    return latex_to_text(source).translate(_PROTECTED)


def _inner(match: re.Match[str]) -> str:
    return match[match.lastindex or 0]
