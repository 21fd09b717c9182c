"""The report of a site's field tests: which points are compacted as the design requires."""

from collections import Counter
from dataclasses import dataclass, replace
from decimal import Decimal

from gost.compaction.field import control_fields, holes, retests
from gost.compaction.field.control_fields import (
    COMPACTION_RATIO,
    LAYER,
    LEVEL,
    LOCATION,
    MAX_DRY_DENSITY,
    REFERENCE_TEST,
    REQUIRED_RATIO,
    WATER_CONTENT,
)
from gost.compaction.field.retests import Chains, Point
from gost.compaction.standard import form
from gost.declaration import Basis, Method, Output, Precision, Section, Setting, Table
from gost.densities import DENSITY, DRY_DENSITY
from gost.fields import Flag, Label, Number, Value
from gost.findings import Checklist
from gost.rows import Row
from gost.sheet import Sheet
from gost.text import Text
from gost.units import GRAM_PER_CUBIC_CM

VERDICTS = {
    "passed": Text("passed", "соответствует"),
    "cleared": Text("failed, then cleared", "недоуплотнение устранено"),
    "failed": Text("FAILED", "НЕ СООТВЕТСТВУЕТ"),
}
SOURCES = Text(
    f"Densities are by {holes.STANDARD} or ГОСТ 5180, and maximum dry densities by "
    f"{form.STANDARD}. The required ratios are those of the client's design.",
    f"Плотность определена по {holes.STANDARD} или ГОСТ 5180, максимальная плотность сухого "
    f"грунта — по {form.STANDARD}. Требуемые коэффициенты приняты по проекту заказчика.",
)
RETEST_RULE = Text(
    "A point that failed is cleared when its last retest passed against at least the same "
    "required ratio.",
    "Недоуплотнение считается устранённым, если последнее повторное испытание в этой точке "
    "подтвердило коэффициент при том же или более высоком требовании.",
)

WITH_DEVIATIONS = Text(
    "These tests deviate from their method, as their own journals state: {tests}.",
    "С отклонениями от методики, которые указаны в их журналах, выполнены испытания: {tests}.",
)

CHECKS = Checklist()
POINTS_PENDING = CHECKS.deviation(
    "points_pending",
    "The report and its conclusion leave out points that are not yet approved: {count}. "
    "Have them approved or cancelled.",
    "Ведомость и заключение не учитывают точки, которые ещё не утверждены: {count}. "
    "Утвердите или отмените эти испытания.",
)
OTHER_LAYER = CHECKS.note(
    "point_of_other_layer",
    "The report is of layer {layer}, yet this point is counted. Check its layer.",
    "Ведомость составлена по слою {layer}, но эта точка в ней учтена. Проверьте её слой.",
)


@dataclass(frozen=True, kw_only=True)
class _Joined(Label):
    """The labels of all of a test's holes, one after another."""

    @property
    def max_length(self) -> int:
        return 700


@dataclass(frozen=True, kw_only=True)
class _Levels(_Joined):
    def _printed(self, value: Value) -> Text:
        return Text(str(value).replace(",", "."), str(value).replace(".", ","))


POINTS = Table(
    name="points",
    label=Text("Points", "Точки контроля"),
    columns=(
        Label("test", Text("Test", "Испытание"), required=True),
        Label("sample", Text("Sample", "Проба")),
        *(_Joined(each.name, each.label) for each in (LOCATION, LAYER)),
        _Levels(LEVEL.name, LEVEL.label, unit=LEVEL.unit),
        Number(
            "density",
            DENSITY.label,
            symbol="ρ",
            unit=GRAM_PER_CUBIC_CM,
            least=holes.POSSIBLE_DENSITY[0],
            most=holes.POSSIBLE_DENSITY[1],
            required=True,
        ),
        replace(WATER_CONTENT, takes=None, required=True),
        DRY_DENSITY,
        replace(MAX_DRY_DENSITY, required=True),
        COMPACTION_RATIO,
        replace(REQUIRED_RATIO, hint=None, required=True),
        Label("retest_of", Text("Retest of", "Повторно после")),
        Flag("has_deviations", Text("Has deviations", "Есть отклонения"), seldom=True),
        Output("verdict", Text("Verdict", "Оценка"), precision=Precision.WORDS, options=VERDICTS),
        Output("cleared_by", Text("Cleared by", "По испытанию"), precision=Precision.WORDS),
    ),
    named_by=("test",),
    usual_rows=1,
    max_rows=250,
    copied=True,
)


def compute(sheet: Sheet) -> None:
    sheet.require_rows("points")
    rows = sheet.rows("points")
    _check_coverage(sheet, rows)
    if not rows:
        return
    chains = Chains(sheet, rows)
    points = (_judge(sheet, row) for row in rows)
    judged = {point.row: point for point in points if point and point.row not in chains.tangled}
    verdicts = Counter(_give_verdict(sheet, point, chains, judged) for point in judged.values())

    sheet.report("point_count", Decimal(len(rows)))
    # A point that waits for a reading is left out of the counts; an impossible one voids them.
    if not chains.tangled and all(_waits(row) for row in rows if row not in judged):
        for verdict in VERDICTS:
            sheet.report(f"{verdict}_count", Decimal(verdicts[verdict]))
    if len(judged) == len(rows):
        sheet.state("accepted", not verdicts["failed"])

    for footnote in (SOURCES, control_fields.AS_REPORTED, control_fields.DECISION_RULE):
        sheet.footnote(footnote)
    if not all(row.lacks("retest_of") for row in rows):
        sheet.footnote(RETEST_RULE)
    if tests := [row.text("test") or "" for row in rows if row.flag("has_deviations")]:
        sheet.footnote(WITH_DEVIATIONS.fill(tests=", ".join(tests)))


def _check_coverage(sheet: Sheet, rows: list[Row]) -> None:
    if pending := sheet.head.number("pending_points"):
        sheet.find(POINTS_PENDING, count=pending)
    if only := sheet.head.text("only_layer"):
        for row in rows:
            if not is_in_layer(row.text("layer") or "", only):
                sheet.find(OTHER_LAYER, row, "layer", layer=only)


def is_in_layer(layers: str, layer: str) -> bool:
    """A point whose holes lie in several layers names them all: "1; 2"."""
    return layer.casefold() in layers.casefold().split("; ")


def _judge(sheet: Sheet, row: Row) -> Point | None:
    ratio = control_fields.assess(sheet, row, row.number("density"))
    test, required = row.text("test"), row.number("required_ratio")
    if ratio is None or required is None or test is None:
        return None
    return Point(row, test, required, passed=control_fields.meets(ratio, required))


def _give_verdict(sheet: Sheet, point: Point, chains: Chains, judged: dict[Row, Point]) -> str:
    verdict = "passed" if point.passed else "failed"
    if not point.passed and (retest := chains.clearing(point, judged)):
        verdict = "cleared"
        sheet.state("cleared_by", retest.test, point.row)
    sheet.state("verdict", verdict, point.row)
    return verdict


def _waits(row: Row) -> bool:
    needed = (name for name, field in row.fields.items() if field.required)
    return not row.unreadable and any(map(row.lacks, needed))


def _count(name: str, en: str, ru: str) -> Output:
    return Output(f"{name}_count", Text(en, ru), precision=0)


METHOD = Method(
    name="compaction_control",
    title=Text("Compaction control", "Контроль уплотнения"),
    journal_title=Text("Report of compaction control", "Ведомость контроля уплотнения грунта"),
    # No standard prescribes the report itself, so each is named for the value that it gives.
    standard=f"ρ: {holes.STANDARD} / ГОСТ 5180; ρdmax: {form.STANDARD}",
    basis=Basis.SECONDARY,
    calculation_version=1,
    sections=(
        Section(
            Text("What the report covers", "Состав ведомости"),
            (
                REFERENCE_TEST,
                replace(
                    MAX_DRY_DENSITY,
                    hint=Text(
                        "For information: each point is judged against its own.",
                        "Для сведения: каждая точка оценивается по своему значению.",
                    ),
                ),
                Label(
                    "only_layer",
                    Text("Only this layer", "Только слой"),
                    hint=Text("Leave empty for all layers.", "Оставьте пустым для всех слоёв."),
                ),
                Number(
                    "pending_points",
                    Text("Points not yet approved", "Неутверждённых точек"),
                    most=1_000_000,
                ),
            ),
        ),
    ),
    tables=(POINTS,),
    results=(
        Output(
            "accepted",
            Text("Compaction at the points listed", "Уплотнение в приведённых точках"),
            precision=Precision.YES_NO,
            headline=True,
            options={
                "true": Text("meets the requirement", "соответствует требованию"),
                "false": Text("does not meet the requirement", "не соответствует требованию"),
            },
        ),
        _count("point", "Points, retests included", "Всего точек, включая повторные"),
        _count("passed", "Passed", "Соответствуют"),
        _count("cleared", "Failed, then cleared by a retest", "Недоуплотнение устранено"),
        _count("failed", "Failed and not cleared", "Не соответствуют"),
    ),
    checks=(*CHECKS, *retests.CHECKS, *control_fields.RATIO_CHECKS),
    compute=compute,
    setting=Setting.DESK,
)
