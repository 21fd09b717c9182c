"""The fields and results of a compression test."""

from dataclasses import replace
from decimal import Decimal

from gost.declaration import Listing, Output, Precision, Section
from gost.fields import Flag, Number
from gost.naming.form import PARTICLE_DENSITY, WATER_CONTENT
from gost.oedometry import form
from gost.oedometry.compression import soils
from gost.oedometry.compression.curve import Branch
from gost.rows import Row
from gost.text import Text
from gost.units import KILOPASCAL, MEGAPASCAL, MILLIMETRE

USUAL_RANGE = {"range_from": Decimal(100), "range_to": Decimal(200)}
BRANCH_NAMES: dict[str, Text] = {
    Branch.LOADING: Text("loading", "нагружение"),
    Branch.UNLOADING: Text("unloading", "разгрузка"),
    Branch.RELOADING: Text("reloading", "повторное нагружение"),
    Branch.SOAKING: Text("soaking", "замачивание"),
}


def chosen_range(head: Row) -> tuple[Decimal, Decimal] | None:
    low, high = (
        usual if head.lacks(name) else head.number(name) for name, usual in USUAL_RANGE.items()
    )
    return None if low is None or high is None else (low, high)


def load(name: str, label: Text, usual: int) -> Number:
    """A pressure that cannot be under 1 kPa, which also catches one typed in MPa."""
    hint = Text("{usual} kPa if empty.", "Если не указано — {usual} кПа.").fill(usual=usual)
    return replace(form.pressure(name, label, "", hint=hint), least=1)


def _modulus(name: str, en: str, ru: str, symbol: str) -> Output:
    return Output(name, Text(en, ru), symbol=symbol, unit=MEGAPASCAL, precision=1)


_INITIAL_VOID_RATIO = Text("Initial void ratio", "Начальный коэффициент пористости")
_FROM, _TO = Text("Range from", "Интервал давлений от"), Text("Range to", "Интервал давлений до")
FIRST_PRESSURE, LAST_PRESSURE = 25, 400
FIRST_STAGE = load("first_pressure", Text("First stage", "Первая ступень"), FIRST_PRESSURE)
SOAKED = Flag("soaked", Text("Test under water", "Испытание под водой"))

SECTIONS = (
    Section(
        Text("Soil", "Грунт"),
        (
            *soils.FIELDS,
            WATER_CONTENT,
            PARTICLE_DENSITY,
            Number(
                "void_ratio",
                _INITIAL_VOID_RATIO,
                symbol="e_0",
                least=Decimal("0.01"),
                most=50,
                hint=Text(
                    "If empty, from each specimen's dry density.",
                    "Если не указан — по плотности сухого грунта каждого образца.",
                ),
            ),
        ),
    ),
    Section(
        Text("Modulus", "Модуль деформации"),
        (
            replace(load("range_from", _FROM, 100), least=0),
            load("range_to", _TO, 200),
            Flag("with_beta", Text("Also give the modulus with β", "Вычислить модуль с учётом β")),
            Number(
                "poisson_ratio",
                Text("Poisson's ratio", "Коэффициент поперечной деформации"),
                symbol="ν",
                most=Decimal("0.49"),
                hint=Text(
                    "If empty, β goes by the kind of soil.",
                    "Если не указан, β принимают по виду грунта.",
                ),
            ),
        ),
    ),
    Section(
        Text("Programme", "Программа испытания"),
        (
            FIRST_STAGE,
            load("last_pressure", Text("Highest stage", "Наибольшая ступень"), LAST_PRESSURE),
            form.pressure("unload_to", Text("Then unload to", "Затем разгрузить до"), ""),
            Flag("reload", Text("Then load again", "Затем нагрузить повторно")),
            Flag(
                "small_steps",
                Text("Find the structural strength", "Определить структурную прочность"),
                hint=Text(
                    "Steps of 2.5 kPa until compression starts.",
                    "Ступени по 2,5 кПа до начала сжатия.",
                ),
            ),
            SOAKED,
        ),
        seldom=True,
    ),
)

INITIAL_VOID_RATIO = Output("initial_void_ratio", _INITIAL_VOID_RATIO, symbol="e_0", precision=3)
MODULUS = _modulus(
    "oedometric_modulus", "Oedometric modulus", "Одометрический модуль деформации", "E_oed"
)
COMPRESSIBILITY = Output(
    "compressibility",
    Text("Coefficient of compressibility", "Коэффициент сжимаемости"),
    symbol="m_0",
    unit=Text("MPa⁻¹", "МПа⁻¹"),
    precision=3,
)
STRUCTURAL_STRENGTH = Output(
    "structural_strength",
    Text("Structural strength", "Структурная прочность"),
    symbol="p_str",
    unit=KILOPASCAL,
    precision=1,
)
RESULTS = (
    replace(MODULUS, headline=True),
    replace(COMPRESSIBILITY, headline=True),
    form.exact_pressure("range_from", _FROM),
    form.exact_pressure("range_to", _TO),
    INITIAL_VOID_RATIO,
    Output("beta", Text("Factor β", "Коэффициент β"), precision=3),
    _modulus("deformation_modulus", "Modulus with β", "Модуль деформации с учётом β", "E_k"),
    _modulus("unloading_modulus", "Modulus on unloading", "Модуль при разгрузке", ""),
    _modulus("reloading_modulus", "Modulus on reloading", "Модуль повторного нагружения", ""),
    STRUCTURAL_STRENGTH,
)

STRAIN = form.strain("strain", Text("Strain", "Относительная деформация"), "ε")
VOID_RATIO = Output(
    "void_ratio", Text("Void ratio", "Коэффициент пористости"), symbol="e", precision=3
)
_SHORT_VOID_RATIO = Text("Void ratio", "Коэф. пористости")
_SHORT_MODULUS = replace(MODULUS, label=Text("Modulus", "Модуль"))
_SHORT_COMPRESSIBILITY = replace(COMPRESSIBILITY, label=Text("Compressibility", "Сжимаемость"))
_SPECIMEN = Output("specimen", form.SPECIMEN.label, precision=Precision.WORDS)
_BRANCH = Output("branch", Text("Branch", "Ветвь"), precision=Precision.WORDS, options=BRANCH_NAMES)

SPECIMENS = form.specimens_table(
    after=(replace(INITIAL_VOID_RATIO, label=_SHORT_VOID_RATIO), _SHORT_MODULUS)
)
STAGES = Listing(
    "stages",
    Text("Stages", "Ступени"),
    (
        _SPECIMEN,
        _BRANCH,
        form.AT_PRESSURE,
        Output(
            "settlement",
            Text("Settlement", "Осадка"),
            symbol="Δh − r",
            unit=MILLIMETRE,
            precision=2,
        ),
        replace(STRAIN, label=Text("Strain", "Отн. сжатие")),
        replace(VOID_RATIO, label=_SHORT_VOID_RATIO),
        _SHORT_COMPRESSIBILITY,
        _SHORT_MODULUS,
    ),
)
BRANCHES = Listing(
    "branches",
    Text("Unloading and reloading", "Разгрузка и повторное нагружение"),
    (
        _SPECIMEN,
        _BRANCH,
        form.exact_pressure("from_pressure", Text("From", "От")),
        form.exact_pressure("to_pressure", Text("To", "До")),
        _SHORT_MODULUS,
    ),
)
