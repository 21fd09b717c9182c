"""Density of a specimen coated in paraffin and weighed in water (GOST 5180-2015)."""

from decimal import Decimal

from gost.declaration import STRUCK_OUT, Basis, Method, Output, Section, Table
from gost.densities import DENSITY
from gost.fields import Label, Number
from gost.findings import Checklist
from gost.numbers import exceeds, round_to, settle
from gost.physical import density, liquids, weighings
from gost.physical.parallels import Determination
from gost.physical.weighings import LEAST_MASS, check_above, mass
from gost.rows import Row
from gost.scope import Scope
from gost.sheet import Sheet
from gost.text import Text
from gost.units import CELSIUS, GRAM_PER_CUBIC_CM

USUAL_PARAFFIN_DENSITY = Decimal("0.900")
LARGEST_GAIN = Decimal("0.02")
_VESSEL = ("vessel_mass", "vessel_with_specimen_mass")
_MASSES = ("soil_mass", "coated_mass", "submerged_mass", *_VESSEL, "coated_mass_check")

CHECKS = Checklist("ГОСТ 5180")
WEIGHED_BOTH_WAYS = CHECKS.impossible(
    "Both the specimen in water and the vessel are entered. Keep the way that was used.",
    "Внесены и масса образца в воде, и масса сосуда. Оставьте тот способ, которым взвешивали.",
)
NO_VOLUME = CHECKS.impossible(
    "Less its paraffin, the specimen's volume comes to {volume} cm³. Check the weighings.",
    "За вычетом парафина объём образца получается {volume} см³. Проверьте взвешивания.",
)
COATING_LEAKED = CHECKS.note(
    "coating_leaked",
    "The specimen gained {gain} g in the water, more than {limit} g, so its coating leaks. "
    "Strike it out and coat another.",
    "В воде образец прибавил {gain} г, более {limit} г: оболочка негерметична. "
    "Исключите его и запарафинируйте другой.",
)


def soil_volume(
    soil: Decimal, coated: Decimal, displaced: Decimal, paraffin: Decimal, water: Decimal
) -> Decimal:
    """V, cm³: that of the displaced water less that of the coating. Masses g, densities g/cm³.

    m / V is the standard's ρ = m ρp ρw / (ρp (m1 − m2) − ρw (m1 − m)).
    """
    return (paraffin * displaced - water * (coated - soil)) / (paraffin * water)


def compute(sheet: Sheet) -> None:
    sheet.require_rows("specimens")
    water = liquids.read_water_density(sheet, sheet.head, "water_temperature")
    if water is not None:
        sheet.report("water_density", water)
    paraffin = sheet.head.number("paraffin_density")
    if sheet.head.lacks("paraffin_density"):
        paraffin = USUAL_PARAFFIN_DENSITY
        note = Text(
            "The density of paraffin is taken as {value} g/cm³.",
            "Плотность парафина принята равной {value} г/см³.",
        )
        sheet.footnote(note.fill(value=paraffin))
    rows = sheet.rows("specimens")
    density.report_density(sheet, [_determine(sheet, row, paraffin, water) for row in rows])


def _determine(
    sheet: Sheet, row: Row, paraffin: Decimal | None, water: Decimal | None
) -> Determination:
    if not _masses_are_possible(sheet, row):
        return Determination(row, impossible=True)
    soil, coated, after = map(row.number, ("soil_mass", "coated_mass", "coated_mass_check"))
    if coated is not None and after is not None and exceeds(after - coated, LARGEST_GAIN):
        gain = after - coated
        sheet.find(COATING_LEAKED, row, "coated_mass_check", gain=gain, limit=LARGEST_GAIN)
    displaced = _displaced_water(row)
    if soil is None or coated is None or displaced is None or paraffin is None or water is None:
        return Determination(row)
    volume = soil_volume(soil, coated, displaced, paraffin, water)
    if settle(volume) <= 0:
        sheet.find(NO_VOLUME, row, volume=round_to(volume, 2))
        return Determination(row, impossible=True)
    sheet.report("volume", volume, row)
    return density.determined(sheet, row, soil / volume)


def _masses_are_possible(sheet: Sheet, row: Row) -> bool:
    by_vessel = not all(map(row.lacks, _VESSEL))
    if by_vessel and not row.lacks("submerged_mass"):
        sheet.find(WEIGHED_BOTH_WAYS, row, "submerged_mass")
        return False
    sheet.require(row, *(_VESSEL if by_vessel else ("submerged_mass",)))
    in_order = [
        check_above(sheet, row, "coated_mass", "soil_mass"),
        check_above(sheet, row, "coated_mass", "submerged_mass"),
        check_above(sheet, row, "vessel_with_specimen_mass", "vessel_mass"),
    ]
    return all(in_order) and not row.spoils(*_MASSES)


def _displaced_water(row: Row) -> Decimal | None:
    """In g: what the specimen loses in the water, which is what the vessel gains."""
    names = _VESSEL if row.lacks("submerged_mass") else ("submerged_mass", "coated_mass")
    lighter, heavier = map(row.number, names)
    return None if lighter is None or heavier is None else heavier - lighter


_SPECIMENS = Table(
    name="specimens",
    label=Text("Specimens", "Образцы"),
    columns=(
        Label("specimen", Text("Specimen", "Образец")),
        mass("soil_mass", Text("Bare", "Без парафина"), "m", least=LEAST_MASS),
        mass("coated_mass", Text("Coated", "В парафине"), "m_1"),
        mass("submerged_mass", Text("In water", "В воде"), "m_2", required=False),
        mass("vessel_mass", Text("Vessel of water", "Сосуд с водой"), required=False, seldom=True),
        mass(
            "vessel_with_specimen_mass",
            Text("Vessel with specimen", "Сосуд с образцом"),
            required=False,
            seldom=True,
        ),
        mass("coated_mass_check", Text("After immersion", "После погружения"), required=False),
        density.VOLUME,
        DENSITY,
        STRUCK_OUT,
    ),
    named_by=("specimen",),
    usual_rows=2,
    max_rows=20,
    hint=Text(
        "Weigh the specimen in water, or the vessel before and after the specimen is hung in it.",
        "Взвесьте образец в воде либо сосуд с водой до и после погружения подвешенного образца.",
    ),
)

METHOD = Method(
    name="paraffin_density",
    title=Text("Density by weighing in water", "Плотность взвешиванием в воде"),
    journal_title=Text(
        "Journal of density by weighing coated specimens in water",
        "Журнал определения плотности грунта методом взвешивания в воде",
    ),
    standard="ГОСТ 5180-2015",
    basis=Basis.UNCONFIRMED,
    calculation_version=1,
    sections=(
        Section(
            Text("Soil, water and paraffin", "Грунт, вода и парафин"),
            (
                density.SOIL_CLASS,
                Number(
                    "water_temperature",
                    Text("Temperature of the water", "Температура воды"),
                    unit=CELSIUS,
                    most=100,
                    required=True,
                ),
                Number(
                    "paraffin_density",
                    Text("Density of the paraffin", "Плотность парафина"),
                    symbol="ρ_p",
                    unit=GRAM_PER_CUBIC_CM,
                    least=Decimal("0.7"),
                    most=Decimal("1.1"),
                    hint=Text("If not 0.900.", "Если не 0,900."),
                ),
            ),
        ),
    ),
    tables=(_SPECIMENS,),
    results=(
        DENSITY,
        Output(
            "water_density",
            Text("Density of the water", "Плотность воды"),
            symbol="ρ_w",
            unit=GRAM_PER_CUBIC_CM,
            precision=3,
        ),
    ),
    checks=(*density.CHECKS, *CHECKS, *liquids.CHECKS),
    compute=compute,
    needs=(weighings.balance(*_MASSES), liquids.thermometer("water_temperature")),
    gives=("density",),
    scope=Scope(frozen=False, needs_undisturbed=True),
    takes_natural_moisture=lambda fields: True,
)
