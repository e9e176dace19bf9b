"""Dates as datasheets print them, to YYYY, YYYY-MM or YYYY-MM-DD."""

import re
from collections.abc import Iterator
from typing import Literal

Order = Literal["month_first", "day_first"] | None

_MONTHS = [
    "january",
    "february",
    "march",
    "april",
    "may",
    "june",
    "july",
    "august",
    "september",
    "october",
    "november",
    "december",
]
_MONTH = "(?P<name>(?a:" + "|".join(f"{month[:3]}(?:{month[3:]})?" for month in _MONTHS) + r"|sept))(?![a-z])\.?"
_YEAR = r"(?P<year>19[6-9]\d|20\d\d)(?!\d)"
_DAY = r"(?P<day>[0-3]?\d)(?: ?(?:st|nd|rd|th))?"
_GAP = r"[ ,./-]{1,3}"
_NUMERIC = re.compile(r"(?<![\d/.-])(\d\d?)([/.-])(\d\d?)\2((?:19|20)\d\d|(?<=/)\d\d)(?![\d/])")
_FORMS = [
    re.compile(rf"(?<![a-z\d]){form}", re.IGNORECASE)
    for form in (
        rf"{_YEAR} ?[/.年-] ?(?P<month>[01]?\d)(?!\d)(?: ?[/.月-] ?{_DAY}(?!\d))?",
        rf"{_YEAR}[ -]{_MONTH}(?:[ -]{_DAY}(?!\d))?",
        rf"(?<![.\d])(?<!\d-)(?<!Rev\. )(?<!Rev ){_DAY}[ -]{_MONTH}{_GAP}(?P<year>(?:19|20)\d\d|(?<=-)\d\d)(?!\d)",
        rf"{_MONTH} ?(?:[ .-]?{_DAY})?{_GAP}{_YEAR}",
        rf"(?<![/.])(?P<month>[01]?\d)/{_YEAR}",
    )
]
_SHORT_FORMS = [
    re.compile(r"(?<![\d/.])(?P<month>[01]?\d)/(?P<year>\d\d)(?![\d/])"),
    re.compile(rf"\b{_MONTH} (?P<year>[789]\d)\b", re.IGNORECASE),
]
_ANY_YEAR = re.compile(r"(?:19|20)\d\d|[/-]\d\d\b")


def find_dates(text: str, order: Order, allow_short: bool = False) -> list[str]:
    """Where day and month cannot be told apart, the year alone. `allow_short` admits `4/09` and `May 94`."""
    dates: list[str] = []
    if _ANY_YEAR.search(text):
        dates += _numeric_dates(text, order)
        text = _NUMERIC.sub(" ", text)
        for form in _FORMS:
            dates += filter(None, map(_date, form.finditer(text)))
            text = form.sub(" ", text)
    if allow_short and not dates:
        dates += [date for form in _SHORT_FORMS for match in form.finditer(text) if (date := _date(match))]
    return dates


def numeric_order(text: str) -> Order:
    """How the text writes `01/07/08`, going by its dates with a day over 12."""
    pairs = [(int(first), int(second)) for first, _, second, _ in _NUMERIC.findall(text)]
    month_first, day_first = any(a <= 12 < b for a, b in pairs), any(b <= 12 < a for a, b in pairs)
    return None if month_first == day_first else "month_first" if month_first else "day_first"


def _numeric_dates(text: str, order: Order) -> Iterator[str]:
    for match in _NUMERIC.finditer(text):
        first, second = int(match[1]), int(match[3])
        own = numeric_order(match.group()) or order or ("day_first" if first == second else None)
        month, day = (first, second) if own == "month_first" else (second, first)
        if date := _iso(match[4], month, day):
            yield date if own else date[:4]


def _date(match: re.Match[str]) -> str | None:
    fields = match.groupdict()
    name = (fields.get("name") or "").lower()[:3]
    month = [month[:3] for month in _MONTHS].index(name) + 1 if name else int(fields["month"])
    return _iso(fields["year"], month, int(fields.get("day") or 0))


def _iso(year: str, month: int, day: int) -> str | None:
    if len(year) == 2:
        year = ("19" if year >= "70" else "20") + year
    if not 1 <= month <= 12 or day > 31:
        return None
    return f"{year}-{month:02}" + (f"-{day:02}" if day else "")
