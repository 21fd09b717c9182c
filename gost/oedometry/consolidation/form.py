"""The fields and results of a consolidation test."""

from dataclasses import replace
from decimal import Decimal

from gost.declaration import Output, Precision, Section
from gost.fields import Choice, Number
from gost.naming.form import WATER_CONTENT
from gost.oedometry import form
from gost.oedometry.compression import soils
from gost.oedometry.compression.form import FIRST_STAGE, SOAKED, load
from gost.text import Text
from gost.units import MILLIMETRE, MINUTE

LAST_PRESSURE = 200
DRAINAGE = {
    "two_way": Text("at both ends", "двустороннее"),
    "one_way": Text("at one end", "одностороннее"),
}
_DRAINAGE = Text("Drainage", "Дренирование")
_PER_MINUTE, _PER_YEAR = Text("cm²/min", "см²/мин"), Text("m²/year", "м²/год")


def _pick(name: str, en: str, ru: str) -> Number:
    return Number(name, Text(en, ru), unit=MINUTE, least=Decimal("0.0001"), most=1_000_000)


PICKS = {
    pick.name: pick
    for pick in (
        _pick("straight_from", "Straight part from", "Начало прямого участка"),
        _pick("straight_to", "Straight part to", "Конец прямого участка"),
        _pick("zero_time", "Earlier time for the zero", "Первая точка для нуля"),
        _pick("steep_time", "Steepest part at", "Самый крутой участок"),
        _pick("tail_from", "Tail from", "Начало конечного участка"),
    )
}

SECTIONS = (
    Section(Text("Soil", "Грунт"), (*soils.FIELDS, WATER_CONTENT)),
    Section(
        Text("Stage", "Ступень"),
        (
            replace(
                form.PRESSURE,
                least=1,
                hint=Text(
                    "If empty, the last stage on which the load rose.",
                    "Если не указано — последняя ступень нагружения.",
                ),
            ),
            Choice(
                "drainage",
                _DRAINAGE,
                choices=DRAINAGE,
                hint=Text("At both ends if empty.", "Если не указано — двустороннее."),
            ),
        ),
    ),
    Section(
        Text("Picks, if not automatic", "Точки построений, если заданы вручную"),
        tuple(PICKS.values()),
        seldom=True,
    ),
    Section(
        Text("Programme", "Программа испытания"),
        (
            FIRST_STAGE,
            replace(
                load("last_pressure", Text("Highest stage", "Наибольшая ступень"), LAST_PRESSURE),
                hint=Text(
                    "If empty, the chosen stage, or else 200 kPa.",
                    "Если не указано — выбранная ступень, а без неё 200 кПа.",
                ),
            ),
            SOAKED,
        ),
        seldom=True,
    ),
)


def _coefficients(name: str, en: str, ru: str) -> tuple[Output, Output]:
    label = Text(f"Coefficient of consolidation by {en}", f"Коэффициент консолидации по {ru}")
    yearly = Output(
        f"{name}_per_year", label, symbol="c_v", unit=_PER_YEAR, precision=Precision.THREE_FIGURES
    )
    return replace(yearly, name=name, unit=_PER_MINUTE, headline=True), yearly


def _time(name: str, per_cent: int) -> Output:
    label = Text("Time to {n} % consolidation", "Время {n} % фильтрационной консолидации")
    return Output(
        name,
        label.fill(n=per_cent),
        symbol=f"t_{per_cent}",
        unit=MINUTE,
        precision=Precision.THREE_FIGURES,
    )


RESULTS = (
    *_coefficients("cv_root_time", "root time", "методу квадратного корня"),
    *_coefficients("cv_log_time", "log time", "логарифмическому методу"),
    Output(
        "secondary_compression",
        Text("Coefficient of secondary compression", "Коэффициент вторичной консолидации"),
        symbol="c_α",
        precision=5,
        headline=True,
    ),
    form.exact_pressure("pressure", Text("Stage", "Ступень давления"), "p"),
    Output("drainage", _DRAINAGE, precision=Precision.WORDS, options=DRAINAGE),
    Output(
        "drainage_path",
        Text("Drainage path", "Путь фильтрации"),
        symbol="H",
        unit=MILLIMETRE,
        precision=2,
    ),
    _time("t90", 90),
    _time("t50", 50),
    form.strain("strain_0", Text("Corrected zero", "Исправленный нуль"), "ε_0"),
    form.strain(
        "strain_100",
        Text("End of primary consolidation", "Конец фильтрационной консолидации"),
        "ε_100",
    ),
)
SPECIMENS = replace(form.specimens_table(), max_rows=1)
