"""What the ways of finding a soil's density share (GOST 5180-2015)."""

from collections.abc import Sequence
from decimal import Decimal

from gost.declaration import Output
from gost.densities import DENSITY
from gost.fields import Choice
from gost.findings import Checklist
from gost.numbers import outside, round_to
from gost.phases import DENSEST, LIGHTEST
from gost.physical import weighings
from gost.physical.parallels import UNROUNDED_MEAN, Determination, Parallels
from gost.rows import Row
from gost.scope import SOIL_CLASSES
from gost.sheet import Sheet
from gost.text import Text
from gost.units import CUBIC_CM

#: How far apart parallel determinations may lie, g/cm³.
SPREAD_LIMITS = {"sand": Decimal("0.04"), "clayey": Decimal("0.03")}
#: From dry moss peat to ore, g/cm³. No standard sets these: they catch a slip of the pen.
POSSIBLE = (LIGHTEST, Decimal(DENSEST))

SOIL_CLASS = Choice(
    "soil_class",
    Text("Soil", "Грунт"),
    choices={name: SOIL_CLASSES[name] for name in SPREAD_LIMITS},
    hint=Text(
        "Sets how far parallels may differ. If not stated, as for clayey soil.",
        "Задаёт допуск параллельных определений. Если не указан — как для глинистого грунта.",
    ),
)
VOLUME = Output("volume", Text("Volume", "Объём"), symbol="V", unit=CUBIC_CM, precision=2)

_OWN = Checklist("ГОСТ 5180")
ABSURD = _OWN.impossible(
    "The density comes to {value} g/cm³, outside the possible {low} to {high} g/cm³. "
    "Check the readings.",
    "Плотность получается {value} г/см³, вне возможных пределов от {low} до {high} г/см³. "
    "Проверьте значения.",
)
TOO_FEW_DETERMINATIONS = _OWN.deviation(
    "too_few_determinations",
    "There is one determination, and at least two are needed. Make another.",
    "Выполнено одно определение, а нужно не менее двух. Выполните ещё одно.",
)
PARALLELS_DISAGREE = _OWN.deviation(
    "parallels_disagree",
    "The determinations differ by {spread} g/cm³, and the limit is {limit} g/cm³. Repeat them.",
    "Параллельные определения расходятся на {spread} г/см³ при допуске {limit} г/см³. "
    "Повторите определение.",
)
SOIL_CLASS_NOT_STATED = _OWN.note(
    "soil_class_not_stated",
    "Not stated, so the limit for clayey soil applies; a sand's {limit} g/cm³ would be met. "
    "State the soil.",
    "Не указан, поэтому принят допуск для глинистого грунта; допуск для песка, {limit} г/см³, "
    "был бы соблюдён. Укажите грунт.",
)
CHECKS = (*_OWN, *weighings.CHECKS)


def determined(
    sheet: Sheet,
    row: Row,
    value: Decimal,
    name: str = DENSITY.name,
    possible: tuple[Decimal, Decimal] = POSSIBLE,
) -> Determination:
    """Report a row's density, unless no soil could have it."""
    low, high = possible
    if outside(value, low, high):
        sheet.find(ABSURD, row, value=round_to(value, 3), low=low, high=high)
        return Determination(row, impossible=True)
    sheet.report(name, value, row)
    return Determination(row, value)


def report_mean(sheet: Sheet, name: str, densities: Parallels) -> Decimal | None:
    """Judge the parallels and give the sample their mean, which is returned as reported."""
    densities.check_count(sheet, TOO_FEW_DETERMINATIONS)
    densities.check_agreement(sheet, PARALLELS_DISAGREE)
    if densities.mean is None:
        return None
    reported = sheet.report(name, densities.mean)
    sheet.give(name, reported)
    sheet.footnote(UNROUNDED_MEAN)
    return reported


def report_density(sheet: Sheet, determinations: Sequence[Determination]) -> Decimal | None:
    """The mean of a soil's bulk densities, held to the limit for its class."""
    limit = SPREAD_LIMITS[sheet.head.text(SOIL_CLASS.name) or "clayey"]
    densities = Parallels(determinations, lambda mean: limit)
    of_sand = SPREAD_LIMITS["sand"]
    class_decides = densities.lie_within(of_sand) and not densities.lie_within(limit)
    if class_decides and sheet.head.lacks(SOIL_CLASS.name):
        sheet.find(SOIL_CLASS_NOT_STATED, sheet.head, SOIL_CLASS.name, limit=of_sand)
    return report_mean(sheet, DENSITY.name, densities)
