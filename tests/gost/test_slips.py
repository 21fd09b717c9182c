"""Questions about slips: none on sound readings, and the right one on most that are seeded."""

from copy import deepcopy
from decimal import Decimal
from random import Random

import pytest

import gost
from gost import slips
from gost.fields import Number
from gost.findings import Level
from gost.numbers import parse_decimal
from gost.outcome import findings_at
from gost.slips import Slip, slips_at
from gost.units import GRAM
from gost.worksheet import read_worksheet
from tests.worksheets import CASES, loam, moisture

SOUND = {
    case["title"]: read_worksheet(case["worksheet"], gost.METHODS)
    for case in CASES
    if not findings_at(gost.calculate(case["worksheet"]), Level.ERROR)
}


def asked(worksheet, *cells, language="en"):
    worksheet = read_worksheet(worksheet, gost.METHODS)
    method, outcome = gost.METHODS[worksheet["method"]], gost.calculate(worksheet, language)
    return slips_at(method, worksheet, outcome, cells, language)


def fixes(worksheet, *cells):
    return [slip.fix for slip in asked(worksheet, *cells)]


def numbers_in(worksheet):
    """Each measured cell: its spelling, its row and its field."""
    method = gost.METHODS[worksheet["method"]]
    rows = [("", worksheet["fields"], method.fields, None)]
    for table in method.tables:
        for number, row in enumerate(worksheet["tables"].get(table.name, ()), 1):
            if "struck_out" not in row and not table.copied:
                rows.append((f"{table.name}.{number}.", row, table.fields, table.key))
    return [
        (prefix + name, row, field)
        for prefix, row, fields, key in rows
        for name, field in fields.items()
        if name in row and name != key and isinstance(field, Number)
    ]


@pytest.fixture
def recalculations(monkeypatch):
    made, sheet = [], slips.Sheet
    monkeypatch.setattr(slips, "Sheet", lambda *given: made.append(1) or sheet(*given))
    return made


def test_a_forgotten_point_gets_a_question_in_each_language():
    worksheet = moisture(("20.00", "68.00", "60.00"), ("21.00", "6940"))
    question = "Tin 12, with wet soil: 6940 was entered. Should it be 69.40?"
    assert asked(worksheet, "tins.2.wet_mass") == [
        Slip("tins.2.wet_mass", question, {"tins.2.wet_mass": "69.40"})
    ]
    (slip,) = asked(worksheet, "tins.2.wet_mass", language="ru")
    assert slip.question.startswith("Бюкс 12, с влажным грунтом: введено 6940.")
    assert slip.fix == {"tins.2.wet_mass": "69,40"}


@pytest.mark.parametrize(
    ("slipped", "fix"),
    [
        (("21.00", "694.0", "61.00"), {"tins.2.wet_mass": "69.40"}),
        (("21.00", "69.40", "6.100"), {"tins.2.dry_mass": "61.00"}),
        (("210.0", "69.40", "61.00"), {"tins.2.tin_mass": "21.00"}),
    ],
)
def test_of_two_tins_entered_at_once_the_sound_one_is_not_doubted(slipped, fix):
    worksheet = moisture(("20.00", "68.00", "60.00"), slipped)
    cells = [f"tins.{row}.{name}_mass" for row in (1, 2) for name in ("tin", "wet", "dry")]
    assert fixes(worksheet, *cells) == [fix]


@pytest.mark.parametrize("typed", ["4537", "453,7", "4.537", "0.4537"])
def test_the_first_tin_is_judged_by_its_own_row(typed):
    assert fixes(moisture(("20.00", typed)), "tins.1.wet_mass") == [{"tins.1.wet_mass": "45.37"}]


def test_a_slip_that_shows_only_at_the_next_weighing_is_traced_back():
    (slip,) = asked(moisture(("201.5", "45.37")), "tins.1.wet_mass")
    assert (slip.cell, slip.fix) == ("tins.1.wet_mass", {"tins.1.tin_mass": "20.15"})
    assert slip.question.startswith("Tin 11, empty tin: 201.5")


def test_swapped_columns_get_one_question_and_nothing_is_changed():
    worksheet = read_worksheet(moisture(("20", "68", "60"), ("21", "61.0", "69.4")), gost.METHODS)
    before, cells = deepcopy(worksheet), ["tins.2.wet_mass", "tins.2.dry_mass"]
    method, outcome = gost.METHODS["water_content"], gost.calculate(worksheet)
    (slip,) = slips_at(method, worksheet, outcome, cells, "en")
    assert slip.fix == {"tins.2.wet_mass": "69.4", "tins.2.dry_mass": "61.0"}
    assert slip.question.endswith("and 69.4 in “With dry soil”. Are the two swapped?")
    assert worksheet == before


def test_a_value_out_of_range_at_the_head_is_brought_into_it():
    assert fixes(loam(particle_density="271"), "particle_density") == [{"particle_density": "2.71"}]


@pytest.mark.parametrize(
    "tin",
    [
        ("21.00", "26.00", "25.00"),  # a small specimen
        ("21.00", "72.00", "61.00"),  # parallels that disagree
        ("21.00", "19.40"),  # wrong, and neither kind of slip explains it
        ("21.00", "heavy"),
        ("21.00", "-69.40"),
        ("0", "48.40", "40.00"),  # a tared balance
    ],
)
def test_other_troubles_get_no_question(tin):
    worksheet = moisture(("20.00", "68.00", "60.00"), tin)
    assert not asked(worksheet, "tins.2.tin_mass", "tins.2.wet_mass", "tins.2.dry_mass")


def test_cells_that_hold_no_measurement_are_passed_over():
    worksheet = moisture(("20.00", "68.00", "60.00"), ("21.00", "6940", "61.00"))
    worksheet["tables"]["tins"][1]["struck_out"] = "spilt"
    others = ("tins.1.tin", "tins.0.wet_mass", "tins.9.wet_mass", "pots.1.mass", "remarks", "")
    assert not asked(worksheet, "tins.2.wet_mass", *others)


def test_no_sound_worksheet_raises_a_question():
    for title, worksheet in SOUND.items():
        method, outcome = gost.METHODS[worksheet["method"]], gost.calculate(worksheet)
        for cell, _, _ in numbers_in(worksheet):
            assert not slips_at(method, worksheet, outcome, [cell], "en"), title


def test_most_seeded_slips_in_weighings_get_their_own_value_back():
    chance, caught = Random(7), []
    for sound in SOUND.values():
        worksheet = deepcopy(sound)
        masses = [each for each in numbers_in(worksheet) if each[2].unit == GRAM]
        if masses := [each for each in masses if parse_decimal(each[1][each[2].name])]:
            cell, row, field = chance.choice(masses)
            true = field.read(row[field.name])
            row[field.name] = f"{true.scaleb(chance.choice((-2, -1, 1, 2))):f}"
            offered = [fix.get(cell, "0") for fix in fixes(worksheet, cell)]
            caught.append(list(map(Decimal, offered)) == [true])
    assert len(caught) > 50
    assert sum(caught) > 0.75 * len(caught)


def test_a_sound_sheet_is_not_recalculated(recalculations):
    worksheet = read_worksheet(loam(), gost.METHODS)
    assert not asked(worksheet, *(cell for cell, _, _ in numbers_in(worksheet)))
    assert not recalculations


def test_a_sheet_full_of_errors_costs_a_bounded_effort(recalculations):
    worksheet = moisture(*[("20.00", "60.00", "68.00")] * 100)
    found = asked(worksheet, *(f"tins.{row}.dry_mass" for row in range(1, 101)))
    assert 0 < len(found) <= slips.MOST_QUESTIONS
    assert 0 < len(recalculations) <= slips.MOST_RECALCULATIONS


def test_a_long_sheet_is_judged_without_recalculation(recalculations):
    readings = [{"pressure": "50", "minutes": row, "gauge_1": "1.24"} for row in range(200)]
    readings[-1]["gauge_1"] = "125"
    worksheet = {"method": "oedometer", "tables": {"readings": readings}}
    assert fixes(worksheet, "readings.200.gauge_1") == [{"readings.200.gauge_1": "1.25"}]
    assert not recalculations
