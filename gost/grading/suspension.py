"""The specimen that is taken from under the 1 mm sieve and shaken up in a litre of water."""

from collections.abc import Sequence
from decimal import Decimal

from gost import phases
from gost.grading import formulas, hydrometer, pipette
from gost.grading.analyses import Analysis
from gost.grading.form import HYDROMETER_READINGS, SUSPENSION_SIEVES
from gost.grading.points import Point, fractions_are_possible, retained_masses, rows_by_key
from gost.sheet import Sheet


def measure(sheet: Sheet, analysis: Analysis, sieved: Sequence[Point]) -> list[Point]:
    """The points below 1 mm, to follow those of the sieving."""
    head = sheet.head
    sheet.require(head, "suspension_mass", "air_dry_water_content")
    by_hydrometer = analysis.settling == HYDROMETER_READINGS.name
    suspended = (hydrometer if by_hydrometer else pipette).suspended_masses(sheet)
    rows = rows_by_key(sheet, SUSPENSION_SIEVES.name)
    if rows is None:
        return []
    usual = map(Decimal, SUSPENSION_SIEVES.usual_keys)
    retained = retained_masses(sheet, SUSPENSION_SIEVES.name, rows, usual)
    mass, water = head.number("suspension_mass"), head.number("air_dry_water_content")
    if mass is None or water is None or not sieved or (through_1_mm := sieved[-1].finer) is None:
        return []
    specimen = phases.dry_mass(mass, water)

    def share(dry: Decimal | None) -> Decimal | None:
        return None if dry is None else formulas.share_of_sample(dry, specimen, through_1_mm)

    points: list[Point] = []
    left: Decimal | None = specimen
    for size, held in retained.items():
        left = None if left is None or held is None else left - held
        points.append(Point(size, share(left), rows.get(size)))
    settled = [Point(each.size, share(each.mass), each.row, each.field) for each in suspended]
    if not fractions_are_possible(sheet, [sieved[-1], *points, *settled]):
        return []
    for point in settled:
        if point.finer is not None:
            sheet.report("finer", point.finer, point.row)
    return points + settled
