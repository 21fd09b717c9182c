"""Sieving the whole specimen: dry, after washing, or ahead of a suspension."""

from collections.abc import Mapping
from decimal import Decimal
from itertools import accumulate

from gost import phases
from gost.findings import Checklist
from gost.grading.analyses import Analysis
from gost.grading.form import SIEVES
from gost.grading.points import WHOLE, Point, retained_masses, rows_by_key
from gost.numbers import exceeds, round_beyond, settle
from gost.rows import Row
from gost.sheet import Sheet

#: How far, %, the fractions may add up from the mass that was sieved.
LOSS_LIMIT = 1

CHECKS = Checklist("ГОСТ 12536")
SIEVING_LOSS = CHECKS.note(
    "sieving_loss",
    "The fractions add up to {share} % less than was sieved, and {limit} % is the usual limit. "
    "Check the masses, or sieve again.",
    "Сумма фракций меньше просеянной массы на {share} %; обычно допускают {limit} %. "
    "Проверьте массы или повторите рассев.",
)
SIEVING_GAIN = CHECKS.note(
    "sieving_gain",
    "The fractions add up to {share} % more than was sieved, and {limit} % is the usual limit. "
    "Check the masses, or sieve again.",
    "Сумма фракций больше просеянной массы на {share} %; обычно допускают {limit} %. "
    "Проверьте массы или повторите рассев.",
)
HEAVIER_THAN_SIEVED = CHECKS.impossible(
    "{mass} g is more than the {sieved} g that were sieved. Check both weighings.",
    "{mass} г больше всей просеянной массы, {sieved} г. Проверьте оба взвешивания.",
)
HEAVIER_AFTER_WASHING = CHECKS.impossible(
    "{mass} g is more than the dry specimen's {dry} g. Check the masses and the water content.",
    "{mass} г больше массы сухой пробы, {dry} г. Проверьте массы и влажность.",
)
NOTHING_WEIGHED = CHECKS.impossible(
    "The sieves and the pan are all empty. Check the masses.",
    "На ситах и в поддоне нет грунта. Проверьте массы.",
)


def sieve(sheet: Sheet, analysis: Analysis) -> list[Point]:
    """A point for each sieve, the coarsest first; none while any mass is in doubt."""
    rows = rows_by_key(sheet, SIEVES.name)
    masses = _masses(sheet, analysis, rows)
    if analysis.settling and rows and masses and not any(masses.values()):
        # With nothing on the sieves, the specimen's mass makes no difference.
        return [Point(size, WHOLE, rows[size]) for size in masses]
    if not analysis.settling:
        sheet.require(sheet.head, "sieving_mass", "pan_mass")
    elif masses:
        sheet.require(sheet.head, "sieving_mass")
    if analysis.washed:
        sheet.require(sheet.head, "washed_mass", "air_dry_water_content")

    dry_mass = _dry_mass(sheet, analysis)
    washed = sheet.head.number("washed_mass")
    if dry_mass is not None and washed is not None and exceeds(washed, dry_mass):
        dry = round_beyond(dry_mass, washed, 2)
        sheet.find(HEAVIER_AFTER_WASHING, sheet.head, "washed_mass", mass=washed, dry=dry)
        return []
    factor = _loss_factor(sheet, analysis, rows, masses) if rows and masses else None
    if not rows or dry_mass is None or factor is None:
        return []
    return [
        # Settled first, so that an empty pan leaves exactly nothing.
        Point(size, WHOLE - settle(WHOLE * held * factor / dry_mass), rows[size])
        for size, held in zip(masses, accumulate(masses.values()), strict=True)
    ]


def _masses(
    sheet: Sheet, analysis: Analysis, rows: Mapping[Decimal, Row] | None
) -> dict[Decimal, Decimal]:
    """Every usual sieve below the coarsest one used is needed. Empty until all are known."""
    if rows is None:
        return {}
    coarsest = max([*rows, analysis.last_sieve])
    usual = map(Decimal, SIEVES.usual_keys)
    needed = [size for size in usual if analysis.last_sieve <= size <= coarsest]
    masses = retained_masses(sheet, SIEVES.name, rows, needed)
    known = {size: mass for size, mass in masses.items() if mass is not None}
    return known if len(known) == len(masses) else {}


def _dry_mass(sheet: Sheet, analysis: Analysis) -> Decimal | None:
    """The mass of which the fractions are shares."""
    mass, water = sheet.head.number("sieving_mass"), sheet.head.number("air_dry_water_content")
    if not analysis.washed and not analysis.settling:
        return mass  # the fractions are as moist as the specimen, so the water cancels out
    if mass is None or water is None:
        return None
    return phases.dry_mass(mass, water)


def _loss_factor(
    sheet: Sheet, analysis: Analysis, rows: Mapping[Decimal, Row], masses: Mapping[Decimal, Decimal]
) -> Decimal | None:
    """What each fraction is multiplied by, so that together they make the mass that was sieved."""
    head = sheet.head
    sieved = head.number("washed_mass" if analysis.washed else "sieving_mass")
    if sieved is None:
        return None
    pan = head.number("pan_mass")
    weighings = [(rows[size], "retained_mass", mass) for size, mass in masses.items()]
    for row, field, mass in [*weighings, (head, "pan_mass", pan or Decimal(0))]:
        if exceeds(100 * mass, (100 + LOSS_LIMIT) * sieved):
            sheet.find(HEAVIER_THAN_SIEVED, row, field, mass=mass, sieved=sieved)
            return None
    if pan is None:
        return Decimal(1) if analysis.settling and head.lacks("pan_mass") else None
    if not sieved:
        return Decimal(1)  # all of it was washed away
    total = sum(masses.values(), pan)
    if not total:
        sheet.find(NOTHING_WEIGHED, head, "pan_mass")
        return None

    loss = 100 * (sieved - total) / sieved
    sheet.report("sieving_loss", loss)
    if exceeds(abs(loss), LOSS_LIMIT):
        check, share = SIEVING_LOSS if loss > 0 else SIEVING_GAIN, abs(loss)
        sheet.find(
            check, head, "pan_mass", share=round_beyond(share, LOSS_LIMIT, 1), limit=LOSS_LIMIT
        )
    return sieved / total
