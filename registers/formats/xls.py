"""Workbooks of Excel 2003 and earlier. Unlike calamine, xlrd tells an error cell from a blank."""

import io
from typing import Any

import xlrd

from registers import limits
from registers.formats import refusals
from registers.formats.shown import Spelling, moment_cell, spelling_for
from registers.grid import DateCell, Grid, Merge, letter, number_cell, trimmed


def read(content: bytes) -> list[Grid]:
    book = _open(content)
    if book.nsheets > limits.MAX_SHEETS:
        raise limits.too_many_sheets()
    spellings = {index: _spelling(book, style) for index, style in enumerate(book.xf_list)}
    grids, cell_count = [], 0
    for index in range(book.nsheets):
        sheet = book.sheet_by_index(index)
        cell_count += sheet.nrows * sheet.ncols
        if cell_count > limits.MAX_CELLS:
            raise limits.too_many_cells(f"{letter(sheet.ncols - 1)}{sheet.nrows}")
        grids.append(_grid(sheet, spellings))
    return grids


def _open(content: bytes) -> Any:
    try:
        return xlrd.open_workbook(
            file_contents=content,
            logfile=io.StringIO(),
            formatting_info=True,
            on_demand=True,
            ragged_rows=True,
        )
    except xlrd.XLRDError as error:
        if "encrypted" in str(error) or "EncryptedPackage".encode("utf-16-le") in content:
            raise refusals.encrypted() from error
        if "WordDocument".encode("utf-16-le") in content:
            raise refusals.wrong_type("DOC") from error
        raise


def _spelling(book: Any, style: Any) -> Spelling:
    number_format = book.format_map.get(style.format_key)
    return spelling_for((number_format and number_format.format_str) or "") or number_cell


def _grid(sheet: Any, spellings: dict[int, Spelling]) -> Grid:
    rows = {}
    for index in range(sheet.nrows):
        cells = [_text(cell, sheet.book.datemode, spellings) for cell in sheet.row(index)]
        if any(cells):
            rows[index + 1] = cells
        if len(rows) > limits.MAX_FILLED_LINES:
            raise limits.too_many_rows()
    merges = [Merge(top + 1, end, left, right - 1) for top, end, left, right in sheet.merged_cells]
    return Grid(sheet.name, rows, merges)


def _text(cell: Any, date_mode: int, spellings: dict[int, Spelling]) -> str:
    match cell.ctype:
        case xlrd.XL_CELL_TEXT:
            return trimmed(cell.value)
        case xlrd.XL_CELL_NUMBER:
            return spellings.get(cell.xf_index, number_cell)(cell.value)
        case xlrd.XL_CELL_DATE:
            try:
                moment = xlrd.xldate_as_datetime(cell.value, date_mode)
            except (OverflowError, ValueError):
                return "#NUM!"
            return DateCell(moment.time()) if 0 <= cell.value < 1 else moment_cell(moment)
        case xlrd.XL_CELL_BOOLEAN:
            return "TRUE" if cell.value else "FALSE"
        case xlrd.XL_CELL_ERROR:
            return str(xlrd.error_text_from_code.get(cell.value, "#VALUE!"))
    return ""
