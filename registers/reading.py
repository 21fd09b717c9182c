"""From a file, or from typed rows, to a register."""

from collections import Counter
from collections.abc import Mapping, Sequence

from gost.text import Text
from registers import formats, limits
from registers.ags.parsing import is_ags
from registers.ags.reading import read_site
from registers.collector import Collector
from registers.dates import order_shown_by
from registers.filling import without_dittos
from registers.formats import delimited, refusals
from registers.grid import Grid, letter, trimmed
from registers.header import find_header
from registers.record import Record
from registers.results import Column, Register, UnreadableFileError, excerpt, listed
from registers.samples import SAMPLES
from registers.schema import Schema
from registers.table import Table, read_record

ALL_SHEETS = "*"


def read_register(
    content: bytes,
    schema: Schema,
    *,
    mapping: Mapping[str, str] | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
    day_first: bool | None = None,
) -> Register:
    """`mapping` gives a heading's name, or "" to ignore the column, by `Column.key`."""
    mapping = mapping or {}
    grids = formats.sheets_of(content)
    names = [grid.name for grid in grids or []]
    if grids is None:
        text = formats.text_of(content, encoding)
        if is_ags(text):
            if schema is not SAMPLES:
                raise refusals.wrong_type("AGS")
            return read_site(text, day_first)
        grids, sheet = [_split(text, schema, mapping)], None
    collector = Collector(schema)
    tables = _chosen_tables(grids, sheet, mapping, collector)
    columns: dict[str, Column] = {}
    for table in tables:
        collector.sheet = table.grid.name if len(tables) > 1 else ""
        for column in table.described_columns():
            columns.setdefault(column.key, column)
        if _check_columns(table, mapping, collector):
            table.read(collector, day_first)
    collector.sheet = ""
    if not collector.rows and not collector.problems:
        cause = Text("There are no rows under the header.", "Под заголовком таблицы нет строк.")
        collector.problem(None, cause)
    read = ALL_SHEETS if len(tables) > 1 else tables[0].grid.name
    return collector.register(names, read, list(columns.values()))


def read_rows(rows: Sequence[Mapping[str, str]], schema: Schema) -> Register:
    """Rows typed into a grid, by heading name, in metres, grams and cubic centimetres."""
    if len(rows) > limits.MAX_FILLED_LINES:
        raise limits.too_many_rows()
    names = [each.name for each in schema.headings if any(each.name in row for row in rows)]
    typed = [{name: trimmed(row.get(name) or "") for name in names} for row in rows]
    day_first = order_shown_by(cells.get("sampled_on", "") for cells in typed)
    collector = Collector(schema)
    above: dict[str, str] = {}
    for line, cells in enumerate(typed, 1):
        if any(cells.values()):
            above = without_dittos(cells, above)
            record = Record(above, {"mass": frozenset({"g"})}, day_first)
            collector.add(line, record, read_record(record, schema))
    return collector.register([], "", [])


def _split(text: str, schema: Schema, mapping: Mapping[str, str]) -> Grid:
    """By the separator that gives the best header or, failing that, the most even rows."""

    def merit(grid: Grid) -> tuple[bool, int, int]:
        header = find_header(grid, schema, mapping)
        is_complete, named = header.score if header and header.lines else (False, 0)
        lengths = Counter(len(row) for row in grid.rows.values() if len(row) > 1)
        return is_complete, named if named > 1 else 0, max(lengths.values(), default=0)

    previews = delimited.previews(text)
    if not previews:
        raise refusals.not_a_table()
    return delimited.split(text, max(previews, key=merit).separator)


def _chosen_tables(
    grids: list[Grid], sheet: str | None, mapping: Mapping[str, str], collector: Collector
) -> list[Table]:
    if sheet and sheet != ALL_SHEETS:
        grids = [grid for grid in grids if grid.name == sheet]
        if not grids:
            cause = Text("The workbook has no sheet “{name}”.", "В книге нет листа «{name}».")
            raise UnreadableFileError(cause.fill(name=excerpt(sheet)))
    headers = [(grid, find_header(grid, collector.schema, mapping)) for grid in grids]
    tables = [Table(grid, header, collector.schema) for grid, header in headers if header]
    if not tables:
        raise refusals.not_a_table()
    chosen = [table for table in tables if _holds_register(table)]
    chosen = chosen or [max(tables, key=lambda table: (table.header.score, len(table.body)))]
    if sum(len(table.body) for table in chosen) > limits.MAX_FILLED_LINES and sheet:
        raise limits.too_many_rows()
    read = {table.grid.name for table in chosen}
    for name in [grid.name for grid in grids if grid.rows and grid.name not in read]:
        cause = Text(
            "Sheet “{name}” is left out: no register was recognised on it.",
            "Лист «{name}» пропущен: реестр на нём не распознан.",
        )
        collector.skip(None, cause.fill(name=name))
    if len(chosen) > 1 and sheet != ALL_SHEETS:
        cause = Text(
            "Several sheets hold a register: {names}. Choose one of them, or all.",
            "Реестр есть на нескольких листах: {names}. Выберите один из них или все.",
        )
        names = listed([Text(f"“{each.grid.name}”", f"«{each.grid.name}»") for each in chosen])
        collector.problem(None, cause.fill(names=names))
        return chosen[:1]
    return chosen


def _holds_register(table: Table) -> bool:
    """One that lacks a needed column counts too, so that its rows are not passed over."""
    return bool(table.body) and (not table.missing or len(table.columns) >= 3)


def _check_columns(table: Table, mapping: Mapping[str, str], collector: Collector) -> bool:
    """Whether the columns are clear enough to read the rows."""
    schema, assignment = table.schema, table.header.assignment
    line = min(table.header.lines, default=None)
    names = {"", *(heading.name for heading in schema.headings)}
    for name in sorted({mapping.get(key, "") for key in assignment.keys} - names):
        cause = Text("A column cannot be read as “{name}”.", "Столбец нельзя читать как «{name}».")
        collector.problem(None, cause.fill(name=excerpt(name)))
    for name in table.missing:
        cause = Text(
            "No column was recognised as “{label}”. Say which column holds it.",
            "Не найден столбец «{label}». Укажите, какой столбец его содержит.",
        )
        collector.problem(line, cause.fill(label=schema.label(name)), name)
    for name, rivals in assignment.rivals.items():
        cause = Text(
            "Columns {letters} could each be “{label}”. Keep one and ignore the others; if they "
            "are tables side by side, put them one under another.",
            "Столбцы {letters} одинаково подходят под «{label}». Оставьте один из них; если это "
            "таблицы, стоящие рядом, расположите их одну под другой.",
        )
        letters = ", ".join(map(letter, rivals))
        cause = cause.fill(letters=letters, label=schema.label(name))
        collector.problem(line, cause, name)
    return not table.missing and not assignment.rivals
