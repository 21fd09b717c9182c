"""Density in the field by a sand cone apparatus (GOST 28514-90, section 3)."""

from dataclasses import replace
from functools import partial

from gost.compaction.field import control_fields, holes, sand
from gost.compaction.field.holes import STANDARD, Measured
from gost.declaration import Basis, Method, Output, Setting
from gost.densities import DENSITY
from gost.fields import Choice, Reference
from gost.findings import Checklist
from gost.instruments import Need
from gost.rows import Row
from gost.sheet import Sheet
from gost.text import Text
from gost.units import CUBIC_CM

CALIBRATION = sand.CALIBRATION
_WEIGHINGS = ("before", "after")

CHECKS = Checklist(STANDARD)
SAND_NOT_SIEVED = CHECKS.deviation(
    "sand_not_sieved",
    "Used sand was not sieved again. Sieve it and repeat the test.",
    "Песок использован повторно без просеивания. Просейте его и повторите испытание.",
    "3.1.2",
)


def compute(sheet: Sheet) -> None:
    if sheet.head.text("sand_state") == "used_unsieved":
        sheet.find(SAND_NOT_SIEVED, sheet.head, "sand_state")
    calibrated = sand.calibrate(sheet)
    if calibrated.density is not None:
        sheet.footnote(
            Text(
                "Masses of sand are rounded to 1 g and each density to 0.01 g/cm³ before they are "
                "used. The sand's mean density and the holes' volumes are used unrounded.",
                "Массы песка округлены до 1 г, отдельные значения плотности — до 0,01 г/см³. "
                "Средняя плотность песка и объёмы лунок в расчёте не округляются.",
            )
        )
    holes.compute(sheet, partial(_volume, sheet, calibrated))


def _volume(sheet: Sheet, calibrated: sand.Sand, row: Row) -> Measured:
    poured = sand.read_pouring(sheet, row, _WEIGHINGS, calibrated.cone_mass)
    if poured.value is None or calibrated.density is None:
        return Measured(impossible=poured.impossible)
    return Measured(poured.value / calibrated.density)


METHOD = Method(
    name="sand_cone",
    title=Text("Field density by sand cone", "Плотность пескозагрузочным аппаратом"),
    journal_title=Text(
        "Journal of field density by a sand cone apparatus",
        "Журнал определения плотности грунта пескозагрузочным аппаратом",
    ),
    standard=STANDARD,
    basis=Basis.TEXT,
    calculation_version=1,
    sections=(
        holes.SOIL_AND_HOLES,
        control_fields.SECTION,
        replace(
            sand.SECTION,
            fields=(
                Reference(
                    "sand_calibration",
                    Text("Calibration of the sand", "Калибровка песка"),
                    register="calibration",
                    need="apparatus",
                ),
                *sand.SECTION.fields,
                Choice(
                    "sand_state",
                    Text("State of the sand", "Состояние песка"),
                    choices={
                        "fresh": Text("not used before", "ранее не использован"),
                        "used_sieved": Text("used, sieved again", "использован, просеян заново"),
                        "used_unsieved": Text("used, not sieved", "использован, не просеян"),
                    },
                ),
            ),
        ),
    ),
    tables=(
        sand.TABLE,
        holes.table_of(
            holes.mass("before", Text("Apparatus before", "Аппарат до засыпки")),
            holes.mass("after", Text("Apparatus after", "Аппарат после засыпки")),
            sand.sand_mass("sand_mass", Text("Sand in the hole", "Песок в лунке"), symbol="m_5"),
            Output("volume", Text("Volume", "Объём"), symbol="V", unit=CUBIC_CM, precision=0),
        ),
    ),
    results=(DENSITY, *control_fields.RESULTS, sand.DENSITY, sand.CONE_MASS),
    checks=(*CHECKS, *sand.CHECKS, *holes.CHECKS),
    compute=compute,
    needs=(
        Need(
            name="apparatus",
            label=Text("Sand cone apparatus", "Пескозагрузочный аппарат"),
            kind="sand_cone",
            fields=_WEIGHINGS,
        ),
        holes.BALANCE,
        Need(
            name="apparatus_balance",
            label=Text("Balance for the apparatus", "Весы для аппарата"),
            kind="balance",
            fields=_WEIGHINGS,
        ),
    ),
    gives=("density",),
    setting=Setting.FIELD,
    scope=holes.SCOPE,
)
