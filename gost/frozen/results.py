"""What the tests in steps of load conclude alike, and how they report it."""

from collections.abc import Sequence
from decimal import Decimal

from gost.declaration import Listing
from gost.findings import Checklist
from gost.frozen.form import TEMPERATURE, Creep
from gost.frozen.steps import NOT_CORRECTED, STABLE, Specimen, Step
from gost.numbers import mean
from gost.sheet import Sheet
from gost.text import Text

_CHECKS = Checklist()
NOT_STABLE = _CHECKS.note(
    "not_stable",
    "The step of {load} kPa is not shown to be stable, at most 0.01 mm in 12 h. Hold it longer.",
    "Для ступени {load} кПа не подтверждена стабилизация: не более 0,01 мм за 12 ч. "
    "Продолжите выдержку.",
)
NO_STABLE_STEP = _CHECKS.error(
    "no_stable_step",
    "Movement has died out at no step, to at most 0.01 mm in 12 h. "
    "Hold the step longer, or begin another specimen with a smaller load.",
    "Ни на одной ступени деформирование не затухло до 0,01 мм за 12 ч. "
    "Продолжите выдержку или испытайте другой образец с меньшей нагрузки.",
)
LIMIT_NOT_REACHED = _CHECKS.note(
    "limit_not_reached",
    "No step above {load} kPa shows failure or lasting creep, so the strength may be higher. "
    "Go on loading.",
    "Выше {load} кПа нет ступени с разрушением или незатухающей ползучестью, и прочность может "
    "быть больше. Продолжите нагружение.",
)
NO_COMPRESSION = _CHECKS.error(
    "no_compression",
    "The strain does not grow with the load. Check the readings.",
    "Деформация не растёт с нагрузкой. Проверьте отсчёты.",
)
STRENGTH_CHECKS = (NOT_STABLE, NO_STABLE_STEP, LIMIT_NOT_REACHED)
OEDOMETER_CHECKS = (NO_COMPRESSION, NOT_STABLE, NOT_CORRECTED)
_WORKING = Text(
    "Movement has died out when it is at most 0.01 mm in 12 h. Each result is the mean of the "
    "single values, and nothing is rounded in the working.",
    "Деформирование считается затухшим при приращении не более 0,01 мм за 12 ч. Каждый результат — "
    "среднее из частных значений; промежуточные величины не округляются.",
)


def list_step(
    sheet: Sheet, listing: Listing, specimen: Specimen, step: Step, **own: Decimal | bool | None
) -> None:
    sheet.list_row(
        listing,
        specimen=specimen.name,
        load=step.pressure,
        hours=step.record[-1][0] / 60,
        deformation=step.settlement,
        last_change=step.change_over(STABLE.minutes),
        creep=step.creep.value,
        **own,
    )


def note_unstable(sheet: Sheet, steps: Sequence[Step]) -> None:
    for step in steps:
        if step.creep is not Creep.DIED_OUT:
            sheet.find(NOT_STABLE, step.last_row, load=step.pressure)


def last_borne(sheet: Sheet, specimen: Specimen) -> Step | None:
    """The greatest step at which movement died out."""
    if not specimen.is_complete:
        return None
    steps = specimen.steps
    stable = [place for place, step in enumerate(steps) if step.creep is Creep.DIED_OUT]
    if not stable:
        sheet.find(NO_STABLE_STEP, specimen.row)
        return None
    last = stable[-1]
    note_unstable(sheet, steps[:last])
    if all(step.creep is Creep.TOO_SHORT for step in steps[last + 1 :]):
        sheet.find(LIMIT_NOT_REACHED, specimen.row, load=steps[last].pressure)
    return steps[last]


def report_mean(sheet: Sheet, name: str, found: Sequence[tuple[Specimen, Decimal | None]]) -> bool:
    """Each specimen's own value and, if every one has it, their mean. Tells whether they do."""
    values = []
    for specimen, value in found:
        if value is not None:
            sheet.report(name, value, specimen.row)
            values.append(value)
    is_whole = bool(values) and len(values) == len(found)
    if is_whole:
        sheet.report(name, mean(values))
    return is_whole


def conclude(sheet: Sheet, formulas: Text) -> None:
    """Once there is a result: the temperature that it holds for, and how it was found."""
    if (temperature := sheet.head.number(TEMPERATURE.name)) is not None:
        sheet.report(TEMPERATURE.name, temperature + 0)  # never "-0"
    sheet.footnote(formulas)
    sheet.footnote(_WORKING)
