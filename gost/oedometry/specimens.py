"""Reading the common tables into specimens with their stages, and reporting their cells."""

from collections.abc import Iterable
from decimal import Decimal
from itertools import pairwise

from gost import phases
from gost.findings import Check, Checklist
from gost.numbers import outside, round_to
from gost.oedometry import calibration, gauges
from gost.oedometry.form import GAUGES, SPECIMEN
from gost.oedometry.stages import UNTOUCHED, Criterion, Reading, Specimen, Stage, State
from gost.physical import weighings
from gost.rows import Row, spell_key
from gost.sheet import Sheet
from gost.text import Text

#: kPa. A test that is loaded no further was probably typed in MPa.
SLIGHT_LOAD = 2

_CHECKS = Checklist()
NAME_REPEATED = _CHECKS.impossible(
    "Two specimens have this number. Give each its own.",
    "Этот номер есть у двух образцов. Дайте каждому свой.",
)
NO_SUCH_SPECIMEN = _CHECKS.impossible(
    "There is no specimen “{name}”. Check the number, or add the specimen.",
    "Образца «{name}» нет. Проверьте номер или добавьте образец.",
)
DENSITY_IMPOSSIBLE = _CHECKS.impossible(
    "This gives a density of {density} g/cm³, which no soil has. Check the masses and the ring.",
    "Получается плотность {density} г/см³, какой у грунта не бывает. Проверьте массы и кольцо.",
)
OUT_OF_ORDER = _CHECKS.impossible(
    "{minutes} min is not later than the {earlier} min of the reading before. "
    "Check the time, or enter the new stage's pressure.",
    "{minutes} мин — не позже предыдущего отсчёта, {earlier} мин. "
    "Проверьте время или укажите давление новой ступени.",
)
# Minutes make the results. The clock is only printed, and may be put back for winter time.
CLOCK_RUNS_BACK = _CHECKS.note(
    "clock_runs_back",
    "{time} is earlier than the {earlier} of the row before. Check both times.",
    "{time} — раньше предыдущей строки, {earlier}. Проверьте время в обеих.",
)
CANNOT_DRY = _CHECKS.impossible(
    "A specimen that was soaked or leached stays so. Check this row and those before it.",
    "Замачивание и фильтрацию нельзя отменить. Проверьте эту строку и предыдущие.",
)
NO_READINGS = _CHECKS.incomplete(
    "It has no gauge readings. Enter them, or strike it out.",
    "Нет отсчётов по индикаторам. Введите их или исключите строку.",
)
PRESSURES_SLIGHT = _CHECKS.note(
    "pressures_slight",
    "The highest pressure is only {pressure} kPa. Check that pressures are in kPa, not MPa.",
    "Наибольшее давление — всего {pressure} кПа. Проверьте, что давления даны в кПа, а не в МПа.",
)
#: Every check that reading the specimens can raise.
CHECKS = (*_CHECKS, *gauges.CHECKS, *calibration.CHECKS, weighings.NOT_ABOVE)

#: For a method to cite and rank: see `check_stability` and `check_calibration`.
NOT_STABILISED = (
    "not_stabilised",
    "The stage at {pressure} kPa {how}. Go on reading until it is stable.",
    "Ступень {pressure} кПа {how}. Продолжайте отсчёты до стабилизации.",
)
NOT_CALIBRATED = (
    "not_calibrated",
    "No calibration of its oedometer reaches {pressure} kPa. Name a calibrated oedometer.",
    "Нет тарировки прибора до {pressure} кПа. Укажите тарированный прибор.",
)
_STILL_MOVING = Text(
    "moved {change} mm in its last {minutes} min, and {limit} mm is allowed",
    "за последние {minutes} мин дала {change} мм при допуске {limit} мм",
)
_TOO_BRIEF = Text(
    "has no reading at least {minutes} min before its last",
    "не имеет отсчёта хотя бы за {minutes} мин до последнего",
)
FOOTNOTE = Text(
    "Δh is the gauges' mean travel from their zeros, and r the oedometer's own compression. "
    "The last reading of a stage counts. Δh, r and strains are not rounded in the working.",
    "Δh — среднее перемещение по индикаторам от начальных отсчётов, r — поправка на деформацию "
    "прибора. Для ступени принят последний отсчёт. В расчёте Δh, r и ε не округляются.",
)


def read_specimens(sheet: Sheet, *, both_gauges: bool = False) -> list[Specimen]:
    """Those that are not struck out. Reports every common cell except the strain."""
    sheet.require_rows("specimens")
    readings, corrections = rows_by_specimen(sheet), rows_by_specimen(sheet, "calibration")
    specimens, names = [], set()
    for row in sheet.rows("specimens"):
        specimen = Specimen(row)
        _weigh(sheet, specimen)
        if row.struck_out:
            continue
        if row.key in names:
            sheet.find(NAME_REPEATED, row, "specimen")
        names.add(row.key)
        specimen.corrections = calibration.read_corrections(sheet, corrections[row])
        ordered = in_order_of_time(readings[row])
        _group(sheet, specimen, ordered)
        _check_clock(sheet, ordered)
        gauges.Gauges(sheet, specimen, both=both_gauges).read()
        _report_readings(sheet, specimen)
        specimens.append(specimen)
    if 0 < (top := max((each.highest_pressure for each in specimens), default=0)) < SLIGHT_LOAD:
        sheet.find(PRESSURES_SLIGHT, pressure=top)
    return specimens


def rows_by_specimen(sheet: Sheet, table: str = "readings") -> dict[Row, list[Row]]:
    """A row that names no specimen is of the one above, or of the only one."""
    specimens = sorted(sheet.rows("specimens"), key=lambda row: not row.struck_out)
    named = {row.key: row for row in specimens}
    owned: dict[Row, list[Row]] = {row: [] for row in specimens}
    owner = specimens[0] if len(specimens) == 1 else None
    for row in sheet.rows(table):
        if name := row.typed.get(SPECIMEN.name):
            owner = named.get(spell_key(name))
        if owner:
            owned[owner].append(row)
            row.struck_out |= owner.struck_out
        elif name:
            sheet.find(NO_SUCH_SPECIMEN, row, SPECIMEN.name, name=name[:20])
        else:
            sheet.require(row, SPECIMEN.name)
    return owned


def report_strains(sheet: Sheet, specimen: Specimen, height: Decimal) -> None:
    """ε = (Δh − r) / h at every reading (GOST 23161-2012, 8.1, formula 1)."""
    for stage in specimen.stages:
        for reading in stage.readings:
            if reading.travel is not None and stage.correction is not None:
                sheet.report("strain", (reading.travel - stage.correction) / height, reading.row)


def check_stability(sheet: Sheet, stage: Stage, criterion: Criterion, check: Check) -> None:
    """With a check made of `NOT_STABILISED`. A stage that has an error gets no more findings."""
    if stage.settlement is None or criterion.change is None:
        return
    if stage.meets(Criterion(criterion.change, criterion.minutes)):
        return
    change = stage.change_over(criterion.minutes)
    limit = round_to(criterion.change, 4).normalize()
    how = (_TOO_BRIEF if change is None else _STILL_MOVING).fill(
        change=change, minutes=criterion.minutes, limit=limit
    )
    sheet.find(check, stage.last_row, "minutes", pressure=stage.pressure, how=how)


def check_calibration(sheet: Sheet, specimen: Specimen, check: Check) -> None:
    """With a check made of `NOT_CALIBRATED`."""
    if specimen.corrections and specimen.corrections.xs[-1] < specimen.highest_pressure:
        sheet.find(check, specimen.row, pressure=specimen.highest_pressure)


def _weigh(sheet: Sheet, specimen: Specimen) -> None:
    row = specimen.row
    source = sheet.head if row.lacks("water_content") else row
    specimen.water_content = source.number("water_content")
    ring, filled = row.number("ring_mass"), row.number("filled_mass")
    if (
        ring is None
        or filled is None
        or not weighings.check_above(sheet, row, "filled_mass", "ring_mass")
    ):
        return
    if specimen.volume is None:
        return
    density = (filled - ring) / specimen.volume
    if outside(density, phases.LIGHTEST, phases.DENSEST):
        sheet.find(DENSITY_IMPOSSIBLE, row, "filled_mass", density=round_to(density, 2))
        return
    specimen.density = density
    sheet.report("density", density, row)
    if specimen.water_content is not None:
        specimen.dry_density = phases.dry_density(density, specimen.water_content)
        sheet.report("dry_density", specimen.dry_density, row)


def in_order_of_time(rows: Iterable[Row]) -> list[Row]:
    """A reading copied from paper is entered late, and goes where its time puts it."""
    ordered: list[Row] = []
    for row in rows:
        place = len(ordered)
        if "from_paper" in row.typed and row.flag("from_paper") and (time := row.moment("time")):
            while place and (ordered[place - 1].moment("time") or time) > time:
                place -= 1
        ordered.insert(place, row)
    return ordered


def _group(sheet: Sheet, specimen: Specimen, rows: list[Row]) -> None:
    stages, corrections, state = specimen.stages, specimen.corrections, None
    for row in rows:
        if state is None:
            sheet.require(row, "pressure")
        state = _state_at(row, state)
        if state is None and not row.struck_out:
            corrections = None  # every curve would run straight across a lost first stage
        if row.struck_out or state is None:
            continue
        if not stages or stages[-1].state != state:
            before = stages[-1].state if stages else UNTOUCHED
            correction = corrections.at(state.pressure) if corrections else None
            stages.append(Stage(state, row, correction))
            if state.soaked < before.soaked or state.leached < before.leached:
                sheet.find(CANNOT_DRY, row, "soaked")
                stages[-1].correction = None
        _add_reading(sheet, stages[-1], row)
    for row in [stage.row for stage in stages if not stage.readings] if stages else [specimen.row]:
        sheet.find(NO_READINGS, row)


def _add_reading(sheet: Sheet, stage: Stage, row: Row) -> None:
    """A row that may be of another stage voids this one, as those after it may be too."""
    minutes = row.number("minutes")
    earlier = next(
        (each.minutes for each in reversed(stage.readings) if each.minutes is not None), None
    )
    if row.spoils("pressure", "soaked", "leached"):
        minutes = stage.correction = None
    elif minutes == 0 and row is stage.row and all(map(row.lacks, GAUGES)):
        return  # it only marks the stage's start
    elif minutes is not None and earlier is not None and minutes <= earlier:
        sheet.find(OUT_OF_ORDER, row, "minutes", minutes=minutes, earlier=earlier)
        minutes = stage.correction = None
    stage.readings.append(Reading(row, minutes))


def _check_clock(sheet: Sheet, rows: list[Row]) -> None:
    timed = [(row, time) for row in rows if not row.struck_out and (time := row.moment("time"))]
    for (_, earlier), (row, time) in pairwise(timed):
        if time < earlier:
            sheet.find(CLOCK_RUNS_BACK, row, "time", time=time, earlier=earlier)


def _state_at(row: Row, before: State | None) -> State | None:
    """What the row leaves empty stays as it was."""
    pressure, soaked = row.number("pressure"), row.flag("soaked")
    if pressure is None and before is None:
        return None
    before = before or UNTOUCHED
    leached = row.flag("leached") if "leached" in row.fields else None
    leached = before.leached if leached is None else leached
    return State(
        before.pressure if pressure is None else pressure,
        leached or (before.soaked if soaked is None else soaked),
        leached,
    )


def _report_readings(sheet: Sheet, specimen: Specimen) -> None:
    for stage in specimen.stages:
        if (load := specimen.hanger_load(stage.pressure)) is not None:
            sheet.report("hanger_load", load, stage.row)
        for reading in stage.readings:
            if reading.travel is not None and stage.correction is not None:
                sheet.report("travel", reading.travel, reading.row)
                sheet.report("correction", stage.correction, reading.row)
