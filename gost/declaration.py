"""What a method declares. The grid, validation, API, journal and docs all follow from it."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from enum import Enum, StrEnum
from functools import cached_property
from typing import Any

from gost.fields import Day, Field, Flag, Quantity, Reason, Reference, Remark
from gost.findings import Check
from gost.instruments import Need
from gost.scope import Scope
from gost.text import NO, YES, Language, Text, spell_number


class Basis(StrEnum):
    """How sure a method's rules are."""

    TEXT = "text"
    SECONDARY = "secondary"
    UNCONFIRMED = "unconfirmed"
    QUOTED = "quoted"

    @property
    def label(self) -> Text:
        return {
            Basis.TEXT: Text("the text of the standard", "текст стандарта"),
            Basis.SECONDARY: Text(
                "excerpts, laboratory reports and practice",
                "выдержки, лабораторные отчёты и практика",
            ),
            Basis.UNCONFIRMED: Text(
                "soil mechanics, not checked against the text",
                "механика грунтов, без сверки с текстом",
            ),
            Basis.QUOTED: Text("another's report, as quoted", "чужой протокол, как в источнике"),
        }[self]


class Precision(Enum):
    #: To 0.1 up to 30 %, to 1 above, unless the worksheet asks for tenths throughout.
    WATER_CONTENT = "water content"
    #: As many places as the readings have.
    EXACT = "exact"
    TWO_FIGURES = "two significant figures"
    THREE_FIGURES = "three significant figures"
    #: True or false.
    YES_NO = "yes or no"
    #: A text, or the key of one of the output's options.
    WORDS = "words"


@dataclass(frozen=True, kw_only=True)
class Output(Quantity):
    """A computed value. Its precision is a number of decimal places or a rule."""

    precision: int | Precision
    #: One of the few results that the test is run for.
    headline: bool = False
    #: Guidance for the bench: shown while the test runs, left out of the journal.
    advice: bool = False
    #: For words and for yes or no (`true`, `false`): how each value is shown.
    options: Mapping[str, Text] = field(default_factory=dict)
    #: Left off the pages and journals in the other language.
    only_in: Language | None = None

    def show(self, value: str | bool, language: Language) -> str:
        if isinstance(value, bool):
            return self.options.get(str(value).lower(), YES if value else NO).in_(language)
        if self.precision is Precision.WORDS:
            return self.options[value].in_(language) if value in self.options else value
        return spell_number(value, language)


STRUCK_OUT = Reason("struck_out", Text("Struck out: reason", "Исключено: причина"), seldom=True)


@dataclass(frozen=True, kw_only=True)
class Table:
    name: str
    label: Text
    #: Readings and computed values, in the order of the paper form.
    columns: tuple[Field | Output, ...]
    #: The columns that name a row in a finding: "Point 2, tin 107".
    named_by: tuple[str, ...]
    #: How many rows a blank form shows; in a nested table, how many under each parent row.
    usual_rows: int
    max_rows: int
    #: The column that the form numbers by itself. A nested table shares it with its parent.
    key: str | None = None
    #: What the form puts in that column instead of 1, 2, 3. Further rows have theirs typed.
    usual_keys: tuple[str, ...] = ()
    parent: str | None = None
    #: In a parent table: the column after which the form shows the nested rows.
    nested_after: str | None = None
    hint: Text | None = None
    #: Folded away on the form until it is opened or holds a value.
    seldom: bool = False
    #: The choices, in any head field, that unfold it.
    wanted_by: tuple[str, ...] = ()
    #: Put before a row's name, where another table's rows are named alike.
    qualifier: Text | None = None
    #: The application fills it from other tests, and takes no typing in it.
    copied: bool = False
    #: It is there for reference: last on the form, and folded away even when it holds values.
    aside: bool = False
    #: It has hundreds of short rows, which a journal prints specimen by specimen in columns.
    in_columns: bool = False

    @property
    def row_label(self) -> Text:
        """What one row is: "Point", "Tin"."""
        return self.fields[self.named_by[-1]].label if self.named_by else Text("Row", "Строка")

    @cached_property
    def fields(self) -> dict[str, Field]:
        return {column.name: column for column in self.columns if isinstance(column, Field)}

    @cached_property
    def outputs(self) -> dict[str, Output]:
        return {column.name: column for column in self.columns if isinstance(column, Output)}


@dataclass(frozen=True)
class Listing:
    """A table that is wholly computed, such as a grading's fractions."""

    name: str
    label: Text
    columns: tuple[Output, ...]
    #: It supports the results, and the screen folds it away.
    aside: bool = False


@dataclass(frozen=True)
class Section:
    label: Text
    fields: tuple[Field, ...]
    #: Folded away on the form until it is opened or holds a value.
    seldom: bool = False
    #: The choices, in any head field, that unfold it.
    wanted_by: tuple[str, ...] = ()


GENERAL = Section(
    Text("Dates and remarks", "Даты и примечания"),
    (
        Day(
            "started_on",
            Text("Test began", "Начало испытания"),
            hint=Text("If not the day of the first reading.", "Если не в день первой записи."),
        ),
        Day(
            "finished_on",
            Text("Test ended", "Конец испытания"),
            hint=Text("If not the day of the last reading.", "Если не в день последней записи."),
        ),
        Flag(
            "water_content_to_tenths",
            Text("Water content to 0.1 above 30 % too", "Влажность до 0,1 и выше 30 %"),
        ),
        Remark("remarks", Text("Remarks", "Примечания")),
    ),
    seldom=True,
)


class Setting(Enum):
    """Where a method's work is done. Rooms and storage times matter only in the laboratory."""

    LABORATORY = "laboratory"
    FIELD = "field"
    #: From other results alone, with no soil at hand.
    DESK = "desk"


@dataclass(frozen=True)
class Repeatability:
    """How far two whole tests of one sample may differ, in % of their mean, by result."""

    limits: Mapping[str, Decimal]
    clause: str


@dataclass(frozen=True, kw_only=True)
class Method:
    name: str
    title: Text
    journal_title: Text
    standard: str
    basis: Basis
    #: Raised whenever a change can alter a result or a finding.
    calculation_version: int
    sections: tuple[Section, ...]
    tables: tuple[Table, ...]
    results: tuple[Output, ...]
    checks: tuple[Check, ...] = field(repr=False)
    #: It takes a `gost.sheet.Sheet`, which is built on this module and so cannot be named here.
    compute: Callable[[Any], None]
    needs: tuple[Need, ...] = ()
    listings: tuple[Listing, ...] = ()
    #: The sample's properties that `compute` may give.
    gives: tuple[str, ...] = ()
    setting: Setting = Setting.LABORATORY
    scope: Scope = field(default_factory=Scope)
    repeatability: Repeatability | None = None
    #: Its value was not measured by this laboratory's own methods, and is marked so everywhere.
    is_external: bool = False
    #: Whether a worksheet with these fields takes the soil at its natural moisture.
    takes_natural_moisture: Callable[[Mapping[str, str]], bool] = lambda fields: False

    @property
    def edition(self) -> str:
        """Empty for a method that follows no single dated standard."""
        dated = re.fullmatch(r"\S+ [\d.]+-(\d+)", self.standard)
        return dated[1] if dated else ""

    @cached_property
    def all_sections(self) -> tuple[Section, ...]:
        return (*self.sections, GENERAL)

    @cached_property
    def fields(self) -> dict[str, Field]:
        return {field.name: field for section in self.all_sections for field in section.fields}

    @cached_property
    def outputs(self) -> dict[str, Output]:
        return {output.name: output for output in self.results}

    @cached_property
    def references(self) -> dict[str, Reference]:
        return {name: each for name, each in self.fields.items() if isinstance(each, Reference)}

    @cached_property
    def takes(self) -> dict[str, str]:
        """The sample's property for each field that takes one."""
        return {name: each.takes for name, each in self.fields.items() if each.takes}

    def balance_for(self, field_name: str) -> Need | None:
        weighing = (need for need in self.needs if need.kind == "balance")
        return next((need for need in weighing if field_name in need.fields), None)

    @property
    def is_indoors(self) -> bool:
        return self.setting is Setting.LABORATORY

    @property
    def is_desk_work(self) -> bool:
        return self.setting is Setting.DESK

    @property
    def holds_specimens(self) -> bool:
        """Whether its specimens occupy instruments for the length of the test."""
        return any(need.holds for need in self.needs)

    @property
    def is_linked(self) -> bool:
        """Whether other records may fill some of its cells."""
        return bool(self.takes or self.references or self.holds_specimens)

    @cached_property
    def table_named(self) -> Mapping[str, Table]:
        return {table.name: table for table in self.tables}
