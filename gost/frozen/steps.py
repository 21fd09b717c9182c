"""From a table of readings to each specimen's steps of load."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from decimal import Decimal

from gost.fields import Number
from gost.findings import Checklist
from gost.frozen import cold
from gost.frozen.form import CORRECTION, FAILED, THAWED, Creep
from gost.numbers import exceeds, falls_short
from gost.oedometry.form import SPECIMEN
from gost.oedometry.gauges import RISE
from gost.oedometry.specimens import NAME_REPEATED, NO_READINGS, NO_SUCH_SPECIMEN, rows_by_specimen
from gost.oedometry.stages import Criterion, Reading, Stage, State
from gost.rows import Row
from gost.sheet import Sheet
from gost.specimens import STANDARD, handling

#: 0.01 mm in 12 h.
STABLE = Criterion(Decimal("0.01"), 720)

_OWN = Checklist()
LOAD_FELL = _OWN.impossible(
    "{load} kPa is less than the {earlier} kPa before it, and this test has no unloading. "
    "Check the load and the specimen's number.",
    "{load} кПа меньше предыдущей ступени, {earlier} кПа, а разгрузки в этом испытании нет. "
    "Проверьте нагрузку и номер образца.",
)
FROZE_AGAIN = _OWN.impossible(
    "The specimen was already thawed. Check this row and those above.",
    "Образец уже оттаял. Проверьте эту строку и строки выше.",
)
AFTER_FAILURE = _OWN.impossible(
    "The specimen had already failed. Check this row and those above.",
    "Образец уже разрушен. Проверьте эту строку и строки выше.",
)
TIME_WENT_BACK = _OWN.impossible(
    "{minutes} min is no later than the {earlier} min before it. "
    "Check the time, or mark the start of a new step.",
    "{minutes} мин — не позже предыдущего отсчёта, {earlier} мин. "
    "Проверьте время или отметьте начало новой ступени.",
)
GAUGE_WENT_BACK = _OWN.impossible(
    "The gauge went back by {by} mm under load. Check this reading, those above and the zero.",
    "Под нагрузкой индикатор ушёл назад на {by} мм. Проверьте этот и предыдущие отсчёты и нуль.",
)
TOO_FAR = _OWN.impossible(
    "A travel of {travel} mm is not possible: it must stay under {limit} mm. Check the reading.",
    "Перемещение {travel} мм невозможно: оно должно быть меньше {limit} мм. Проверьте отсчёт.",
)
CHECKS = (
    NAME_REPEATED,
    NO_READINGS,
    NO_SUCH_SPECIMEN,
    *_OWN,
    *cold.CHECKS,
    *handling.ORIENTATION_CHECKS,
)
NOT_CORRECTED = Checklist(STANDARD).note(
    "not_corrected",
    "The rig's own compression is not entered, so it counts as the soil's. Enter it for each step.",
    "Деформация прибора не указана и отнесена к грунту. Введите её для каждой ступени.",
    "6.4",
)


@dataclass(eq=False)
class Step(Stage):
    """Its `pressure` is whatever load the method raises."""

    thawed: bool = False

    @property
    def failed(self) -> bool:
        return _marked(self.last_row, FAILED.name) is True

    @property
    def creep(self) -> Creep:
        if self.failed:
            return Creep.FAILED
        if self.meets(STABLE):
            return Creep.DIED_OUT
        return Creep.TOO_SHORT if self.change_over(STABLE.minutes) is None else Creep.GOES_ON


@dataclass(eq=False)
class Specimen:
    row: Row
    #: Its readings, struck out or not.
    rows: list[Row]
    steps: list[Step] = field(default_factory=list)
    #: Every row that may be its own has been read, and can be trusted.
    is_sound: bool = True

    @property
    def name(self) -> str:
        return (self.row.text(SPECIMEN.name) or str(self.row.position))[:20]

    @property
    def is_read(self) -> bool:
        return not all(row.struck_out for row in self.rows)

    @property
    def ends(self) -> list[tuple[Step, Decimal]]:
        """Each step that can be trusted, with the deformation at its end, mm."""
        return [(step, end) for step in self.steps if (end := step.settlement) is not None]

    @property
    def is_complete(self) -> bool:
        return self.is_sound and bool(self.steps) and len(self.ends) == len(self.steps)


def read_specimens(
    sheet: Sheet, load: Number, room: Callable[[Row], Decimal | None]
) -> list[Specimen]:
    """Those not struck out. `room` is the travel that a specimen's row makes impossible, mm."""
    sheet.require_rows("specimens")
    specimens = _share_out(sheet)
    for specimen in specimens:
        _part_into_steps(sheet, specimen, load.name)
        _correct(sheet, specimen)
        _read_gauge(sheet, specimen, room(specimen.row))
    return specimens


def read_loaded(
    sheet: Sheet, load: Number, room: Callable[[Row], Decimal | None]
) -> list[Specimen]:
    """The same, with the conditions checked, for a test in which every specimen has readings."""
    specimens = read_specimens(sheet, load, room)
    for specimen in specimens:
        if not specimen.is_read:
            sheet.find(NO_READINGS, specimen.row)
    check_conditions(sheet, specimens)
    return specimens


def check_conditions(sheet: Sheet, specimens: list[Specimen], further: Iterable[Row] = ()) -> None:
    """The rules of GOST 30416. `further` rows have thermometers, and are no readings."""
    frozen = (step for specimen in specimens for step in specimen.steps if not step.thawed)
    cold.check(sheet, [*further, *(reading.row for step in frozen for reading in step.readings)])
    handling.check_orientation(sheet)


def _share_out(sheet: Sheet) -> list[Specimen]:
    owned = rows_by_specimen(sheet)
    specimens = [Specimen(row, owned[row]) for row in sheet.rows("specimens") if not row.struck_out]
    placed = {row for rows in owned.values() for row in rows}
    is_sound = all(row in placed or row.struck_out for row in sheet.rows("readings"))
    names = set()
    for specimen in specimens:
        if specimen.row.key in names:
            sheet.find(NAME_REPEATED, specimen.row, SPECIMEN.name)
            is_sound = False
        names.add(specimen.row.key)
    for specimen in specimens:
        specimen.is_sound = is_sound
    return specimens


def _part_into_steps(sheet: Sheet, specimen: Specimen, load_name: str) -> None:
    steps = specimen.steps
    for row, load, thawed in _states(sheet, specimen, load_name):
        last = steps[-1] if steps else None
        if last and last.failed:
            sheet.find(AFTER_FAILURE, row)
        elif last and load is not None and load < last.pressure:
            sheet.find(LOAD_FELL, row, load_name, load=load, earlier=last.pressure)
        elif last and last.thawed and not thawed:
            sheet.find(FROZE_AGAIN, row, THAWED.name)
        elif load is not None and not row.spoils(THAWED.name, FAILED.name):
            if not last or (load, thawed) != (last.pressure, last.thawed):
                steps.append(Step(State(load), row, Decimal(0), thawed=thawed))
            steps[-1].readings.append(Reading(row, row.number("minutes")))
            continue
        # Whose step the rows from here on belong to is no longer known.
        specimen.is_sound = False
        return


def _states(
    sheet: Sheet, specimen: Specimen, load_name: str
) -> Iterator[tuple[Row, Decimal | None, bool]]:
    """Each standing row with its load and whether it is thawed. A struck-out row hands them on."""
    is_fixed = load_name in specimen.row.fields
    loaded, thawed = specimen.row if is_fixed else None, False
    for row in specimen.rows:
        if load_name in row.typed:
            loaded = row
        if (marked := _marked(row, THAWED.name)) is not None:
            thawed = marked
        if row.struck_out:
            continue
        load = loaded.number(load_name) if loaded else None
        if load is None and (not loaded or loaded.struck_out):
            sheet.require(row, load_name)
        yield row, load, thawed


def _marked(row: Row, flag: str) -> bool | None:
    return row.flag(flag) if flag in row.fields else None


def _correct(sheet: Sheet, specimen: Specimen) -> None:
    """Once one step has its r, every load needs one. Thawing under the same load keeps it."""
    name = CORRECTION.name
    if name not in sheet.method.table_named["readings"].fields or not specimen.steps:
        return
    rows = [(step, each.row) for step in specimen.steps for each in step.readings]
    given = {step.pressure: row.number(name) for step, row in rows if not row.lacks(name)}
    if not given:
        sheet.find(NOT_CORRECTED, specimen.row)
        return
    for step in specimen.steps:
        step.correction = given.get(step.pressure)
        if step.pressure not in given:
            sheet.require(step.row, name)


def _read_gauge(sheet: Sheet, specimen: Specimen, room: Decimal | None) -> None:
    """Give each reading its travel. A reading that has none voids its step."""
    zero = Decimal(0) if specimen.row.lacks("zero") else specimen.row.number("zero")
    before = Decimal(0)
    for step in specimen.steps:
        earlier = None
        for reading in step.readings:
            row, minutes, shown = reading.row, reading.minutes, reading.row.number("gauge")
            if zero is None or minutes is None or shown is None:
                continue
            travel = shown - zero
            if earlier is not None and minutes <= earlier:
                sheet.find(TIME_WENT_BACK, row, "minutes", minutes=minutes, earlier=earlier)
            elif room is not None and not falls_short(travel, room):
                sheet.find(TOO_FAR, row, "gauge", travel=travel, limit=room)
                continue
            elif exceeds(before - travel, RISE):
                sheet.find(GAUGE_WENT_BACK, row, "gauge", by=before - travel)
            else:
                reading.travel = travel
                sheet.report("travel", travel, row)
            earlier, before = minutes, travel
        if any(reading.travel is None for reading in step.readings):
            step.correction = None
