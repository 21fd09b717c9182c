"""Shear along the surface to which soil has frozen (GOST 12248.8-2020)."""

from gost.declaration import Basis, Method, Output, Precision, Section
from gost.fields import Choice
from gost.frozen import charts, form, results, steps
from gost.oedometry.form import SPECIMEN, exact_pressure, pressure
from gost.properties import ADFREEZE_SURFACES
from gost.sheet import Sheet
from gost.specimens.suitability import SCOPES
from gost.text import Text

_FLAG = "adfreeze_on_"
_FORMULAS = Text(
    "Raf is the largest shear stress at which movement died out.",
    "Raf — наибольшее касательное напряжение, при котором деформирование затухло.",
)
_BORNE = Text("τ = {stress} kPa", "τ = {stress} кПа")

SURFACE = Choice(
    "surface",
    Text("Frozen to", "Материал поверхности смерзания"),
    choices={flag.removeprefix(_FLAG): label for flag, label in ADFREEZE_SURFACES.items()},
    required=True,
)
NORMAL_STRESS = pressure(
    "normal_stress", Text("Normal stress", "Нормальное давление"), "σ", required=True
)
SHEAR_STRESS = form.stress("shear_stress", Text("Shear stress", "Касательное напряжение"), "τ")
STRENGTH = form.result("adfreeze_strength", 0)
SPECIMENS = form.specimens_table(form.DIAMETER, results=(STRENGTH,))
STEPS = form.steps_listing(SHEAR_STRESS)


def compute(sheet: Sheet) -> None:
    specimens = steps.read_loaded(sheet, SHEAR_STRESS, lambda row: row.number("diameter"))
    for specimen in specimens:
        for step, _ in specimen.ends:
            results.list_step(sheet, STEPS, specimen, step)
    borne = {each: results.last_borne(sheet, each) for each in specimens}
    found = [(each, step.pressure if step else None) for each, step in borne.items()]
    if results.report_mean(sheet, STRENGTH.name, found):
        _conclude(sheet)
    counted = {step: _BORNE.fill(stress=step.pressure) for step in borne.values() if step}
    charts.draw_creep(sheet, specimens, counted)


def _conclude(sheet: Sheet) -> None:
    results.conclude(sheet, _FORMULAS)
    if (normal_stress := sheet.head.number(NORMAL_STRESS.name)) is not None:
        sheet.report(NORMAL_STRESS.name, normal_stress)
    sheet.give_results(**_GIVEN)
    if surface := sheet.head.text(SURFACE.name):
        sheet.state(SURFACE.name, surface)
        sheet.give_flag(_FLAG + surface)


_GIVEN = {
    "adfreeze_strength": STRENGTH.name,
    "adfreeze_normal_stress": NORMAL_STRESS.name,
    "adfreeze_temperature": "test_temperature",
}
METHOD = Method(
    name="adfreeze_shear",
    title=Text("Adfreeze shear", "Срез по поверхности смерзания"),
    journal_title=Text(
        "Journal of an adfreeze shear test",
        "Журнал испытания мёрзлого грунта на срез по поверхности смерзания",
    ),
    standard="ГОСТ 12248.8-2020",
    basis=Basis.UNCONFIRMED,
    calculation_version=1,
    sections=(
        Section(Text("Surface of shear", "Поверхность среза"), (SURFACE, NORMAL_STRESS)),
        *form.SECTIONS,
    ),
    tables=(SPECIMENS, form.readings_table(SPECIMEN, SHEAR_STRESS, further=(form.FAILED,))),
    listings=(STEPS,),
    results=(
        STRENGTH,
        Output(SURFACE.name, SURFACE.label, precision=Precision.WORDS, options=SURFACE.choices),
        exact_pressure(NORMAL_STRESS.name, NORMAL_STRESS.label, NORMAL_STRESS.symbol),
        form.TEMPERATURE,
    ),
    checks=(*results.STRENGTH_CHECKS, *steps.CHECKS),
    compute=compute,
    needs=(*form.NEEDS, form.CALIPER),
    gives=(*_GIVEN, *ADFREEZE_SURFACES),
    scope=SCOPES["adfreeze_shear"],
    takes_natural_moisture=lambda fields: True,
)
