"""Density in the field by a rubber balloon apparatus (GOST 28514-90, section 4)."""

from decimal import Decimal
from functools import partial

from gost.compaction.field import control_fields, holes
from gost.compaction.field.holes import IMPOSSIBLE, STANDARD, Measured
from gost.declaration import Basis, Method, Output, Precision, Setting
from gost.densities import DENSITY
from gost.fields import Number
from gost.findings import Checklist
from gost.instruments import Need
from gost.numbers import exceeds, mean, spread
from gost.rows import Row
from gost.sheet import Sheet
from gost.text import Text
from gost.units import CUBIC_CM

#: How far the two readings over a hole may differ, in % of their mean.
LARGEST_DIFFERENCE = 2
_READINGS = ("volume_before", "volume_after_1", "volume_after_2")
_reading = partial(Number, unit=CUBIC_CM, most=50_000, required=True)

CHECKS = Checklist(STANDARD)
NO_HOLE = CHECKS.impossible(
    "Over a hole the scale cannot read {first} and {second} cm³ if it read {before} cm³ before. "
    "Check the three readings.",
    "Над лункой шкала не может показать {first} и {second} см³, если до выемки было {before} см³. "
    "Проверьте все три отсчёта.",
)
READINGS_DISAGREE = CHECKS.deviation(
    "volume_readings_disagree",
    "The two readings differ by {difference} cm³, and {share} % of their mean is {limit} cm³. "
    "Repeat the test.",
    "Два отсчёта расходятся на {difference} см³, а {share} % их среднего — это {limit} см³. "
    "Повторите испытание.",
    "4.2.3",
)


def hole_volume(before: Decimal, first: Decimal, second: Decimal) -> Decimal:
    """V, cm³, from the scale's readings, whichever way it runs (4.2.3, 4.3)."""
    return abs(before - mean((first, second)))


def compute(sheet: Sheet) -> None:
    holes.compute(sheet, partial(_volume, sheet))


def _volume(sheet: Sheet, row: Row) -> Measured:
    before, first, second = map(row.number, _READINGS)
    if before is None or first is None or second is None:
        return Measured(impossible=row.spoils(*_READINGS))
    if min(first, second) <= before <= max(first, second):
        sheet.find(NO_HOLE, row, "volume_before", before=before, first=first, second=second)
        return IMPOSSIBLE
    difference, limit = spread((first, second)), mean((first, second)) * LARGEST_DIFFERENCE / 100
    if exceeds(difference, limit):
        values = {"difference": difference, "limit": limit, "share": LARGEST_DIFFERENCE}
        sheet.find(READINGS_DISAGREE, row, "volume_after_2", **values)
    return Measured(hole_volume(before, first, second))


METHOD = Method(
    name="balloon",
    title=Text("Field density by rubber balloon", "Плотность аппаратом с резиновым баллоном"),
    journal_title=Text(
        "Journal of field density by a rubber balloon apparatus",
        "Журнал определения плотности грунта аппаратом с резиновым баллоном",
    ),
    standard=STANDARD,
    basis=Basis.TEXT,
    calculation_version=1,
    sections=(holes.SOIL_AND_HOLES, control_fields.SECTION),
    tables=(
        holes.table_of(
            _reading("volume_before", Text("Scale before digging", "Отсчёт до выемки")),
            _reading("volume_after_1", Text("Scale after digging", "Отсчёт после выемки")),
            _reading("volume_after_2", Text("Scale, second time", "Отсчёт повторно")),
            Output(
                "volume",
                Text("Volume", "Объём"),
                symbol="V",
                unit=CUBIC_CM,
                precision=Precision.EXACT,
            ),
        ),
    ),
    results=(DENSITY, *control_fields.RESULTS),
    checks=(*CHECKS, *holes.CHECKS),
    compute=compute,
    needs=(
        Need(
            name="apparatus",
            label=Text("Rubber balloon apparatus", "Аппарат с резиновым баллоном"),
            kind="balloon",
            fields=_READINGS,
            largest_error=Decimal(10),  # 1 % of the smallest hole allowed
            clause=f"{STANDARD}, 2.3",
        ),
        holes.BALANCE,
    ),
    gives=("density",),
    setting=Setting.FIELD,
    scope=holes.SCOPE,
)
