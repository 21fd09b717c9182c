"""Finds the rows of a grid that name its columns."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import islice

from registers.grid import Grid, Merge, cell_at
from registers.recognition import Assignment, Title, assign, named_headings
from registers.schema import Schema
from registers.vocabulary import OTHER, UNKNOWN, notions

_SEARCHED_ROWS = 100
_MAX_HEIGHT = 6
_VALUE = re.compile(r"[\d\s.,:/–—-]*\d")
_DIGIT = re.compile(r"(?<![мm])\d")  # but not that of см3
_HINT = re.compile(r"\(.*\)|[дмгdmy]{2,4}(?:[./-][дмгdmy]{2,4}){2}", re.IGNORECASE | re.DOTALL)


@dataclass(frozen=True)
class Header:
    #: Empty when the table has no header.
    lines: list[int]
    #: The table's rows are those from this line on.
    body_line: int
    titles: list[Title]
    assignment: Assignment
    #: Whether the needed headings are there, and how many columns are accounted for.
    score: tuple[bool, int]


def find_header(grid: Grid, schema: Schema, mapping: Mapping[str, str]) -> Header | None:
    """None when the grid holds no table."""
    return _Search(grid, schema, mapping).best()


class _Search:
    def __init__(self, grid: Grid, schema: Schema, mapping: Mapping[str, str]) -> None:
        self.rows, self.schema, self.mapping = grid.rows, schema, mapping
        self.lines = list(islice(grid.rows, _SEARCHED_ROWS))
        self.width = max(map(_filled_width, grid.rows.values()), default=0)
        self.merges: dict[int, list[Merge]] = {line: [] for line in self.lines}
        for merge in grid.merges:
            self.merges.get(merge.first_line, []).append(merge)

    def best(self) -> Header | None:
        best: Header | None = None
        for index, line in enumerate(self.lines):
            if best and best.score[0] and line >= best.body_line and self._has_values(line):
                break
            for header in self._starting_at(index):
                # Of equals, the later start leaves the document's title out. A header that is
                # repeated further down must not win, or the rows above it would be lost.
                overlaps = best is not None and line < best.body_line
                if (
                    not best
                    or header.score > best.score
                    or (header.score == best.score and overlaps)
                ):
                    best = header
        guess = self._guess()
        if best and best.score[1] >= 2 and (not guess or best.score >= guess.score):
            return best
        return guess

    def _has_values(self, line: int) -> bool:
        return sum(bool(_DIGIT.search(cell)) for cell in self.rows[line]) >= 2

    def _starting_at(self, index: int) -> Iterator[Header]:
        filled = [cell for cell in self.rows[self.lines[index]] if cell]
        if all(_VALUE.match(cell) for cell in filled):
            return
        header = self._header([self.lines[index]])
        yield header
        if filled[0].endswith(":") or not (header.score[1] or self._groups(header.lines[0])):
            return
        for line in self.lines[index + 1 : index + _MAX_HEIGHT]:
            if not self._continues(header, line):
                return
            header = self._header([*header.lines, line])
            yield header

    def _groups(self, line: int) -> bool:
        """Whether a row may hold the names of groups of columns."""
        return not any(_VALUE.fullmatch(cell) for cell in self.rows[line])

    def _continues(self, header: Header, line: int) -> bool:
        row = self.rows[line]
        filled = [cell for cell in row if cell]
        under_known = [cell_at(row, column) for column in header.assignment.columns.values()]
        if any(_VALUE.fullmatch(cell) for cell in under_known):
            return False
        if any(merge.last_line >= line for above in header.lines for merge in self.merges[above]):
            return True
        if not any(map(_DIGIT.search, under_known)) and len(named_headings(row, self.schema)) >= 2:
            return True
        if not all(map(_is_subtitle, under_known)):
            return False
        if len(filled) == 1:
            return _is_subtitle(filled[0])
        return header.score[0] or not any(map(_DIGIT.search, filled))

    def _header(self, lines: list[int], body_line: int = 0) -> Header:
        rows = [self._spread(line, lines[index + 1 :]) for index, line in enumerate(lines)]
        titles = [
            tuple(dict.fromkeys(row[column] for row in rows if row[column]))
            for column in range(self.width)
        ]
        assignment = assign(titles, self.schema, self.mapping)
        ignored = sum(
            bool(title) and self.mapping.get(key) == ""
            for key, title in zip(assignment.keys, titles, strict=True)
        )
        # A column mapped by its position says nothing for a row of titles.
        named = [name for name, at in assignment.columns.items() if titles[at] or not lines]
        score = (not self.schema.missing(named), len(named) + ignored)
        return Header(lines, body_line or lines[-1] + 1, titles, assignment, score)

    def _spread(self, line: int, lines_below: list[int]) -> list[str]:
        """The row with each group's name repeated over the columns of the group."""
        row = (self.rows[line] + [""] * self.width)[: self.width]
        if not lines_below:
            return row
        for merge in self.merges[line]:
            for column in range(merge.first_column + 1, min(merge.last_column + 1, self.width)):
                row[column] = row[merge.first_column]
        if not self.merges[line]:
            below = self.rows[lines_below[0]]
            for column in range(1, min(self.width, len(below))):
                if not row[column] and below[column] and below[column - 1]:
                    row[column] = row[column - 1]
        return row

    def _guess(self) -> Header | None:
        """The first row that is nearly as full as any: titles, unless it holds values."""
        counts = {line: sum(map(bool, self.rows[line])) for line in self.lines}
        fullest = max(counts.values(), default=0)
        if fullest < 2:
            return None
        line = next(line for line, count in counts.items() if count >= max(2, 0.6 * fullest))
        if any(_VALUE.fullmatch(cell) for cell in self.rows[line]):
            return self._header([], body_line=line)
        return self._header([line])


def _filled_width(row: list[str]) -> int:
    return next((column for column in range(len(row), 0, -1) if row[column - 1]), 0)


def _is_subtitle(cell: str) -> bool:
    if _DIGIT.search(cell):
        return False
    found = notions(cell)
    return bool(_HINT.fullmatch(cell)) or not found & {UNKNOWN, OTHER}
