"""The compressibility of plastic-frozen soil in an oedometer (GOST 12248.10-2020)."""

from dataclasses import replace
from decimal import Decimal
from itertools import pairwise

from gost.declaration import Basis, Method, Section
from gost.findings import Checklist
from gost.frozen import charts, form, results, steps
from gost.frozen.steps import Specimen
from gost.oedometry.charts import measured
from gost.oedometry.form import SPECIMEN, exact_pressure
from gost.oedometry.polyline import ORIGIN, Point, Polyline
from gost.sheet import Sheet
from gost.specimens.suitability import SCOPES
from gost.text import Text
from gost.units import KILOPASCALS_IN_MEGAPASCAL

STANDARD = "ГОСТ 12248.10-2020"
BETA = Decimal("0.8")

CHECKS = Checklist(STANDARD)
ONE_STEP = CHECKS.incomplete(
    "Compressibility needs at least two steps. Add the next.",
    "Для коэффициента сжимаемости нужны хотя бы две ступени. Добавьте следующую.",
)
RANGE_NOT_TESTED = CHECKS.error(
    "range_not_tested",
    "The range from {start} to {end} kPa must rise, and lie within every specimen's steps. "
    "Change the range, or add steps.",
    "Интервал от {start} до {end} кПа должен возрастать и лежать в пределах ступеней каждого "
    "образца. Измените интервал или добавьте ступени.",
)
_FORMULAS = Text(
    "ε = (s − r) / h; mf = Δε / Δp; Ef = 0.8 / mf. Between steps the curve is straight.",
    "ε = (s − r) / h; mf = Δε / Δp; Ef = 0,8 / mf. Между ступенями кривая принята прямой.",
)

_RANGE = {
    "range_from": (Text("Range from", "Интервал давлений от"), "p_1"),
    "range_to": (Text("Range to", "Интервал давлений до"), "p_2"),
}
_WIDEST = Text(
    "If empty, as wide as the steps of every specimen allow.",
    "Если не указано — самый широкий интервал, общий для всех образцов.",
)
COMPRESSIBILITY = form.result("frozen_compressibility", 3)
MODULUS = form.result("frozen_modulus", 1)
SPECIMENS = form.specimens_table(form.HEIGHT, results=(COMPRESSIBILITY, MODULUS))
STEPS = form.steps_listing(
    form.PRESSURE, form.STRAIN, replace(COMPRESSIBILITY, label=Text("Over the step", "На ступени"))
)


def compressibility(start: Point, end: Point) -> Decimal:
    """mf, MPa⁻¹, between two pairs of p, kPa, and ε."""
    return (end[1] - start[1]) * KILOPASCALS_IN_MEGAPASCAL / (end[0] - start[0])


def compute(sheet: Sheet) -> None:
    specimens = steps.read_loaded(sheet, form.PRESSURE, lambda row: row.number("height"))
    curves = [_curve(sheet, each) for each in specimens]
    whole = [curve for curve in curves if curve]
    if whole and (ends := _range(sheet, whole)):
        _report(sheet, list(zip(specimens, curves, strict=True)), *ends)
    lines = [
        line
        for each in specimens
        if (points := charts.strain_points(each))
        for line in measured([ORIGIN, *points], tag=charts.tag_of(each, specimens))
    ]
    charts.draw_strains(sheet, form.PRESSURE, lines)


def _curve(sheet: Sheet, specimen: Specimen) -> Polyline | None:
    if not (points := charts.strain_points(specimen)):
        return None
    tested = [step for step, _ in specimen.ends]
    for step, (before, point) in zip(tested, pairwise([ORIGIN, *points]), strict=True):
        over_step = compressibility(before, point) if specimen.is_complete else None
        results.list_step(
            sheet, STEPS, specimen, step, strain=point[1], frozen_compressibility=over_step
        )
    results.note_unstable(sheet, tested)
    if not specimen.is_complete:
        return None
    if len(points) == 1:
        sheet.find(ONE_STEP, specimen.row)
        return None
    return Polyline(points)


def _range(sheet: Sheet, curves: list[Polyline]) -> tuple[Decimal, Decimal] | None:
    head = sheet.head
    low, high = max(curve.xs[0] for curve in curves), min(curve.xs[-1] for curve in curves)
    start = low if head.lacks("range_from") else head.number("range_from")
    end = high if head.lacks("range_to") else head.number("range_to")
    if start is None or end is None:
        return None
    if not low <= start < end <= high:
        field = "range_to" if low <= start < high else "range_from"
        sheet.find(RANGE_NOT_TESTED, head, field, start=start, end=end)
        return None
    return start, end


def _report(
    sheet: Sheet, curves: list[tuple[Specimen, Polyline | None]], start: Decimal, end: Decimal
) -> None:
    found = []
    for specimen, curve in curves:
        own = compressibility((start, curve.at(start)), (end, curve.at(end))) if curve else None
        if own is not None and own <= 0:
            sheet.find(results.NO_COMPRESSION, specimen.row)
            own = None
        found.append((specimen, own))
    results.report_mean(sheet, MODULUS.name, [(each, own and BETA / own) for each, own in found])
    if results.report_mean(sheet, COMPRESSIBILITY.name, found):
        sheet.report("range_from", start)
        sheet.report("range_to", end)
        results.conclude(sheet, _FORMULAS)
        sheet.give_results(**_GIVEN)


_GIVEN = {
    "frozen_compressibility": COMPRESSIBILITY.name,
    "frozen_modulus": MODULUS.name,
    "frozen_from": "range_from",
    "frozen_to": "range_to",
    "frozen_compression_temperature": "test_temperature",
}
METHOD = Method(
    name="frozen_compression",
    title=Text("Oedometer test of frozen soil", "Компрессионное сжатие мёрзлого грунта"),
    journal_title=Text(
        "Journal of an oedometer test of frozen soil",
        "Журнал испытания мёрзлого грунта методом компрессионного сжатия",
    ),
    standard=STANDARD,
    basis=Basis.UNCONFIRMED,
    calculation_version=1,
    sections=(
        *form.SECTIONS,
        Section(
            Text("Range of pressures", "Интервал давлений"),
            tuple(replace(form.stress(name, *each), hint=_WIDEST) for name, each in _RANGE.items()),
            seldom=True,
        ),
    ),
    tables=(SPECIMENS, form.readings_table(SPECIMEN, form.PRESSURE, further=(form.CORRECTION,))),
    listings=(STEPS,),
    results=(
        COMPRESSIBILITY,
        MODULUS,
        *(exact_pressure(name, *each) for name, each in _RANGE.items()),
        form.TEMPERATURE,
    ),
    checks=(*CHECKS, *results.OEDOMETER_CHECKS, *steps.CHECKS),
    compute=compute,
    needs=(*form.NEEDS, form.CALIPER),
    gives=tuple(_GIVEN),
    scope=SCOPES["frozen_compression"],
    takes_natural_moisture=lambda fields: True,
)
