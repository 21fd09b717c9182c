"""The rules common to all methods."""

import json
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import gost
from apps.journals.charts import Chart
from gost import circumstances
from gost.declaration import Precision
from gost.findings import Level
from tests.worksheets import CASES, loam, moisture

NO_NUMBERS = (Precision.WORDS, Precision.YES_NO)
CHECKS = [check for method in gost.METHODS.values() for check in method.checks]
CHECKS += circumstances.ALL_CHECKS


@pytest.mark.parametrize("typed", ["1,2,3", "NaN", "1e999", "-5", "70.00"])
def test_an_impossible_reading_is_found_at_its_cell_and_voids_the_result(typed):
    outcome = gost.calculate(moisture(("20", "68", "60"), ("20", "68", typed)), "en")
    (finding,) = outcome["findings"]
    assert finding["code"] == "impossible_reading"
    assert (finding["table"], finding["row"], finding["field"]) == ("tins", 2, "dry_mass")
    assert finding["message"].startswith("Tin 12, with dry soil. ")
    assert typed in finding["message"]
    assert outcome["results"]["water_content"] is None
    assert [row["water_content"] for row in outcome["tables"]["tins"]] == ["20.0", None]


def test_a_struck_out_tin_stays_visible_and_leaves_the_mean():
    worksheet = moisture(("20", "68", "60"), ("21", "69.4", "61"), ("20", "72", "60"))
    worksheet["tables"]["tins"][2]["struck_out"] = "spilt"
    outcome = gost.calculate(worksheet)
    assert outcome["results"]["water_content"] == "20.5"
    assert outcome["tables"]["tins"][2]["water_content"] == "30.0"
    assert outcome["findings"] == []


@pytest.mark.parametrize("reason", [False, 0, "Нет"])
def test_a_no_does_not_strike_a_row_out(reason):
    worksheet = moisture(("20", "68", "60"), ("21", "69.4", "61"))
    worksheet["tables"]["tins"][1]["struck_out"] = reason
    outcome = gost.calculate(worksheet)
    assert outcome["results"]["water_content"] == "20.5"
    assert [(each["level"], each["field"]) for each in outcome["findings"]] == [
        ("error", "struck_out")
    ]


def test_the_smaller_of_two_dry_weighings_counts():
    outcome = gost.calculate(moisture(("20", "68", "60.5", "60")))
    assert outcome["results"]["water_content"] == "20.0"
    assert "mass_not_constant" in {each["code"] for each in outcome["findings"]}


def test_a_half_filled_worksheet_gives_what_it_can():
    worksheet = loam()
    del worksheet["tables"]["tins"]
    outcome = gost.calculate(worksheet)
    assert outcome["tables"]["points"][0]["density"] == "1.85"  # (3718 − 1864) / 1000.6
    assert outcome["results"]["max_dry_density"] is None
    assert {each["code"] for each in outcome["findings"] if each["level"] == "error"} == {
        "incomplete"
    }


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        ([], "must be an object"),
        ({}, "no method is named"),
        ({"method": "proctor"}, "unknown method 'proctor'"),
        ({"method": "compaction", "fields": {"mold_mass": 1}}, "unknown name 'mold_mass'"),
        ({"method": "compaction", "tables": {"tins": [{}, {"wet": 1}]}}, "table tins, row 2"),
        ({"method": "compaction", "tables": {"points": [{}] * 31}}, "the limit is 30"),
        ({"method": "compaction", "fields": {"mould_mass": [1]}}, "must be a text"),
    ],
)
def test_what_is_no_worksheet_is_refused_with_the_cause(data, cause):
    with pytest.raises(gost.NotAWorksheetError, match=cause):
        gost.calculate(data)


@pytest.mark.parametrize("method", gost.METHODS.values(), ids=lambda method: method.name)
@settings(max_examples=50)
@given(data=st.data())
def test_no_typing_makes_a_calculation_fail(method, data):
    known = [each["worksheet"] for each in CASES if each["worksheet"]["method"] == method.name]
    worksheet = json.loads(json.dumps(data.draw(st.sampled_from(known))))
    places = [(worksheet.setdefault("fields", {}), method.fields)]
    for table in method.tables:
        rows = worksheet.setdefault("tables", {}).setdefault(table.name, [])
        if data.draw(st.integers(0, 3)) == 3 and len(rows) < table.max_rows:
            rows.append(dict(rows[-1]) if rows else {})
        if data.draw(st.integers(0, 5)) == 5:
            del rows[data.draw(st.integers(0, 2)) :]
        places += [(row, table.fields) for row in rows]
    for _ in range(data.draw(st.integers(1, 8))):
        cells, fields = places[data.draw(st.just(0) | st.integers(0, len(places) - 1))]
        field = fields[data.draw(st.sampled_from(sorted(fields)))]
        bounds = [str(getattr(field, each, 1)) for each in ("least", "most")]
        odd = ["", "0", "1", "0.000000001", "true", *bounds, *field.options, *cells.values()]
        cells[field.name] = data.draw(
            st.sampled_from(odd) | st.text(max_size=5) | st.floats(-10, 9000)
        )
    russian, english = (gost.calculate(worksheet, language) for language in ("ru", "en"))
    json.dumps(russian, allow_nan=False)
    assert all(russian[part] == english[part] for part in ("results", "tables", "properties"))
    for name, value in russian["results"].items():
        if value is not None and method.outputs[name].precision not in NO_NUMBERS:
            assert re.fullmatch(r"-?\d+(\.\d+)?", value)
    has_error = any(each["level"] == "error" for each in russian["findings"])
    assert has_error or any(value is not None for value in russian["results"].values())
    for figure in russian["figures"]:
        assert Chart(figure, "ru").svg.startswith("<svg")


@pytest.mark.parametrize("name", gost.METHODS)
def test_a_blank_worksheet_has_errors_and_no_result(name):
    outcome = gost.calculate({"method": name})
    assert "error" in {each["level"] for each in outcome["findings"]}
    assert not any(outcome["results"].values())


def test_both_languages_of_a_message_have_the_same_gaps():
    for check in CHECKS:
        english, russian = (
            set(re.findall(r"{\w+}", text)) for text in vars(check.message).values()
        )
        assert english == russian, check.code


def test_a_deviation_says_what_was_found_and_then_what_to_do():
    for check in (each for each in CHECKS if each.level is Level.DEVIATION):
        assert [text.count(". ") for text in vars(check.message).values()] == [1, 1], check.code
    (finding,) = gost.calculate(moisture(("20", "68", "60")), "en")["findings"]
    assert finding["message"] == f"{finding['statement']} Add a tin."
