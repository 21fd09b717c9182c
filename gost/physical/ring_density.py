"""Density by cutting ring, of a monolith or of a fill under control (GOST 5180-2015)."""

from dataclasses import replace
from decimal import Decimal

from gost.compaction.field import control_fields
from gost.declaration import STRUCK_OUT, Basis, Method, Output, Precision, Section, Table
from gost.densities import DENSITY
from gost.fields import Number, TareNumber
from gost.findings import Checklist
from gost.physical import density, weighings
from gost.physical.parallels import Determination
from gost.physical.weighings import mass
from gost.rows import Row
from gost.scope import Scope
from gost.sheet import Sheet
from gost.text import Text
from gost.units import CUBIC_CM, GRAM, MILLIMETRE

_MASSES = ("ring_mass", "plates_mass", "filled_mass")

CHECKS = Checklist("ГОСТ 5180")
NO_SOIL = CHECKS.impossible(
    "{mass} g is not above the {tare} g of the ring and its plates. Check the weighings.",
    "{mass} г не больше массы кольца с пластинками, {tare} г. Проверьте взвешивания.",
)


def soil_mass(filled: Decimal, ring: Decimal, plates: Decimal) -> Decimal:
    """In g, from the ring with soil and plates, the empty ring and the plates."""
    return filled - ring - plates


def compute(sheet: Sheet) -> None:
    sheet.require_rows("rings")
    determinations = [_determine(sheet, row) for row in sheet.rows("rings")]
    control_fields.judge(sheet, density.report_density(sheet, determinations))


def _determine(sheet: Sheet, row: Row) -> Determination:
    if row.spoils(*_MASSES):
        return Determination(row, impossible=True)
    ring, plates, filled = map(row.number, _MASSES)
    if ring is None or filled is None:
        return Determination(row, impossible=row.spoils("ring_volume"))
    soil = soil_mass(filled, ring, plates or Decimal(0))
    if soil <= 0:
        sheet.find(NO_SOIL, row, "filled_mass", mass=filled, tare=filled - soil)
        return Determination(row, impossible=True)
    sheet.report("soil_mass", soil, row)
    if (volume := row.number("ring_volume")) is None:
        return Determination(row, impossible=row.spoils("ring_volume"))
    return density.determined(sheet, row, soil / volume)


_RINGS = Table(
    name="rings",
    label=Text("Rings", "Кольца"),
    columns=(
        TareNumber(
            "ring",
            Text("Ring", "Кольцо"),
            tare="ring",
            fills={"mass": "ring_mass", "volume": "ring_volume"},
        ),
        *(replace(column, seldom=True) for column in control_fields.PLACE),
        mass("ring_mass", Text("Empty ring", "Пустое кольцо")),
        Number(
            "ring_volume",
            Text("Volume", "Объём"),
            symbol="V",
            unit=CUBIC_CM,
            least=1,
            most=20_000,
            required=True,
        ),
        mass("plates_mass", Text("Plates", "Пластинки"), required=False),
        mass("filled_mass", Text("With soil and plates", "С грунтом и пластинками")),
        Output("soil_mass", Text("Soil", "Грунт"), unit=GRAM, precision=Precision.EXACT),
        DENSITY,
        STRUCK_OUT,
    ),
    named_by=("ring",),
    usual_rows=2,
    max_rows=20,
    hint=Text(
        "Leave the plates empty if the ring is weighed without them.",
        "Если кольцо взвешивают без пластинок, оставьте их графу пустой.",
    ),
)

METHOD = Method(
    name="ring_density",
    title=Text("Density by cutting ring", "Плотность методом режущего кольца"),
    journal_title=Text(
        "Journal of density by cutting ring",
        "Журнал определения плотности грунта методом режущего кольца",
    ),
    standard="ГОСТ 5180-2015",
    basis=Basis.UNCONFIRMED,
    calculation_version=1,
    sections=(
        Section(
            Text("Soil", "Грунт"),
            (
                density.SOIL_CLASS,
                Number(
                    "max_particle_size",
                    Text("Largest grain of the soil", "Наибольшая крупность зёрен грунта"),
                    unit=MILLIMETRE,
                    most=2000,
                ),
            ),
        ),
        replace(control_fields.SECTION, seldom=True),
    ),
    tables=(_RINGS,),
    results=(DENSITY, *control_fields.RESULTS),
    checks=(*density.CHECKS, *CHECKS, *control_fields.CHECKS),
    compute=compute,
    needs=(weighings.balance(*_MASSES),),
    gives=("density",),
    scope=Scope(needs_undisturbed=True),
    takes_natural_moisture=lambda fields: True,
)
