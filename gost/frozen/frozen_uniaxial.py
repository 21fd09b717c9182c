"""Uniaxial compression of frozen soil, quick and in creep (GOST 12248.9-2020)."""

from dataclasses import replace
from decimal import Decimal

from gost.declaration import Basis, Method
from gost.fields import Number
from gost.findings import Checklist
from gost.fits import fit_from_origin
from gost.frozen import charts, cold, form, results, steps
from gost.frozen.steps import Specimen, Step
from gost.numbers import exceeds, round_beyond
from gost.oedometry.form import SPECIMEN, strain
from gost.sheet import Sheet
from gost.specimens.sizes import circle_area
from gost.specimens.suitability import SCOPES
from gost.text import Text
from gost.units import KILOPASCALS_IN_MEGAPASCAL, MILLIMETRE

STANDARD = "ГОСТ 12248.9-2020"
#: Of the last stress at which creep died out.
LONG_TERM_SHARE = Decimal("0.6")
INCOMPRESSIBLE = Decimal("0.5")

CHECKS = Checklist(STANDARD)
NOT_TESTED = CHECKS.incomplete(
    "It has neither a force at failure nor readings of creep. Enter one, or strike it out.",
    "Нет ни разрушающего усилия, ни отсчётов ползучести. Введите одно из двух или исключите "
    "образец.",
)
TESTED_TWICE = CHECKS.impossible(
    "A specimen is either crushed quickly or loaded in steps. "
    "Clear the force, or check whose the readings are.",
    "Образец либо быстро разрушают, либо нагружают ступенями. "
    "Очистите усилие или проверьте номер образца в отсчётах.",
)
RATIO_TOO_HIGH = CHECKS.note(
    "poisson_ratio_too_high",
    "Poisson's ratio is {ratio}, over 0.5: the specimen gained volume. Check the widening.",
    "Коэффициент поперечного расширения {ratio} больше 0,5: объём образца вырос. "
    "Проверьте прирост диаметра.",
)
_FORMULAS = Text(
    "Roc = F / A, on the first area. Rcf is 0.6 of the last stress at which creep died out. "
    "El and νf come from least-squares lines through the origin and every such step.",
    "Roc = F / A по начальной площади. Rcf равна 0,6 последнего напряжения, при котором "
    "ползучесть затухла. El и νf найдены по прямым из начала координат, проведённым методом "
    "наименьших квадратов по ступеням с затухшей ползучестью.",
)
_BORNE = Text("σ = {stress} kPa", "σ = {stress} кПа")

STRESS = form.stress("stress", Text("Stress", "Напряжение"), "σ")
FORCE = Number(
    "failure_force",
    Text("Force at quick failure", "Усилие при быстром разрушении"),
    symbol="F",
    unit=Text("kN", "кН"),
    least=Decimal("0.01"),
    most=500,
)
WIDENING = Number(
    "widening",
    Text("Gain in diameter", "Прирост диаметра"),
    symbol="Δd",
    unit=MILLIMETRE,
    most=100,
    hint=Text("Since the start; at each step's last reading.", "С начала опыта, в конце ступени."),
)
QUICK = form.result("frozen_quick_strength", 2)
LONG_TERM = form.result("frozen_long_term_strength", 2)
MODULUS = form.result("frozen_linear_modulus", 1, headline=False)
RATIO = form.result("frozen_poisson_ratio", 2, headline=False)
SPECIMENS = form.specimens_table(
    form.HEIGHT,
    form.DIAMETER,
    FORCE,
    *cold.THERMOMETERS,
    results=(
        replace(QUICK, label=Text("Quick", "Мгновенная")),
        replace(LONG_TERM, label=Text("Long-term", "Длительная")),
        replace(MODULUS, label=Text("Modulus", "Модуль")),
        replace(RATIO, label=Text("Ratio", "Коэфф.")),
    ),
    usual_rows=2,
)
STEPS = form.steps_listing(
    STRESS, form.STRAIN, strain("lateral_strain", Text("Lateral", "Поперечная"), "ε_x")
)


def quick_strength(force: Decimal, diameter: Decimal) -> Decimal:
    """Roc, MPa, from kN and mm."""
    return 10 * force / circle_area(diameter)


def compute(sheet: Sheet) -> None:
    specimens = steps.read_specimens(sheet, STRESS, lambda row: row.number("height"))
    crushed = [each for each in specimens if not each.row.lacks(FORCE.name)]
    crept = [each for each in specimens if each.is_read]
    for specimen in specimens:
        if specimen in crushed and specimen in crept:
            sheet.find(TESTED_TWICE, specimen.row, FORCE.name)
            specimen.is_sound = False
        elif specimen not in (*crushed, *crept):
            sheet.find(NOT_TESTED, specimen.row)
    steps.check_conditions(sheet, specimens, [each.row for each in crushed])
    quick = results.report_mean(sheet, QUICK.name, [(each, _quick(each)) for each in crushed])
    if _report_creep(sheet, crept) or quick:
        results.conclude(sheet, _FORMULAS)
    sheet.give_results(**_GIVEN_BY_CRUSHING)
    sheet.give_results(**_GIVEN_BY_CREEP)


def _quick(specimen: Specimen) -> Decimal | None:
    force, diameter = specimen.row.number(FORCE.name), specimen.row.number("diameter")
    return quick_strength(force, diameter) if force and diameter and not specimen.is_read else None


def _report_creep(sheet: Sheet, specimens: list[Specimen]) -> bool:
    strengths, moduli, ratios, counted = [], [], [], {}
    for specimen in specimens:
        for step, _ in specimen.ends:
            axial, lateral = _strains(specimen, step)
            results.list_step(sheet, STEPS, specimen, step, strain=axial, lateral_strain=lateral)
        strength = modulus = ratio = None
        if borne := results.last_borne(sheet, specimen):
            counted[borne] = _BORNE.fill(stress=borne.pressure)
            strength = LONG_TERM_SHARE * borne.pressure / KILOPASCALS_IN_MEGAPASCAL
            modulus, ratio = _elasticity(sheet, specimen)
        strengths.append((specimen, strength))
        moduli.append((specimen, modulus))
        if any(not row.lacks(WIDENING.name) and not row.struck_out for row in specimen.rows):
            ratios.append((specimen, ratio))
    results.report_mean(sheet, MODULUS.name, moduli)
    results.report_mean(sheet, RATIO.name, ratios)
    charts.draw_creep(sheet, specimens, counted)
    return results.report_mean(sheet, LONG_TERM.name, strengths)


def _strains(specimen: Specimen, step: Step) -> tuple[Decimal | None, Decimal | None]:
    """Along and across."""
    height, diameter = specimen.row.number("height"), specimen.row.number("diameter")
    settlement, widening = step.settlement, step.last_row.number(WIDENING.name)
    return (
        None if settlement is None or height is None else settlement / height,
        None if widening is None or diameter is None else widening / diameter,
    )


def _elasticity(sheet: Sheet, specimen: Specimen) -> tuple[Decimal | None, Decimal | None]:
    """E, MPa, and ν."""
    stable = [step for step in specimen.steps if step.creep is form.Creep.DIED_OUT]
    along, across = [], []
    for step in stable:
        axial, lateral = _strains(specimen, step)
        if axial is None:
            return None, None
        along.append((step.pressure / KILOPASCALS_IN_MEGAPASCAL, axial))
        if axial > 0 and lateral is not None:
            across.append((axial, lateral))
    if (compliance := fit_from_origin(along)) <= 0:
        sheet.find(results.NO_COMPRESSION, specimen.row)
        return None, None
    if not across or any(step.last_row.spoils(WIDENING.name) for step in stable):
        return 1 / compliance, None
    if exceeds(ratio := fit_from_origin(across), INCOMPRESSIBLE):
        sheet.find(RATIO_TOO_HIGH, specimen.row, ratio=round_beyond(ratio, INCOMPRESSIBLE, 2))
    return 1 / compliance, ratio


_GIVEN_BY_CRUSHING = {QUICK.name: QUICK.name, "quick_strength_temperature": "test_temperature"}
_GIVEN_BY_CREEP = {each.name: each.name for each in (LONG_TERM, MODULUS, RATIO)} | {
    "creep_temperature": "test_temperature"
}
METHOD = Method(
    name="frozen_uniaxial",
    title=Text("Uniaxial compression of frozen soil", "Одноосное сжатие мёрзлого грунта"),
    journal_title=Text(
        "Journal of a uniaxial test of frozen soil",
        "Журнал испытания мёрзлого грунта методом одноосного сжатия",
    ),
    standard=STANDARD,
    basis=Basis.UNCONFIRMED,
    calculation_version=1,
    sections=form.SECTIONS,
    tables=(SPECIMENS, form.readings_table(SPECIMEN, STRESS, further=(WIDENING, form.FAILED))),
    listings=(STEPS,),
    results=(QUICK, LONG_TERM, MODULUS, RATIO, form.TEMPERATURE),
    checks=(*CHECKS, *results.STRENGTH_CHECKS, results.NO_COMPRESSION, *steps.CHECKS),
    compute=compute,
    needs=(
        replace(form.RIG, fields=("gauge", FORCE.name)),
        replace(form.GAUGE, optional=True),
        *cold.NEEDS,
        form.CALIPER,
    ),
    gives=(*_GIVEN_BY_CRUSHING, *_GIVEN_BY_CREEP),
    scope=SCOPES["frozen_uniaxial"],
    takes_natural_moisture=lambda fields: True,
)
