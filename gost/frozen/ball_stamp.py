"""The equivalent cohesion of frozen soil under a ball (GOST 12248.7-2020)."""

from dataclasses import replace
from decimal import Decimal

from gost.declaration import Basis, Method, Output, Section
from gost.fields import Label, Number
from gost.findings import Checklist
from gost.frozen import charts, form, results, steps
from gost.frozen.steps import Specimen, Step
from gost.numbers import exceeds, outside
from gost.oedometry.form import SPECIMEN
from gost.sheet import Sheet
from gost.specimens.suitability import SCOPES
from gost.text import Text
from gost.units import MILLIMETRE

STANDARD = "ГОСТ 12248.7-2020"
USUAL_BALL = Decimal(22)
#: A short test ends at 8 h, and k makes up for the creep that it leaves out.
SHORT_MINUTES, SHORT_FACTOR = 480, Decimal("0.8")
#: At 15 minutes the ball must have sunk between these shares of its diameter.
EARLY_MINUTES, EARLY_SHARES = 15, (Decimal("0.005"), Decimal("0.05"))
#: A reading stands for either time when it is within this share of it.
LEEWAY = Decimal("0.05")

CHECKS = Checklist(STANDARD)
NOT_FINISHED = CHECKS.incomplete(
    "The ball is not yet stable, and there is no reading at 8 h. Enter that one, or go on until "
    "it sinks at most 0.01 mm in 12 h.",
    "Погружение не стабилизировалось, а отсчёта через 8 ч нет. Введите его или продолжайте до "
    "приращения не более 0,01 мм за 12 ч.",
)
NOT_SUNK = CHECKS.impossible(
    "The ball has not sunk at all. Check the readings and the zero.",
    "Штамп не погрузился. Проверьте отсчёты и нуль.",
)
LOAD_UNSUITABLE = CHECKS.note(
    "load_unsuitable",
    "At 15 minutes the ball had sunk {depth} mm, outside {low} to {high} mm. Choose another load.",
    "Через 15 мин погружение равно {depth} мм, вне пределов от {low} до {high} мм. "
    "Подберите другую нагрузку.",
)
LOAD_UNCHECKED = CHECKS.note(
    "load_unchecked",
    "There is no reading at 15 minutes, so the load is not checked. Enter it.",
    "Нет отсчёта через 15 мин, и нагрузка не проверена. Введите его.",
)
_FORMULAS = Text(
    "Ceq = 0.06 k F / (d S), with d = {ball} mm; k is 1 for a stable depth S, and 0.8 for that "
    "at 8 h.",
    "Ceq = 0,06 k F / (d S), где d = {ball} мм; k равен 1 для стабилизированного погружения S и "
    "0,8 для погружения через 8 ч.",
)

IMPRINT = Label(SPECIMEN.name, Text("Imprint", "Отпечаток"))
LOAD = Number(
    "load",
    Text("Load", "Нагрузка"),
    symbol="F",
    unit=Text("N", "Н"),
    least=1,
    most=5000,
    required=True,
)
BALL = Number(
    "ball_diameter",
    Text("Diameter of the ball", "Диаметр шарика"),
    symbol="d",
    unit=MILLIMETRE,
    least=5,
    most=100,
    hint=Text("22 mm if empty.", "Если не указан — 22 мм."),
)
COHESION = form.result("equivalent_cohesion", 2)
IMPRINTS = replace(
    form.specimens_table(
        LOAD,
        key=IMPRINT,
        usual_rows=3,
        results=(
            form.length("early_depth", "At 15 minutes", "Через 15 мин", "S_15"),
            form.length("depth", "Depth that counts", "Расчётное погружение", "S"),
            Output("factor", Text("Factor", "Коэффициент"), symbol="k", precision=1),
            COHESION,
        ),
    ),
    label=Text("Imprints", "Отпечатки"),
)


def equivalent_cohesion(factor: Decimal, load: Decimal, ball: Decimal, depth: Decimal) -> Decimal:
    """Ceq, MPa, from N and mm."""
    return Decimal("0.06") * factor * load / (ball * depth)


def compute(sheet: Sheet) -> None:
    ball = USUAL_BALL if sheet.head.lacks(BALL.name) else sheet.head.number(BALL.name)
    imprints = steps.read_loaded(sheet, LOAD, lambda _: ball and ball / 2)
    found = [(each, _cohesion(sheet, each, ball) if ball else None) for each in imprints]
    if results.report_mean(sheet, COHESION.name, found):
        results.conclude(sheet, _FORMULAS.fill(ball=ball))
    sheet.give_results(equivalent_cohesion=COHESION.name, ball_stamp_temperature="test_temperature")
    charts.draw_creep(sheet, imprints, {})


def _cohesion(sheet: Sheet, imprint: Specimen, ball: Decimal) -> Decimal | None:
    if not imprint.is_complete:
        return None
    row, (step,) = imprint.row, imprint.steps
    _check_load(sheet, imprint, _depth_at(step, EARLY_MINUTES), ball)
    if step.creep is form.Creep.DIED_OUT:
        depth, factor = step.settlement, Decimal(1)
    else:
        depth, factor = _depth_at(step, SHORT_MINUTES), SHORT_FACTOR
    if depth is None or depth <= 0:
        sheet.find(NOT_FINISHED if depth is None else NOT_SUNK, row)
        return None
    sheet.report("depth", depth, row)
    sheet.report("factor", factor, row)
    return equivalent_cohesion(factor, step.pressure, ball, depth)


def _depth_at(step: Step, minutes: int) -> Decimal | None:
    off, depth = min((abs(at - minutes), depth) for at, depth in step.record)
    return None if exceeds(off, LEEWAY * minutes) else depth


def _check_load(sheet: Sheet, imprint: Specimen, depth: Decimal | None, ball: Decimal) -> None:
    if depth is None:
        sheet.find(LOAD_UNCHECKED, imprint.row)
        return
    sheet.report("early_depth", depth, imprint.row)
    low, high = ((share * ball).normalize() for share in EARLY_SHARES)
    if outside(depth, low, high):
        sheet.find(LOAD_UNSUITABLE, imprint.row, LOAD.name, depth=depth, low=low, high=high)


METHOD = Method(
    name="ball_stamp",
    title=Text("Ball stamp", "Шариковый штамп"),
    journal_title=Text(
        "Journal of a ball stamp test of frozen soil",
        "Журнал испытания мёрзлого грунта шариковым штампом",
    ),
    standard=STANDARD,
    basis=Basis.UNCONFIRMED,
    calculation_version=1,
    sections=(*form.SECTIONS, Section(Text("Ball", "Штамп"), (BALL,), seldom=True)),
    tables=(IMPRINTS, form.readings_table(IMPRINT)),
    results=(COHESION, form.TEMPERATURE),
    checks=(*CHECKS, *steps.CHECKS),
    compute=compute,
    needs=form.NEEDS,
    gives=("equivalent_cohesion", "ball_stamp_temperature"),
    scope=SCOPES["ball_stamp"],
    takes_natural_moisture=lambda fields: True,
)
