"""Shear, triaxial and uniaxial tests. The worked examples are in `cases/strength.json`."""

import pytest

import gost
from tests.worksheets import case

SLOW = "slow shear from forces: a peak, a curve still rising at the limit, and a rise past it"
QUICK = "quick shear of a soaked soft clay"
THAWING = "shear of a thawing loam"
GIVEN = "a drained triaxial test from its failure stresses"
DRAINED = "a drained triaxial test from forces, with its moduli"
UNDRAINED = "a consolidated-undrained test with back pressure"
CLAY = "uniaxial compression of a clay"


def changed(title, table="specimens", row=1, fields=None, **cells):
    worksheet = case(title, **fields or {})
    rows = worksheet["tables"][table]
    rows[row - 1] = {name: v for name, v in (rows[row - 1] | cells).items() if v is not None}
    return gost.calculate(worksheet, "en")


def sheared(*readings, **fields):
    """The first specimen has these displacements and stresses, and a limit of 7 mm."""
    worksheet = case(QUICK, **fields)
    worksheet["tables"]["specimens"][0] = {"specimen": 1, "normal_stress": 50, "diameter": 70}
    worksheet["tables"]["readings"] = [
        {"specimen": 1, "displacement": travel, "shear_stress": stress}
        for travel, stress in readings
    ]
    return gost.calculate(worksheet, "en")


def codes(outcome):
    return [each["code"] for each in outcome["findings"]]


def places(outcome):
    return [(each["code"], each["row"], each["field"]) for each in outcome["findings"]]


def first(outcome, table="specimens"):
    return outcome["tables"][table][0]


def figure(outcome, name):
    return next(each for each in outcome["figures"] if each["name"] == name)


@pytest.mark.parametrize(
    ("readings", "strength", "criterion", "found"),
    [
        ([(3, 20), (7, 30), (8, 40)], "30.0", "limit", []),
        ([(3, 25), (6.99, 20), (7, 20), (7.01, 40)], "25.0", "peak", []),
        ([(3, 20), (6, 26), (8, 30)], "28.0", "limit", []),
        ([(3, 20), (6.99, 30)], "30.0", "last", ["failure_not_reached"]),
        ([(3, 30), (3.1, 29.4)], "30.0", "last", ["failure_not_reached"]),
        ([(3, 30), (3.1, 29.3)], "30.0", "peak", []),
        ([(3, 30), (3.16, 30)], "30.0", "peak", []),
        ([(-0.01, -0.4), (2, 20), (2, 30), (1.8, 28), (8, 20)], "30.0", "peak", []),
        ([(2, 30), (1.79, 28), (8, 20)], "30.0", "peak", ["travel_runs_back"]),
        ([(0, 0.2), (20, 25), (40, 30)], None, None, ["incomplete"]),
        ([(3, 30), (70, 20)], None, None, ["impossible_reading"]),
        ([(3, 30), (4, "3o"), (8, 20)], None, None, ["impossible_reading"]),
        ([(3, 30), (4, ""), (8, 20)], None, None, ["incomplete"]),
    ],
)
def test_the_strength_is_the_greatest_stress_within_the_limit(readings, strength, criterion, found):
    outcome = sheared(*readings)
    assert (first(outcome)["strength"], first(outcome)["criterion"]) == (strength, criterion)
    assert codes(outcome) == found
    assert (outcome["results"]["cohesion"] is None) == (strength is None)


@pytest.mark.parametrize(
    ("pick", "strength", "found"),
    [
        ("2", "25.0", []),
        ("7", "22.0", []),
        ("7.5", "21.0", ["pick_past_limit"]),
        ("8.01", None, ["impossible_reading"]),
        ("0", None, ["impossible_reading"]),
    ],
)
def test_a_pick_moves_the_failure(pick, strength, found):
    outcome = sheared((1, 20), (3, 30), (8, 20), failure_at_1=pick)
    assert (first(outcome)["strength"], codes(outcome)) == (strength, found)


@pytest.mark.parametrize("title", [SLOW, DRAINED, UNDRAINED, CLAY])
def test_a_handle_dropped_at_a_stop_stays_there(title):
    drawn = [each for each in gost.calculate(case(title))["figures"] if each.get("handles")]
    assert drawn
    for name, index, handle in (
        (each["name"], *own) for each in drawn for own in enumerate(each["handles"])
    ):
        x, entered = handle["stops"][0 if handle["field"] == "range_from" else -1]
        moved = gost.calculate(case(title, **{handle["field"]: entered}))
        assert figure(moved, name)["handles"][index]["x"] == pytest.approx(x, rel=0.001)


def test_an_entered_strength_counts_before_readings_and_picks_and_says_so():
    outcome = changed(SLOW, fields={"failure_at_1": "2"}, shear_strength="70")
    assert first(outcome)["strength"] == "69.0"
    assert codes(outcome) == ["entered_value_counts", "pick_unused"]


def test_readings_of_no_specimen_void_the_line():
    outcome = changed(SLOW, "readings", 5, specimen="9")
    assert places(outcome) == [("impossible_reading", 5, "specimen")]
    assert outcome["results"]["cohesion"] is None


def test_a_struck_out_reading_or_specimen_does_not_count():
    assert first(changed(SLOW, "readings", 3, struck_out="jolted"))["strength"] == "58.9"
    outcome = changed(QUICK, row=3, struck_out="torn")
    assert (outcome["results"]["tan_friction"], codes(outcome)) == ("0.080", ["too_few_stresses"])


@pytest.mark.parametrize(
    ("cells", "tangent", "found"),
    [
        ({"shear_strength": "39"}, "0.000", []),
        ({"shear_strength": "39.1"}, None, ["strength_falls"]),
        ({"normal_stress": "100"}, "0.140", ["too_few_stresses"]),
        ({"normal_stress": "0.05"}, None, ["impossible_reading"]),
        ({"friction": "30"}, None, ["impossible_reading"]),
        ({"friction": "29.9"}, "0.264", ["cohesion_negative"]),  # 9255 / 35000 = 0.2644
    ],
)
def test_the_line_needs_strengths_that_rise_over_three_pressures(cells, tangent, found):
    outcome = changed(QUICK, **cells)
    assert (outcome["results"]["tan_friction"], codes(outcome)) == (tangent, found)


def shear_of(*pairs):
    rows = [{"normal_stress": normal, "shear_strength": shear} for normal, shear in pairs]
    outcome = gost.calculate({"method": "direct_shear", "tables": {"specimens": rows}})
    return outcome["results"]["tan_friction"], outcome["results"]["cohesion"], codes(outcome)


@pytest.mark.parametrize("stresses", [(100, 50, 200), (200, 50, 100), (100, 200, 400)])
def test_a_mean_stress_that_repeats_in_decimals_does_not_tilt_the_line(stresses):
    assert shear_of(*((each, "34.6") for each in stresses)) == ("0.000", "35", [])
    assert shear_of(*((each, each * 7 / 10) for each in stresses)) == ("0.700", "0", [])


def test_each_stress_may_have_its_parallels():
    pairs = [(normal, normal * 4 / 10 + c) for normal in (100, 200, 300) for c in (18, 19, 21, 22)]
    assert shear_of(*pairs) == ("0.400", "20", [])


def test_strengths_typed_in_megapascals_give_no_line():
    found = shear_of((100, "0.064"), (200, "0.106"), (300, "0.146"))
    assert found == (None, None, ["impossible_reading"] * 3)
    assert codes(sheared((3, "0.03"), (8, "0.02"))) == ["impossible_reading"]
    assert codes(sheared((3, "0.03"), (8, "0.02"), failure_at_1="3")) == ["impossible_reading"]
    assert "impossible_reading" not in codes(sheared((3, "1"), (8, "0.5")))
    triaxial = changed(GIVEN, cell_pressure="0.1", failure_stress="0.541")
    assert (codes(triaxial), triaxial["results"]["cohesion"]) == (["impossible_reading"], None)


def test_one_pressure_gives_no_line():
    worksheet = case(GIVEN)
    for row in worksheet["tables"]["specimens"]:
        row["cell_pressure"] = "100"
    assert codes(gost.calculate(worksheet)) == ["incomplete"]


@pytest.mark.parametrize(
    ("fields", "temperature", "found"),
    [
        ({"storage_days": "10"}, "-3.2", []),
        ({"storage_days": "11"}, "-3.2", ["stored_too_long"]),
        ({"rest_hours": "11.9"}, "-3.2", ["rest_too_short"]),
        ({}, "-3.3", ["temperature_drifted"]),
    ],
)
def test_thawing_soil_keeps_the_rules_of_frozen_soil(fields, temperature, found):
    assert codes(changed(THAWING, fields=fields, temperature_1=temperature)) == found


def test_a_negative_triaxial_intercept_is_refitted_through_the_origin():
    outcome = changed(GIVEN, failure_stress="200")
    # N = 691400 / 210000 = 3.2924
    assert (outcome["results"]["tan_friction"], outcome["results"]["cohesion"]) == ("0.632", "0")


@pytest.mark.parametrize(
    ("title", "table", "row", "cells", "code"),
    [
        (GIVEN, "specimens", 1, {"failure_stress": "100"}, "impossible_reading"),
        (UNDRAINED, "specimens", 2, {"failure_pore_pressure": "400.1"}, "impossible_reading"),
        (UNDRAINED, "specimens", 2, {"failure_pore_pressure": None}, "incomplete"),
        (UNDRAINED, "specimens", 1, {"back_pressure": "301"}, "impossible_reading"),
        (DRAINED, "specimens", 1, {"consolidation_volume_change": None}, "incomplete"),
        (DRAINED, "specimens", 1, {"consolidation_settlement": "82"}, "impossible_reading"),
        (DRAINED, "readings", 4, {"volume_change": "1960"}, "impossible_reading"),
        (DRAINED, "readings", 4, {"volume_change": None}, "incomplete"),
        (DRAINED, "readings", 5, {"axial_deformation": "100"}, "impossible_reading"),
        (CLAY, "specimens", 2, {"failure_deformation": None}, "incomplete"),
        (CLAY, "specimens", 2, {"failure_deformation": "76"}, "impossible_reading"),
    ],
)
def test_a_bad_reading_is_found_at_its_cell_and_voids_the_strength(title, table, row, cells, code):
    outcome = changed(title, table, row, **cells)
    assert places(outcome) == [(code, row, *cells)]
    assert not outcome["results"].get("cohesion")
    assert not outcome["results"].get("uniaxial_strength")


def test_a_drained_specimen_keeps_its_back_pressure():
    row = first(
        changed(GIVEN, cell_pressure=300, back_pressure=200, failure_stress=741), "failures"
    )
    assert (row["minor_stress"], row["major_stress"]) == ("100.0", "541.0")


def test_an_undrained_specimen_keeps_its_volume():
    outcome = gost.calculate(case(DRAINED, scheme="uu"))
    assert first(outcome, "failures")["deviator"] == "252.0"  # 520 × 0.95 / 1.95997
    assert outcome["results"]["poisson_ratio"] is None
    assert list(outcome["properties"]) == ["undrained_strength"]


@pytest.mark.parametrize(
    ("fields", "modulus", "found"),
    [
        ({"range_from": "50", "range_to": "110"}, "0.7", []),  # 60 / (0.1 − 0.01)
        ({"range_to": "120"}, "0.8", []),
        ({"range_to": "120.1"}, None, ["impossible_reading"]),
        ({"range_from": "60"}, None, ["impossible_reading"]),
        ({"modulus_specimen": "01"}, "2.4", []),
        ({"modulus_specimen": "2"}, None, ["impossible_reading"]),
    ],
)
def test_the_range_of_the_modulus_is_chosen(fields, modulus, found):
    outcome = gost.calculate(case(UNDRAINED, **fields))
    assert (outcome["results"]["modulus"], codes(outcome)) == (modulus, found)


@pytest.mark.parametrize(
    ("volume", "ratio", "found"), [("0.02", "0.49", []), ("0", "0.50", ["no_bulk_modulus"])]
)
def test_a_bulk_modulus_needs_a_specimen_that_shrinks(volume, ratio, found):
    outcome = changed(DRAINED, "readings", 2, volume_change=volume)
    assert (outcome["results"]["poisson_ratio"], codes(outcome)) == (ratio, found)
    assert (outcome["results"]["bulk_modulus"] is None) == bool(found)


def test_a_range_with_no_compression_gives_no_modulus():
    outcome = changed(DRAINED, "readings", 2, axial_deformation="0")
    assert (outcome["results"]["modulus"], codes(outcome)) == (None, ["no_modulus"])


def test_mohrs_circles_run_between_the_effective_stresses_and_touch_the_line():
    *circles, line = figure(gost.calculate(case(UNDRAINED)), "mohr_circles")["lines"]
    assert [(each["x"][0], each["x"][-1]) for each in circles] == [
        (55, 175),
        (110, 310),
        (165, 445),
    ]
    slope = (line["y"][1] - line["y"][0]) / line["x"][1]
    for circle in circles:
        gaps = [line["y"][0] + slope * x - y for x, y in zip(circle["x"], circle["y"], strict=True)]
        assert min(gaps) == pytest.approx(0, abs=0.1)


@pytest.mark.parametrize(
    ("deformation", "found"), [("11.4", []), ("11.41", ["failure_past_limit"])]
)
def test_a_uniaxial_failure_comes_by_fifteen_per_cent(deformation, found):
    assert codes(changed(CLAY, row=2, failure_deformation=deformation)) == found


def test_time_that_runs_back_is_noted():
    worksheet = case(CLAY)
    for row, elapsed in zip(worksheet["tables"]["readings"], (1, 2, 2, 1.9), strict=True):
        row["elapsed"] = elapsed
    assert places(gost.calculate(worksheet)) == [("time_runs_back", 4, "elapsed")]
