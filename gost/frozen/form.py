"""The parts of a form that the tests of frozen soil in steps of load share."""

from dataclasses import replace
from decimal import Decimal
from enum import StrEnum

from gost.declaration import STRUCK_OUT, Listing, Output, Precision, Section, Table
from gost.fields import Field, Flag, Label, Number
from gost.frozen import cold
from gost.instruments import Need
from gost.oedometry.form import OF_SPECIMEN, SPECIMEN, pressure, strain
from gost.properties import PROPERTIES
from gost.specimens import STANDARD, handling, sizes
from gost.text import Text
from gost.units import CELSIUS, HOUR, MILLIMETRE, MINUTE


class Creep(StrEnum):
    """How a step ended."""

    DIED_OUT = "died_out"
    GOES_ON = "goes_on"
    TOO_SHORT = "too_short"
    FAILED = "failed"


def result(name: str, precision: int, *, headline: bool = True) -> Output:
    """One that is also a property of the sample."""
    known = PROPERTIES[name]
    output = Output(name, known.label, symbol=known.symbol, unit=known.unit, precision=precision)
    return replace(output, headline=headline)


def stress(name: str, label: Text, symbol: str) -> Number:
    """It cannot be under 1 kPa, which also catches one typed in MPa."""
    return replace(pressure(name, label, symbol), least=1)


def length(name: str, en: str, ru: str, symbol: str) -> Output:
    return Output(name, Text(en, ru), symbol=symbol, unit=MILLIMETRE, precision=2)


def _size(name: str, label: Text, symbol: str) -> Number:
    return Number(name, label, symbol=symbol, unit=MILLIMETRE, least=5, most=500, required=True)


SECTIONS = (cold.SECTION, Section(Text("Orientation", "Ориентация"), handling.ORIENTATION_FIELDS))
HEIGHT = _size("height", Text("Height", "Высота"), "h")
DIAMETER = _size("diameter", Text("Diameter", "Диаметр"), "d")
PRESSURE = stress("pressure", Text("Pressure", "Давление"), "p")
THAWED = Flag("thawed", Text("Thawed", "Оттаял"))
FAILED = Flag("failed", Text("Failed", "Разрушен"))
CORRECTION = Number(
    "correction",
    Text("The rig's own compression", "Деформация прибора"),
    symbol="r",
    unit=MILLIMETRE,
    most=5,
    hint=Text("From its calibration; once for each step.", "По тарировке, один раз на ступень."),
)
_ZERO = Number(
    "zero", Text("Gauge's zero", "Нуль индикатора"), unit=MILLIMETRE, least=-100, most=100
)
_GAUGE = Number(
    "gauge", Text("Gauge", "Отсчёт"), unit=MILLIMETRE, least=-100, most=100, required=True
)
_MINUTES = Number(
    "minutes",
    Text("Into the step", "От начала ступени"),
    symbol="t",
    unit=MINUTE,
    most=1_000_000,
    required=True,
)
TRAVEL = length("travel", "Travel", "Перемещение", "s")
STRAIN = strain("strain", Text("Strain", "Относительная деформация"), "ε")
HOURS = Output("hours", Text("Time", "Время"), symbol="t", unit=HOUR, precision=1)
TEMPERATURE = Output(
    "test_temperature",
    cold.SECTION.fields[0].label,
    symbol="T",
    unit=CELSIUS,
    precision=Precision.EXACT,
)
_CREEP = Output(
    "creep",
    Text("Movement", "Деформирование"),
    precision=Precision.WORDS,
    options={
        Creep.DIED_OUT: Text("died out", "затухло"),
        Creep.GOES_ON: Text("goes on", "продолжается"),
        Creep.TOO_SHORT: Text("too early to tell", "мало наблюдений"),
        Creep.FAILED: Text("failure", "разрушение"),
    },
)


def specimens_table(
    *readings: Field, results: tuple[Output, ...], key: Label = SPECIMEN, usual_rows: int = 1
) -> Table:
    return Table(
        name="specimens",
        label=Text("Specimens", "Образцы"),
        columns=(key, *readings, _ZERO, *results, STRUCK_OUT),
        named_by=(key.name,),
        key=key.name,
        usual_rows=usual_rows,
        max_rows=12,
        hint=Text(
            "The zero is the gauge's reading before any load; 0 if empty.",
            "Нуль — отсчёт по индикатору до нагружения; если не указан — 0.",
        ),
    )


def readings_table(*state: Field, further: tuple[Field, ...] = ()) -> Table:
    """`state` says whose reading it is and under what load."""
    return Table(
        name="readings",
        label=Text("Gauge readings", "Отсчёты по индикатору"),
        columns=(*state, _MINUTES, _GAUGE, *further, *cold.THERMOMETERS, TRAVEL, STRUCK_OUT),
        named_by=(),
        qualifier=Text("readings", "отсчёты"),
        usual_rows=8,
        max_rows=2000,
        hint=Text(
            "Leave the columns before the time empty while they stay as in the row above. "
            "The gauge's readings rise as the soil yields.",
            "Графы левее времени можно не повторять, пока они те же, что строкой выше. "
            "Отсчёты по индикатору растут вместе с деформацией.",
        ),
    )


def steps_listing(load: Number, *further: Output) -> Listing:
    return Listing(
        "steps",
        Text("Steps of load", "Ступени нагрузки"),
        (
            OF_SPECIMEN,
            Output(
                "load", load.label, symbol=load.symbol, unit=load.unit, precision=Precision.EXACT
            ),
            _CREEP,
            HOURS,
            length("deformation", "Deformation", "Деформация", ""),
            Output(
                "last_change",
                Text("In the last 12 h", "За последние 12 ч"),
                unit=MILLIMETRE,
                precision=3,
            ),
            *further,
        ),
    )


RIG = Need(name="rig", label=Text("Rig", "Установка"), kind="frozen_soil_rig", fields=("gauge",))
GAUGE = Need(
    name="gauge",
    label=Text("Dial gauge", "Индикатор перемещений"),
    kind="gauge",
    fields=("gauge",),
    largest_error=Decimal("0.01"),
    clause=f"{STANDARD}, 4.8",
)
NEEDS = (RIG, GAUGE, *cold.NEEDS)
CALIPER = replace(sizes.CALIPER, fields=("height", "diameter"))
