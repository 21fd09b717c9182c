from decimal import Decimal
from random import Random

import pytest

import gost
from gost.oedometry.stages import State
from gost.oedometry.swelling import ROUTINE
from lims.demo import strata
from lims.demo import swelling as demo
from tests.gost.soaked import edit, found, programmes, results
from tests.worksheets import case

CLAY = "a clay swollen free and under three loads"


def swollen(*rises):
    """Pressure and rise, mm, of 20 mm specimens that do not settle under their loads."""
    specimens, readings = [], []
    for name, (pressure, rise) in enumerate(rises, 1):
        specimens.append({"specimen": name, "ring_height": 20, "ring_diameter": 80, "zero_1": 5})
        after = str(5 - Decimal(rise))
        readings += [
            {"specimen": name, "pressure": pressure, "minutes": 60, "gauge_1": 5},
            {"minutes": 240, "gauge_1": 5},
            {"soaked": True, "minutes": 1440, "gauge_1": after},
            {"minutes": 2400, "gauge_1": after},
        ]
    return {"method": "swelling", "tables": {"specimens": specimens, "readings": readings}}


@pytest.mark.parametrize(
    ("rise", "grade"),
    [
        ("0.78", "non_swelling"),  # 0.039
        ("0.79", "slightly_swelling"),  # 0.0395, reported as 0.040
        ("1.60", "slightly_swelling"),  # 0.080
        ("1.62", "moderately_swelling"),
        ("2.40", "moderately_swelling"),  # 0.120
        ("2.42", "highly_swelling"),
    ],
)
def test_the_grade_follows_the_reported_free_swell(rise, grade):
    assert results(swollen((0, rise)))["swelling_grade"] == grade


@pytest.mark.parametrize(
    ("rises", "pressure", "basis"),
    [
        ([(100, "-0.2"), (0, "0.6")], "75", "interpolated"),  # 100 × 0.6 / 0.8
        ([(0, "1"), (100, "0")], "100", "interpolated"),
        ([(50, "0.4"), (100, "0.2")], "150", "extrapolated"),  # just 1.5 × 100
        ([(50, "0.4"), (100, "0.21")], None, "not_reached"),  # 155
        ([(50, "0.4"), (100, "0.4")], None, "not_reached"),
        ([(50, "0.4")], None, "not_reached"),
        ([(50, "-0.1"), (100, "-0.2")], None, "below_range"),
        ([(0, "0"), (100, "-0.2")], None, "no_swelling"),
    ],
)
def test_the_swelling_pressure_says_how_it_was_had(rises, pressure, basis):
    worksheet = swollen(*rises)
    given = results(worksheet)
    assert (given["swelling_pressure"], given["swelling_pressure_basis"]) == (pressure, basis)
    is_plain = basis in {"interpolated", "no_swelling"}
    codes = found(worksheet).keys() - {"not_calibrated"}
    assert codes == (set() if is_plain else {f"swelling_pressure_{basis}"})


def test_an_extrapolation_is_dashed():
    (figure,) = gost.calculate(swollen((50, "0.4"), (100, "0.2")))["figures"]
    assert [line["x"] for line in figure["lines"] if line["style"] == "limit"] == [[100, 150]]


def test_specimens_at_one_pressure_are_averaged():
    assert results(swollen((0, "1.0"), (0, "1.2")))["free_swell"] == "0.055"


@pytest.mark.parametrize(("rise", "noted"), [("0.40", False), ("0.42", True)])
def test_a_swell_that_grows_with_pressure_is_noted(rise, noted):
    assert ("swell_grows_with_pressure" in found(swollen((0, "0.4"), (50, rise)))) is noted


@pytest.mark.parametrize(("rise", "free_swell"), [("-0.20", "-0.010"), ("-0.21", None)])
def test_gauges_read_backwards_do_not_make_a_soil_non_swelling(rise, free_swell):
    assert results(swollen((0, rise)))["free_swell"] == free_swell


@pytest.mark.parametrize(
    ("row", "cells"), [(10, {"gauge_1": "x"}), (8, {"gauge_1": ""}), (8, {"pressure": "x"})]
)
def test_a_void_loaded_specimen_voids_the_pressure_and_not_the_free_swell(row, cells):
    given = results(edit(case(CLAY), "readings", row, **cells))
    assert (given["free_swell"], given["swelling_pressure"]) == ("0.100", None)


def test_a_specimen_yet_to_be_soaked_is_incomplete():
    worksheet = case(CLAY)
    del worksheet["tables"]["readings"][-2:]
    assert found(worksheet) == {"incomplete": 4}
    assert results(worksheet)["swelling_pressure_basis"] is None


def test_loading_after_the_swell_leaves_it_alone():
    worksheet = swollen((0, "1.0"))
    worksheet["tables"]["readings"].append({"pressure": 50, "minutes": 60, "gauge_1": "4.5"})
    assert results(worksheet)["free_swell"] == "0.050"
    assert found(worksheet)["stages_after_swelling"] == 5


def test_a_pressure_off_the_plan_is_noted():
    assert found(edit(case(CLAY), "specimens", 2, planned_pressure="50")) == {}
    assert found(edit(case(CLAY), "specimens", 2, planned_pressure="5")) == {"pressure_off_plan": 5}


@pytest.mark.parametrize(
    ("cells", "fields", "noted"),
    [
        ({"gauge_1": "2.99"}, {}, False),
        ({"gauge_1": "2.98"}, {}, True),
        ({"minutes": "2399"}, {}, True),  # a minute short of 16 h
        ({"minutes": "2160"}, {"swelling_hours": "12"}, False),
        ({"gauge_1": "2.98"}, {"stable_change": "0.02"}, False),
    ],
)
def test_swelling_is_stable_by_the_worksheets_criterion(cells, fields, noted):
    assert ("not_stabilised" in found(edit(case(CLAY, **fields), "readings", 2, **cells))) is noted


@pytest.mark.parametrize("dried", ["100", "296", "309"])
def test_an_impossible_dry_mass_voids_the_water_content(dried):
    worksheet = edit(case(CLAY), "specimens", 1, dry_filled_mass=dried)
    assert found(worksheet) == {"impossible_reading": 1}
    assert results(worksheet)["swollen_water_content"] is None


def test_the_programme_loads_each_specimen_and_then_soaks_it():
    worksheet = edit(case(CLAY, pressure_step="50"), "specimens", 3, planned_pressure="120")
    worksheet["tables"]["readings"] = []
    free, second, third, _ = programmes(ROUTINE, worksheet)
    assert free == [State(0, soaked=True)]
    assert second == [State(25), State(25, soaked=True)]
    assert third == [State(50), State(100), State(120), State(120, soaked=True)]


def test_the_programme_ends_at_the_pressure_of_soaking():
    assert programmes(ROUTINE, swollen((0, "1"), (10, "1")))[1][-1] == State(10, soaked=True)


def test_the_demo_gives_back_its_soil():
    worksheet = demo.swelling(strata.CLAY, Random(1))
    assert found(worksheet).keys() == {"not_calibrated"}
    assert results(worksheet)["free_swell"] == "0.095"
    # Chords lie above a convex curve.
    assert 170 < int(results(worksheet)["swelling_pressure"]) < 180


@pytest.mark.parametrize(("pressure", "is_noted"), [("0", False), ("0.4", True), ("2", False)])
def test_pressures_that_look_like_megapascals_are_noted(pressure, is_noted):
    tables = {
        "specimens": [{"ring_height": 25, "ring_diameter": 87, "zero_1": 0}],
        "readings": [{"pressure": pressure, "minutes": 60, "gauge_1": "0.1"}],
    }
    assert ("pressures_slight" in found({"method": "swelling", "tables": tables})) == is_noted
