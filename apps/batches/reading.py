"""A batch's file as a kind of register: its headings, and how one of its rows is read."""

import re
from contextlib import suppress
from decimal import Decimal

from apps.batches.columns import PLACE, Column, columns_of, key_of, keys_of, meanings_of
from apps.batches.models import Batch
from apps.testruns.addresses import Address
from apps.testruns.models import TestRun
from apps.testruns.worksheets import CurrentCells, cells_from
from gost.declaration import Table
from gost.fields import Day, Field, Moment, Number, TareNumber, UnreadableError
from gost.numbers import parse_decimal
from gost.text import Text
from gost.units import PER_CENT
from registers import Heading, Schema
from registers.grid import DateCell, NumberCell
from registers.record import Record
from registers.results import Row, excerpt, listed

_NOT_IN_THE_BATCH = Text("“{typed}” is not in this batch.", "«{typed}» нет в этой серии.")
_ANOTHER_SAMPLE = Text(
    "test {test} is of sample {sample}, not “{typed}”. Put one of the two right.",
    "испытание {test} относится к пробе {sample}, а не «{typed}». Исправьте одно из двух.",
)
_SEVERAL_TESTS = Text(
    "“{typed}” has several tests in this batch. Give the test's number.",
    "у пробы «{typed}» в этой серии несколько испытаний. Укажите номер испытания.",
)
_NOT_AMONG = Text("“{typed}” is not one of: {values}.", "«{typed}» нет среди значений: {values}.")
_OUT_OF_RANGE = Text(
    "“{typed}” is not a whole number from {least} to {most}.",
    "«{typed}» — не целое число от {least} до {most}.",
)
_NOT_OF_ITS_TABLE = Text(
    "this row's table has no such column. Move “{typed}” to its own row.",
    "в таблице этой строки нет такого столбца. Перенесите «{typed}» в нужную строку.",
)
_WITH_EXPONENT = re.compile(r"-?[0-9](?:[.,][0-9]+)?[eE][+-][0-9]{1,2}")
_CAUSE = Text("{why}", "{why}")


class History:
    """A run's cells as they are, and as they were when a file was made."""

    def __init__(self, run: TestRun) -> None:
        self.run = run
        self._readings = list(run.readings.filter(revision__lte=run.revision).order_by("pk"))
        self._cells: dict[int, CurrentCells] = {}

    def cells(self, revision: int) -> CurrentCells:
        if revision not in self._cells:
            earlier = (each for each in self._readings if each.revision <= revision)
            self._cells[revision] = cells_from(earlier)
        return self._cells[revision]

    def value(self, address: Address, revision: int) -> str:
        current = self.cells(revision).get(address)
        preset: str = "" if address.table else self.run.presets.get(address.field, "")
        return (current.value if current else "") or preset


class Reader:
    """A row is read as its place, and a value for the address of each cell that is filled in."""

    def __init__(self, batch: Batch) -> None:
        self._method, self._columns = batch.declared, columns_of(batch.declared)
        self.histories = {str(run.pk): History(run) for run in batch.runs_in_order()}
        self.meanings = meanings_of(self._columns)
        self.schema = Schema(
            (
                *(Heading(name, title, identifies=True) for name, title in PLACE.items()),
                *(Heading(each.name, each.title, identifies=True) for each in self._columns),
            ),
            self._read_row,
            needed=(("sample", "test"), *([("row",)] if self._method.tables else [])),
            unique=("test", "table", "row"),
            repeated=Text("the same test and row", "те же испытание и строка"),
        )

    def _read_row(self, record: Record) -> Row:
        row: Row = dict.fromkeys(PLACE)
        if not (history := self._history(record)):
            return row
        filled = [each for each in self._columns if record.cells.get(each.name)]
        table, number = None, 0
        if record.cells.get("row") or any("" not in each.fields for each in filled):
            table = self._table(record)
            number = _whole(record, "row", 1, table.max_rows) if table else 0
        # With no revision, every stored value counts as entered since the file was made.
        is_dated = bool(record.cells.get("revision"))
        revision = _whole(record, "revision", 0, history.run.revision) if is_dated else 0
        row |= {"test": str(history.run.pk), "revision": str(revision)}
        row |= {"table": table.name, "row": str(number)} if table else {}
        if record.faults:
            return row
        for column in filled:
            if address := _address(record, column, table, number):
                held = {history.value(address, each) for each in (revision, history.run.revision)}
                cell, field = record.cells[column.name], column.fields[address.table]
                # What the test itself holds, even if it is wrong, is no fault of the file.
                row[str(address)] = cell if cell in held else _value(record, column.name, field)
        return row

    def _history(self, record: Record) -> History | None:
        sample, test = record.text("sample", 100), record.text("test", 100)
        everyone = self.histories.values()
        named = [each for each in everyone if key_of(each.run.sample.number) == key_of(sample)]
        numbered = next((each for each in everyone if each.run.pk == parse_decimal(test)), None)
        if test and not numbered:
            record.refuse("test", _NOT_IN_THE_BATCH)
        elif numbered and sample and numbered not in named:
            record.refuse("sample", _ANOTHER_SAMPLE, test=test, sample=numbered.run.sample.number)
        elif numbered or len(named) == 1:
            return numbered or named[0]
        elif sample:
            record.refuse("sample", _SEVERAL_TESTS if named else _NOT_IN_THE_BATCH)
        else:
            record.require("sample", sample)
        return None

    def _table(self, record: Record) -> Table | None:
        tables, named = self._method.tables, record.text("table", 200)
        for table in tables:
            if key_of(named) in keys_of(table.label) or (not named and len(tables) == 1):
                return table
        if named:
            record.refuse("table", _NOT_AMONG, values=listed([each.label for each in tables]))
        record.require("table", named)
        return None


def _whole(record: Record, heading: str, least: int, most: int) -> int:
    typed = record.text(heading, 20)
    number = parse_decimal(typed)
    if number is not None and least <= number <= most and number == int(number):
        return int(number)
    if typed:
        record.refuse(heading, _OUT_OF_RANGE, least=least, most=most)
    record.require(heading, typed)
    return 0


def _address(record: Record, column: Column, table: Table | None, row: int) -> Address | None:
    if "" in column.fields:
        return Address("", 0, column.fields[""].name)
    if table and table.name in column.fields:
        return Address(table.name, row, column.fields[table.name].name)
    if record.value(column.name):
        record.refuse(column.name, _NOT_OF_ITS_TABLE)
    return None


def _value(record: Record, heading: str, field: Field) -> str:
    cell = record.cells[heading]
    if isinstance(cell, DateCell) and not isinstance(field, Day | Moment):
        record.is_rewritten_as_date(heading)
        return ""
    read = record.label if isinstance(field, TareNumber) else record.text
    typed = read(heading, field.max_length)
    if not typed or record.has_fault(heading):
        return ""
    if isinstance(cell, DateCell) and isinstance(field, Day):
        typed = typed.partition(" ")[0]
    try:
        if isinstance(field, Number):
            return record.value(heading) and _number(cell, typed, field)
        if field.options:
            return _option(typed, field)
        field.read(typed)
    except UnreadableError as error:
        record.refuse(heading, _CAUSE, why=error.cause)
    return typed


def _number(cell: str, typed: str, field: Number) -> str:
    if field.unit == PER_CENT:
        typed = typed.removesuffix("%").rstrip() or typed
    if isinstance(cell, NumberCell) or _WITH_EXPONENT.fullmatch(typed):
        typed = f"{Decimal(typed.replace(',', '.')):f}"
    field.read(typed)
    return typed


def _option(typed: str, field: Field) -> str:
    """By its words in either language, or as the API spells it."""
    named = (key for key, label in field.options.items() if key_of(typed) in keys_of(label))
    try:
        return str(field.read(next(named, typed))).lower()
    except UnreadableError as error:
        cause = _NOT_AMONG.fill(typed=excerpt(typed), values=listed([*field.options.values()]))
        raise UnreadableError(cause) from error


def are_alike(field: Field, one: str, other: str) -> bool:
    """A spreadsheet makes 20.1 of 20,10, and that corrects nothing."""
    with suppress(UnreadableError):
        if one and other and field.read(one) == field.read(other):
            return True
    return one.split() == other.split()
