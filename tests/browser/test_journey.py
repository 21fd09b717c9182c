"""From a new client to the sealed journal in that client's hands."""

import re
from pathlib import Path

import pytest
from playwright.sync_api import expect

from tests.browser.grid import cell, derived, paste_at, type_from
from tests.pdfs import pages_of, seal_report
from tests.worksheets import loam

pytestmark = pytest.mark.browser

WORDS = {
    "en": ("Clients", "Return for correction", "Download PDF", "."),
    "ru": ("Заказчики", "Вернуть на доработку", "Скачать PDF", ","),
}


def proceed(page, **typed):
    """Fill in the page's form, if it has one, and take its one obvious next action."""
    for name, value in typed.items():
        page.fill(f'[name="{name}"]', value)
    with page.expect_navigation():
        page.click("main .primary")


@pytest.mark.parametrize("language", ["ru", pytest.param("en", marks=pytest.mark.long)])
def test_a_compaction_test_from_weighings_to_the_journal(demo, log_in, language, tmp_path):
    clients, send_back, download, point = WORDS[language]
    page = log_in("technician", language)
    page.get_by_role("link", name=clients).click()
    proceed(page)
    proceed(page, name=f"Embankments {language}")
    client_page = page.url
    proceed(page)
    proceed(page, code=f"E-{language}", name="A new road")
    page.click("a[href$='/workings/new/']")
    proceed(page, name="Pit 7")
    page.click("a[href$='/samples/new/']")
    proceed(page, depth_top="1,5")
    page.select_option("[name=method]", "compaction")
    proceed(page)

    points, tins = loam()["tables"].values()
    cell(page, "soil_kind").select_option("heavy_loam")
    type_from(page, "mould_mass", "1864", "1000,6", "2.71")
    type_from(page, "points.1.filled_mass", "3781", *(each["filled_mass"] for each in points[1:]))
    paste_at(page, "tins.1.tin", [list(each.values())[1:] for each in tins])
    expect(derived(page, "points.6.dry_density")).to_have_text(f"1{point}61")
    expect(page.locator("#plots .scatterlayer .trace")).to_have_count(4)
    expect(page.locator("[data-result=water_to_add]")).to_be_visible()
    expect(page.locator("#checks .deviation")).to_have_count(1)  # no coarse mass is stated
    proceed(page)
    proceed(page, password=demo.passwords["technician"])
    review = page.url

    head = log_in("head", language)
    head.goto(review)
    head.get_by_role("link", name=send_back).click()
    proceed(head, reason="Check point 1")
    page.goto(review.removesuffix("review/"))
    expect(page.locator(".notice:visible")).to_contain_text("Check point 1")
    cell(page, "points.1.filled_mass").fill("3718")
    proceed(page)  # with no Enter: leaving the page saves the cell first
    proceed(page, password=demo.passwords["technician"])

    head.goto(review)
    expect(head.locator("[data-result=max_dry_density]")).to_contain_text(f"1{point}78")
    expect(head.locator("#plots .scatterlayer")).to_be_visible()
    expect(head.locator(".paper")).to_contain_text(re.compile(r"3781\s*3718"))
    proceed(head, **{"reasons/coarse_not_stated": "No gravel", "password": demo.passwords["head"]})
    expect(head.get_by_role("link", name=download)).to_be_visible(timeout=90_000)
    number = head.locator("h1").inner_text().split()[-1]
    page.goto(review.removesuffix("review/"))
    expect(page.locator(".cell input")).to_have_count(0)

    administrator = log_in("administrator", language)
    administrator.goto(client_page)
    administrator.get_by_label("Демо-заказчик", exact=True).check()
    with administrator.expect_navigation():
        administrator.click("main form[method=post] button")
    client = log_in("client", language)
    with client.expect_download() as downloaded:
        client.locator("tr", has_text=number).get_by_role("link", name=download).click()
    assert log_in("other-client").goto(f"{head.url}pdf/").status == 404

    content = Path(downloaded.value.path()).read_bytes()
    pages = pages_of(content)
    assert all(f"{number} Лист {n} из {len(pages)}" in text for n, text in enumerate(pages, 1))
    assert re.search(r"Максимальная плотность сухого грунта[^\d]+1,78", pages[0])
    assert re.search(r"Оптимальная влажность[^\d]+15,2", pages[0])
    assert "6 1864 3835 1971 1,97 119 22,78 59,18 52,58 22,1 22,2 1,61" in " ".join(pages)
    assert all(each in " ".join(pages) for each in ("No gravel", "3781 3718", "Демо-начальник"))
    assert "Signature is Valid" in seal_report(content, tmp_path)
