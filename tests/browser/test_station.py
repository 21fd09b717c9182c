import itertools
import random
import time

import pytest
from playwright.sync_api import expect

from tests.browser.grid import cell, expect_state, type_from

pytestmark = pytest.mark.browser

_NUMBERS = (f"S{number}" for number in itertools.count(1))
_KINDS = [("water_content", "tins"), ("plasticity", "liquid_tins"), ("compaction", "tins")]
#: Stands in for the port. Each call of `balanceSends` is one chunk from the wire.
_PORT = """
const port = {
  open: async (options) => (window.portOptions = options),
  close: async () => {},
  readable: new ReadableStream({
    start: (wire) => (window.balanceSends = (text) => wire.enqueue(new TextEncoder().encode(text))),
  }),
};
const serial = { requestPort: async () => port, getPorts: async () => [] };
Object.defineProperty(navigator, "serial", { value: serial });
"""


@pytest.fixture(scope="module")
def api(demo):
    return demo.api("technician")


def in_the_oven(api, runs):
    """Three tins to a run. Returns each tin's run and cell."""
    tins = {}
    for method, table in itertools.islice(itertools.cycle(_KINDS), runs):
        sample = api("samples/", {"working": 1, "depth_top": "1"})[1]["id"]
        rows = [{"tin": next(_NUMBERS), "tin_mass": "20", "wet_mass": "68"} for _ in range(3)]
        rows = [row | {"point": "1"} if method == "compaction" else row for row in rows]
        order = {"sample": sample, "method": method, "worksheet": {"tables": {table: rows}}}
        run = api("test-runs/", order)[1]["id"]
        tins |= {row["tin"]: (run, table, at) for at, row in enumerate(rows, 1)}
    return tins


def weighed(api, tins):
    """Every reading made at the station, by its tin."""
    named = {place: tin for tin, place in tins.items()}
    found = {}
    for run in {run for run, _, _ in named}:
        for each in reversed(api(f"test-runs/{run}/readings/")[1]["results"]):
            if each["source"] in ("station", "balance"):
                found.setdefault(named[run, each["table"], each["row"]], []).append(each)
    return found


def masses(api, tins):
    return {tin: [each["value"] for each in own] for tin, own in weighed(api, tins).items()}


def open_station(log_in):
    page = log_in("technician")
    page.get_by_role("link", name="Weighing").click()
    expect(page.locator("#offline-ready")).to_be_visible()
    return page


def connect_balance(page):
    page.get_by_role("button", name="Connect a balance").click()
    page.get_by_label("Speed, baud").select_option("2400")
    page.get_by_label("Bits and parity").select_option("7E1")
    page.get_by_role("button", name="Choose the port").click()
    expect(page.locator("#balance")).to_have_attribute("data-state", "connected")


def press_print(page, *chunks):
    time.sleep(1.1)  # lines that come closer together are taken for a stream
    for chunk in chunks:
        page.evaluate("text => balanceSends(text)", chunk)


@pytest.mark.long
def test_sixty_tins_typed_at_full_speed_over_a_slow_network_are_all_stored(log_in, api):
    tins, page = in_the_oven(api, 20), open_station(log_in)
    network = page.context.new_cdp_session(page)
    network.send("Network.enable")
    slow = {"offline": False, "latency": 300, "downloadThroughput": -1, "uploadThroughput": -1}
    network.send("Network.emulateNetworkConditions", slow)
    typed = {tin: f"60,{at:02}" for at, tin in enumerate(tins)}
    order = random.Random(7).sample(list(typed), 60)
    page.keyboard.type("".join(f"{tin}\n{typed[tin]}\n" for tin in order))
    expect(page.locator("#saving")).to_have_attribute("data-state", "saved", timeout=120_000)
    assert masses(api, tins) == {tin: [mass] for tin, mass in typed.items()}


def test_the_station_says_whose_a_tin_is_warns_and_undoes(log_in, api):
    tins, page = in_the_oven(api, 1), open_station(log_in)
    first, second, third = tins
    page.keyboard.type(f"{first}\n")
    expect(page.locator("#whose")).to_contain_text("With dry soil")
    expect(page.locator("#whose")).to_contain_text(api("samples/")[1]["results"][0]["number"])
    page.keyboard.type(f"60\n{second}\n58\n")
    expect(page.locator("#log .message")).to_contain_text("The tins differ by 6.3 %")
    page.keyboard.press("Control+Z")
    page.keyboard.type(f"{second}\n60.1\nno such\n60.2\n")
    expect(page.locator(".refusal")).to_contain_text("No open test waits for tin no such")
    page.reload()  # the mass is not lost with its question
    page.locator(".refusal input").fill(third)
    page.keyboard.press("Enter")
    expect_state(page, "saved")
    assert masses(api, tins) == {first: ["60"], second: ["58", "", "60.1"], third: ["60.2"]}


def test_the_station_works_with_no_network_across_a_reload(log_in, api):
    tins, page = in_the_oven(api, 1), open_station(log_in)
    tin = next(iter(tins))
    page.keyboard.type(f"{tin}\n60.5\n")
    expect_state(page, "saved")
    page.context.set_offline(True)
    page.keyboard.type(f"{tin}\n60.1\n")
    page.reload()
    expect_state(page, "offline")
    page.keyboard.type(f"{tin}\n60.09\n")
    page.context.set_offline(False)
    expect_state(page, "saved")
    assert masses(api, tins) == {tin: ["60.5", "60.1", "60.09"]}


def test_a_balance_on_a_port_gives_the_station_its_masses(log_in, api):
    tins, page = in_the_oven(api, 1), log_in("technician")
    first, second, _ = tins
    page.add_init_script(_PORT)
    page.goto("/station/")
    connect_balance(page)
    assert page.evaluate("portOptions") == {"baudRate": 2400, "dataBits": 7, "parity": "even"}
    page.keyboard.type(f"{first}\n")
    press_print(page, "US,+00060.31  g\r\n")
    expect(page.locator(".refusal")).to_contain_text("had not settled")
    page.keyboard.type(f"{first}\n")
    press_print(page, "ST,+000", "60.30  g\r", "\n")
    page.keyboard.type(f"{second}\n")
    page.evaluate("balanceSends('ST,+00060.30  g\\r\\n'.repeat(2))")  # still the first tin
    expect(page.locator("#balance")).to_have_attribute("data-state", "streaming")
    page.get_by_role("button", name="Discard").click()
    expect_state(page, "saved")
    (reading,) = weighed(api, tins)[first]
    assert (reading["value"], reading["line"]) == ("60.30", "ST,+00060.30  g")
    assert (reading["source"], bool(reading["instrument"])) == ("balance", True)


def test_a_worksheet_takes_a_balances_line_and_asks_about_slips(log_in, api):
    busy = next(iter(in_the_oven(api, 1)))
    run, page = api("test-runs/", {"sample": 2, "method": "water_content"})[1]["id"], log_in("head")
    page.add_init_script(_PORT)
    page.goto(f"/runs/{run}/")
    connect_balance(page)
    cell(page, "tins.1.tin_mass").focus()
    press_print(page, "S S      20.00 g\r\n")
    expect(cell(page, "tins.1.tin_mass")).to_have_value("20.00")
    expect(cell(page, "tins.2.tin_mass")).to_be_focused()

    type_from(page, "tins.1.tin", busy)
    page.get_by_role("button", name="No, clear it").click()
    type_from(page, "tins.1.wet_mass", "60.00")
    type_from(page, "tins.1.dry_mass", "68.00")
    page.get_by_role("button", name="Change it so").click()
    expect(page.locator("#results")).to_contain_text("20.0")
    (row,) = api(f"test-runs/{run}/")[1]["worksheet"]["tables"]["tins"]
    assert row == {"tin_mass": "20.00", "wet_mass": "68.00", "dry_mass": "60.00"}
