"""Settlement on thawing in an oedometer (GOST 12248.10-2020)."""

from decimal import Decimal

from gost.declaration import Basis, Method, Output, Precision
from gost.figures import Line
from gost.findings import Checklist
from gost.fits import Straight, fit_line
from gost.frozen import charts, form, results, steps
from gost.frozen.frozen_compression import STANDARD
from gost.frozen.steps import Specimen
from gost.numbers import exceeds, falls_short
from gost.oedometry.charts import line
from gost.oedometry.form import SPECIMEN
from gost.oedometry.polyline import Point
from gost.sheet import Sheet
from gost.specimens.suitability import SCOPES
from gost.text import Text
from gost.units import KILOPASCALS_IN_MEGAPASCAL

CHECKS = Checklist(STANDARD)
TOO_FEW_STEPS = CHECKS.incomplete(
    "The line needs at least two steps after thawing. Mark the row at which thawing begins, "
    "and add steps.",
    "Для прямой нужны хотя бы две ступени после оттаивания. Отметьте строку, с которой начато "
    "оттаивание, и добавьте ступени.",
)
NO_FROZEN_STEP = CHECKS.note(
    "no_frozen_step",
    "Nothing was read before thawing, so strain counts from the first height. "
    "Enter the step under which the frozen specimen stood.",
    "До оттаивания отсчётов нет, и деформация отнесена к начальной высоте. "
    "Введите ступень, под которой образец стоял мёрзлым.",
)
NEGATIVE_COEFFICIENT = CHECKS.note(
    "negative_thaw_coefficient",
    "The line meets the axis below zero: thawing alone shows no settlement. Check the first steps.",
    "Прямая пересекает ось ниже нуля: осадки от одного оттаивания не видно. "
    "Проверьте первые ступени.",
)
_FORMULAS = Text(
    "The line ε = Ath + mth p is fitted by least squares to the steps after thawing. "
    "ε is the settlement since thawing began, over the height h₁ at that moment.",
    "Прямая ε = Ath + mth p проведена методом наименьших квадратов по ступеням после оттаивания. "
    "ε — осадка с начала оттаивания, отнесённая к высоте образца h₁ в этот момент.",
)

COEFFICIENT = form.result("thaw_coefficient", 3)
COMPRESSIBILITY = form.result("thaw_compressibility", 3)
SPECIMENS = form.specimens_table(
    form.HEIGHT,
    results=(
        form.length("height_before_thawing", "Before thawing", "Перед оттаиванием", "h_1"),
        COEFFICIENT,
        COMPRESSIBILITY,
    ),
)
STEPS = form.steps_listing(
    form.PRESSURE, Output("thawed", form.THAWED.label, precision=Precision.YES_NO), form.STRAIN
)


def compute(sheet: Sheet) -> None:
    specimens = steps.read_loaded(sheet, form.PRESSURE, lambda row: row.number("height"))
    fits: list[tuple[Specimen, Straight | None]] = []
    lines: list[Line] = []
    for specimen in specimens:
        points = _thawed_points(sheet, specimen)
        fitted = _fit(sheet, specimen, points)
        fits.append((specimen, fitted))
        if fitted:
            ends = [(p, fitted.at(p)) for p in (Decimal(0), points[-1][0])]
            lines.append(line(ends, "curve", tag=charts.tag_of(specimen, specimens)))
        if points:
            lines.append(line(points, "points"))
    slopes = [(each, own.slope * KILOPASCALS_IN_MEGAPASCAL if own else None) for each, own in fits]
    results.report_mean(sheet, COMPRESSIBILITY.name, slopes)
    intercepts = [(each, own.intercept if own else None) for each, own in fits]
    if results.report_mean(sheet, COEFFICIENT.name, intercepts):
        results.conclude(sheet, _FORMULAS)
    sheet.give_results(thaw_coefficient=COEFFICIENT.name, thaw_compressibility=COMPRESSIBILITY.name)
    charts.draw_strains(sheet, form.PRESSURE, lines)


def _thawed_points(sheet: Sheet, specimen: Specimen) -> list[Point]:
    frozen = [step.settlement for step in specimen.steps if not step.thawed]
    before, height = frozen[-1] if frozen else Decimal(0), specimen.row.number("height")
    if specimen.steps and not frozen:
        sheet.find(NO_FROZEN_STEP, specimen.row)
    points = []
    for step, settlement in specimen.ends:
        strain = None
        if step.thawed and before is not None and height is not None:
            sheet.report("height_before_thawing", height - before, specimen.row)
            strain = (settlement - before) / (height - before)
            points.append((step.pressure, strain))
        results.list_step(sheet, STEPS, specimen, step, thawed=step.thawed, strain=strain)
    results.note_unstable(sheet, [step for step, _ in specimen.ends])
    return points


def _fit(sheet: Sheet, specimen: Specimen, points: list[Point]) -> Straight | None:
    if not specimen.is_complete or specimen.row.number("height") is None:
        return None
    if len(points) < 2:
        sheet.find(TOO_FEW_STEPS, specimen.row)
        return None
    fitted = fit_line(points)
    if not exceeds(points[-1][1], points[0][1]) or fitted.slope <= 0:
        sheet.find(results.NO_COMPRESSION, specimen.row)
        return None
    if falls_short(fitted.intercept, Decimal("-0.0005")):  # it would not print as zero
        sheet.find(NEGATIVE_COEFFICIENT, specimen.row)
    return fitted


METHOD = Method(
    name="thaw_compression",
    title=Text("Compression on thawing", "Компрессионное сжатие при оттаивании"),
    journal_title=Text(
        "Journal of an oedometer test of thawing soil",
        "Журнал компрессионного испытания грунта при оттаивании",
    ),
    standard=STANDARD,
    basis=Basis.UNCONFIRMED,
    calculation_version=1,
    sections=form.SECTIONS,
    tables=(
        SPECIMENS,
        form.readings_table(SPECIMEN, form.PRESSURE, form.THAWED, further=(form.CORRECTION,)),
    ),
    listings=(STEPS,),
    results=(COEFFICIENT, COMPRESSIBILITY, form.TEMPERATURE),
    checks=(*CHECKS, *results.OEDOMETER_CHECKS, *steps.CHECKS),
    compute=compute,
    needs=(*form.NEEDS, form.CALIPER),
    gives=("thaw_coefficient", "thaw_compressibility"),
    scope=SCOPES["thaw_compression"],
    takes_natural_moisture=lambda fields: True,
)
