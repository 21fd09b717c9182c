"""The tables and instruments that every test in an oedometer has."""

from gost.declaration import STRUCK_OUT, Output, Precision, Table
from gost.densities import DENSITY, DRY_DENSITY
from gost.fields import Choice, Field, Flag, Label, Moment, Number, TareNumber
from gost.instruments import Need
from gost.naming.form import WATER_CONTENT
from gost.phases import WETTEST
from gost.physical.weighings import MAX_MASS
from gost.text import Text
from gost.units import (
    GRAM,
    KILOGRAM,
    KILOPASCAL,
    MILLIMETRE,
    MINUTE,
    PER_CENT,
)

MAX_SPECIMENS = 6
MAX_PRESSURE = 20_000
GAUGES, ZEROS = ("gauge_1", "gauge_2"), ("zero_1", "zero_2")


def pressure(
    name: str, label: Text, symbol: str, *, required: bool = False, hint: Text | None = None
) -> Number:
    return Number(
        name, label, symbol=symbol, unit=KILOPASCAL, most=MAX_PRESSURE, required=required, hint=hint
    )


def exact_pressure(name: str, label: Text, symbol: str = "") -> Output:
    return Output(name, label, symbol=symbol, unit=KILOPASCAL, precision=Precision.EXACT)


def strain(name: str, label: Text, symbol: str, *, headline: bool = False) -> Output:
    return Output(name, label, symbol=symbol, precision=3, headline=headline)


def _gauge(name: str, en: str, ru: str) -> Number:
    return Number(name, Text(en, ru), unit=MILLIMETRE, least=-100, most=100)


def _ring(name: str, label: Text, symbol: str) -> Number:
    return Number(name, label, symbol=symbol, unit=MILLIMETRE, least=5, most=500, required=True)


SPECIMEN = Label("specimen", Text("Specimen", "Образец"))
PRESSURE = pressure("pressure", Text("Pressure", "Давление"), "p")
#: The same two, as columns of a computed table.
OF_SPECIMEN = Output(SPECIMEN.name, SPECIMEN.label, precision=Precision.WORDS)
AT_PRESSURE = exact_pressure(PRESSURE.name, PRESSURE.label, PRESSURE.symbol)
LEVER_RATIO = Number(
    "lever_ratio",
    Text("Lever ratio", "Передаточное число рычага"),
    least=1,
    most=1000,
    seldom=True,
    hint=Text("10 for a lever of 1:10.", "10 для рычага 1:10."),
)
FRAME_MASS = Number(
    "frame_mass",
    Text("Unbalanced frame and stamp", "Неуравновешенные рамка и штамп"),
    unit=KILOGRAM,
    most=1000,
    seldom=True,
)
DEFORMATION = Number(
    "deformation",
    Text("The oedometer's own compression", "Деформация прибора"),
    symbol="r",
    unit=MILLIMETRE,
    most=5,
    required=True,
)
LEACHED = Flag("leached", Text("Leached", "Фильтрация"))


def specimens_table(
    *, before: tuple[Field, ...] = (), after: tuple[Field | Output, ...] = (), usual_rows: int = 1
) -> Table:
    """A method's own columns go before and after the common ones."""
    return Table(
        name="specimens",
        label=Text("Specimens", "Образцы"),
        columns=(
            SPECIMEN,
            *before,
            TareNumber(
                "ring",
                Text("Ring", "Кольцо"),
                tare="ring",
                fills={"mass": "ring_mass"},
                seldom=True,
            ),
            _ring("ring_height", Text("Height", "Высота"), "h"),
            _ring("ring_diameter", Text("Diameter", "Диаметр"), "d"),
            Number("ring_mass", Text("Empty ring", "Пустое кольцо"), unit=GRAM, most=MAX_MASS),
            Number("filled_mass", Text("With soil", "С грунтом"), unit=GRAM, most=MAX_MASS),
            Number("water_content", WATER_CONTENT.label, symbol="w", unit=PER_CENT, most=WETTEST),
            _gauge("zero_1", "Zero 1", "Нуль 1"),
            _gauge("zero_2", "Zero 2", "Нуль 2"),
            Choice(
                "gauge_direction",
                Text("Under compression gauges", "При сжатии отсчёты"),
                choices={"rising": Text("rise", "растут"), "falling": Text("fall", "убывают")},
                seldom=True,
            ),
            LEVER_RATIO,
            FRAME_MASS,
            DENSITY,
            DRY_DENSITY,
            *after,
            STRUCK_OUT,
        ),
        named_by=("specimen",),
        key="specimen",
        usual_rows=usual_rows,
        max_rows=MAX_SPECIMENS,
        hint=Text(
            "The zeros are the gauges' readings before any load or water.",
            "Нули — отсчёты по индикаторам до нагрузки и замачивания.",
        ),
    )


def readings_table(*, leaching: bool = False) -> Table:
    return Table(
        name="readings",
        label=Text("Gauge readings", "Отсчёты по индикаторам"),
        columns=(
            SPECIMEN,
            PRESSURE,
            Flag("soaked", Text("Soaked", "Замочен")),
            *([LEACHED] if leaching else []),
            Moment("time", Text("Date and time", "Дата и время"), seldom=True),
            Number(
                "minutes",
                Text("Into the stage", "От начала ступени"),
                symbol="t",
                unit=MINUTE,
                most=1_000_000,
                required=True,
            ),
            _gauge("gauge_1", "Gauge 1", "Отсчёт 1"),
            _gauge("gauge_2", "Gauge 2", "Отсчёт 2"),
            Output("hanger_load", Text("On the hanger", "Груз"), unit=KILOGRAM, precision=2),
            Output("travel", Text("Travel", "Сжатие"), symbol="Δh", unit=MILLIMETRE, precision=2),
            Output(
                "correction",
                Text("Correction", "Поправка"),
                symbol="r",
                unit=MILLIMETRE,
                precision=2,
            ),
            strain("strain", Text("Strain", "Отн. сжатие"), "ε"),
            Flag("from_paper", Text("Copied from paper", "С бумаги"), seldom=True),
            STRUCK_OUT,
        ),
        named_by=(),
        qualifier=Text("readings", "отсчёты"),
        usual_rows=8,
        max_rows=2000,
        hint=Text(
            "Leave the specimen, pressure and soaking empty while they stay as in the row above. "
            "A row at 0 minutes with no gauges marks the start of a stage.",
            "Образец, давление и замачивание можно не повторять, пока они те же, что строкой выше. "
            "Строка с 0 мин без отсчётов отмечает начало ступени.",
        ),
    )


CALIBRATION_ROWS = 40
CALIBRATION = Table(
    name="calibration",
    label=Text("Calibration of the oedometers", "Тарировка приборов"),
    columns=(SPECIMEN, pressure("pressure", PRESSURE.label, "p", required=True), DEFORMATION),
    named_by=(),
    qualifier=Text("calibration", "тарировка"),
    usual_rows=4,
    max_rows=CALIBRATION_ROWS * MAX_SPECIMENS,
    seldom=True,
    aside=True,
    hint=Text(
        "Filled from the equipment record when a specimen's oedometer is named.",
        "Заполняется из карточки прибора, когда для образца указан прибор.",
    ),
)

OEDOMETERS = tuple(
    Need(
        name=f"oedometer_{row}",
        label=Text("Oedometer of specimen {row}", "Прибор для образца {row}").fill(row=row),
        kind="oedometer",
        fields=GAUGES,
        holds=row,
    )
    for row in range(1, MAX_SPECIMENS + 1)
)
