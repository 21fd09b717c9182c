"""The kinds of cell in a worksheet, and how each reads what was typed."""

import re
from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import KW_ONLY, dataclass
from datetime import date, datetime
from decimal import Decimal
from functools import cached_property, lru_cache
from typing import ClassVar

from gost import balances
from gost.numbers import parse_decimal
from gost.text import NO, YES, Language, Text, spell
from gost.units import NO_UNIT

Value = Decimal | str | bool | date

_DAY_FIRST = re.compile(r"^(\d\d?)\.(\d\d?)\.(\d{4})")
_YES, _NO = {"true", "yes", "да", "1"}, {"false", "no", "нет", "0"}
_MOMENT = re.compile(r"(19\d\d|2\d{3})-(\d\d?)-(\d\d?)[ T]+(\d\d?):(\d\d)(?::(\d\d))?")


class UnreadableError(ValueError):
    """What was typed cannot be a value of this field."""

    def __init__(self, cause: Text) -> None:
        super().__init__(cause.en)
        self.cause = cause


@dataclass(frozen=True)
class Quantity:
    """Anything with a heading on the form. In a symbol, `_` starts a subscript: `ρ_dmax`."""

    name: str
    label: Text
    _: KW_ONLY
    symbol: str = ""
    unit: Text = NO_UNIT


@dataclass(frozen=True, kw_only=True)
class Field(Quantity, ABC):
    kind: ClassVar[str]

    required: bool = False
    #: A column that the grid folds away until it is asked for or holds a value.
    seldom: bool = False
    hint: Text | None = None
    #: At the head of a worksheet: the sample's property that fills it unless a value is typed.
    takes: str | None = None

    @property
    def max_length(self) -> int:
        return 60

    @property
    def options(self) -> Mapping[str, Text]:
        """The values to pick from; empty when the field is typed."""
        return {}

    @abstractmethod
    def read(self, typed: str) -> Value: ...

    @cached_property
    def read_again(self) -> Callable[[str], Value]:
        """`read` with a memory: a long sheet is read anew at every save."""
        return lru_cache(maxsize=2048 if self.max_length <= 60 else 0)(self.read)

    def show(self, typed: str, language: Language) -> str:
        """The reading as a document prints it; what cannot be read is shown as typed."""
        try:
            return spell(self._printed(self.read(typed)), language)
        except UnreadableError:
            return typed

    def _printed(self, value: Value) -> object:
        return value


@dataclass(frozen=True, kw_only=True)
class Number(Field):
    kind = "number"

    least: Decimal | int = 0
    most: Decimal | int

    @property
    def is_mass(self) -> bool:
        return self.unit in balances.MASS_UNITS

    def read(self, typed: str) -> Decimal:
        value = parse_decimal(typed)
        if value is None and self.is_mass:
            if fault := balances.fault_in(typed):
                raise UnreadableError(fault)
            value = balances.mass_in(typed, self.unit)
        if value is None:
            cause = Text(
                "“{typed}” is not a number. Type digits with one decimal point or comma.",
                "«{typed}» — не число. Введите цифры с одной запятой или точкой.",
            )
            raise UnreadableError(cause.fill(typed=typed))
        if not self.least <= value <= self.most:
            cause = Text(
                "{value} is outside the possible range, {least} to {most}. Check the reading.",
                "{value} — вне возможных пределов, от {least} до {most}. Проверьте значение.",
            )
            raise UnreadableError(cause.fill(value=value, least=self.least, most=self.most))
        return value


@dataclass(frozen=True, kw_only=True)
class Label(Field):
    """A short name, such as a tin's number."""

    kind = "label"

    #: It holds a few words, and gets a wider column.
    wide: bool = False

    def read(self, typed: str) -> str:
        return typed


@dataclass(frozen=True, kw_only=True)
class TareNumber(Label):
    """The number of a tin, ring, mould or pycnometer in the laboratory's register."""

    tare: str
    #: The fields of its row that are copied from the register, by `mass` and `volume`.
    fills: Mapping[str, str]


@dataclass(frozen=True, kw_only=True)
class Reference(Label):
    """Names another record. The application offers the choices, and copies what follows from it."""

    #: `calibration`, `compaction_test`, `field_test` or `document`.
    register: str
    #: For a calibration: the name of the need whose instrument it is of.
    need: str = ""

    @property
    def max_length(self) -> int:
        return 300


@dataclass(frozen=True, kw_only=True)
class Remark(Label):
    kind = "remark"

    @property
    def max_length(self) -> int:
        return 5000


@dataclass(frozen=True, kw_only=True)
class Reason(Remark):
    """Giving one is the act itself, so a "no" must not pass for one."""

    def read(self, typed: str) -> str:
        if typed.lower() in _NO:
            cause = Text(
                "“{typed}” is no reason. Give the reason, or leave the cell empty.",
                "«{typed}» — не причина. Укажите причину или оставьте ячейку пустой.",
            )
            raise UnreadableError(cause.fill(typed=typed))
        return typed


@dataclass(frozen=True, kw_only=True)
class Choice(Field):
    kind = "choice"

    choices: Mapping[str, Text]

    @property
    def options(self) -> Mapping[str, Text]:
        return self.choices

    def read(self, typed: str) -> str:
        number = parse_decimal(typed)  # a sieve of 10 may arrive as 10.0
        key = typed.lower() if number is None else f"{number.normalize():f}"
        if key not in self.choices:
            cause = Text(
                "“{typed}” is not one of: {choices}.", "«{typed}» нет среди значений: {choices}."
            )
            raise UnreadableError(cause.fill(typed=typed, choices=", ".join(self.choices)))
        return key

    def _printed(self, value: Value) -> Text:
        return self.choices[str(value)]


@dataclass(frozen=True, kw_only=True)
class Flag(Field):
    kind = "flag"

    @property
    def options(self) -> Mapping[str, Text]:
        return {"true": YES, "false": NO}

    def read(self, typed: str) -> bool:
        if typed.lower() in _YES:
            return True
        if typed.lower() in _NO:
            return False
        cause = Text("“{typed}” is neither yes nor no.", "«{typed}» — нужно «да» или «нет».")
        raise UnreadableError(cause.fill(typed=typed))

    def _printed(self, value: Value) -> Text:
        return YES if value else NO


@dataclass(frozen=True, kw_only=True)
class Day(Field):
    kind = "date"

    def read(self, typed: str) -> date:
        for pattern in ("%Y-%m-%d", "%d.%m.%Y"):
            try:
                return datetime.strptime(typed, pattern).date()  # noqa: DTZ007
            except ValueError:
                continue
        cause = Text(
            "“{typed}” is not a date. Type it as 31.12.2026 or 2026-12-31.",
            "«{typed}» — не дата. Введите её как 31.12.2026.",
        )
        raise UnreadableError(cause.fill(typed=typed))


@dataclass(frozen=True, kw_only=True)
class Moment(Field):
    """A date and time by the laboratory's clock."""

    kind = "moment"

    def read(self, typed: str) -> datetime:
        spelled = _MOMENT.fullmatch(_DAY_FIRST.sub(r"\3-\2-\1", typed))
        with suppress(ValueError):
            if spelled:
                year, month, day, hour, minute, second = map(int, spelled.groups("0"))
                return datetime(year, month, day, hour, minute, second)  # noqa: DTZ001
        cause = Text(
            "“{typed}” is not a date and time. Type it as 31.12.2026 14:05.",
            "«{typed}» — не дата и время. Введите их как 31.12.2026 14:05.",
        )
        raise UnreadableError(cause.fill(typed=typed))

    @staticmethod
    def spelled(moment: datetime) -> str:
        return f"{moment:%d.%m.%Y %H:%M:%S}"
