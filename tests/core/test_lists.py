import csv
import html
import io
import re
import zipfile
from datetime import date, datetime
from decimal import Decimal

import pytest
from django.core.cache import cache
from python_calamine import CalamineWorkbook

from apps.accounts.services import save_person
from apps.audit.verification import faults
from apps.core import lists
from apps.core.models import Letter
from apps.projects.models import Working
from apps.samples.deadlines import save_place
from apps.samples.models import Delivery, Sample
from apps.samples.receiving import receive
from apps.samples.services import split
from apps.testruns import ordering
from tests.laboratory import day
from tests.worksheets import moisture


@pytest.fixture(autouse=True)
def _no_exports_yet():
    cache.clear()


def listed(lab, address, person=None):
    page = lab.browser(person or lab.head).get(address).context["page"]
    return list(page)


def workbook(lab, address):
    content = lab.browser(lab.head, accept_language="en").get(f"{address}&export=xlsx").content
    headings, *rows = (
        CalamineWorkbook.from_filelike(io.BytesIO(content)).get_sheet_by_index(0).to_python()
    )
    return [dict(zip(headings, row, strict=True)) for row in rows]


def text_file(lab, address, language):
    response = lab.browser(lab.head, accept_language=language).get(f"{address}&export=csv")
    return response.content.decode("utf-8-sig")


def test_a_heading_sorts_and_then_turns_the_order_round(lab):
    heavy, light = lab.tare("2", "100.00"), lab.tare("10", "9.50")
    assert listed(lab, "/equipment/tares/?sort=number") == [heavy, light]
    assert listed(lab, "/equipment/tares/?sort=mass") == [light, heavy]
    assert listed(lab, "/equipment/tares/?sort=-mass") == [heavy, light]
    page = lab.browser(lab.head).get("/equipment/tares/?kind=tin&sort=mass&page=1").text
    assert page.count("aria-sort") == 1
    assert 'aria-sort="ascending"><a class="sort" href="?kind=tin&amp;sort=-mass"' in page


def test_workings_sort_as_people_count_them(lab):
    for name in ("Pit 10", "BH 3", "Pit 2"):
        lab.working = Working.objects.create(project=lab.project, name=name)
        lab.new_sample()
    names = [sample.working.name for sample in listed(lab, "/samples/?sort=place")]
    assert names == ["BH 3", "Pit 1", "Pit 2", "Pit 10"]


def test_empty_values_come_last_either_way(lab):
    soon, never, later = (
        ordering.order(lab.sample, "water_content", due_on=due, by=lab.head)
        for due in (day(1), None, day(2))
    )
    assert listed(lab, "/runs/?sort=due") == [soon, later, never]
    assert listed(lab, "/runs/?sort=-due") == [later, soon, never]


def test_samples_sort_by_who_or_what_keeps_them_now(lab, django_capture_on_commit_callbacks):
    shelf = lab.place("attic")
    held = lab.happen(lab.new_sample(), "handed_over", by=lab.colleague)
    shelved = lab.happen(lab.new_sample(), "stored", place=shelf)
    (part,) = split(shelved, [None], by=lab.technician)
    gone = lab.happen(lab.happen(lab.new_sample(), "stored", place=shelf), "disposed")
    address = "/samples/?sort=whereabouts"
    assert listed(lab, address) == [shelved, part, held, lab.sample, gone]
    assert listed(lab, "/samples/?sort=-whereabouts") == [held, part, shelved, gone, lab.sample]

    shelf.name = "Vault"
    save_place(shelf, by=lab.technician)
    assert listed(lab, address)[:3] == [held, shelved, part]
    lab.colleague.full_name = "Weigher"
    with django_capture_on_commit_callbacks(execute=True):
        save_person(lab.colleague, by=lab.administrator)
    assert listed(lab, address)[:3] == [shelved, part, held]
    assert list(faults()) == []


def test_deliveries_sort_by_the_samples_that_each_brought(lab):
    for depths in (["5", "6"], ["6", "7"]):  # the second repeats a sample of the first
        rows = [{"working": "Pit 1", "depth_top": depth} for depth in depths]
        receive(Delivery(project=lab.project), rows, [1, 2], by=lab.technician)
    deliveries = listed(lab, "/samples/deliveries/?sort=samples")
    assert [(each.sample_count, each.samples.count()) for each in deliveries] == [(1, 1), (2, 2)]


def test_tests_sort_by_their_stage(lab):
    submitted, begun = lab.submitted(), lab.filled()
    planned = ordering.order(lab.sample, "compaction", by=lab.head)
    assert listed(lab, "/runs/?sort=status") == [planned, begun, submitted]
    assert listed(lab, "/runs/?sort=-status") == [submitted, begun, planned]


def test_instruments_sort_and_filter_by_their_standing(lab):
    fit, lapsed, ending = lab.balance(until=200), lab.balance(until=-1), lab.balance(until=5)
    assert listed(lab, "/equipment/?sort=status") == [lapsed, ending, fit]
    assert listed(lab, "/equipment/?sort=-valid_until") == [fit, ending, lapsed]
    assert listed(lab, "/equipment/?status=expiring") == [ending]


def test_tests_are_filtered_by_state_and_by_who_performs_them(lab):
    entered, submitted = lab.filled(by=lab.colleague), lab.submitted()
    late = ordering.order(lab.sample, "compaction", assignee=lab.colleague, by=lab.head)
    type(late).objects.filter(pk=late.pk).update(due_on=day(-1))
    assert listed(lab, f"/runs/?performer={lab.colleague.pk}") == [late, entered]
    assert listed(lab, "/runs/?status=submitted") == [submitted]
    assert listed(lab, "/runs/?status=overdue") == [late]
    assert listed(lab, "/runs/?status=open&method=water_content") == [entered]
    assert len(listed(lab, f"/runs/?since={day(0)}&until={day(0)}")) == 3
    assert listed(lab, f"/runs/?until={day(-1)}") == []


def test_words_match_in_any_case_and_are_no_pattern(lab):
    shelf, _ = lab.place("Тёплый шкаф (№1)"), lab.place("Shelf")
    assert listed(lab, "/samples/places/?q=ШКАФ+теплый+(№1") == [shelf]
    assert listed(lab, "/samples/places/?q=.*") == []


def test_the_next_page_keeps_the_filter_and_the_order(lab):
    Sample.objects.bulk_create(
        Sample(number=f"S{n}", working=lab.working, depth_top=n, description="Sand")
        for n in range(52)
    )
    first = lab.browser(lab.head).get("/samples/?q=sand&sort=-place").text
    following = html.unescape(re.search(r'href="([^"]*page=2)"', first)[1])
    assert [sample.number for sample in listed(lab, f"/samples/{following}")] == ["S1", "S0"]
    assert len(workbook(lab, f"/samples/{following}")) == 52


def test_a_filter_that_makes_no_sense_is_named_and_exports_nothing(lab):
    browser = lab.browser(lab.head, accept_language="en")
    page = browser.get("/samples/?since=yesterday&export=csv").text
    assert "Received since: Enter a valid date." in page
    assert lab.sample.number not in page


def test_under_a_filter_only_ticked_samples_are_acted_on(lab):
    address = lab.one_of_everything["deliveries"].get_absolute_url()
    browser = lab.browser(lab.head)
    assert 'name="delivery"' in browser.get(address).text
    assert 'name="delivery"' not in browser.get(f"{address}?kind=monolith").text


def test_a_workbook_has_real_numbers_and_dates(lab):
    lab.new_sample(description="Sand", depth_bottom=Decimal("1.25"), sampled_on=date(2020, 3, 4))
    (row,) = workbook(lab, "/samples/?q=sand")
    assert (row["Depth to, m"], row["Sampled on"]) == (1.25, date(2020, 3, 4))


def test_times_are_exported_in_the_laboratorys_zone(lab):
    Letter.objects.create(address="a@example.org", created_at="2020-03-04T21:30Z")
    lab.head = lab.administrator
    assert workbook(lab, "/laboratory/mail/?")[0]["When"] == datetime(2020, 3, 5, 0, 30)  # noqa: DTZ001


def test_the_export_of_tests_has_their_results_as_numbers(lab):
    lab.filled(moisture(("20", "70.96", "60"), ("20", "70.96", "60")))  # 10.96 / 40
    ordering.order(lab.sample, "compaction", by=lab.head)
    planned, filled = workbook(lab, "/runs/?")
    (column,) = (heading for heading, value in filled.items() if value == 27.4)
    assert column.endswith(", %")
    assert planned[column] == ""


def test_a_projects_page_exports_its_own_samples(lab):
    lab.sample_for(lab.stranger, "Warehouse")
    page = lab.browser(lab.head).get(lab.project.get_absolute_url()).text
    address = html.unescape(re.search(r'href="([^"]*)&amp;export=xlsx"', page)[1])
    assert [row["Laboratory number"] for row in workbook(lab, address)] == [lab.sample.number]


@pytest.mark.parametrize(
    ("language", "line"),
    [("ru", "7;20,50;;04.03.2020;да"), ("en", "7,20.50,,2020-03-04,yes")],
)
def test_csv_is_spelled_for_the_readers_spreadsheet(lab, language, line):
    lab.tare("7", "20.50", weighed_on=date(2020, 3, 4))
    assert text_file(lab, "/equipment/tares/?", language).splitlines()[1].endswith(line)


def test_no_exported_text_can_run_as_a_formula(lab):
    texts = ["=1+1", "+1+1", "-1+1", "@SUM(A1)", "{=1+1}", "a;=1+1", 'a,"=1+1', "a\n=1+1"]
    for text in texts:
        lab.new_sample(description=text, kind="monolith")
    address = "/samples/?kind=monolith&sort=registered"
    assert [row["Field name of the soil"] for row in workbook(lab, address)] == texts
    book = zipfile.ZipFile(io.BytesIO(lab.browser(lab.head).get(f"{address}&export=xlsx").content))
    assert b"<f" not in book.read("xl/worksheets/sheet1.xml")
    for language in ("ru", "en"):
        for separator in ",;":
            rows = csv.reader(io.StringIO(text_file(lab, address, language)), delimiter=separator)
            assert not [cell for row in rows for cell in row if cell.startswith(tuple("=+-@"))]


def test_a_negative_number_stays_a_number_in_csv(lab):
    room = lab.room(-5, set_point=Decimal(-5))
    assert ",-5.00," in text_file(lab, f"{room.get_absolute_url()}?", "en")


def test_an_export_is_refused_rather_than_cut_short(lab, monkeypatch):
    monkeypatch.setattr(lists, "MAX_EXPORTED_ROWS", 1)
    lab.new_sample(description="Sand")
    refusal = lab.browser(lab.head, accept_language="en").get("/samples/?export=csv")
    assert refusal.status_code == 409
    assert "has 2 rows, and an export holds at most 1" in refusal.text
    assert len(workbook(lab, "/samples/?q=sand")) == 1


def test_exports_are_limited_in_rate(lab, monkeypatch):
    monkeypatch.setattr(lists, "EXPORTS_A_MINUTE", 1)
    browser = lab.browser(lab.head)
    # Of three in a row, two fall in one minute.
    assert 429 in [browser.get("/clients/?export=csv").status_code for _ in range(3)]


def test_an_empty_list_sorts_and_exports(lab):
    assert listed(lab, "/equipment/?sort=status") == []
    assert workbook(lab, "/equipment/?sort=valid_until") == []
