"""XLSX workbooks: surveyed first, then read by calamine."""

import io
import posixpath
from datetime import datetime
from xml.etree import ElementTree
from zipfile import ZipFile

from python_calamine import CalamineSheet, CalamineWorkbook

from registers import limits
from registers.formats import refusals
from registers.formats.shown import Spelling, moment_cell, spelling_for
from registers.formats.xlsx_survey import Survey, string_lengths
from registers.grid import DateCell, Grid, Merge, number_cell, trimmed

_FOREIGN = {
    "word/document.xml": "DOCX",
    "ppt/presentation.xml": "PPTX",
    "xl/workbook.bin": "XLSB",
    "content.xml": "OpenDocument (ODS, ODT)",
}
#: By id: those of the built-in number formats that show a percentage.
_BUILT_IN = {"9": "0%", "10": "0.00%"}


def read(content: bytes) -> list[Grid]:
    with ZipFile(io.BytesIO(content)) as archive:
        parts = _unpacked(archive)
    book = _tree(parts["xl/workbook.xml"])
    paths = _sheet_paths(book, _tree(parts["xl/_rels/workbook.xml.rels"]))
    if len(paths) > limits.MAX_SHEETS:
        raise limits.too_many_sheets()
    survey = Survey(
        string_lengths(parts.get("xl/sharedstrings.xml", b"<sst/>")),
        _spellings(_tree(parts.get("xl/styles.xml", b"<styleSheet/>"))),
        never_calculated=book.find("{*}calcPr[@fullCalcOnLoad]") is not None,
    )
    corrections = {name: survey.sheet(parts[path]) for name, path in paths.items()}
    with CalamineWorkbook.from_filelike(io.BytesIO(content)) as workbook:
        return [_grid(workbook.get_sheet_by_name(name), corrections[name]) for name in paths]


def _unpacked(archive: ZipFile) -> dict[str, bytes]:
    members = {each.filename.replace("\\", "/").lower(): each for each in archive.infolist()}
    if "xl/workbook.xml" not in members:
        raise refusals.wrong_type(next((_FOREIGN[n] for n in _FOREIGN if n in members), "ZIP"))
    if len(members) != len(archive.infolist()):
        raise refusals.damaged()
    if any(member.flag_bits & 1 for member in members.values()):
        raise refusals.encrypted()
    if sum(member.file_size for member in members.values()) > limits.MAX_UNPACKED_BYTES:
        raise limits.too_large_unpacked()
    parts = {}
    for name, member in members.items():
        # A part that is longer than it claims to be fails its checksum here.
        with archive.open(member) as stream:
            parts[name] = stream.read(member.file_size + 1)
    return parts


def _tree(xml: bytes) -> ElementTree.Element:
    if len(xml) > limits.MAX_BYTES:
        raise limits.too_large_unpacked()
    if b"<!DOCTYPE" in xml:
        raise refusals.damaged()
    return ElementTree.fromstring(xml)


def _sheet_paths(book: ElementTree.Element, relations: ElementTree.Element) -> dict[str, str]:
    targets = {
        relation.get("Id"): posixpath.join("/xl", relation.attrib["Target"]).lstrip("/").lower()
        for relation in relations
        if relation.get("Type", "").endswith("/worksheet")
    }
    return {
        sheet.attrib["name"]: targets[value]
        for sheet in book.iterfind("{*}sheets/{*}sheet")
        for attribute, value in sheet.items()
        if attribute.endswith("}id") and value in targets
    }


def _spellings(styles: ElementTree.Element) -> dict[str, Spelling]:
    """By the index of each style that shows a number otherwise than it is stored."""
    formats = _BUILT_IN | {
        each.get("numFmtId", ""): each.get("formatCode", "")
        for each in styles.iterfind("{*}numFmts/{*}numFmt")
    }
    return {
        str(index): spelling
        for index, style in enumerate(styles.iterfind("{*}cellXfs/{*}xf"))
        if (spelling := spelling_for(formats.get(style.get("numFmtId", "0"), "")))
    }


def _grid(sheet: CalamineSheet, corrections: dict[tuple[int, int], str]) -> Grid:
    rows = {
        line: [_text(value) if value != "" else "" for value in values]
        for line, values in enumerate(sheet.to_python(skip_empty_area=False), 1)
        if values.count("") < len(values)
    }
    for (line, column), text in corrections.items():
        row = rows.setdefault(line, [])
        row.extend([""] * (column + 1 - len(row)))
        row[column] = text
    merges = [
        Merge(top + 1, bottom + 1, left, right)
        for (top, left), (bottom, right) in sheet.merged_cell_ranges or []
    ]
    return Grid(sheet.name, {line: rows[line] for line in sorted(rows) if any(rows[line])}, merges)


def _text(value: object) -> str:
    if isinstance(value, str):
        return trimmed(value)
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, float | int):
        return number_cell(value)
    return moment_cell(value) if isinstance(value, datetime) else DateCell(value)
