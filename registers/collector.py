"""Gathers the rows, problems and skipped lines of one reading."""

from gost.text import Text
from registers import limits
from registers.record import Record
from registers.results import Column, Problem, Register, Row, place
from registers.schema import Schema


class Collector:
    def __init__(self, schema: Schema) -> None:
        self.schema = schema
        #: Named in messages; set only when several sheets are read.
        self.sheet = ""
        self.rows: list[Row] = []
        self.lines: list[int] = []
        self.problems: list[Problem] = []
        self.skipped: list[Problem] = []
        self._record_count = 0
        self._seen: dict[tuple[str, ...], tuple[str, int]] = {}

    def problem(self, line: int | None, cause: Text, heading: str = "") -> None:
        if len(self.problems) < limits.MAX_PROBLEMS:
            self.problems.append(Problem(line, heading, cause, self.sheet))
        elif len(self.problems) == limits.MAX_PROBLEMS:
            more = Text(
                "Only the first {most} problems are shown. Correct them to see the rest.",
                "Показаны только первые {most} ошибок. Исправьте их, чтобы увидеть остальные.",
            )
            self.problems.append(Problem(None, "", more.fill(most=limits.MAX_PROBLEMS)))

    def skip(self, line: int | None, cause: Text) -> None:
        self.skipped.append(Problem(line, "", cause, self.sheet))

    def add(self, line: int, record: Record, row: Row) -> None:
        self._record_count += 1
        if self._record_count > limits.MAX_ROWS:
            raise limits.too_many_rows()
        for fault in record.faults:
            cause = Text("{label}: {cause}", "{label}: {cause}")
            cause = cause.fill(label=self.schema.label(fault.heading), cause=fault.cause)
            self.problem(line, cause, fault.heading)
        comparable = not record.has_fault(*self.schema.unique, *sum(self.schema.needed, ()))
        repeats = comparable and self._repeats(line, row)
        if not record.faults and not repeats:
            self.rows.append(row)
            self.lines.append(line)

    def _repeats(self, line: int, row: Row) -> bool:
        identity = tuple((row[key] or "").casefold() for key in self.schema.unique)
        first = self._seen.setdefault(identity, (self.sheet, line))
        if first == (self.sheet, line):
            return False
        cause = Text(
            "{first} and line {line} have {what}. Remove or correct one of them.",
            "{first} и строка {line}: {what}. Удалите или исправьте одну из них.",
        )
        self.problem(line, cause.fill(first=place(*first), line=line, what=self.schema.repeated))
        return True

    def register(self, sheets: list[str], sheet: str, columns: list[Column]) -> Register:
        return Register(sheets, sheet, columns, self.rows, self.lines, self.problems, self.skipped)
