from uuid import uuid4

import pytest

from apps.journals import services as signing
from apps.testruns import outfit
from apps.testruns.circumstances import circumstances_of
from apps.testruns.records import Records
from gost.circumstances import findings_on


def in_the_oven(lab, *numbers, method="water_content", table="tins", **more):
    rows = [{"tin": each, "tin_mass": "20.00", "wet_mass": "68.00", **more} for each in numbers]
    return lab.filled({"method": method, "tables": {table: rows}}, lab.new_sample())


@pytest.fixture
def api(lab):
    api = lab.api(lab.technician)
    api.credentials(HTTP_ACCEPT_LANGUAGE="en")
    return api


@pytest.fixture
def weigh(api):
    def send(tin, mass, **more):
        body = {"tin": tin, "mass": mass, "request_key": str(uuid4())} | more
        return api.post("/api/v1/weighings/", body).json()

    return send


def codes(verdict):
    return [each["code"] for each in verdict["remarks"]]


def test_a_tin_goes_through_its_weighings_and_is_then_free(lab, weigh):
    run = lab.filled({"method": "water_content", "tables": {"tins": [{"tin": "Ё-7"}]}})
    verdicts = [weigh("е-7", mass) for mass in ("20,00", "68.00", "60.00", "59.99")]
    fields = ["tin_mass", "wet_mass", "dry_mass", "dry_mass_check"]
    assert [each["cell"] for each in verdicts] == [f"tins.1.{field}" for field in fields]
    assert (verdicts[2]["water_content"], verdicts[2]["sample"]) == ("20.0", str(run.sample))
    assert weigh("Ё-7", "59.99")["code"] == "tin_free"


def test_tins_of_several_kinds_of_test_are_found(lab, weigh, api):
    plastic = in_the_oven(lab, "1", method="plasticity", table="plastic_tins")
    compaction = in_the_oven(lab, "2", method="compaction", point="1")
    listed = api.get("/api/v1/tins/").json()["results"]
    assert [(each["tin"], each["run"]) for each in listed] == [
        ("1", plastic.pk),
        ("2", compaction.pk),
    ]
    weigh("2", "61")
    weigh("1", "62")
    assert lab.cell(compaction, "tins.1.dry_mass") == "61"
    assert lab.cell(plastic, "plastic_tins.1.dry_mass") == "62"


def test_disagreeing_parallels_are_told_at_once(lab, weigh):
    in_the_oven(lab, "1", "2")
    assert codes(weigh("1", "60.00")) == []  # 20.0 %
    assert codes(weigh("2", "59.00")) == ["parallels_disagree"]  # 23.1 %, and 2.0 is allowed


def test_a_compaction_tin_is_told_only_of_its_own_point(lab, weigh):
    rows = [
        {"point": point, "tin": tin, "tin_mass": "20", "wet_mass": "68"}
        for point, tin in ("1a", "1b", "2c")
    ]
    points = [{"point": "1", "filled_mass": "3700"}, {"point": "2", "filled_mass": "3800"}]
    lab.filled({"method": "compaction", "tables": {"points": points, "tins": rows}})
    weigh("a", "60")
    assert codes(weigh("b", "58")) == ["tins_disagree"]
    assert codes(weigh("c", "60")) == []


def test_a_tin_stays_busy_until_its_mass_is_constant_and_the_lightest_counts(lab, weigh):
    run = in_the_oven(lab, "1")
    weigh("1", "60.50")
    assert codes(weigh("1", "60.00")) == ["mass_not_constant"]
    assert codes(weigh("1", "60.10")) == ["mass_not_constant"]  # it took up moisture
    last = weigh("1", "60.02")
    assert (codes(last), last["water_content"]) == ([], "20.0")
    assert {lab.cell(run, f"tins.1.{name}") for name in ("dry_mass", "dry_mass_check")} == {
        "60.00",
        "60.02",
    }
    assert weigh("1", "60.02")["code"] == "tin_free"


def test_a_tin_used_again_belongs_to_its_new_test(lab, weigh):
    in_the_oven(lab, "1", dry_mass="60")
    later = in_the_oven(lab, "1")
    assert [weigh("1", "61")["run"] for _ in range(2)] == [later.pk] * 2
    assert weigh("1", "61")["code"] == "tin_free"


def test_a_tin_busy_in_two_tests_is_not_guessed_at(lab, weigh):
    first, second = in_the_oven(lab, "1"), in_the_oven(lab, "1")
    refusal = weigh("1", "60")
    assert [each["run"] for each in refusal["choices"]] == [first.pk, second.pk]
    assert weigh("1", "60", run=second.pk, cell="tins.1.dry_mass")["run"] == second.pk
    assert lab.cell(first, "tins.1.dry_mass") == ""


def test_a_mass_goes_nowhere_but_where_it_was_shown_to_go(lab, weigh):
    run = in_the_oven(lab, "1")
    lab.enter(run, "tins.1.dry_mass", "60", by=lab.colleague)
    assert weigh("1", "60.01", run=run.pk, cell="tins.1.dry_mass")["code"] == "tin_moved_on"
    assert lab.cell(run, "tins.1.dry_mass_check") == ""


def test_a_weighing_sent_twice_is_stored_once(lab, weigh):
    run, key = in_the_oven(lab, "1"), str(uuid4())
    assert weigh("1", "60", request_key=key) == weigh("1", "60", request_key=key)
    assert lab.cell(run, "tins.1.dry_mass_check") == ""


def test_undo_is_a_correction_and_only_of_ones_own_weighing(lab, weigh, api):
    run, key = in_the_oven(lab, "1"), str(uuid4())
    weigh("1", "61", request_key=key)
    assert lab.api(lab.colleague).post(f"/api/v1/weighings/{key}/undo/").status_code == 409
    assert api.post(f"/api/v1/weighings/{key}/undo/").status_code == 200
    assert weigh("1", "60")["cell"] == "tins.1.dry_mass"
    assert api.post(f"/api/v1/weighings/{key}/undo/").json()["code"] == "conflict"
    history = run.readings.filter(field="dry_mass").order_by("pk")
    assert [(each.value, each.reason) for each in history] == [
        ("61", ""),
        ("", "Undone at the weighing station"),
        ("60", "Weighed again"),
    ]


@pytest.mark.parametrize("mass", ["US,+00060.00  g", "S D 60.00 g", "60,,0", "-60", "6\0"])
def test_what_is_no_settled_mass_is_refused(lab, weigh, mass):
    run = in_the_oven(lab, "1")
    assert weigh("1", mass)["status"] == 409
    assert lab.cell(run, "tins.1.dry_mass") == ""


def test_a_weighing_for_a_test_signed_meanwhile_is_kept_aside(lab, weigh):
    run = in_the_oven(lab, "1", "2", dry_mass="60")
    signing.sign(run, lab.signer(lab.technician))
    assert weigh("1", "59.99", run=run.pk, cell="tins.1.dry_mass_check")["code"] == "held"
    assert run.held_readings.get().value == "59.99"


def test_a_balances_reading_names_it_and_keeps_its_line(lab, weigh):
    run, balance = in_the_oven(lab, "1"), lab.balance()
    assert weigh("1", "60.00", instrument=balance.pk)["code"] == "not_weighed"  # no unit
    weigh("1", "ST,+00060.00  g", instrument=balance.pk)
    reading = run.readings.get(field="dry_mass")
    assert (reading.value, reading.line) == ("60.00", "ST,+00060.00  g")
    assert (reading.source, reading.instrument) == ("balance", balance)
    assert outfit.outfit_of(lab.reread(run)).instruments == {"tin_balance": balance}


def test_a_balance_other_than_the_one_named_is_a_deviation(lab, weigh):
    run, named, other = in_the_oven(lab, "1"), lab.balance(), lab.balance()
    outfit.choose(run, outfit.Outfit({"tin_balance": named}), by=lab.technician)
    weigh("1", "S S 60.00 g", instrument=other.pk)
    run = lab.reread(run)
    found = findings_on(circumstances_of(Records(run)), run.declared, "en")
    (deviation,) = (each for each in found if each["level"] == "deviation")
    assert deviation["code"] == "another_instrument_used"
    assert str(other) in deviation["message"]
