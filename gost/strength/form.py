"""The tables and fields that every test to failure has."""

from dataclasses import replace
from decimal import Decimal

from gost.declaration import STRUCK_OUT, Output, Precision, Section, Table
from gost.fields import Field, Number
from gost.oedometry.form import SPECIMEN
from gost.text import Text
from gost.units import KILOPASCAL, MILLIMETRE, MINUTE, NEWTON

MAX_SPECIMENS = 12
MAX_READINGS = 2000
MAX_STRESS = 200_000
MAX_FORCE = 2_000_000
MAX_TRAVEL = 200
#: How far below zero a sensor at rest may read: mm, kPa and N.
_TRAVEL_NOISE, _STRESS_NOISE, _FORCE_NOISE = -1, -50, -200


def stress(name: str, label: Text, symbol: str, *, required: bool = False) -> Number:
    return Number(name, label, symbol=symbol, unit=KILOPASCAL, most=MAX_STRESS, required=required)


def logged_stress(name: str, label: Text, symbol: str) -> Number:
    return replace(stress(name, label, symbol), least=_STRESS_NOISE)


def logged_force(name: str, label: Text, symbol: str) -> Number:
    return Number(name, label, symbol=symbol, unit=NEWTON, least=_FORCE_NOISE, most=MAX_FORCE)


def travel(name: str, label: Text, symbol: str, *, required: bool = False) -> Number:
    return Number(
        name,
        label,
        symbol=symbol,
        unit=MILLIMETRE,
        least=_TRAVEL_NOISE,
        most=MAX_TRAVEL,
        required=required,
    )


def computed_stress(name: str, label: Text, symbol: str) -> Output:
    return Output(name, label, symbol=symbol, unit=KILOPASCAL, precision=1)


def _size(name: str, label: Text, symbol: str) -> Number:
    return Number(name, label, symbol=symbol, unit=MILLIMETRE, least=Decimal(10), most=1000)


HEIGHT = _size("height", Text("Height", "Высота"), "h")
DIAMETER = _size("diameter", Text("Diameter", "Диаметр"), "d")
AXIAL_DEFORMATION = travel(
    "axial_deformation", Text("Deformation", "Деформация"), "Δh", required=True
)
AXIAL_FORCE = logged_force("axial_force", Text("Force", "Нагрузка"), "F")
AXIAL_STRAIN = Output("strain", Text("Axial strain", "Отн. деформация"), symbol="ε_1", precision=3)
FAILURE_STRAIN = replace(AXIAL_STRAIN, name="failure_strain", symbol="ε_1f")
CRITERION = Output(
    "criterion",
    Text("Failure", "Разрушение"),
    precision=Precision.WORDS,
    options={
        "peak": Text("peak", "пик"),
        "limit": Text("at the limit", "на пределе"),
        "last": Text("last reading", "последний отсчёт"),
        "picked": Text("picked", "выбрано"),
        "given": Text("entered", "введено"),
    },
)


def pick_name(position: int | None) -> str:
    """The head field that holds the failure pick of a row of `specimens`."""
    return f"failure_at_{position}"


def picks_section(hint: Text) -> Section:
    label = Text("Failure of the specimen in row {row}", "Разрушение образца в строке {row}")
    picks = (
        Number(
            pick_name(row),
            label.fill(row=row),
            unit=MILLIMETRE,
            most=MAX_TRAVEL,
            hint=hint if row == 1 else None,
        )
        for row in range(1, MAX_SPECIMENS + 1)
    )
    return Section(Text("Picks made by hand", "Точки, выбранные вручную"), (*picks,), seldom=True)


def specimens_table(*columns: Field | Output, usual_rows: int, hint: Text) -> Table:
    return Table(
        name="specimens",
        label=Text("Specimens", "Образцы"),
        columns=(SPECIMEN, *columns, CRITERION, STRUCK_OUT),
        named_by=("specimen",),
        key="specimen",
        usual_rows=usual_rows,
        max_rows=MAX_SPECIMENS,
        hint=hint,
    )


def readings_table(*columns: Field | Output, hint: Text) -> Table:
    elapsed = Number(
        "elapsed", Text("Time", "Время"), symbol="t", unit=MINUTE, most=1_000_000, seldom=True
    )
    common = Text(
        "{own} Leave the specimen empty while it stays as in the row above.",
        "{own} Образец можно не повторять, пока он тот же, что строкой выше.",
    )
    return Table(
        name="readings",
        label=Text("Readings", "Отсчёты"),
        columns=(SPECIMEN, elapsed, *columns, STRUCK_OUT),
        named_by=(),
        qualifier=Text("readings", "отсчёты"),
        usual_rows=8,
        max_rows=MAX_READINGS,
        in_columns=True,
        hint=common.fill(own=hint),
    )


AXIAL_PICKS = picks_section(
    Text(
        "The axial deformation at failure. If empty, it is picked automatically.",
        "Осевая деформация при разрушении. Если не указана, выбирается автоматически.",
    )
)
