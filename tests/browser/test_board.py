"""A two-curve test, from the oedometer board to its journal."""

from datetime import datetime, timedelta
from pathlib import Path
from zoneinfo import ZoneInfo

import pytest
from playwright.sync_api import expect

from tests.browser.test_journey import proceed
from tests.pdfs import pages_of
from tests.worksheets import CASES

pytestmark = pytest.mark.browser

RING = {"ring_height": "25", "ring_diameter": "87.4", "ring_mass": "200", "filled_mass": "440"}
#: What each specimen's tile asks for, and the travel that follows.
STAGES = [
    (("Load to 50 kPa: 3.06 kg", 0.29), ("Soak", 0.0)),
    (("Load to 100 kPa: 6.12 kg", 0.56), ("Load to 50 kPa", 0.39)),
    (("Load to 150 kPa: 9.18 kg", 0.82), ("Load to 100 kPa", 0.76)),
    (("Load to 200 kPa: 12.24 kg", 1.08), ("Load to 150 kPa", 1.27)),
    (("Soak", 2.08), ("Load to 200 kPa", 2.08)),
]


def round_of_readings(tiles, *travels):
    """Two numbers for each oedometer, and the keyboard alone."""
    marks = [tile.locator("[name=seen]").input_value() for tile in tiles]
    tiles[0].locator("[name=gauge_1]").focus()
    tiles[0].page.keyboard.type("".join(f"{1 + each:.2f}\n{2 + each:.2f}\n" for each in travels))
    for tile, mark in zip(tiles, marks, strict=True):
        expect(tile.locator("[name=seen]")).not_to_have_value(mark)


def on_paper(tiles, moment):
    for tile in tiles:
        tile.locator("details").evaluate("details => details.open = true")
        tile.locator("[name=at]").fill(f"{moment:%Y-%m-%dT%H:%M}")


@pytest.mark.long
def test_two_curves_from_the_board_to_the_journal(demo, log_in):
    api = demo.api("technician")
    working = api("workings/")[1]["results"][0]["id"]
    sample = api("samples/", {"working": working, "depth_top": "31", "kind": "monolith"})[1]
    fields = {"scheme": "two_curves", "natural_pressure": 0, "final_pressure": 200}
    specimens = [
        {"specimen": number, "role": role, "water_content": 12, **RING}
        for number, role in enumerate(("natural", "saturated"), 1)
    ]
    worksheet = {"fields": fields, "tables": {"specimens": specimens}}
    run = api(
        "test-runs/", {"sample": sample["id"], "method": "collapsibility", "worksheet": worksheet}
    )[1]["id"]

    page = log_in("technician")
    page.get_by_role("link", name="Oedometers").click()
    free = page.locator(".tile.free").evaluate_all("tiles => tiles.map(tile => tile.id)")
    tiles = [page.locator(f"#{name}") for name in free[-2:]]
    for number, tile in enumerate(tiles, 1):
        tile.locator("select").select_option(f"{run}.{number}")
        tile.get_by_role("button", name="Put in").click()
        expect(tile).to_contain_text("Read the zeros")

    round_of_readings(tiles, 0, 0)
    began = datetime.now(ZoneInfo("Europe/Moscow")) - timedelta(minutes=370 * len(STAGES))
    for stage in STAGES:
        on_paper(tiles, began)
        for tile, (advice, _) in zip(tiles, stage, strict=True):
            expect(tile.locator(".next")).to_contain_text(advice)
            tile.get_by_role("button", name="Done: start the stage").click()
            expect(tile).to_contain_text("Overdue")
        for minutes in (5, 30, 60, 120, 360):
            if (stage, minutes) != (STAGES[-1], 360):  # the last is timed by the clock
                on_paper(tiles, began + timedelta(minutes=minutes))
            round_of_readings(tiles, *(travel for _, travel in stage))
        began += timedelta(minutes=370)
    for tile in tiles:
        tile.get_by_role("button", name="Taken out").click()
        expect(tile).to_contain_text("Free")

    # Less the oedometers' own 0.04, 0.06, 0.07 and 0.08 mm, the twins part by 0.10, 0.20, 0.45
    # and 1.00 mm of 25.
    page.goto(f"/runs/{run}/")
    expect(page.locator("[data-result=collapse_strain] b")).to_have_text("0.040")
    expect(page.locator("[data-result=initial_collapse_pressure] b")).to_have_text("110")
    proceed(page)
    proceed(page, password=demo.passwords["technician"])
    head = log_in("head")
    head.goto(f"/runs/{run}/review/")
    proceed(head, password=demo.passwords["head"])
    with head.expect_download() as download:
        head.get_by_role("link", name="Download PDF").click()
    pages = pages_of(Path(download.value.path()).read_bytes())
    assert " ".join(pages).count("с бумаги") == 58
    assert all("Дата и время" in each for each in pages if "с бумаги" in each)
    assert sum("с бумаги" in each for each in pages) > 1


def test_a_reading_that_does_not_reach_the_server_stays_in_its_tile(log_in):
    page = log_in("technician")
    page.goto("/oedometers/")
    tile = page.locator(".tile:has([name=gauge_1])").first
    page.context.set_offline(True)
    tile.locator("[name=gauge_1]").focus()
    page.keyboard.type("1,50\n1,90\n")
    expect(tile).to_contain_text("Not saved")
    expect(tile.locator("[name=gauge_2]")).to_have_value("1,90")


def test_dragging_a_pick_saves_it_as_a_reading(demo, log_in):
    api = demo.api("technician")
    worksheet = next(each for each in CASES if each["worksheet"]["method"] == "consolidation")[
        "worksheet"
    ]
    order = {"sample": api("samples/")[1]["results"][0]["id"], "method": "consolidation"}
    run = api("test-runs/", order | {"worksheet": worksheet})[1]["id"]
    page = log_in("technician")
    page.goto(f"/runs/{run}/")
    handle = (
        page.locator("#plots figure")
        .first.locator(".shapelayer [drag-helper], .shapelayer path")
        .last
    )
    handle.wait_for(state="attached")
    page.locator("#plots figure").first.scroll_into_view_if_needed()
    box = handle.bounding_box()
    x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
    page.mouse.move(x, y)
    page.mouse.down()
    page.mouse.move(x + 25, y, steps=5)
    page.mouse.up()
    expect(page.locator(".cell[data-state=saved]")).to_have_count(1)
    assert "straight_to" in api(f"test-runs/{run}/")[1]["worksheet"]["fields"]
