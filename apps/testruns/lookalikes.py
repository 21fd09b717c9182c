"""Weighings that another sample's test holds too.

One mass, or two, often recur by chance: tins are used again, and a balance has few digits.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from decimal import Decimal

from apps.accounts.models import User
from apps.testruns.addresses import Address
from apps.testruns.models import VALUE_START, Reading, Status, TestRun
from gost.declaration import Method
from gost.fields import Number
from gost.numbers import parse_decimal, plain
from gost.units import GRAM

Masses = dict[Address, Decimal]
#: By column and mass: the runs and rows that ever held it.
_Places = defaultdict[tuple[str, Decimal], set[tuple[int, int]]]

#: How many different masses must agree: those that a row requires, or else a table's first.
IN_A_ROW, IN_A_TABLE = 3, 4
_MOST_GROUPS, _MOST_RUNS, _MOST_PLACES = 60, 50, 4
_MOST_PARAMETERS = 30_000  # SQLite takes few more in one query


def lookalikes(
    typed: Mapping[TestRun, dict[Address, str]], person: User
) -> dict[TestRun, dict[TestRun, Masses]]:
    """For each run: the tests of other samples that share weighings with its cells, and which."""
    groups = {
        run: list(_groups(run.declared, cells))[:_MOST_GROUPS] for run, cells in typed.items()
    }
    every_group = [group for own in groups.values() for group in own]
    places = _places_of(pair for group in every_group for pair in _largest(group))
    suspects = {run: _suspects(run, own, places) for run, own in groups.items()}
    others = TestRun.objects.visible_to(person).exclude(status=Status.CANCELLED)
    others = others.filter(pk__in={pk for own in suspects.values() for pk in own})
    readings = Reading.objects.filter(
        run__in=others, field__in={cell.field for group in every_group for cell in group}
    )
    held: dict[int, dict[Address, Decimal | None]] = defaultdict(dict)
    for pk, *cell, value in readings.order_by("pk").values_list("run", *Address._fields, "value"):
        held[pk][Address._make(cell)] = parse_decimal(value)  # a correction comes last
    listed = list(others.select_related("sample").order_by("pk"))
    return {
        run: {
            other: masses
            for other in listed
            if other.pk in suspects[run]
            and other.sample_id != run.sample_id
            and (masses := _shared(groups[run], held[other.pk]))
        }
        for run in typed
    }


def _groups(method: Method, typed: dict[Address, str]) -> Iterator[Masses]:
    """The sets of masses that would hardly recur together."""
    tables: dict[str, dict[int, Masses]] = defaultdict(lambda: defaultdict(dict))
    for cell in sorted(cell for cell in typed if cell.table):
        field = cell.declared_in(method)
        if (
            isinstance(field, Number)
            and field.unit == GRAM
            and (mass := parse_decimal(typed[cell]))
        ):
            tables[cell.table][cell.row][cell] = mass
    for rows in tables.values():
        rest: dict[Decimal, Address] = {}
        for row in rows.values():
            required = {cell: row[cell] for cell in row if cell.declared_in(method).required}
            if len(set(required.values())) >= IN_A_ROW:
                yield required
            else:
                rest |= {mass: cell for cell, mass in row.items()}
        if len(rest) >= IN_A_TABLE:
            yield {cell: mass for mass, cell in list(rest.items())[: 2 * IN_A_TABLE]}


def _largest(group: Masses) -> list[tuple[Address, Decimal]]:
    """The two that are least likely to be tares."""
    return sorted(group.items(), key=lambda each: each[1])[-2:]


def _places_of(masses: Iterable[tuple[Address, Decimal]]) -> _Places:
    wanted = {(cell.field, each): mass for cell, mass in masses for each in _spellings(mass)}
    readings = Reading.objects.alias(start=VALUE_START).filter(field__in={key[0] for key in wanted})
    spellings, places = sorted({spelling for _, spelling in wanted}), defaultdict(set)
    for start in range(0, len(spellings), _MOST_PARAMETERS):
        found = readings.filter(start__in=spellings[start : start + _MOST_PARAMETERS])
        for pk, row, field, value in found.values_list("run", "row", "field", "value"):
            if mass := wanted.get((field, value)):
                places[field, mass].add((pk, row))
    return places


def _suspects(run: TestRun, groups: list[Masses], places: _Places) -> set[int]:
    """The latest runs that ever held a group's two largest masses."""
    suspects = {
        pk
        for (one, mass), (other, other_mass) in map(_largest, groups)
        for pk, row in places[one.field, mass]
        if (pk, row + other.row - one.row) in places[other.field, other_mass]
    }
    return set(sorted(suspects - {run.pk})[-_MOST_RUNS:])


def _spellings(mass: Decimal) -> set[str]:
    """Readings are kept as typed: 45.3, 45,30 and so on."""
    padded = (f"{mass:.{places}f}" for places in range(_MOST_PLACES + 1))
    exact = {plain(mass), *(each for each in padded if Decimal(each) == mass)}
    return exact | {each.replace(".", ",") for each in exact}


def _shared(groups: list[Masses], cells: dict[Address, Decimal | None]) -> Masses:
    return {cell: mass for each in groups if _holds(cells, each) for cell, mass in each.items()}


def _holds(cells: dict[Address, Decimal | None], group: Masses) -> bool:
    """In the same columns, of any table and from any row on."""
    first = next(iter(group))
    return any(
        all(
            cells.get(Address(start.table, start.row + cell.row - first.row, cell.field)) == mass
            for cell, mass in group.items()
        )
        for start, value in cells.items()
        if start.field == first.field and value == group[first]
    )
