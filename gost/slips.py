"""Values that look like a misplaced decimal point or swapped columns. Each gets a question.

A guess rests on the field's range, on the rest of its column, or on findings that it would
clear. Nothing here changes a reading.
"""

from collections.abc import Collection, Iterable, Iterator, Mapping
from copy import deepcopy
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from itertools import chain, islice
from typing import NamedTuple

from gost.declaration import STRUCK_OUT, Method, Table
from gost.fields import Field, Number
from gost.findings import COMMON_CHECKS, INCOMPLETE, Level
from gost.numbers import parse_decimal
from gost.outcome import Outcome
from gost.rows import name_cell, name_row
from gost.sheet import Sheet
from gost.text import Language, Text, spell
from gost.units import CUBIC_CM, GRAM
from gost.worksheet import Cells, Worksheet

#: For one save. A sheet with more rows than `LONG_SHEET` is never recalculated.
MOST_QUESTIONS, MOST_RECALCULATIONS, LONG_SHEET = 5, 12, 150
#: By how many places a point may have strayed, the likeliest first.
_SHIFTS = (-2, -1, 1, -3, 2, 3, -4)
#: Values are alike while the largest is at most this many times the smallest.
_ALIKE = 2
#: How many rows above and below a cell it is compared with.
_NEARBY = 6
_HEAD = (None, None)

_MISPLACED = Text(
    "{place}: {typed} was entered. Should it be {meant}?",
    "{place}: введено {typed}. Может быть, должно быть {meant}?",
)
_SWAPPED = Text(
    "{place}: {typed} was entered, and {other} in “{label}”. Are the two swapped?",
    "{place}: введено {typed}, а в графе «{label}» — {other}. Не перепутаны ли они местами?",
)


@dataclass(frozen=True)
class Slip:
    #: One of the cells asked about: `tins.3.wet_mass` or `mould_mass`.
    cell: str
    question: str
    #: What the cells would hold if the guess is right. It may name others of the same row.
    fix: dict[str, str]


def slips_at(
    method: Method,
    worksheet: Worksheet,
    outcome: Outcome,
    cells: Collection[str],
    language: Language,
) -> list[Slip]:
    """The questions that these cells, just entered, deserve: no two about the same cell."""
    trials = _Trials(method, worksheet, outcome)
    slips: list[Slip] = []
    questioned: set[str] = set()
    for spelling in cells:
        cell = _Cell.at(spelling, method, worksheet)
        guess = _best_guess(cell, trials) if cell and spelling not in questioned else None
        if guess and questioned.isdisjoint(fix := guess.fix(language)):
            slips.append(Slip(spelling, guess.question(language), fix))
            questioned.update(fix)
            if len(slips) == MOST_QUESTIONS:
                break
    return slips


@dataclass(frozen=True, eq=False)
class _Cell:
    """A cell that holds a measured number. The head of the worksheet is a table of one row."""

    table: Table | None
    rows: list[Cells]
    row: int
    field: Number
    value: Decimal
    #: Those of its row.
    fields: Mapping[str, Field]

    @staticmethod
    def at(spelling: str, method: Method, worksheet: Worksheet) -> "_Cell | None":
        match spelling.split("."):
            case [name, row, field] if name in method.table_named and row.isdecimal():
                table, rows = method.table_named[name], worksheet["tables"].get(name, [])
                return _read(table, rows, int(row), table.fields, field)
        return _read(None, [worksheet["fields"]], 1, method.fields, spelling)

    def __str__(self) -> str:
        name = self.field.name
        return f"{self.table.name}.{self.row}.{name}" if self.table else name

    @property
    def is_of_a_size(self) -> bool:
        """Sieve residues, pressures, times and gauges span decades; tins and rings do not."""
        key = self.table.fields.get(self.table.key or "") if self.table else None
        is_series = isinstance(key, Number) and bool(key.unit.en)
        return not is_series and (self.field.unit in (GRAM, CUBIC_CM) or self.field.least > 0)

    @cached_property
    def column(self) -> list[Decimal]:
        """The possible values above and below it, the nearest first."""
        rows = (self.row + step * side for step in range(1, _NEARBY + 1) for side in (-1, 1))
        cells = (_read(self.table, self.rows, row, self.fields, self.field.name) for row in rows)
        return [each.value for each in cells if each and each.value and each.allows(each.value)]

    @cached_property
    def usual(self) -> list[Decimal]:
        """Its column, if that tells what size to expect."""
        return self.column if self.is_of_a_size and _are_alike(self.column) else []

    def mates(self) -> "Iterator[_Cell]":
        """The other numbers of its row in the same unit, the nearest first."""
        names = list(self.fields)
        own = names.index(self.field.name)
        for name in sorted(names, key=lambda name: abs(names.index(name) - own))[1:]:
            mate = _read(self.table, self.rows, self.row, self.fields, name)
            if mate and mate.field.unit == self.field.unit:
                yield mate

    def allows(self, value: Decimal) -> bool:
        return self.field.least <= value <= self.field.most

    def is_usual(self, value: Decimal) -> bool:
        return bool(self.usual) and _are_alike([*self.usual, value])

    def place(self, language: Language) -> str:
        cells = self.rows[self.row - 1]
        row_name = name_row(self.table, cells, self.row, language) if self.table else ""
        return name_cell(row_name, self.field, language)


def _read(
    table: Table | None, rows: list[Cells], row: int, fields: Mapping[str, Field], name: str
) -> _Cell | None:
    field = fields.get(name)
    if not isinstance(field, Number) or not 1 <= row <= len(rows):
        return None
    if table and (table.copied or field.name == table.key or STRUCK_OUT.name in rows[row - 1]):
        return None
    value = parse_decimal(rows[row - 1].get(field.name, ""))
    return None if value is None else _Cell(table, rows, row, field, value, fields)


def _are_alike(values: list[Decimal]) -> bool:
    return bool(values) and max(values) <= _ALIKE * min(values)


@dataclass(frozen=True)
class _Guess:
    cell: _Cell
    meant: Decimal
    swapped_with: _Cell | None = None

    @property
    def changes(self) -> list[tuple[_Cell, Decimal]]:
        other = [(self.swapped_with, self.cell.value)] if self.swapped_with else []
        return [(self.cell, self.meant), *other]

    def is_a_stray_point(self) -> bool:
        """Whether moving the point gives it as many places as another reading of its row."""
        places = {_places(each.value) for each in self.cell.mates()} - {0}
        return not self.swapped_with and _places(self.meant) in places

    def fix(self, language: Language) -> dict[str, str]:
        return {str(cell): spell(value, language) for cell, value in self.changes}

    def question(self, language: Language) -> str:
        told = {"place": self.cell.place(language), "typed": self.cell.value}
        if other := self.swapped_with:
            return _SWAPPED.fill(**told, other=other.value, label=other.field.label).in_(language)
        return _MISPLACED.fill(**told, meant=self.meant).in_(language)


class _Trouble(NamedTuple):
    """A finding, without its words. What is only missing is no trouble."""

    code: str
    is_error: bool
    table: str | None
    row: int | None

    def is_in_row_of(self, cell: _Cell) -> bool:
        return (self.table, self.row) == ((cell.table.name, cell.row) if cell.table else _HEAD)

    def may_come_from(self, cell: _Cell) -> bool:
        return self.is_in_row_of(cell) or not self.table or not cell.table


def _troubles_in(outcome: Outcome) -> set[_Trouble]:
    return {
        _Trouble(each["code"], each["level"] == Level.ERROR, each["table"], each["row"])
        for each in outcome["findings"]
        if each["code"] != INCOMPLETE
    }


class _Trials:
    """Recalculates a sheet as a guess would have it, a limited number of times."""

    def __init__(self, method: Method, worksheet: Worksheet, outcome: Outcome) -> None:
        self._method, self._worksheet = method, worksheet
        is_long = sum(map(len, worksheet["tables"].values())) > LONG_SHEET
        self._left = 0 if is_long else MOST_RECALCULATIONS
        # The outcome may also tell of instruments and rooms, which no recalculation repeats.
        own = {check.code for check in (*method.checks, *COMMON_CHECKS)}
        self._before = {each for each in _troubles_in(outcome) if each.code in own}

    def troubles_of(self, cell: _Cell) -> set[_Trouble]:
        return {each for each in self._before if each.may_come_from(cell)} if self._left else set()

    def best_cure(self, guesses: Iterable[_Guess], troubles: set[_Trouble]) -> _Guess | None:
        """The first of the guesses that leave the least, of those that help and do no harm."""
        cures: dict[_Guess, int] = {}
        for guess in islice(guesses, self._left):
            after = self._after(guess)
            new = after - self._before
            harms = any(each.is_error or each.is_in_row_of(guess.cell) for each in new)
            # An error may have hidden other findings; nothing less excuses a new one.
            helps = any(each.is_error or not new for each in troubles - after)
            if helps and not harms:
                cures[guess] = len(after)
                if not new and not after & troubles:
                    break
        return min(cures, key=cures.__getitem__, default=None)

    def spoils_its_row(self, guess: _Guess) -> bool:
        new = self._after(guess) - self._before if self._left else set()
        return any(each.is_in_row_of(guess.cell) for each in new)

    def _after(self, guess: _Guess) -> set[_Trouble]:
        self._left -= 1
        tried = deepcopy(self._worksheet)
        for cell, value in guess.changes:
            row = tried["tables"][cell.table.name][cell.row - 1] if cell.table else tried["fields"]
            row[cell.field.name] = f"{value:f}"
        return _troubles_in(Sheet(self._method, tried, "en").compute())


def _best_guess(cell: _Cell, trials: _Trials) -> _Guess | None:
    troubles = trials.troubles_of(cell)
    errors = {each for each in troubles if each.is_error}
    if errors and cell.allows(cell.value):
        mates = list(cell.mates())
        guesses = chain(_swaps(cell, mates), _moves(cell), *map(_moves, mates))
        likeliest_first = sorted(guesses, key=_Guess.is_a_stray_point, reverse=True)
        if cure := trials.best_cure(likeliest_first, errors):
            return cure
    if cell.usual:
        guess = next(_moves(cell), None)
        # Of two rows that disagree, either may hold the slip.
        return None if guess and len(cell.usual) == 1 and trials.spoils_its_row(guess) else guess
    if not cell.allows(cell.value):
        moves = list(_moves(cell))
        return trials.best_cure(moves, errors) or next(iter(moves), None)
    if troubles and not errors and cell.field.unit == GRAM:
        # A short rest or a small specimen may be true: no one is prompted to add a zero to it.
        return trials.best_cure(filter(_Guess.is_a_stray_point, _moves(cell)), troubles)
    return None


def _moves(cell: _Cell) -> Iterator[_Guess]:
    """The possible values with the point elsewhere, the likeliest first."""
    if not cell.value or (cell.is_usual(cell.value) and cell.allows(cell.value)):
        return
    values = [each for each in map(cell.value.scaleb, _SHIFTS) if cell.allows(each)]
    if cell.usual:
        values = list(filter(cell.is_usual, values))
    elif cell.column:
        values.sort(key=lambda value: abs(abs(value / cell.column[0]).ln()))
    else:
        places = {_places(each.value) for each in cell.mates()}
        values.sort(key=lambda value: _places(value) not in places)
    yield from (_Guess(cell, value) for value in values)


def _swaps(cell: _Cell, mates: list[_Cell]) -> Iterator[_Guess]:
    for mate in mates:
        pairs = ((cell, mate.value), (mate, cell.value))
        fits = all(
            each.allows(new) and (not each.usual or each.is_usual(new)) for each, new in pairs
        )
        if fits and mate.value != cell.value:
            yield _Guess(cell, mate.value, mate)


def _places(value: Decimal) -> int:
    return len(f"{value:f}".partition(".")[2])
