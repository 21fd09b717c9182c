"""Dates as people spell them."""

import re
from collections.abc import Iterable
from datetime import date

from gost.text import Text

_MONTHS = (
    "январь января january",
    "февраль февраля february",
    "март марта march",
    "апрель апреля april",
    "май мая may",
    "июнь июня june",
    "июль июля july",
    "август августа august",
    "сентябрь сентября september",
    "октябрь октября october",
    "ноябрь ноября november",
    "декабрь декабря december",
)
_MONTH_NUMBERS = {
    name[:length]: number
    for number, names in enumerate(_MONTHS, 1)
    for name in names.split()
    for length in range(3, len(name) + 1)
}
_MAX_LENGTH = 60
_YEARS = range(1950, 2100)
_AROUND = re.compile(
    r"^(?:mon|tue|wed|thu|fri|sat|sun|пн|вт|ср|чт|пт|сб|вс)[a-z]*\.?,? "
    r"|(?:t|,? )\d{1,2}:\d\d(?::\d\d(?:[.,]\d+)?)? ?(?:[ap]m)? ?(?:z|utc|gmt|[+-]\d\d:?(?:\d\d)?)?$"
    r"|[«»\"']|(?<=\d)(?:st|nd|rd|th)\b"
)
_YEAR_WORD = re.compile(r" ?(?:г|года?)?\.?$")
_YEAR_FIRST = re.compile(r"(\d{4})[-./ ](\d\d?)[-./ ](\d\d?)|(\d{4})(\d\d)(\d\d)")
_YEAR_LAST = re.compile(r"(\d\d?) ?([-./, ]) ?(\d\d?) ?\2 ?(\d{4}|\d\d)")
_DAY_THEN_NAME = re.compile(r"(?P<day>\d\d?)[-./ ]*(?P<name>[^\W\d]+)[-.,/ ]*(?P<year>\d{4}|\d\d)")
_NAME_THEN_DAY = re.compile(r"(?P<name>[^\W\d]+)[-./ ]*(?P<day>\d\d?)[-,/ ]+(?P<year>\d{4}|\d\d)")
_NAME_AND_NUMBER = re.compile(r"\d\d?[-. ]([^\W\d]+)\.?|([^\W\d]+)[-.](?:\d\d|\d{4})")
_FULL_DATE = re.compile(r"\d\d\.\d\d\.\d{4}|\d\d?/\d\d?/\d{4}|\d{4}-\d\d-\d\d")


class DateError(ValueError):
    def __init__(self, cause: Text) -> None:
        super().__init__(cause.en)
        self.cause = cause


def parse_date(typed: str, day_first: bool | None) -> date:
    year, month, day = _parts(_bare(typed), day_first)
    try:
        found = date(year, month, day)
    except ValueError as error:
        cause = Text(
            "there is no such date as “{typed}”. Check the day and the month.",
            "даты «{typed}» не существует. Проверьте день и месяц.",
        )
        raise DateError(cause) from error
    if year not in _YEARS:
        raise DateError(Text("check the year of “{typed}”.", "проверьте год в дате «{typed}»."))
    return found


def order_shown_by(cells: Iterable[str]) -> bool | None:
    """Whether a column's slashed dates put the day first; None if they do not show, or disagree."""
    orders = set()
    for cell in set(cells):
        found = _YEAR_LAST.fullmatch(_bare(cell))
        if found and found[2] in "/-" and (int(found[1]) > 12) != (int(found[3]) > 12):
            orders.add(int(found[1]) > 12)
    return orders.pop() if len(orders) == 1 else None


def looks_like_a_date(typed: str) -> bool:
    """Including 16.ноя and Nov-16, which are what Excel exports after it has rewritten 11-16."""
    if not 5 <= len(typed) <= _MAX_LENGTH:
        return False
    if found := _NAME_AND_NUMBER.fullmatch(typed.lower()):
        return (found[1] or found[2]) in _MONTH_NUMBERS
    return bool(_FULL_DATE.fullmatch(typed.partition(" ")[0]))


def _bare(typed: str) -> str:
    if len(typed) > _MAX_LENGTH:
        return ""
    return _YEAR_WORD.sub("", _AROUND.sub("", " ".join(typed.lower().split())))


def _parts(text: str, day_first: bool | None) -> tuple[int, int, int]:
    if found := _YEAR_FIRST.fullmatch(text):
        year, month, day = (int(part) for part in found.groups() if part)
        return year, month, day
    if found := _YEAR_LAST.fullmatch(text):
        first, second, year = int(found[1]), int(found[3]), _year(found[4])
        if found[2] not in "/-" or _is_day_first(first, second, day_first):
            return year, second, first
        return year, first, second
    found = _DAY_THEN_NAME.fullmatch(text) or _NAME_THEN_DAY.fullmatch(text)
    if found and found["name"] in _MONTH_NUMBERS:
        return _year(found["year"]), _MONTH_NUMBERS[found["name"]], int(found["day"])
    if re.fullmatch(r"\d{5}(?:[.,]\d+)?", text):
        cause = Text(
            "“{typed}” is a number, not a date. Format the column as dates, or type 31.12.2026.",
            "«{typed}» — число, а не дата. Задайте столбцу формат даты или введите 31.12.2026.",
        )
        raise DateError(cause)
    cause = Text(
        "“{typed}” is not a date. Type it as 31.12.2026 or 2026-12-31.",
        "«{typed}» — не дата. Введите её как 31.12.2026.",
    )
    raise DateError(cause)


def _year(digits: str) -> int:
    if len(digits) > 2:
        return int(digits)
    return int(digits) + (1900 if int(digits) >= 70 else 2000)


def _is_day_first(first: int, second: int, day_first: bool | None) -> bool:
    if day_first is not None:
        return day_first
    if first == second or max(first, second) > 12:
        return second <= 12
    cause = Text(
        "in “{typed}” either the day or the month may come first. Say which, or type the date "
        "as 31.12.2026.",
        "в дате «{typed}» первым может быть и день, и месяц. Укажите порядок или введите дату "
        "как 31.12.2026.",
    )
    raise DateError(cause)
