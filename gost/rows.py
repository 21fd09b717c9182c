"""A row of a worksheet with its cells read."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date, datetime
from decimal import Decimal
from functools import cached_property, lru_cache

from gost.declaration import STRUCK_OUT, Table
from gost.fields import Field, UnreadableError, Value
from gost.numbers import parse_decimal
from gost.text import Language, Text
from gost.worksheet import Cells

_ROW = Text("row", "строка")
_TOO_LONG = Text(
    "The entry is longer than {limit} characters. Shorten it.",
    "Запись длиннее {limit} знаков. Сократите её.",
)


@dataclass(eq=False)
class Row:
    """One row of a table or, with no table, the fields at the head of the worksheet."""

    fields: Mapping[str, Field]
    typed: Cells
    table: Table | None = None
    #: Counted from 1, blank rows included.
    position: int | None = None
    struck_out: bool = field(init=False)
    unreadable: dict[str, Text] = field(init=False, default_factory=dict)
    _values: dict[str, Value] = field(init=False, default_factory=dict)

    def __post_init__(self) -> None:
        for name, typed in self.typed.items():
            declared = self.fields[name]
            if len(typed) > declared.max_length:
                self.unreadable[name] = _TOO_LONG.fill(limit=declared.max_length)
                continue
            try:
                self._values[name] = declared.read_again(typed)
            except UnreadableError as error:
                self.unreadable[name] = error.cause
        self.struck_out = STRUCK_OUT.name in self._values

    def number(self, name: str) -> Decimal | None:
        value = self._value(name)
        return value if isinstance(value, Decimal) else None

    def text(self, name: str) -> str | None:
        value = self._value(name)
        return value if isinstance(value, str) else None

    def flag(self, name: str) -> bool | None:
        value = self._value(name)
        return value if isinstance(value, bool) else None

    def day(self, name: str) -> date | None:
        value = self._value(name)
        return value if isinstance(value, date) else None

    def moment(self, name: str) -> datetime | None:
        value = self._value(name)
        return value if isinstance(value, datetime) else None

    def lacks(self, name: str) -> bool:
        """Nothing was entered. An unreadable entry is not lacking: it has its own finding."""
        return name not in self.typed

    def spoils(self, *names: str) -> bool:
        return any(name in self.unreadable for name in names)

    @cached_property
    def key(self) -> str | None:
        return key_of(self.table, self.typed) if self.table else None

    def _value(self, name: str) -> Value | None:
        if name not in self.fields:
            raise KeyError(name)  # a misspelt name must not pass for a blank cell
        return self._values.get(name)


def key_of(table: Table, cells: Cells) -> str | None:
    """What ties a nested row to its parent. 2, 02 and 2.0 are one point."""
    typed = cells.get(table.key or "")
    return spell_key(typed) if typed else None


@lru_cache(maxsize=256)
def spell_key(typed: str) -> str:
    number = parse_decimal(typed)
    return typed.casefold() if number is None else f"{number.normalize():f}"


def is_blank(table: Table, cells: Cells) -> bool:
    """The form numbers its rows by itself, so a number alone is no reading."""
    return not cells.keys() - {table.key}


def name_row(table: Table, cells: Cells, position: int | None, language: Language) -> str:
    """A row as the technician knows it: "point 2, tin 107"."""
    names = [
        f"{lower_first(table.fields[name].label.in_(language))} {cells[name][:60]}"
        for name in table.named_by
        if name in cells
    ]
    if not table.named_by or table.named_by[-1] not in cells:
        names.append(f"{_ROW.in_(language)} {position}")
    return ", ".join([table.qualifier.in_(language), *names] if table.qualifier else names)


def name_cell(row_name: str, field: Field | None, language: Language) -> str:
    parts = [row_name, lower_first(field.label.in_(language)) if field else ""]
    name = ", ".join(filter(None, parts))
    return name[:1].upper() + name[1:]


def lower_first(label: str) -> str:
    return label[:1].lower() + label[1:]
