"""The cells of one row by heading, and the ways to read text, words and dates from them."""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, field

from gost.text import Text
from registers.dates import DateError, looks_like_a_date, parse_date
from registers.grid import DateCell, UncalculatedCell
from registers.results import excerpt

_ERROR = re.compile(
    r"#(?:[A-ZА-Я/0_]+[!?]|N/A|Н/Д|#{2,})|(?:Err|Ошибка):\d{3}|=[A-ZА-Я]+(?:\d+\b|\().*", re.DOTALL
)
_DASHES = re.compile(r"[-–—−_]*")
_NO_VALUE = {"н/д", "нд", "нет данных", "не указано", "не указана", "n/a", "na", "null", "nan"}
_CONTROL = re.compile(
    r"[\x00-\x08\x0e-\x1f\x7f-\x84\x86-\x9f\u202a-\u202e\ud800-\udfff\ufffe\uffff]"
)
_LINE_BREAK = re.compile(r"[\t-\r\x85\u2028\u2029]")
#: A replacement character, or Cyrillic in UTF-8 that was once read as a Windows code page.
_GARBLED = re.compile(r"\ufffd|(?:[РС][ЂЃ‚ѓ„…†‡€‰Љ‹ЊЌЋЏђ-џЎЈ¤Ґ¦§©Є¬®Ї°±Іґµ¶·»Ѕ]){2}|[ÐÑ][^ -~][ÐÑ]")
_EXPONENT = re.compile(r"\d(?:[.,]\d+)?[eE]\+\d\d")


def is_error(cell: str) -> bool:
    return bool(_ERROR.fullmatch(cell)) and not isinstance(cell, UncalculatedCell)


@dataclass(frozen=True)
class Fault:
    heading: str
    #: Follows the heading's label and a colon.
    cause: Text


@dataclass
class Record:
    """A cell that cannot be read adds a fault and reads as blank, so that all faults are found."""

    cells: Mapping[str, str]
    #: The notions in the title of each heading's column, among them its unit.
    titles: Mapping[str, frozenset[str]]
    day_first: bool | None = None
    sheet: str = ""
    faults: list[Fault] = field(default_factory=list)

    def refuse(self, heading: str, cause: Text, **values: object) -> None:
        typed = excerpt(self.cells.get(heading, ""))
        self.faults.append(Fault(heading, cause.fill(typed=typed, **values)))

    def has_fault(self, *headings: str) -> bool:
        return any(fault.heading in headings for fault in self.faults)

    def require(self, heading: str, value: object) -> None:
        if not value and not self.has_fault(heading):
            self.refuse(heading, Text("no value. Fill it in.", "нет значения. Заполните ячейку."))

    def value(self, heading: str) -> str:
        """The cell, unless it only says that there is no value."""
        cell = self._sound(heading)
        return "" if cell.lower() in _NO_VALUE else cell

    def text(self, heading: str, max_length: int) -> str:
        cell = self._sound(heading)
        if not cell.isprintable():
            cell = " ".join(filter(None, map(str.strip, _LINE_BREAK.split(cell))))
        cell = unicodedata.normalize("NFC", cell.replace("\u00a0", " "))
        if len(cell) > max_length:
            cause = Text(
                "“{typed}” is longer than {most} characters. Shorten it.",
                "«{typed}» длиннее {most} знаков. Сократите текст.",
            )
            self.refuse(heading, cause, most=max_length)
        return str(cell)

    def label(self, heading: str, max_length: int) -> str:
        """A name or a number that must stay as it was typed."""
        if self.is_rewritten_as_date(heading):
            return ""
        if _EXPONENT.fullmatch(self.cells.get(heading, "")):
            cause = Text(
                "the spreadsheet has shortened a long number to “{typed}”. Format the column as "
                "text and type the value again.",
                "электронная таблица сократила длинный номер до «{typed}». Задайте столбцу "
                "текстовый формат и введите значение заново.",
            )
            self.refuse(heading, cause)
        return self.text(heading, max_length)

    def is_rewritten_as_date(self, heading: str) -> bool:
        cell = self.cells.get(heading, "")
        if not isinstance(cell, DateCell) and not looks_like_a_date(cell):
            return False
        cause = Text(
            "the cell holds the date “{typed}”. Excel turns entries such as 11-16 or 1.5 into "
            "dates. Format the column as text and type the value again.",
            "в ячейке дата «{typed}». Excel превращает в даты записи вида 11-16 или 1.5. "
            "Задайте столбцу текстовый формат и введите значение заново.",
        )
        self.refuse(heading, cause)
        return True

    def date(self, heading: str) -> str | None:
        cell = self.value(heading)
        try:
            return parse_date(cell, self.day_first).isoformat() if cell else None
        except DateError as error:
            self.refuse(heading, error.cause)
            return None

    def _sound(self, heading: str) -> str:
        cell = self.cells.get(heading, "")
        if isinstance(cell, UncalculatedCell):
            cause = Text(
                "the formula “{typed}” has no stored result. Recalculate the workbook and save it.",
                "у формулы «{typed}» не сохранён результат. Пересчитайте книгу и сохраните её.",
            )
        elif is_error(cell):
            cause = Text(
                "the cell holds “{typed}” in place of a value. Type the value.",
                "в ячейке «{typed}» вместо значения. Введите значение.",
            )
        elif _CONTROL.search(cell):
            cause = Text(
                "“{typed}” holds a control character. Type it again.",
                "в «{typed}» есть управляющий символ. Введите значение заново.",
            )
        elif _GARBLED.search(cell):
            cause = Text(
                "“{typed}” was garbled by a wrong encoding. Export the original again.",
                "текст «{typed}» искажён неверной кодировкой. Выгрузите исходный файл заново.",
            )
        else:
            return "" if _DASHES.fullmatch(cell) else cell
        self.refuse(heading, cause)
        return ""
