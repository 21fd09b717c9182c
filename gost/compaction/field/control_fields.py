"""What turns a measured density into a verdict on a fill, for every method that measures one."""

from decimal import Decimal

from gost import phases
from gost.compaction.standard.conditions import LARGEST_PARTICLE
from gost.compaction.standard.form import STANDARD
from gost.declaration import Output, Precision, Section
from gost.densities import DRY_DENSITY
from gost.fields import Label, Number, Reference
from gost.findings import Checklist
from gost.numbers import exceeds, falls_short, round_to
from gost.phases import DENSEST
from gost.rows import Row
from gost.sheet import Sheet
from gost.text import Text
from gost.units import GRAM_PER_CUBIC_CM, METRE, PER_CENT

#: Heavy plant can pack a fill a little past the laboratory's maximum. No standard sets this bound.
HIGHEST_USUAL_RATIO = Decimal("1.05")

WATER_CONTENT = Number(
    "water_content",
    Text("Water content", "Влажность"),
    symbol="w",
    unit=PER_CENT,
    most=5000,  # a cutting ring takes peat too
    takes="water_content",
)
REFERENCE_TEST = Reference(
    "reference_test",
    Text("Standard compaction test", "Испытание на стандартное уплотнение"),
    register="compaction_test",
)
MAX_DRY_DENSITY = Number(
    "max_dry_density",
    Text("Maximum dry density", "Максимальная плотность сухого грунта"),
    symbol="ρ_dmax",
    unit=GRAM_PER_CUBIC_CM,
    least=Decimal("0.5"),
    most=DENSEST,
)
REQUIRED_RATIO = Number(
    "required_ratio",
    Text("Required compaction ratio", "Требуемый коэффициент уплотнения"),
    symbol="K_req",
    least=Decimal("0.5"),
    most=Decimal("1.2"),
    hint=Text("From the design, such as 0.95.", "По проекту, например 0,95."),
)
SECTION = Section(
    Text("Compaction control", "Контроль уплотнения"),
    (
        WATER_CONTENT,
        REFERENCE_TEST,
        MAX_DRY_DENSITY,
        REQUIRED_RATIO,
        Reference(
            "retest_of",
            Text("Retest of", "Повторно после испытания"),
            register="field_test",
            hint=Text(
                "The test that failed at this place.",
                "Испытание, в котором уплотнение в этом месте было недостаточным.",
            ),
        ),
    ),
)

LOCATION = Label(
    "location",
    Text("Place", "Место"),
    wide=True,
    hint=Text("Chainage or coordinates.", "Пикет или координаты."),
)
LAYER = Label("layer", Text("Layer", "Слой"))
LEVEL = Number("level", Text("Level", "Отметка"), unit=METRE, least=-2000, most=9000)
PLACE = (LOCATION, LAYER, LEVEL)

COMPACTION_RATIO = Output(
    "compaction_ratio",
    Text("Compaction ratio", "Коэффициент уплотнения"),
    symbol="K_com",
    precision=2,
    headline=True,
)
RESULTS = (
    DRY_DENSITY,
    COMPACTION_RATIO,
    Output(
        "meets_requirement",
        Text("Compaction", "Уплотнение"),
        precision=Precision.YES_NO,
        headline=True,
        options={
            "true": Text("meets the requirement", "соответствует требованию"),
            "false": Text("falls short", "ниже требуемого"),
        },
    ),
)

DECISION_RULE = Text(
    "Decision rule: the requirement is met when the compaction ratio, rounded to 0.01, is at "
    "least the required one. Measurement uncertainty is not taken into account.",
    "Правило принятия решения: требование выполнено, если коэффициент уплотнения, округлённый "
    "до 0,01, не меньше требуемого. Неопределённость измерений не учитывается.",
)
AS_REPORTED = Text(
    "The dry density is computed from the density as reported, and the compaction ratio from "
    "the dry density as reported.",
    "Плотность сухого грунта вычислена по округлённой плотности, коэффициент уплотнения — по "
    "округлённой плотности сухого грунта.",
)

#: Those that `assess` raises.
RATIO_CHECKS = Checklist()
NO_DRY_SOIL = RATIO_CHECKS.impossible(
    "With a density of {density} g/cm³ this leaves no dry soil. Check both values.",
    "При плотности {density} г/см³ сухого грунта не остаётся. Проверьте оба значения.",
)
RATIO_UNUSUAL = RATIO_CHECKS.note(
    "compaction_ratio_unusual",
    "The compaction ratio is {ratio}, and a fill seldom passes {limit}. "
    "Check the readings, and that the maximum is of this soil.",
    "Коэффициент уплотнения равен {ratio}, а выше {limit} он бывает редко. "
    "Проверьте измерения и то, что максимальная плотность получена для этого грунта.",
)

_HEAD_CHECKS = Checklist()
REFERENCE_HAS_NO_MAXIMUM = _HEAD_CHECKS.incomplete(
    "A compaction test is named, but its maximum is missing. Enter it, or name an approved test.",
    "Испытание на уплотнение указано, а его результата нет. "
    "Введите значение или выберите утверждённое испытание.",
)
NEEDED_TO_JUDGE = _HEAD_CHECKS.incomplete(
    "The required ratio cannot be judged without it. Enter it, or clear the required ratio.",
    "Без этого значения уплотнение не сравнить с требуемым. "
    "Введите его или удалите требуемый коэффициент.",
)
NEEDED_FOR_RATIO = _HEAD_CHECKS.note(
    "ratio_needs_water_content",
    "There is no compaction ratio without it.",
    "Без неё коэффициент уплотнения не вычисляется.",
)
REFERENCE_NOT_APPLICABLE = Checklist(STANDARD).deviation(
    "reference_not_applicable",
    "{size} mm is over the {limit} mm up to which standard compaction gives a maximum density. "
    "Agree another way to judge this fill with the designer.",
    "{size} мм больше {limit} мм, до которых максимальную плотность определяют стандартным "
    "уплотнением. Согласуйте с проектировщиком другой способ оценки.",
    "1",
)
CHECKS = (*RATIO_CHECKS, *_HEAD_CHECKS, REFERENCE_NOT_APPLICABLE)


def compaction_ratio(dry_density: Decimal, max_dry_density: Decimal) -> Decimal:
    """Kcom, from the fill's dry density and the laboratory's maximum, both in g/cm³."""
    return dry_density / max_dry_density


def meets(ratio: Decimal, required: Decimal) -> bool:
    """The decision rule, on the ratio as reported."""
    return not falls_short(ratio, required)


def assess(sheet: Sheet, row: Row, density: Decimal | None) -> Decimal | None:
    """Report the dry density and ratio of the head or of a row; return the ratio as reported."""
    water, maximum = row.number("water_content"), row.number("max_dry_density")
    if density is None or water is None:
        return None
    unrounded = phases.dry_density(density, water)
    if not round_to(unrounded, 2):
        sheet.find(NO_DRY_SOIL, row, "water_content", density=density)
        return None
    dry_density = sheet.report("dry_density", unrounded, row)
    if maximum is None:
        return None
    ratio = sheet.report("compaction_ratio", compaction_ratio(dry_density, maximum), row)
    if exceeds(ratio, HIGHEST_USUAL_RATIO):
        sheet.find(RATIO_UNUSUAL, row, "max_dry_density", ratio=ratio, limit=HIGHEST_USUAL_RATIO)
    return ratio


def judge(sheet: Sheet, density: Decimal | None) -> None:
    """Report `RESULTS` from the density as reported, or from None while there is none.

    The method must declare `SECTION` and the head field `max_particle_size`.
    """
    _check_inputs(sheet, sheet.head)
    ratio, required = assess(sheet, sheet.head, density), sheet.head.number("required_ratio")
    if ratio is None:
        return
    sheet.footnote(AS_REPORTED)
    if required is not None:
        sheet.state("meets_requirement", meets(ratio, required))
        sheet.footnote(DECISION_RULE)


def _check_inputs(sheet: Sheet, head: Row) -> None:
    if all(map(head.lacks, ("reference_test", "max_dry_density", "required_ratio"))):
        return
    must_judge = not head.lacks("required_ratio")
    if head.lacks("water_content"):
        sheet.find(NEEDED_TO_JUDGE if must_judge else NEEDED_FOR_RATIO, head, "water_content")
    if head.lacks("max_dry_density"):
        missing = NEEDED_TO_JUDGE if head.lacks("reference_test") else REFERENCE_HAS_NO_MAXIMUM
        sheet.find(missing, head, "max_dry_density")
    size = head.number("max_particle_size")
    if size is not None and exceeds(size, LARGEST_PARTICLE):
        sheet.find(
            REFERENCE_NOT_APPLICABLE, head, "max_particle_size", size=size, limit=LARGEST_PARTICLE
        )
