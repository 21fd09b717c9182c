"""Writing an AGS4 file. Headings' order, units and types come from the standard dictionary."""

import re
from collections import defaultdict
from collections.abc import Mapping
from functools import cache
from importlib.resources import as_file, files
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from anyascii import anyascii

EDITION = "4.1.1"
CONCATENATOR = "+"

Row = dict[str, str]

_NUMERIC = re.compile(r"\d(?:DP|SF)")
_OPENING = ("PROJ", "TRAN", "DICT", "ABBR", "TYPE", "UNIT")


class Heading(NamedTuple):
    status: str
    type: str
    unit: str = ""
    description: str = ""


class _Dictionary(NamedTuple):
    headings: dict[str, dict[str, Heading]]
    abbreviations: dict[tuple[str, str], str]
    types: dict[str, str]
    units: dict[str, str]


def spelled(text: str) -> str:
    """In printable ASCII on one line. Readers disagree about doubled quotes, so there are none."""
    latin = anyascii(" ".join(text.split())).replace('"', "'").replace("|", "/")
    return re.sub(r"[^ -~]", "", latin).strip(" ,")


def unique(name: str, taken: set[str]) -> str:
    """«С-1» and "S-1" are two names, so the later becomes "S-1 (2)"."""
    chosen = first = spelled(name) or "?"
    number = 1
    while chosen.casefold() in taken:
        number += 1
        chosen = f"{first} ({number})"
    taken.add(chosen.casefold())
    return chosen


def headings_of(group: str) -> Mapping[str, Heading]:
    return _standard().headings[group]


class Writer:
    def __init__(self, abbreviations: Mapping[tuple[str, str], str]) -> None:
        """`abbreviations` explains, by heading and code, those that the standard lacks."""
        self._abbreviations = _standard().abbreviations | dict(abbreviations)
        self._headings = dict(_standard().headings)
        # Only the day of sampling is known.
        day = self._headings["SAMP"]["SAMP_DTIM"]._replace(unit="yyyy-mm-dd")
        self._headings["SAMP"] = self._headings["SAMP"] | {"SAMP_DTIM": day}
        self._groups: dict[str, list[Row]] = defaultdict(list)

    def define(self, group: str, parent: str, about: str, own: Mapping[str, Heading]) -> None:
        """A group that the standard lacks. It inherits its parent's keys."""
        keys = {name: each for name, each in self._headings[parent].items() if "KEY" in each.status}
        self._headings[group] = keys | dict(own)
        named = {"DICT_TYPE": "GROUP", "DICT_GRP": group}
        self.add("DICT", named | {"DICT_DESC": about, "DICT_PGRP": parent})
        for name, heading in self._headings[group].items():
            columns = ("DICT_STAT", "DICT_DTYP", "DICT_UNIT", "DICT_DESC")
            described = dict(zip(columns, heading, strict=True))
            self.add("DICT", named | {"DICT_TYPE": "HEADING", "DICT_HDNG": name} | described)

    def add(self, group: str, row: Mapping[str, str | None]) -> None:
        if unknown := row.keys() - self._headings[group].keys():
            raise KeyError(f"{group} has no heading {min(unknown)}")
        self._groups[group].append({name: spelled(text) for name, text in row.items() if text})

    def content(self) -> bytes:
        from pandas import DataFrame
        from python_ags4 import AGS4

        tables = {group: self._table(group, rows) for group, rows in self._groups.items()}
        for group, rows in self._legends(tables).items():
            if rows:
                tables[group] = self._table(group, rows)
        order = dict.fromkeys([*(group for group in _OPENING if group in tables), *tables])
        frames = {group: DataFrame(tables[group]) for group in order}
        with TemporaryDirectory() as folder:
            path = Path(folder, "file.ags")
            AGS4.dataframe_to_AGS4(frames, {group: list(tables[group]) for group in order}, path)
            return path.read_bytes()

    def _table(self, group: str, rows: list[Row]) -> dict[str, list[str]]:
        """By columns, each of which begins with its unit and its type."""
        table = {"HEADING": ["UNIT", "TYPE", *["DATA"] * len(rows)]}
        for name, heading in self._headings[group].items():
            values = [row.get(name, "") for row in rows]
            if any(values) or "KEY" in heading.status:
                table[name] = [heading.unit, _type_of(values, heading.type), *values]
        return table

    def _legends(self, tables: dict[str, dict[str, list[str]]]) -> dict[str, list[Row]]:
        """Every abbreviation, type and unit that the file uses."""
        codes: set[tuple[str, str]] = set()
        types, units = {"X"}, set()
        for table in tables.values():
            for name, (unit, kind, *values) in list(table.items())[1:]:
                types |= {kind, *(values if kind == "PT" else ())}
                units |= {unit, *(values if kind == "PU" else ())}
                if kind == "PA":
                    codes |= {(name, code) for each in values for code in each.split(CONCATENATOR)}
        known = _standard()
        return {
            "ABBR": [
                {
                    "ABBR_HDNG": name,
                    "ABBR_CODE": code,
                    "ABBR_DESC": self._abbreviations.get((name, code), "As in the client's file"),
                }
                for name, code in sorted(codes)
                if code
            ],
            "TYPE": [
                {"TYPE_TYPE": each, "TYPE_DESC": known.types.get(each, f"Value; {each}")}
                for each in sorted(types - {""})
            ],
            "UNIT": [
                {"UNIT_UNIT": each, "UNIT_DESC": known.units.get(each, each)}
                for each in sorted(units - {""})
            ],
        }


def _type_of(values: list[str], usual: str) -> str:
    """Numbers keep their digits: the type is fitted to them, since rounding twice can be wrong."""
    places = {len(value.partition(".")[2]) for value in values if value}
    if not places or not _NUMERIC.fullmatch(usual):
        return usual
    return f"{places.pop()}DP" if len(places) == 1 else "U"


@cache
def _standard() -> _Dictionary:
    from python_ags4 import AGS4

    name = f"Standard_dictionary_v{EDITION.replace('.', '_')}.ags"
    with as_file(files("python_ags4") / name) as path:
        data, _ = AGS4.AGS4_to_dict(path)

    def rows(group: str, *names: str) -> list[list[str]]:
        columns = [data[group][f"{group}_{name}"][2:] for name in names]
        return [list(map(spelled, row)) for row in zip(*columns, strict=True)]

    headings: dict[str, dict[str, Heading]] = {}
    for group, heading, *described in rows("DICT", "GRP", "HDNG", "STAT", "DTYP", "UNIT", "DESC"):
        if heading:
            headings.setdefault(group, {})[heading] = Heading(*described)
    return _Dictionary(
        headings,
        {(heading, code): text for heading, code, text in rows("ABBR", "HDNG", "CODE", "DESC")},
        {each[0]: each[1] for each in rows("TYPE", "TYPE", "DESC")},
        {each[0]: each[1] for each in rows("UNIT", "UNIT", "DESC")},
    )
