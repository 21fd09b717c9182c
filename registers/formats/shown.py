"""A workbook's numbers and times as their cells show them, where that is not what they store."""

import re
from collections.abc import Callable
from datetime import datetime, time, timedelta

from registers.grid import DateCell, number_cell

Spelling = Callable[[float], str]

#: Parts of a format that are printed as they stand, and scale nothing.
_LITERAL = re.compile(r'"[^"]*"|[\\_*].|\[[^\[\]]*\]')


def spelling_for(number_format: str) -> Spelling | None:
    """7 shown as 007 is a name, and 0.2 shown as 20% was typed as twenty."""
    if re.fullmatch("0{2,20}", number_format):
        return lambda value: number_cell(value, len(number_format) if value.is_integer() else 0)
    if "%" in _LITERAL.sub("", number_format[:255]):
        return lambda value: f"{number_cell(100 * value)}%"
    return None


def moment_cell(stored: datetime) -> DateCell:
    """To the second, since a workbook keeps a fraction of a day. Midnight is a plain date."""
    moment = (stored + timedelta(seconds=0.5)).replace(microsecond=0)
    return DateCell(moment.date() if moment.time() == time() else moment)
