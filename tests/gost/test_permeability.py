import pytest

import gost
from tests.gost.soaked import edit, found, results
from tests.worksheets import case

SAND, LOAM = "a coarse sand at three gradients", "a loam at falling head"


def test_one_measurement_is_noted():
    assert found(case("one outflow at constant head")) == {"one_measurement": None}


@pytest.mark.parametrize(("seconds", "codes"), [("54", {}), ("54.1", {"measurements_scattered"})])
def test_values_may_differ_twofold(seconds, codes):
    # t J is 27 in the second row.
    assert set(found(edit(case(SAND), "outflows", 3, seconds=seconds))) == set(codes)


def test_a_struck_out_measurement_is_shown_and_leaves_the_mean():
    outcome = gost.calculate(edit(case(SAND), "outflows", 3, seconds="300", struck_out="air"))
    assert outcome["results"]["permeability"] == "130"  # (123.4 + 128.0) / 2
    assert outcome["tables"]["outflows"][2]["permeability"] == "12"


@pytest.mark.parametrize(
    ("title", "table", "cells", "code"),
    [
        (SAND, "outflows", {"volume": "0"}, "no_flow"),
        (SAND, "outflows", {"gradient": "0"}, "impossible_reading"),
        (SAND, "outflows", {"temperature": ""}, "incomplete"),
        (LOAM, "falls", {"end_head": "100"}, "no_flow"),
        (LOAM, "falls", {"end_head": "100.1"}, "impossible_reading"),
    ],
)
def test_a_bad_measurement_voids_the_mean_and_spares_the_others(title, table, cells, code):
    worksheet = edit(case(title), table, 2, **cells)
    outcome = gost.calculate(worksheet)
    assert (found(worksheet), outcome["results"]["permeability"]) == ({code: 2}, None)
    assert outcome["tables"][table][0]["permeability"]


def test_readings_of_the_other_scheme_are_not_passed_over():
    worksheet = case(SAND)
    worksheet["tables"] |= case(LOAM)["tables"]
    assert found(worksheet) == {"impossible_reading": None}
    assert results(worksheet)["permeability"] is None


def test_a_falling_head_needs_its_standpipe():
    assert found(case(LOAM, standpipe_area=None)) == {"incomplete": None}


def test_water_other_than_drinking_needs_the_brief():
    assert found(case(SAND, water="distilled")) == {"wrong_water": None}
    assert found(case(SAND, water="distilled", water_by_brief="true")) == {}


def test_the_line_has_the_slope_of_the_result():
    line = gost.calculate(case(SAND))["figures"][0]["lines"][0]
    assert (line["x"], line["y"]) == ([0, 1], [0, pytest.approx(122.2, abs=0.05)])


@pytest.mark.parametrize(
    ("volume", "grade"),
    [
        ("0.00504", "impermeable"),
        ("0.00505", "slightly_permeable"),
        ("0.3", "slightly_permeable"),
        ("0.31", "permeable"),
        ("3", "permeable"),
        ("3.1", "highly_permeable"),
        ("30", "highly_permeable"),
        ("31", "very_highly_permeable"),
    ],
)
def test_the_grade_goes_by_the_reported_value(volume, grade):
    # t A J = 864 at 10 °C, so K10 equals the volume.
    tables = {"outflows": [{"volume": volume, "seconds": 36, "gradient": 1, "temperature": 10}]}
    worksheet = {"method": "permeability", "fields": {"area": 24}, "tables": tables}
    assert results(worksheet)["permeability_grade"] == grade
