"""A pass over a sheet's XML for what calamine does not guard against or report.

Calamine allocates the whole rectangle of a sheet and a copy of a shared string for every cell,
and ends the process if it cannot. It also reads errors and uncalculated formulas as blanks.
"""

import re
from collections.abc import Callable
from functools import lru_cache
from xml.parsers import expat

from registers import limits
from registers.formats import refusals
from registers.formats.shown import Spelling
from registers.grid import UncalculatedCell, letter

_DIGITS = "0123456789"


def string_lengths(xml: bytes) -> list[int]:
    lengths = [0]

    def start(tag: str, attributes: dict[str, str]) -> None:
        if tag.rpartition(":")[2] == "si":
            lengths.append(0)
        elif int(attributes.get("uniqueCount", 0)) > limits.MAX_CELLS:
            raise limits.too_large_unpacked()

    def text(data: str) -> None:
        lengths[-1] += len(data)

    _parse(xml, start, text)
    return lengths[1:]


class Survey:
    """Holds the totals of a workbook, since its sheets share the limits."""

    def __init__(
        self, strings: list[int], spellings: dict[str, Spelling], *, never_calculated: bool
    ) -> None:
        self._strings = strings
        self._spellings = spellings
        # Programs that write formulas without calculating them store 0 as every result.
        self._no_results = {"", "0"} if never_calculated else {""}
        self._cell_count = 0
        self._size = 0

    def sheet(self, xml: bytes) -> dict[tuple[int, int], str]:
        """Check the limits, and give the cells that calamine would misread, by line and column."""
        self._grow(len(xml))
        self._corrections: dict[tuple[int, int], str] = {}
        self._filled_lines: set[int] = set()
        self._line = self._height = self._width = 0
        self._column = -1
        self._cell: dict[str, str] = {}
        self._tag = self._value = ""
        self._formula: str | None = None
        self._filled = False
        _parse(xml, self._start, self._text)
        self._finish_cell()
        self._cell_count += self._height * self._width
        return self._corrections

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        self._tag = tag = tag.rpartition(":")[2] if ":" in tag else tag
        if tag == "c":
            self._finish_cell()
            self._cell = attributes
            if reference := attributes.get("r"):
                letters = reference.rstrip(_DIGITS)
                self._line, self._column = int(reference[len(letters) :]), _column(letters)
            else:
                self._column += 1
        elif tag in ("v", "is"):
            self._filled = True
        elif tag == "f":
            self._filled, self._formula = True, ""
        elif tag == "row":
            self._finish_cell()
            self._line, self._column = int(attributes.get("r", self._line + 1)), -1

    def _text(self, data: str) -> None:
        if self._tag == "v":
            self._value += data
        elif self._tag == "f":
            self._formula = (self._formula or "") + data

    def _finish_cell(self) -> None:
        if not self._filled:
            return
        if self._line not in self._filled_lines or self._column >= self._width:
            self._extend()
        kind, value = self._cell.get("t", "n"), self._value.strip()
        if kind == "s" and value:
            self._grow(self._strings[int(value)])
        elif kind == "e":
            self._corrections[self._line, self._column] = value or "#VALUE!"
        elif self._formula is not None and self._lacks_result(kind, value):
            self._corrections[self._line, self._column] = UncalculatedCell(f"={self._formula}")
        elif kind == "n" and value and (spelled := self._spellings.get(self._cell.get("s", ""))):
            self._corrections[self._line, self._column] = spelled(float(value))
        self._filled, self._formula, self._value = False, None, ""

    def _lacks_result(self, kind: str, value: str) -> bool:
        if kind == "str":  # an empty text is a result, if it was calculated at all
            return not value and "0" in self._no_results
        return kind != "inlineStr" and value in self._no_results

    def _extend(self) -> None:
        self._filled_lines.add(self._line)
        self._height = max(self._height, self._line)
        self._width = max(self._width, self._column + 1)
        if len(self._filled_lines) > limits.MAX_FILLED_LINES:
            raise limits.too_many_rows()
        cell_count = self._cell_count + self._height * self._width
        if cell_count > limits.MAX_CELLS or self._width > limits.MAX_COLUMNS:
            raise limits.too_many_cells(f"{letter(self._width - 1)}{self._height}")

    def _grow(self, size: int) -> None:
        self._size += size
        if self._size > limits.MAX_UNPACKED_BYTES:
            raise limits.too_large_unpacked()


@lru_cache(maxsize=2048)
def _column(letters: str) -> int:
    if not re.fullmatch("[A-Za-z]{1,3}", letters):
        raise refusals.damaged()
    number = 0
    for each in letters.upper():
        number = number * 26 + ord(each) - ord("A") + 1
    return number - 1


def _parse(
    xml: bytes, start: Callable[[str, dict[str, str]], None], text: Callable[[str], None]
) -> None:
    def refuse(*_: object) -> None:
        raise refusals.damaged()

    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartDoctypeDeclHandler = refuse
    parser.StartElementHandler = start
    parser.CharacterDataHandler = text
    parser.Parse(xml, True)
