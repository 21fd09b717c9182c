"""Density of frozen soil weighed in a neutral liquid (GOST 5180-2015)."""

from dataclasses import replace
from decimal import Decimal

from gost.declaration import STRUCK_OUT, Basis, Method, Section, Table
from gost.densities import DENSITY
from gost.fields import Label, Number
from gost.findings import Checklist
from gost.instruments import Need
from gost.physical import density, liquids, weighings
from gost.physical.parallels import Determination
from gost.physical.weighings import LEAST_MASS, check_above, mass
from gost.rows import Row
from gost.scope import Scope
from gost.sheet import Sheet
from gost.text import Text
from gost.units import CELSIUS

_MASSES = ("soil_mass", "submerged_mass")

CHECKS = Checklist()
LIQUID_ABOVE_FREEZING = CHECKS.note(
    "liquid_above_freezing",
    "At {value} °C the liquid thaws the specimen. Cool it, or check the sign.",
    "При {value} °C образец в жидкости оттаивает. Охладите её или проверьте знак.",
)


def soil_volume(in_air: Decimal, submerged: Decimal, liquid_density: Decimal) -> Decimal:
    """V, cm³, from masses, g, and ρnl, g/cm³. m / V is the standard's ρ = ρnl m / (m − m1)."""
    return (in_air - submerged) / liquid_density


def compute(sheet: Sheet) -> None:
    sheet.require_rows("specimens")
    temperature = sheet.head.number("liquid_temperature")
    if temperature is not None and temperature > 0:
        sheet.find(LIQUID_ABOVE_FREEZING, sheet.head, "liquid_temperature", value=temperature)
    density.report_density(sheet, [_determine(sheet, row) for row in sheet.rows("specimens")])


def _determine(sheet: Sheet, row: Row) -> Determination:
    if not check_above(sheet, row, "soil_mass", "submerged_mass") or row.spoils(*_MASSES):
        return Determination(row, impossible=True)
    in_air, submerged = map(row.number, _MASSES)
    liquid = sheet.head.number("liquid_density")
    if in_air is None or submerged is None or liquid is None:
        return Determination(row)
    volume = soil_volume(in_air, submerged, liquid)
    sheet.report("volume", volume, row)
    return density.determined(sheet, row, in_air / volume)


METHOD = Method(
    name="neutral_liquid_density",
    title=Text(
        "Density of frozen soil in a neutral liquid",
        "Плотность мёрзлого грунта в нейтральной жидкости",
    ),
    journal_title=Text(
        "Journal of density by weighing in a neutral liquid",
        "Журнал определения плотности мёрзлого грунта методом взвешивания в нейтральной жидкости",
    ),
    standard="ГОСТ 5180-2015",
    basis=Basis.UNCONFIRMED,
    calculation_version=1,
    sections=(
        Section(
            Text("Soil and liquid", "Грунт и жидкость"),
            (
                density.SOIL_CLASS,
                Label("liquid_name", Text("Neutral liquid", "Нейтральная жидкость")),
                replace(liquids.NEUTRAL_DENSITY, required=True),
                Number(
                    "liquid_temperature",
                    Text("Temperature of the liquid", "Температура жидкости"),
                    unit=CELSIUS,
                    least=-60,
                    most=40,
                ),
            ),
        ),
    ),
    tables=(
        Table(
            name="specimens",
            label=Text("Specimens", "Образцы"),
            columns=(
                Label("specimen", Text("Specimen", "Образец")),
                mass("soil_mass", Text("In air", "В воздухе"), "m", least=LEAST_MASS),
                mass("submerged_mass", Text("In the liquid", "В жидкости"), "m_1"),
                density.VOLUME,
                DENSITY,
                STRUCK_OUT,
            ),
            named_by=("specimen",),
            usual_rows=2,
            max_rows=20,
        ),
    ),
    results=(DENSITY,),
    checks=(*density.CHECKS, *CHECKS),
    compute=compute,
    needs=(
        weighings.balance(*_MASSES),
        Need(
            name="hydrometer",
            label=Text("Hydrometer for the liquid", "Ареометр для жидкости"),
            kind="hydrometer",
            fields=("liquid_density",),
        ),
        liquids.thermometer("liquid_temperature"),
    ),
    gives=("density",),
    scope=Scope(frozen=True, needs_undisturbed=True),
    takes_natural_moisture=lambda fields: True,
)
