"""The fields and results of a triaxial test."""

from dataclasses import replace

from gost.declaration import Listing, Output, Precision, Section
from gost.fields import Choice, Label, Number
from gost.instruments import Need
from gost.oedometry.form import OF_SPECIMEN
from gost.strength import form
from gost.strength.line import COHESION, FRICTION_ANGLE, TAN_FRICTION
from gost.text import Text
from gost.units import CUBIC_CM, KILOPASCAL, MEGAPASCAL

_SUCTION = -1000


def _pore_pressure(name: str, label: Text, symbol: str) -> Number:
    return replace(form.stress(name, label, symbol), least=_SUCTION)


def _volume(name: str, label: Text, symbol: str) -> Number:
    return Number(name, label, symbol=symbol, unit=CUBIC_CM, least=-20_000, most=20_000)


def _modulus(name: str, en: str, ru: str, symbol: str) -> Output:
    return Output(name, Text(en, ru), symbol=symbol, unit=MEGAPASCAL, precision=1)


_PORE = Text("Pore pressure", "Поровое давление")
_FROM, _TO = Text("Deviator from", "Девиатор от"), Text("Deviator to", "Девиатор до")
_CELL = Text("Cell pressure", "Давление в камере")
_SCHEME = Choice(
    "scheme",
    Text("Scheme", "Схема испытания"),
    choices={
        "uu": Text("UU, unconsolidated-undrained", "НН, неконсолидированно-недренированное"),
        "cu": Text("CU, consolidated-undrained", "КН, консолидированно-недренированное"),
        "cd": Text("CD, consolidated-drained", "КД, консолидированно-дренированное"),
    },
    required=True,
)

SECTIONS = (
    Section(
        Text("Test", "Испытание"),
        (_SCHEME,),
    ),
    Section(
        Text("Modulus", "Модуль деформации"),
        (
            Label(
                "modulus_specimen",
                Text("Specimen for the moduli", "Образец для модулей"),
                hint=Text(
                    "If empty, the first that has readings.",
                    "Если не указан — первый, у которого есть отсчёты.",
                ),
            ),
            replace(
                form.stress("range_from", _FROM, "q_1"),
                hint=Text("0 if empty.", "Если не указан — 0."),
            ),
            replace(
                form.stress("range_to", _TO, "q_2"),
                hint=Text(
                    "If empty, 0.6 of the confining pressure, up to half the failure deviator.",
                    "Если не указан — 0,6 давления обжатия, но не более половины разрушающего.",
                ),
            ),
        ),
        seldom=True,
    ),
    form.AXIAL_PICKS,
)

CELL_PRESSURE = form.stress("cell_pressure", _CELL, "σ_3", required=True)
DEVIATOR = form.logged_stress("deviator", Text("Deviator", "Девиатор"), "q")
PORE_PRESSURE = _pore_pressure("pore_pressure", _PORE, "u")
VOLUME_STRAIN = Output(
    "volume_strain", Text("Volume strain", "Объёмная деформация"), symbol="ε_v", precision=3
)

SPECIMENS = form.specimens_table(
    CELL_PRESSURE,
    replace(
        form.stress("back_pressure", Text("Back pressure", "Противодавление"), "u_0"), seldom=True
    ),
    form.HEIGHT,
    form.DIAMETER,
    form.travel("consolidation_settlement", Text("Settled", "Осадка при консолидации"), "Δh_c"),
    _volume("consolidation_volume_change", Text("Drained", "Отжато при консолидации"), "ΔV_c"),
    form.stress("failure_stress", Text("At failure", "При разрушении"), "σ_1f"),
    _pore_pressure("failure_pore_pressure", _PORE, "u_f"),
    usual_rows=3,
    hint=Text(
        "Enter the sizes before consolidation here and the readings below, or only the axial "
        "stress and pore pressure at failure. With effective stresses, the pore pressure is 0.",
        "Введите размеры до консолидации здесь и отсчёты ниже либо только осевое напряжение и "
        "поровое давление при разрушении. Если напряжения эффективные, поровое давление — 0.",
    ),
)
READINGS = form.readings_table(
    form.AXIAL_DEFORMATION,
    DEVIATOR,
    form.AXIAL_FORCE,
    PORE_PRESSURE,
    _volume("volume_change", Text("Volume change", "Изменение объёма"), "ΔV"),
    form.AXIAL_STRAIN,
    form.computed_stress("stress", Text("From the force", "По нагрузке"), "q"),
    hint=Text(
        "Enter the deviator, or the force beyond the cell pressure's. Deformation and volume "
        "count from the end of consolidation, and compression is positive. "
        "The pore pressure includes the back pressure.",
        "Введите девиатор или нагрузку сверх давления в камере. Деформацию и объём отсчитывают "
        "от конца консолидации; сжатие положительно. Поровое давление включает противодавление.",
    ),
)

UNDRAINED_STRENGTH = Output(
    "undrained_strength",
    Text("Undrained shear strength", "Сопротивление недренированному сдвигу"),
    symbol="c_u",
    unit=KILOPASCAL,
    precision=0,
    headline=True,
)
FAILURES = Listing(
    "failures",
    Text("At failure", "Напряжения при разрушении"),
    (
        OF_SPECIMEN,
        form.FAILURE_STRAIN,
        form.computed_stress("deviator", DEVIATOR.label, "q_f"),
        form.computed_stress("pore_pressure", _PORE, "u_f"),
        form.computed_stress(
            "minor_stress", Text("Effective, minor", "Эффективное боковое"), "σ′_3"
        ),
        form.computed_stress(
            "major_stress", Text("Effective, major", "Эффективное осевое"), "σ′_1"
        ),
        form.computed_stress("undrained_strength", Text("Undrained", "Недренированное"), "c_u"),
    ),
    aside=True,
)
STIFFNESS = (
    Output(
        "confining_pressure",
        Text("Confining pressure", "Давление обжатия"),
        symbol="σ_3c",
        unit=KILOPASCAL,
        precision=0,
    ),
    form.computed_stress("range_from", _FROM, "q_1"),
    form.computed_stress("range_to", _TO, "q_2"),
    _modulus("modulus", "Modulus", "Модуль деформации", "E"),
    _modulus("secant_modulus", "Secant modulus", "Секущий модуль", "E_50"),
    Output(
        "poisson_ratio",
        Text("Poisson's ratio", "Коэф. поперечной деформации"),
        symbol="ν",
        precision=2,
    ),
    _modulus("shear_modulus", "Shear modulus", "Модуль сдвига", "G"),
    _modulus("bulk_modulus", "Bulk modulus", "Объёмный модуль", "K"),
)
MODULI = Listing(
    "moduli", Text("Moduli", "Модули деформации"), (OF_SPECIMEN, *STIFFNESS), aside=True
)
RESULTS = (
    replace(TAN_FRICTION, symbol="tg φ′"),
    replace(FRICTION_ANGLE, symbol="φ′", headline=True),
    replace(COHESION, symbol="c′", headline=True),
    UNDRAINED_STRENGTH,
    Output("scheme", _SCHEME.label, precision=Precision.WORDS, options=_SCHEME.choices),
    *STIFFNESS,
)
APPARATUS = Need(
    name="triaxial_cell",
    label=Text("Triaxial apparatus", "Прибор трёхосного сжатия"),
    kind="triaxial_cell",
    fields=("failure_stress", "axial_deformation", "deviator", "axial_force"),
)
