"""What the two methods of GOST 28514-90 share: the holes, and the density that they give."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from decimal import Decimal
from functools import partial
from itertools import pairwise

from gost.compaction.field import control_fields
from gost.declaration import STRUCK_OUT, Output, Section, Table
from gost.densities import DENSITY
from gost.fields import Field, Label, Number
from gost.findings import Checklist
from gost.instruments import Need
from gost.numbers import exceeds, falls_short, mean, outside, round_beyond, round_to
from gost.phases import DENSEST
from gost.rows import Row
from gost.scope import Scope
from gost.sheet import Sheet
from gost.text import Text
from gost.units import GRAM, METRE, MILLIMETRE

STANDARD = "ГОСТ 28514-90"
SCOPE = Scope(classes=("coarse", "sand", "clayey"), clause=STANDARD)
#: The least volume of a hole, cm³, for grains up to each size, mm (2.4).
LEAST_VOLUMES = ((10, 1000), (20, 1500), (Decimal("31.5"), 2000), (40, 3000), (63, 6000))
LARGEST_GRAIN = LEAST_VOLUMES[-1][0]
WIDEST_SPACING = 1
LARGEST_DIFFERENCE = Decimal("0.05")
#: In g/cm³. They catch slips of the pen, and are no standard's.
POSSIBLE_DENSITY = (Decimal("0.1"), DENSEST)
USUAL_DENSITY = (Decimal("1.2"), Decimal("2.6"))

mass = partial(Number, unit=GRAM, most=200_000, required=True)

SOIL_AND_HOLES = Section(
    Text("Soil and holes", "Грунт и лунки"),
    (
        Number(
            "max_particle_size",
            Text("Largest grain of the soil", "Наибольшая крупность зёрен грунта"),
            unit=MILLIMETRE,
            most=2000,
            required=True,
            hint=Text("It sets the least volume of a hole.", "От неё зависит объём лунки."),
        ),
        Number(
            "hole_spacing",
            Text("Distance between the holes", "Расстояние между лунками"),
            unit=METRE,
            most=1000,
        ),
    ),
)
BALANCE = Need(
    name="balance",
    label=Text("Balance for the soil", "Весы для грунта"),
    kind="balance",
    fields=("soil_mass",),
    # A need's limit is in grams, so the 0.2 % is taken of 1000 g, which every sample outweighs.
    largest_error=Decimal(2),
    clause=f"{STANDARD}, 2.3",
)

_CHECKS = Checklist(STANDARD)
DENSITY_IMPOSSIBLE = _CHECKS.impossible(
    "This gives {density} g/cm³, outside the possible {low} to {high}. "
    "Check the readings and their units.",
    "Получается {density} г/см³ при возможных от {low} до {high}. Проверьте значения и их единицы.",
)
SOIL_TOO_COARSE = _CHECKS.deviation(
    "soil_out_of_scope",
    "{size} mm is over the {limit} mm that the standard covers. Choose another method.",
    "{size} мм больше {limit} мм, на которые распространяется стандарт. Выберите другой метод.",
    "2.4",
)
HOLE_TOO_SMALL = _CHECKS.deviation(
    "hole_too_small",
    "The hole holds {volume} cm³, and grains of {size} mm need at least {limit} cm³. "
    "Dig a larger hole.",
    "Объём лунки {volume} см³, а при зёрнах {size} мм нужно не менее {limit} см³. "
    "Выкопайте лунку большего объёма.",
    "2.4",
)
ONE_HOLE = _CHECKS.deviation(
    "too_few_determinations",
    "There is one hole, and two are needed. Dig another within 1 m of it.",
    "Испытана одна лунка, а нужно две. Выкопайте вторую не далее 1 м от первой.",
    "2.5",
)
HOLES_TOO_FAR_APART = _CHECKS.deviation(
    "holes_too_far_apart",
    "{spacing} m is over the {limit} m allowed. Dig the holes closer together.",
    "{spacing} м больше допустимого {limit} м. Выкопайте лунки ближе друг к другу.",
    "2.5",
)
PARALLELS_DISAGREE = _CHECKS.deviation(
    "parallels_disagree",
    "The densities in the holes differ by {difference} g/cm³, and the limit is {limit}. "
    "Dig one more hole.",
    "Плотности в лунках расходятся на {difference} г/см³ при допуске {limit}. "
    "Испытайте ещё одну лунку.",
    "3.4",
)
_ADVICE = Checklist()
DENSITY_UNUSUAL = _ADVICE.note(
    "density_unusual",
    "This gives {density} g/cm³, where {low} to {high} is usual. Check the readings.",
    "Получается {density} г/см³, а обычно бывает от {low} до {high}. Проверьте значения.",
)
LAYERS_DIFFER = _ADVICE.note(
    "holes_in_different_layers",
    "An earlier hole is in layer {layer}, and one test is of one layer. Check the layers.",
    "Для предыдущей лунки указан слой {layer}, а испытание относится к одному слою. "
    "Проверьте слои.",
)
CHECKS = (*_CHECKS, *_ADVICE, *control_fields.CHECKS)


def table_of(*measuring: Field | Output) -> Table:
    """The table of holes, around the columns by which a method finds their volume."""
    return Table(
        name="holes",
        label=Text("Holes", "Лунки"),
        columns=(
            Label("hole", Text("Hole", "Лунка")),
            *control_fields.PLACE,
            mass("soil_mass", Text("Soil", "Грунт"), symbol="m"),
            *measuring,
            DENSITY,
            STRUCK_OUT,
        ),
        key="hole",
        named_by=("hole",),
        usual_rows=2,
        max_rows=10,
        hint=Text(
            "Two holes within 1 m. Each holds at least 1000 cm³ for grains up to 10 mm, 1500 up "
            "to 20, 2000 up to 31.5, 3000 up to 40 and 6000 up to 63 (2.4, 2.5).",
            "Две лунки не далее 1 м друг от друга. Объём каждой не менее 1000 см³ при зёрнах до "
            "10 мм, 1500 — до 20, 2000 — до 31,5, 3000 — до 40 и 6000 — до 63 (2.4, 2.5).",
        ),
    )


@dataclass(frozen=True)
class Measured:
    """A value; or none, because a reading is yet to come or because one is impossible."""

    value: Decimal | None = None
    impossible: bool = False


IMPOSSIBLE = Measured(impossible=True)


def values_of(parallels: Iterable[Measured]) -> list[Decimal]:
    """The values that make a result: none if any of them is impossible."""
    parallels = list(parallels)
    if any(each.impossible for each in parallels):
        return []
    return [each.value for each in parallels if each.value is not None]


def least_volume(largest_grain: Decimal) -> int | None:
    """Of a hole, cm³, for grains up to so many mm; None beyond the table (2.4)."""
    volumes = (volume for size, volume in LEAST_VOLUMES if not exceeds(largest_grain, size))
    return next(volumes, None)


def closest_pair(densities: Iterable[Decimal]) -> tuple[Decimal, Decimal]:
    """Of pairs equally close, the lower: it is the safer one to build on."""
    return min(pairwise(sorted(densities)), key=lambda pair: pair[1] - pair[0])


def report_density(sheet: Sheet, name: str, row: Row, mass: Decimal, volume: Decimal) -> Measured:
    """Report a row's mass, g, over its volume, cm³ (formulas 5, 7 and 8), if it can be so."""
    density, (low, high) = mass / volume, POSSIBLE_DENSITY
    if outside(shown := round_to(density, 2), low, high):
        sheet.find(DENSITY_IMPOSSIBLE, row, density=shown, low=low, high=high)
        return IMPOSSIBLE
    return Measured(sheet.report(name, density, row))


def compute(sheet: Sheet, volume_of: Callable[[Row], Measured]) -> None:
    """All that follows from the holes, given a way to find each one's volume, cm³."""
    sheet.require_rows("holes")
    holes = {row: _read_hole(sheet, row, volume_of(row)) for row in sheet.rows("holes")}
    standing = {row: hole for row, hole in holes.items() if not row.struck_out}
    _check_site(sheet, list(standing))

    density = None
    if densities := values_of(standing.values()):
        density = sheet.report("density", mean(_counted(sheet, densities)))
        sheet.give("density", density)
    control_fields.judge(sheet, density)


def _read_hole(sheet: Sheet, row: Row, volume: Measured) -> Measured:
    if volume.value is not None:
        sheet.report("volume", volume.value, row)
        _check_volume(sheet, row, volume.value)
    if volume.impossible or row.spoils("soil_mass"):
        return IMPOSSIBLE
    soil = row.number("soil_mass")
    if soil is None or volume.value is None:
        return Measured()
    density, (low, high) = report_density(sheet, "density", row, soil, volume.value), USUAL_DENSITY
    if density.value is not None and outside(density.value, low, high):
        sheet.find(DENSITY_UNUSUAL, row, density=density.value, low=low, high=high)
    return density


def _check_volume(sheet: Sheet, row: Row, volume: Decimal) -> None:
    size = sheet.head.number("max_particle_size")
    limit = None if size is None else least_volume(size)
    if limit is not None and falls_short(volume, limit):
        shown = round_beyond(volume, limit, 0)
        sheet.find(HOLE_TOO_SMALL, row, volume=shown, size=size, limit=limit)


def _check_site(sheet: Sheet, rows: list[Row]) -> None:
    head = sheet.head
    size, spacing = head.number("max_particle_size"), head.number("hole_spacing")
    if size is not None and least_volume(size) is None:
        sheet.find(SOIL_TOO_COARSE, head, "max_particle_size", size=size, limit=LARGEST_GRAIN)
    if spacing is not None and exceeds(spacing, WIDEST_SPACING):
        sheet.find(HOLES_TOO_FAR_APART, head, "hole_spacing", spacing=spacing, limit=WIDEST_SPACING)
    if len(rows) == 1:
        sheet.find(ONE_HOLE)
    layers = [(row, layer) for row in rows if (layer := row.text("layer"))]
    for (_, earlier), (row, layer) in pairwise(layers):
        if layer.casefold() != earlier.casefold():
            sheet.find(LAYERS_DIFFER, row, "layer", layer=earlier)


def _counted(sheet: Sheet, densities: list[Decimal]) -> list[Decimal]:
    if len(densities) == 1:
        return densities
    low, high = closest_pair(densities)
    if exceeds(high - low, LARGEST_DIFFERENCE):
        sheet.find(PARALLELS_DISAGREE, difference=high - low, limit=LARGEST_DIFFERENCE)
    if len(densities) > 2:
        chosen = Text(
            "The density is the mean of the two closest values, {low} and {high} g/cm³.",
            "Плотность — среднее двух ближайших значений, {low} и {high} г/см³.",
        )
        sheet.footnote(chosen.fill(low=low, high=high))
    return [low, high]
