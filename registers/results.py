"""What reading a register gives back."""

from dataclasses import dataclass

from gost.text import Text
from registers.ags.site import Site

Row = dict[str, str | None]


class UnreadableFileError(ValueError):
    """The file is refused as a whole."""

    def __init__(self, cause: Text) -> None:
        super().__init__(cause.en)
        self.cause = cause


@dataclass(frozen=True)
class Problem:
    line: int | None
    heading: str
    cause: Text
    #: Set only when several sheets are read together.
    sheet: str = ""

    @property
    def message(self) -> Text:
        if self.line is None and not self.sheet:
            return self.cause
        message = Text("{place}: {cause}", "{place}: {cause}")
        return message.fill(place=place(self.sheet, self.line), cause=self.cause)


@dataclass(frozen=True)
class Column:
    key: str
    title: str
    letter: str
    heading: str
    examples: list[str]


@dataclass(frozen=True)
class Register:
    sheets: list[str]
    sheet: str
    columns: list[Column]
    rows: list[Row]
    lines: list[int]
    problems: list[Problem]
    skipped: list[Problem]
    #: Only an AGS4 file has one.
    site: Site | None = None


def place(sheet: str, line: int | None) -> Text:
    if line is None:
        return Text("Sheet “{sheet}”", "Лист «{sheet}»").fill(sheet=sheet)
    if not sheet:
        return Text(f"Line {line}", f"Строка {line}")
    both = Text("Sheet “{sheet}”, line {line}", "Лист «{sheet}», строка {line}")
    return both.fill(sheet=sheet, line=line)


def listed(texts: list[Text]) -> Text:
    return Text(", ".join(text.en for text in texts), ", ".join(text.ru for text in texts))


def excerpt(text: str, length: int = 60) -> str:
    """A value as a message quotes it: short, on one line, and safe for a terminal."""
    shown = " ".join(text[: length * 2].split())
    shown = "".join(each if each.isprintable() else "\ufffd" for each in shown)
    return shown if len(shown) <= length else shown[: length - 1] + "…"
