import re
from datetime import timedelta

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from apps.testruns import ordering, recording
from apps.testruns import services as runs
from apps.testruns.addresses import Address
from apps.testruns.records import Records
from apps.testruns.second_look import second_look
from tests.laboratory import day
from tests.worksheets import loam, moisture

OTHER_TINS = ("22.00", "70.00", "62.00"), ("23.00", "71.40", "63.00")


def notices(lab, run):
    run = lab.reread(run)
    return second_look(Records(run), lab.head)


def seen(lab, run):
    return {each.cause: set(map(str, each.cells)) for each in notices(lab, run)}


def entered(lab, method, cells, hours_ago=None):
    run = ordering.order(lab.new_sample(), method, by=lab.technician)
    at = hours_ago and timezone.now() - timedelta(hours=hours_ago)
    entries = [recording.Entry(Address.parse(each), cells[each], observed_at=at) for each in cells]
    return recording.record(run, entries, by=lab.technician).run


def test_a_sheet_typed_days_after_its_end_is_shown_and_yesterdays_is_not(lab):
    late, timely = (
        lab.filled(moisture() | {"fields": {"finished_on": str(day(n))}}) for n in (-4, -1)
    )
    (notice,) = notices(lab, late)
    assert (notice.cause, len(notice.cells)) == ("entered_late", 6)
    assert not notices(lab, timely)


def test_a_long_test_is_not_late_for_having_begun_long_ago(lab):
    assert not notices(lab, lab.filled(moisture() | {"fields": {"started_on": str(day(-9))}}))


@pytest.mark.parametrize("odd", ["soon", "0001-01-01", "9999-12-31"])
def test_an_odd_date_breaks_nothing(lab, odd):
    run = entered(lab, "water_content", {"finished_on": odd, "tins.1.tin_mass": "20"})
    assert list(seen(lab, run)) == (["entered_late"] if odd.startswith("0") else [])


def test_a_row_is_judged_by_its_own_time(lab):
    cells = {"readings.1.time": f"{day(-3)} 10:00", "readings.1.gauge_1": "0.10"}
    cells |= {"readings.2.time": f"{day(0)} 00:00", "readings.2.gauge_1": "0.20"}
    assert seen(lab, entered(lab, "oedometer", cells)) == {"entered_late": {"readings.1.gauge_1"}}


def test_readings_taken_offline_are_said_to_have_arrived_late_and_no_more(lab):
    cells = {"finished_on": str(day(-3)), "tins.1.tin_mass": "20"}
    (notice,) = notices(lab, entered(lab, "water_content", cells, hours_ago=73))
    assert notice.cause == "arrived_late"
    assert not notices(lab, entered(lab, "water_content", {"tins.1.tin_mass": "20"}, hours_ago=23))


def test_three_corrections_are_many_on_a_short_sheet_or_in_one_cell(lab):
    short, long = lab.filled(), lab.filled(loam())
    for run in (short, long):
        lab.enter(run, "tins.1.wet_mass", "68.01")
        lab.enter(run, "tins.1.wet_mass", "68.02")
        assert not notices(lab, run)
        lab.enter(run, "tins.2.wet_mass", "69.41")
    assert seen(lab, short) == {"many_corrections": {"tins.1.wet_mass", "tins.2.wet_mass"}}
    assert not notices(lab, long)
    lab.enter(long, "tins.1.wet_mass", "68.03")
    assert list(seen(lab, long)) == ["many_corrections"]


def test_a_tin_is_found_in_another_row_of_another_method_however_it_is_spelled(lab):
    first = lab.filled()
    cells = {"tin_mass": "21", "wet_mass": "69,4", "dry_mass": "61,000"}
    second = entered(lab, "plasticity", {f"liquid_tins.3.{name}": cells[name] for name in cells})
    assert seen(lab, first) == {"same_weighings": {f"tins.2.{name}" for name in cells}}
    assert [each.other_run for each in notices(lab, second)] == [first]


def test_a_column_of_residues_is_found(lab):
    def sieved(*masses):
        cells = {f"sieves.{row}.retained_mass": mass for row, mass in enumerate(masses, 1)}
        return entered(lab, "grain_size", cells)

    first, near = sieved("1.2", "14.5", "30.1", "22.8"), sieved("1.3", "14.5", "30.1", "22.8")
    second = sieved("1.2", "14.5", "30.1", "22.8")
    assert [each.other_run for each in notices(lab, first)] == [second]
    assert not notices(lab, near)


def test_innocent_likenesses_are_left_out(lab):
    run = lab.filled()
    lab.filled()  # the same sample
    lab.filled(moisture(("20.00", "68.00", "60.01"), ("21.01", "69.40", "61.00")), lab.new_sample())
    runs.cancel(lab.filled(sample=lab.new_sample()), "The wrong sample", by=lab.head)
    corrected = lab.filled(moisture(("20.00", "68.00", "60.00")), lab.new_sample())
    assert [each.other_run for each in notices(lab, run)] == [corrected]
    lab.enter(corrected, "tins.1.wet_mass", "67.00")
    assert not notices(lab, run)


def test_a_look_takes_two_queries_and_finds_masses_by_their_index(lab):
    run = lab.filled(loam())
    with CaptureQueriesContext(connection) as queries:
        second_look(Records(run), lab.head)
    _, search = (each["sql"] for each in queries)
    with connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            cursor.execute("SET LOCAL enable_seqscan = off")  # the table is tiny
        cursor.execute(f"{connection.ops.explain_query_prefix()} {search}")
        assert "readings_by_value" in str(cursor.fetchall())


def test_the_review_the_queue_and_the_api_show_it_and_it_bars_nothing(lab):
    first, second = lab.submitted(), lab.submitted(sample=lab.new_sample())
    plain = lab.submitted(moisture(*OTHER_TINS), lab.new_sample())
    browser = lab.browser(lab.head, accept_language="en")
    message = f"6 masses are the same as in a test of sample {second.sample}."
    review = browser.get(f"/runs/{first.pk}/review/").text
    assert message in review
    assert "Tin 11, with wet soil" in review
    assert "second-look" not in browser.get(f"/runs/{plain.pk}/review/").text

    queue = browser.get("/runs/approvals/").text
    assert queue.count("same weighings as another sample") == 2
    assert re.findall(r'value="(\d+):\w+" checked', queue) == [str(plain.pk)]

    path = f"/api/v1/test-runs/{first.pk}/second-look/"
    (told,) = lab.api(lab.auditor).get(path).json()
    assert (told["cause"], told["other_run"]) == ("same_weighings", second.pk)
    assert "tins.1.wet_mass" in told["cells"]
    assert lab.api(lab.client).get(path).status_code == 403
    assert lab.approved_together(first, second)
