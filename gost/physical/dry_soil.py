"""The dry mass of a specimen that was weighed oven-dry or air-dry."""

from collections.abc import Iterable
from decimal import Decimal

from gost import phases
from gost.fields import Number
from gost.findings import Checklist
from gost.physical.weighings import LEAST_MASS, check_at_most, mass
from gost.rows import Row
from gost.sheet import Sheet
from gost.text import Text
from gost.units import PER_CENT

AIR_DRY_WATER_CONTENT = Number(
    "air_dry_water_content",
    Text("Hygroscopic water content", "Гигроскопическая влажность"),
    symbol="w_g",
    unit=PER_CENT,
    most=100,
    takes="hygroscopic_water_content",
    hint=Text("For soil weighed air-dry.", "Для навесок воздушно-сухого грунта."),
)
COLUMNS = (
    mass(
        "air_dry_mass",
        Text("Air-dry soil", "Воздушно-сухой грунт"),
        least=LEAST_MASS,
        required=False,
    ),
    mass("dry_mass", Text("Oven-dry soil", "Высушенный грунт"), least=LEAST_MASS, required=False),
)
MASSES = tuple(column.name for column in COLUMNS)

CHECKS = Checklist()
NOT_WEIGHED = CHECKS.incomplete(
    "Enter the soil's mass, air-dry or oven-dry.",
    "Введите массу воздушно-сухого или высушенного грунта.",
)


def require_masses(sheet: Sheet, rows: Iterable[Row]) -> None:
    standing = [row for row in rows if not row.struck_out]
    for row in standing:
        if all(map(row.lacks, MASSES)):
            sheet.find(NOT_WEIGHED, row, "air_dry_mass")
    if any(map(_is_air_dry, standing)):
        sheet.require(sheet.head, AIR_DRY_WATER_CONTENT.name)


def check_masses(sheet: Sheet, row: Row) -> bool:
    """Whether the readings behind the row's dry mass are possible."""
    if _is_air_dry(row) and sheet.head.spoils(AIR_DRY_WATER_CONTENT.name):
        return False
    return check_at_most(sheet, row, "dry_mass", "air_dry_mass") and not row.spoils(*MASSES)


def dry_mass(sheet: Sheet, row: Row) -> Decimal | None:
    """A weighing after the oven is taken before a correction for water."""
    if not _is_air_dry(row):
        return row.number("dry_mass")
    air_dry, water = row.number("air_dry_mass"), sheet.head.number(AIR_DRY_WATER_CONTENT.name)
    return None if air_dry is None or water is None else phases.dry_mass(air_dry, water)


def _is_air_dry(row: Row) -> bool:
    return row.lacks("dry_mass") and not row.lacks("air_dry_mass")
