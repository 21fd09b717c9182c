"""Reading each specimen's rows into a curve, and picking its failure."""

from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from itertools import pairwise

from gost.findings import Checklist
from gost.numbers import exceeds, falls_short, round_beyond, round_to
from gost.oedometry.specimens import NAME_REPEATED, NO_SUCH_SPECIMEN, rows_by_specimen
from gost.rows import Row
from gost.sheet import Sheet
from gost.specimens.sizes import circle_area
from gost.strength.curve import Curve, Failure, Point
from gost.strength.form import MAX_SPECIMENS, pick_name
from gost.units import KILOPASCALS_IN_MEGAPASCAL

#: A step back of up to this, mm, is a sensor's wavering.
WAVER = Decimal("0.2")
#: Failure in compression comes by this axial strain at the latest.
LIMITING_STRAIN = Decimal("0.15")
#: kPa. No specimen that can be cut is weaker, and most strengths in MPa are under it.
WEAKEST = 1

_CHECKS = Checklist()
TOO_SHORT = _CHECKS.impossible(
    "{travel} mm is not less than the specimen's {size} mm. Check the reading and its unit.",
    "{travel} мм — не меньше размера образца, {size} мм. Проверьте значение и единицу.",
)
NEVER_LOADED = _CHECKS.incomplete(
    "No reading within {limit} mm shows a load. Enter the readings, and check their units.",
    "В пределах {limit} мм нет отсчёта с нагрузкой. Введите отсчёты и проверьте их единицы.",
)
TOO_WEAK = _CHECKS.impossible(
    "It fails at {stress} kPa, under the least possible {limit} kPa. "
    "Check that stresses are in kPa and forces in N.",
    "Разрушение при {stress} кПа, а возможно не менее {limit} кПа. "
    "Проверьте, что напряжения даны в кПа, а нагрузки — в Н.",
)
PICK_OFF_CURVE = _CHECKS.impossible(
    "The curve bears no load at {pick} mm. Pick a point on it, or clear the pick.",
    "При {pick} мм на кривой нет нагрузки. Выберите точку на кривой или очистите поле.",
)
TRAVEL_RUNS_BACK = _CHECKS.note(
    "travel_runs_back",
    "{travel} mm is less than the {earlier} mm of the reading before. "
    "Check both, and whether another specimen starts here.",
    "{travel} мм — меньше предыдущего отсчёта, {earlier} мм. "
    "Проверьте оба и не начинается ли здесь другой образец.",
)
TIME_RUNS_BACK = _CHECKS.note(
    "time_runs_back",
    "{elapsed} min is earlier than the {earlier} min of the reading before. Check both times.",
    "{elapsed} мин — раньше предыдущего отсчёта, {earlier} мин. Проверьте время в обоих.",
)
NO_FAILURE = _CHECKS.note(
    "failure_not_reached",
    "The readings end at {reach} mm, short of {limit} mm, before the stress falls. "
    "Go on with the test, unless the specimen has broken.",
    "Отсчёты кончаются на {reach} мм, не доходя до {limit} мм, а напряжение ещё не падает. "
    "Продолжайте испытание, если образец не разрушен.",
)
PICK_PAST_LIMIT = _CHECKS.note(
    "pick_past_limit",
    "{pick} mm is past the limit of {limit} mm. Check the pick.",
    "{pick} мм — за пределом {limit} мм. Проверьте выбранную точку.",
)
PICK_UNUSED = _CHECKS.note(
    "pick_unused",
    "This row's failure is not read off a curve, so the pick has no effect. Clear it.",
    "Разрушение в этой строке определено не по кривой, и точка не учтена. Очистите поле.",
)
ENTERED_COUNTS = _CHECKS.note(
    "entered_value_counts",
    "This value counts in place of the readings. Clear it to use them.",
    "Это значение принято вместо отсчётов. Очистите его, чтобы считать по ним.",
)
CHECKS = (*_CHECKS, NAME_REPEATED, NO_SUCH_SPECIMEN)


@dataclass(eq=False)
class Specimen:
    row: Row
    #: Its readings that are not struck out.
    rows: list[Row]
    #: No row is lost or unreadable, so that its curve may be trusted.
    is_whole: bool
    curve: Curve | None = None
    failure: Failure | None = None

    @property
    def name(self) -> str:
        return self.row.typed.get("specimen", str(self.row.position))[:20]

    @property
    def pick(self) -> str:
        return pick_name(self.row.position)

    @property
    def is_read_off(self) -> bool:
        """Whether its failure is a point of its curve."""
        return bool(self.failure and self.failure.criterion != "given")

    @property
    def area(self) -> Decimal | None:
        """As it was cut, mm²."""
        diameter = self.row.number("diameter")
        return None if diameter is None else 100 * circle_area(diameter)


def stress_of(force: Decimal, area: Decimal) -> Decimal:
    """kPa, from N and mm²."""
    return force / area * KILOPASCALS_IN_MEGAPASCAL


def read_specimens(sheet: Sheet, given: str) -> list[Specimen]:
    """Those not struck out. Each needs readings, or its failure in the column `given`."""
    sheet.require_rows("specimens")
    owned = rows_by_specimen(sheet)
    placed = {row for rows in owned.values() for row in rows}
    none_lost = all(row.struck_out or row in placed for row in sheet.rows("readings"))
    standing = [row for row in sheet.rows("specimens") if not row.struck_out]
    keys, specimens = [row.key for row in standing], []
    for index, row in enumerate(standing):
        rows = [each for each in owned[row] if not each.struck_out]
        if row.key and row.key in keys[:index]:
            sheet.find(NAME_REPEATED, row, "specimen")
        if not rows:
            sheet.require(row, given)
        elif not row.lacks(given):
            sheet.find(ENTERED_COUNTS, row, given)
        is_own = row.key is None or keys.count(row.key) == 1
        is_readable = not any(each.unreadable for each in rows)
        specimens.append(Specimen(row, rows, none_lost and is_own and is_readable))
    picked = {each.pick for each in specimens if each.rows and each.row.lacks(given)}
    for name in map(pick_name, range(1, MAX_SPECIMENS + 1)):
        if name not in picked and not sheet.head.lacks(name):
            sheet.find(PICK_UNUSED, sheet.head, name)
    return specimens


def trace(
    sheet: Sheet,
    specimen: Specimen,
    column: str,
    size: Decimal,
    point_of: Callable[[Row, Decimal], Point | None],
) -> None:
    """Make its curve. `column` holds the travel, which cannot reach `size`."""
    points = []
    for row in specimen.rows:
        if (travel := row.number(column)) is None:
            continue
        if not falls_short(travel, size):
            sheet.find(TOO_SHORT, row, column, travel=travel, size=size)
        elif point := point_of(row, travel):
            points.append(point)
    specimen.curve = Curve(points) if points else None
    specimen.is_whole &= len(points) == len(specimen.rows)
    if back := _first_step_back(specimen.rows, column, WAVER):
        sheet.find(TRAVEL_RUNS_BACK, back[0], column, travel=back[1], earlier=back[2])
    if back := _first_step_back(specimen.rows, "elapsed", Decimal(0)):
        sheet.find(TIME_RUNS_BACK, back[0], "elapsed", elapsed=back[1], earlier=back[2])


def stress_in(
    sheet: Sheet, row: Row, logged: str, force: str, area: Decimal | None
) -> Decimal | None:
    """As the rig logged it, or else from the force."""
    if row.lacks(force):
        sheet.require(row, logged)
    if not row.lacks(logged):
        return row.number(logged)
    if area is None or (load := row.number(force)) is None:
        return None
    sheet.report("stress", stress_of(load, area), row)
    return stress_of(load, area)


def pick_failure(sheet: Sheet, specimen: Specimen, limit: Decimal) -> None:
    """Where a person put it, or else at the greatest stress within `limit` mm."""
    head, curve, shown = sheet.head, specimen.curve, round_to(limit, 2)
    if curve is None or not specimen.is_whole:
        return
    if head.lacks(specimen.pick):
        failure = curve.failure(limit)
        if failure is None:
            sheet.find(NEVER_LOADED, specimen.row, limit=shown)
        elif _accept(sheet, specimen, failure) and failure.criterion == "last":
            sheet.find(NO_FAILURE, specimen.row, reach=curve.reach, limit=shown)
    elif (pick := head.number(specimen.pick)) is not None:
        if (point := curve.at(pick)) is None or point.stress <= 0:
            sheet.find(PICK_OFF_CURVE, head, specimen.pick, pick=pick)
        elif _accept(sheet, specimen, Failure(point, "picked")) and exceeds(pick, limit):
            sheet.find(PICK_PAST_LIMIT, head, specimen.pick, pick=pick, limit=shown)


def give_failure(sheet: Sheet, specimen: Specimen, stress: Decimal) -> None:
    """It was entered, and has no place on the curve."""
    _accept(sheet, specimen, Failure(Point(Decimal(0), stress), "given"))


def _accept(sheet: Sheet, specimen: Specimen, failure: Failure) -> bool:
    if falls_short(stress := failure.point.stress, WEAKEST):
        sheet.find(TOO_WEAK, specimen.row, stress=round_beyond(stress, WEAKEST, 3), limit=WEAKEST)
        return False
    specimen.failure = failure
    sheet.state("criterion", failure.criterion, specimen.row)
    return True


def _first_step_back(
    rows: list[Row], column: str, allowed: Decimal
) -> tuple[Row, Decimal, Decimal] | None:
    """The row, its value and the value before."""
    read = [(row, value) for row in rows if (value := row.number(column)) is not None]
    steps = ((row, value, earlier) for (_, earlier), (row, value) in pairwise(read))
    return next((step for step in steps if exceeds(step[2] - step[1], allowed)), None)
