"""The fields and results of a permeability test."""

from dataclasses import replace
from decimal import Decimal

from gost.declaration import STRUCK_OUT, Output, Precision, Section, Table
from gost.fields import Choice, Label, Number
from gost.instruments import Need
from gost.naming.scale import Scale, beyond, up_to
from gost.properties import PROPERTIES
from gost.specimens import handling
from gost.text import Text
from gost.units import CELSIUS, CENTIMETRE, CUBIC_CM, METRE_PER_DAY, MILLIMETRE, SECOND, SQUARE_CM

CONSTANT, FALLING = "constant_head", "falling_head"
_LEAST = Decimal("0.001")


def _area(name: str, label: Text, symbol: str) -> Number:
    return Number(name, label, symbol=symbol, unit=SQUARE_CM, least=_LEAST, most=5000)


def _head(name: str, label: Text, symbol: str) -> Number:
    least = Decimal("0.1")
    return Number(
        name, label, symbol=symbol, unit=CENTIMETRE, least=least, most=10_000, required=True
    )


SCHEME = Choice(
    "scheme",
    Text("Head of water", "Напор"),
    choices={CONSTANT: Text("constant", "постоянный"), FALLING: Text("falling", "переменный")},
    hint=Text("Constant, unless stated.", "Если не указан — постоянный."),
)
SECTIONS = (
    Section(
        Text("Test", "Испытание"),
        (
            SCHEME,
            replace(
                _area("area", Text("Area of the specimen", "Площадь сечения образца"), "A"),
                least=1,
                required=True,
            ),
            *handling.WATER_FIELDS,
        ),
    ),
    Section(
        Text("For a falling head", "При переменном напоре"),
        (
            Number(
                "height",
                Text("Height of the specimen", "Высота образца"),
                symbol="L",
                unit=MILLIMETRE,
                least=5,
                most=2000,
            ),
            _area(
                "standpipe_area", Text("Area of the standpipe", "Площадь сечения пьезометра"), "a"
            ),
        ),
        seldom=True,
        wanted_by=(FALLING,),
    ),
)

PERMEABILITY = Output(
    "permeability",
    PROPERTIES["permeability"].label,
    symbol="K_10",
    unit=METRE_PER_DAY,
    precision=Precision.TWO_FIGURES,
    headline=True,
)
#: By K10 as reported (GOST 25100-2020).
GRADES = Scale(
    up_to("0.005", "impermeable"),
    up_to("0.3", "slightly_permeable"),
    up_to("3", "permeable"),
    up_to("30", "highly_permeable"),
    beyond("very_highly_permeable"),
)
GRADE = Output(
    "permeability_grade",
    Text("Grade by permeability", "Разновидность по водопроницаемости"),
    precision=Precision.WORDS,
    headline=True,
    options={
        "impermeable": Text("impermeable", "водонепроницаемый"),
        "slightly_permeable": Text("slightly permeable", "слабоводопроницаемый"),
        "permeable": Text("permeable", "водопроницаемый"),
        "highly_permeable": Text("highly permeable", "сильноводопроницаемый"),
        "very_highly_permeable": Text("very highly permeable", "очень сильноводопроницаемый"),
    },
)
GRADIENT = Number(
    "gradient",
    Text("Gradient", "Градиент напора"),
    symbol="J",
    least=_LEAST,
    most=5000,
    required=True,
)
_MEASUREMENT = Label("measurement", Text("Measurement", "Замер"))
_SECONDS = Number(
    "seconds", Text("Time", "Время"), symbol="t", unit=SECOND, least=1, most=10**7, required=True
)
_TEMPERATURE = Number(
    "temperature",
    Text("Water temperature", "Температура воды"),
    symbol="θ",
    unit=CELSIUS,
    most=50,
    required=True,
)


def _table(name: str, label: Text, *readings: Number) -> Table:
    return Table(
        name=name,
        label=label,
        columns=(_MEASUREMENT, *readings, _SECONDS, _TEMPERATURE, PERMEABILITY, STRUCK_OUT),
        named_by=(_MEASUREMENT.name,),
        key=_MEASUREMENT.name,
        usual_rows=3,
        max_rows=100,
    )


TABLES = {
    CONSTANT: _table(
        "outflows",
        Text("At constant head", "Замеры при постоянном напоре"),
        GRADIENT,
        Number(
            "volume",
            Text("Water passed", "Объём воды"),
            symbol="V",
            unit=CUBIC_CM,
            most=100_000,
            required=True,
        ),
    ),
    FALLING: replace(
        _table(
            "falls",
            Text("At falling head", "Замеры при переменном напоре"),
            _head("start_head", Text("Head at the start", "Начальный напор"), "H_0"),
            _head("end_head", Text("Head at the end", "Конечный напор"), "H"),
        ),
        seldom=True,
        wanted_by=(FALLING,),
        qualifier=Text("falling head", "переменный напор"),
    ),
}
NEEDS = (
    Need(
        name="permeameter",
        label=Text("Permeameter", "Фильтрационный прибор"),
        kind="permeameter",
        fields=("volume", "start_head", "end_head"),
    ),
    Need(
        name="stopwatch",
        label=Text("Stopwatch", "Секундомер"),
        kind="stopwatch",
        fields=("seconds",),
    ),
    Need(
        name="thermometer",
        label=Text("Thermometer", "Термометр"),
        kind="thermometer",
        fields=("temperature",),
    ),
)
