import json

import pytest
from playwright.sync_api import expect

from tests.browser.grid import cell, derived, expect_state, paste_at, type_from

pytestmark = pytest.mark.browser


@pytest.fixture(scope="module")
def api(demo):
    return demo.api("technician")


@pytest.fixture
def run(api):
    return api("test-runs/", {"sample": 1, "method": "compaction"})[1]["id"]


@pytest.fixture
def open_sheet(log_in, run):
    def open_as(username):
        page = log_in(username)
        page.goto(f"/runs/{run}/")
        return page

    return open_as


@pytest.fixture
def page(open_sheet):
    return open_sheet("technician")


@pytest.fixture
def stored(api, run):
    return lambda table: api(f"test-runs/{run}/")[1]["worksheet"]["tables"][table]


def test_enter_and_the_arrows_move_between_cells(page):
    cell(page, "tins.3.tin").focus()
    for key, reached in [
        ("Enter", "tins.4.tin"),
        ("ArrowRight", "tins.4.tin_mass"),
        ("ArrowDown", "tins.5.tin_mass"),
        ("ArrowLeft", "tins.5.tin"),
        ("ArrowLeft", "points.2.water_expelled"),
        ("ArrowUp", "points.1.water_expelled"),
        ("ArrowLeft", "points.1.filled_mass"),
    ]:
        page.keyboard.press(key)
        expect(cell(page, reached)).to_be_focused()


def test_bad_input_gets_a_message_at_its_cell_and_the_rest_is_kept(page):
    paste_at(page, "tins.1.tin_mass", [["20", "68", "60"], ["20", "68", "70"]])
    typed = ["1,2,3", "NaN", "1e999", "-5"]
    type_from(page, "tins.3.tin_mass", *typed)
    expect_state(page, "saved")
    page.reload()
    for row, value in enumerate(typed, 3):
        expect(cell(page, f"tins.{row}.tin_mass")).to_have_value(value)
        expect(page.locator(".grid .message", has_text=value)).to_be_visible()
    expect(cell(page, "tins.2.dry_mass")).to_have_attribute("aria-invalid", "true")
    expect(derived(page, "tins.1.water_content")).to_have_text("20.0")


def test_a_cell_shows_its_history(page):
    type_from(page, "mould_mass", "1846")
    type_from(page, "mould_mass", "1864")
    expect_state(page, "saved")
    cell(page, "mould_mass").press("F2")
    expect(page.locator("dialog del")).to_have_text("1846")
    expect(page.locator("dialog b")).to_have_text("1864")


def test_a_conflict_shows_both_values_and_either_can_stand(page, open_sheet, stored):
    other = open_sheet("head")
    cell(page, "points.1.filled_mass").fill("3718")
    type_from(other, "points.1.filled_mass", "3700", "3800")
    expect_state(other, "saved")
    cell(page, "points.1.filled_mass").press("Enter")
    expect(page.locator("form.message")).to_contain_text("“3700”")
    expect(page.locator("form.message")).to_contain_text("“3718”")
    expect(cell(page, "points.2.filled_mass")).to_have_value("3800")
    page.get_by_role("button", name="Use mine").click()
    expect_state(page, "saved")
    assert [each["filled_mass"] for each in stored("points")] == ["3718", "3800"]


def test_a_late_correction_asks_for_its_reason(page, api, run):
    type_from(page, "mould_mass", "1846")
    expect_state(page, "saved")

    def as_if_later(route):
        """Five minutes cannot pass in a test: answer as the server then does."""
        nothing = json.dumps({"readings": []})
        objection = {"cell": "mould_mass", "code": "reason_needed", "detail": "Why?"}
        route.fulfill(json=route.fetch(post_data=nothing).json() | {"objections": [objection]})

    page.route("**/save/", as_if_later, times=1)
    type_from(page, "mould_mass", "1864")
    expect(page.locator("[name=reason]")).to_be_focused()
    page.keyboard.type("Digits swapped\n")
    expect_state(page, "saved")
    latest = api(f"test-runs/{run}/readings/")[1]["results"][0]
    assert (latest["value"], latest["reason"]) == ("1864", "Digits swapped")


def test_a_reading_whose_answer_was_lost_is_saved_once(page, api, run):
    page.route("**/save/", lambda route: route.fetch() and route.abort(), times=1)
    type_from(page, "mould_mass", "1864", "1000")
    expect_state(page, "offline")
    expect_state(page, "saved")
    readings = api(f"test-runs/{run}/readings/")[1]["results"]
    assert [each["value"] for each in readings] == ["1000", "1864"]


def test_a_reading_typed_after_the_login_expired_is_sent_on_logging_in(page, demo, stored):
    page.context.clear_cookies()
    type_from(page, "points.1.filled_mass", "3718")
    expect_state(page, "expired")
    tab = page.context.new_page()
    tab.goto("/login/")
    tab.fill("[name=username]", "technician")
    tab.fill("[name=password]", demo.passwords["technician"])
    tab.keyboard.press("Enter")
    expect_state(page, "saved")
    assert stored("points") == [{"point": "1", "filled_mass": "3718"}]


def test_the_login_page_is_never_kept_as_the_copy_of_a_sheet(page):
    keep = "import('/static/js/device.js').then((device) => device.keepPage())"
    assert page.evaluate(keep)
    page.context.clear_cookies()
    page.evaluate("caches.delete('pages')")
    assert not page.evaluate(keep)
    assert not page.evaluate("caches.match(location.pathname, { ignoreVary: true }).then(Boolean)")
    # A token from an unseen login page would spoil the form that is open in another tab.
    assert page.context.cookies() == []


def test_a_block_runs_on_into_new_points_and_one_that_does_not_fit_changes_nothing(page, stored):
    paste_at(page, "points.1.filled_mass", [["3718", "no", "1854"]])
    expect_state(page, "unfit")
    expect(cell(page, "points.1.filled_mass")).to_have_value("")
    paste_at(page, "points.6.filled_mass", [["3835", ""], ["3800", "Yes"]])
    expect_state(page, "saved")
    assert stored("points")[6] == {"point": "7", "filled_mass": "3800", "water_expelled": "true"}


def test_a_fourth_tin_joins_the_point_that_the_cursor_is_in(page, stored):
    cell(page, "points.2.filled_mass").focus()
    page.get_by_role("button", name="+ Tin").click()
    page.keyboard.type("77\n")
    expect_state(page, "saved")
    assert stored("tins")[-1] == {"point": "2", "tin": "77"}
    page.reload()
    expect(
        page.locator("tbody", has=cell(page, "points.2.filled_mass")).locator("[value='77']")
    ).to_be_visible()
