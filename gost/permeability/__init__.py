"""The coefficient of permeability, at constant or falling head (GOST 25584)."""

from decimal import Decimal
from typing import NamedTuple

from gost.declaration import Basis, Method
from gost.findings import Checklist
from gost.numbers import exceeds, mean, round_beyond
from gost.oedometry.polyline import Point
from gost.permeability import chart, form, formulas
from gost.rows import Row
from gost.scope import Scope
from gost.sheet import Sheet
from gost.specimens import STANDARD as GENERAL_STANDARD
from gost.specimens import handling
from gost.text import Text

STANDARD = "ГОСТ 25584"
#: The largest K10 over the smallest. The limit is our own.
WIDEST_SCATTER = 2

CHECKS = Checklist(STANDARD)
OTHER_SCHEME = CHECKS.impossible(
    "The table “{table}” is filled in, and does not go with this head. "
    "Change the head, or clear that table.",
    "Заполнена таблица «{table}», а выбран другой напор. Измените выбор или очистите её.",
)
NO_FLOW = CHECKS.error(
    "no_flow",
    "No water passed, so there is nothing to compute. Wait longer, or raise the head.",
    "Вода не профильтровалась, и вычислять нечего. Увеличьте время или напор.",
)
HEAD_ROSE = CHECKS.impossible(
    "The head rose from {start} to {end} cm. Check both, which count from the outlet's level.",
    "Напор вырос с {start} до {end} см. Проверьте оба значения: их отсчитывают от уровня слива.",
)
ONE_MEASUREMENT = CHECKS.note(
    "one_measurement",
    "There is one measurement, so nothing shows that the flow is steady. Add another.",
    "Замер один, и не видно, установилась ли фильтрация. Добавьте ещё один.",
)
SCATTERED = CHECKS.note(
    "measurements_scattered",
    "The largest value is {times} times the smallest. "
    "Look for air, clogging or a leak at the wall.",
    "Наибольшее значение превышает наименьшее в {times} раза. "
    "Проверьте, нет ли воздуха, кольматации или фильтрации вдоль стенки.",
)
_FOOTNOTES = {
    form.CONSTANT: Text(
        "K10 = 864 V / (t A J (0.7 + 0.03 θ)). The result is the mean of the unrounded values.",
        "K10 = 864 V / (t A J (0,7 + 0,03 θ)). Результат — среднее из неокруглённых значений.",
    ),
    form.FALLING: Text(
        "K10 = 864 a L ln(H₀ / H) / (A t (0.7 + 0.03 θ)), with L in cm. "
        "The result is the mean of the unrounded values.",
        "K10 = 864 a L ln(H₀ / H) / (A t (0,7 + 0,03 θ)), где L — в см. "
        "Результат — среднее из неокруглённых значений.",
    ),
}
_GRADED = Text(
    "K10, {value} m/day, is {bounds} (ГОСТ 25100-2020).",
    "K10 = {value} м/сут: {bounds} (ГОСТ 25100-2020).",
)


class Measurement(NamedTuple):
    permeability: Decimal
    plotted: Point


def compute(sheet: Sheet) -> None:
    handling.check_water(sheet)
    if not (scheme := _scheme(sheet)):
        return
    table, counted = form.TABLES[scheme].name, []
    sheet.require_rows(table)
    if scheme == form.FALLING:
        sheet.require(sheet.head, "height", "standpipe_area")
    for row in sheet.rows(table):
        measured = _outflow(sheet, row) if scheme == form.CONSTANT else _fall(sheet, row)
        if measured:
            sheet.report("permeability", measured.permeability, row)
        if not row.struck_out:
            counted.append(measured)
    if not (known := [each for each in counted if each]):
        return
    sheet.draw(chart.figure(scheme, [each.plotted for each in known], sheet.language))
    if len(known) == len(counted):
        _report(sheet, [each.permeability for each in known])
        sheet.footnote(_FOOTNOTES[scheme])


def _scheme(sheet: Sheet) -> str | None:
    head = sheet.head
    scheme = form.CONSTANT if head.lacks("scheme") else head.text("scheme")
    for other, table in form.TABLES.items():
        if scheme and other != scheme and not all(row.struck_out for row in sheet.rows(table.name)):
            sheet.find(OTHER_SCHEME, head, "scheme", table=table.label)
            return None
    return scheme


def _outflow(sheet: Sheet, row: Row) -> Measurement | None:
    volume, gradient, area = row.number("volume"), row.number("gradient"), sheet.head.number("area")
    seconds, temperature = row.number("seconds"), row.number("temperature")
    if volume == 0:
        sheet.find(NO_FLOW, row, "volume")
    if not (volume and gradient and area and seconds) or temperature is None:
        return None
    velocity = formulas.velocity(volume, area, seconds, temperature)
    return Measurement(velocity / gradient, (gradient, velocity))


def _fall(sheet: Sheet, row: Row) -> Measurement | None:
    start, end = row.number("start_head"), row.number("end_head")
    if start is None or end is None:
        return None
    if end >= start:
        sheet.find(HEAD_ROSE if end > start else NO_FLOW, row, "end_head", start=start, end=end)
        return None
    standpipe, area, height = map(sheet.head.number, ("standpipe_area", "area", "height"))
    seconds, temperature = row.number("seconds"), row.number("temperature")
    if not (standpipe and area and height and seconds) or temperature is None:
        return None
    log_fall, seconds_at_10 = (start / end).ln(), seconds * formulas.warmth(temperature)
    permeability = formulas.falling_head(standpipe, area, height, log_fall, seconds_at_10)
    return Measurement(permeability, (seconds_at_10 / 60, log_fall))


def _report(sheet: Sheet, values: list[Decimal]) -> None:
    reported = sheet.report("permeability", mean(values))
    sheet.give("permeability", reported)
    sheet.state(form.GRADE.name, grade := form.GRADES.of(reported))
    reason = _GRADED.fill(value=reported, bounds=form.GRADES.bounds(reported))
    sheet.explain(form.GRADE.options[grade], reason)
    if len(values) == 1:
        sheet.find(ONE_MEASUREMENT)
    elif exceeds(times := max(values) / min(values), WIDEST_SCATTER):
        sheet.find(SCATTERED, times=round_beyond(times, WIDEST_SCATTER, 1))


METHOD = Method(
    name="permeability",
    title=Text("Permeability", "Коэффициент фильтрации"),
    journal_title=Text(
        "Journal of a permeability test", "Журнал определения коэффициента фильтрации"
    ),
    standard=STANDARD,
    basis=Basis.UNCONFIRMED,
    calculation_version=1,
    sections=form.SECTIONS,
    tables=tuple(form.TABLES.values()),
    results=(form.PERMEABILITY, form.GRADE),
    checks=(*CHECKS, *handling.WATER_CHECKS),
    compute=compute,
    needs=form.NEEDS,
    gives=("permeability",),
    scope=Scope(
        classes=("sand", "clayey"), frozen=False, clause=f"{GENERAL_STANDARD}, приложение А"
    ),
)
