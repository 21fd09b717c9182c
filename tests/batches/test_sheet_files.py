import io
import re
from datetime import datetime
from zipfile import ZipFile

import pytest
import xlwt
from django.core.files.uploadedfile import SimpleUploadedFile

from apps.audit import attachments, verification
from apps.batches.models import batch_methods
from apps.batches.services import gather
from apps.core import files
from apps.testruns.models import Reading
from apps.testruns.worksheets import worksheet_of
from registers.formats import sheets_of
from tests.registers.building import workbook
from tests.worksheets import CASES, loam

MASSES = ("Empty tin, g", "With wet soil, g", "With dry soil, g")


class Sheet:
    """A batch's workbook as someone fills it in."""

    def __init__(self, lab, batch, language="en", query=""):
        self.api, self.address = lab.api(lab.technician), f"/api/v1/batches/{batch.pk}/"
        got = self.api.get(f"{self.address}xlsx/{query}", headers={"Accept-Language": language})
        self.content = got.content
        _, self.titles, *self.rows = sheets_of(self.content)[0].rows.values()

    def fill(self, row, titles, *values):
        for title, value in zip(titles, values, strict=True):
            self.rows[row][self.titles.index(title)] = value

    def csv(self, above=""):
        lines = (";".join(map(str, row)) for row in (self.titles, *self.rows))
        return (above + "\r\n".join(lines)).encode("utf-8-sig")

    def send(self, action="import", content=None, **more):
        file = SimpleUploadedFile("sheet", content or workbook([self.titles, *self.rows]))
        return self.api.post(f"{self.address}{action}/", {"file": file, **more}, format="multipart")


def results(lab, batch):
    return [lab.stored(run).outcome.results["water_content"] for run in batch.runs_in_order()]


def as_xls(rows, formats=None):
    book, stream = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("1")
    for number, row in enumerate(rows):
        for at, value in enumerate(row):
            style = xlwt.easyxf(num_format_str=(formats or {}).get(value, "General"))
            sheet.write(number, at, value, style)
    book.save(stream)
    return stream.getvalue()


@pytest.mark.parametrize("kind", ["xlsx", "xls", "csv"])
def test_a_filled_sheet_is_stored_once_whatever_the_order_of_its_rows(lab, batch_of, kind):
    batch = batch_of()
    sheet = Sheet(lab, batch, "ru")
    for row, wet in enumerate((68, 68.4, 64, 64)):  # 8, 8.4, 4 and 4 g of water in 40 g of soil
        sheet.rows[row][4:8] = [str(row + 1), 20, wet, 60]
    sheet.rows.reverse()
    content = {
        "xlsx": workbook([["Влажность"], [], sheet.titles, *sheet.rows]),
        "xls": as_xls([sheet.titles, *sheet.rows]),
        "csv": (sheet.csv("Лаборатория\r\n\r\n").decode("utf-8-sig") + "\r\nПроверил: Иванов И. И.")
        .replace("68.4", "68,4")
        .encode("cp1251"),
    }[kind]
    assert len(sheet.send("preview", content).json()["changes"]) == 16
    assert not Reading.objects.exists()
    assert len(sheet.send(content=content).json()["changes"]) == 16
    assert results(lab, batch) == ["20.5", "10.0"]
    assert sheet.send(content=content).json()["changes"] == []
    assert list(Reading.objects.values_list("source", flat=True)) == ["import"] * 16
    assert files.content_of(attachments.attached_to(batch).get()) == content
    assert list(verification.faults()) == []


@pytest.mark.parametrize("method", batch_methods())
def test_each_methods_sheet_carries_a_whole_test_to_another(lab, batch_of, method):
    worksheets = [each["worksheet"] for each in CASES if each["worksheet"]["method"] == method]
    source, empty = lab.filled(worksheets[0]), batch_of(method, 1)
    for language in ("en", "ru"):
        sheet = Sheet(lab, gather([source], by=lab.technician), language, "?in_full=true")
        plan = sheet.send("preview", sheet.content).json()
        assert (plan["changes"], plan["faults"]) == ([], [])
        assert all(column["heading"] for column in plan["columns"])

    target, sheet.address = empty.runs.get(), f"/api/v1/batches/{empty.pk}/"
    for row in sheet.rows:
        row[:2], row[sheet.titles.index("Версия")] = [target.sample.number, target.pk], 0
    assert sheet.send().status_code == 200
    assert lab.stored(target).outcome.results == source.outcome.results


def test_numbers_are_numbers_and_text_is_never_a_formula(lab):
    run = lab.filled()
    lab.enter(run, "tins.1.tin", "=SUM(A1)"), lab.enter(run, "tins.2.dry_mass", "6o")
    sheet = Sheet(lab, gather([run], by=lab.technician))
    xml = ZipFile(io.BytesIO(sheet.content)).read("xl/worksheets/sheet1.xml").decode()
    assert re.search(r'<c r="G4" s="\d+"><v>68</v>', xml)
    assert "<f>" not in xml
    assert sheet.rows[0][4] == "=SUM(A1)"
    assert sheet.send(content=sheet.content).json()["changes"] == []


def test_a_correction_needs_a_reason_and_a_blank_clears_nothing(lab):
    run = lab.filled()
    sheet = Sheet(lab, gather([run], by=lab.technician))
    sheet.fill(0, MASSES, "", "68,4", "60,000")
    assert sheet.send().json()["errors"][0]["pointer"] == "#/reason"
    (change,) = sheet.send(reason="Misread").json()["changes"]
    assert (change["cell"], change["stored"]) == ("tins.1.wet_mass", "68.00")
    assert run.readings.latest("pk").reason == "Misread"
    assert lab.cell(run, "tins.1.tin_mass") == "20.00"


def test_what_changed_since_the_download_is_not_overwritten_unasked(lab):
    run = lab.filled()
    sheet = Sheet(lab, gather([run], by=lab.technician))
    lab.enter(run, "tins.1.wet_mass", "68.20", by=lab.colleague)
    assert sheet.send().json()["changes"] == []  # the file still has the old value

    sheet.fill(0, MASSES, 20, 68.3, 60)
    assert sheet.send(reason="Misread").json()["code"] == "conflict"
    seen = sheet.send("preview").json()["digest"]
    lab.enter(run, "tins.1.wet_mass", "68.25", by=lab.colleague)
    assert sheet.send(reason="Misread", overwrite=True, digest=seen).json()["code"] == "changed"
    assert lab.cell(run, "tins.1.wet_mass") == "68.25"
    sheet.send(reason="Misread", overwrite=True)
    assert lab.cell(run, "tins.1.wet_mass") == "68.3"


def test_faults_are_named_by_line_and_nothing_is_stored(lab, batch_of):
    batch = batch_of(size=4)
    sheet = Sheet(lab, batch)
    for row in range(8):
        sheet.fill(row, MASSES, 20, 68, 60)
    sheet.fill(1, ["With wet soil, g"], "6B")
    sheet.fill(2, ["Sample"], batch.runs_in_order()[0].sample.number)
    sheet.fill(3, ["Test"], 999999)
    sheet.fill(5, ["Row"], 1)
    sheet.fill(6, ["Row"], 101)
    faults = sheet.send("preview", sheet.csv()).json()["faults"]
    for fault, cause in zip(
        faults,
        (
            "Line 3: With wet soil, g: “6B” is not a number",
            "Line 4: Sample: test",
            "Line 5: Test: “999999” is not in this batch",
            "Line 7: Line 6 and line 7 have the same test and row",
            "Line 8: Row: “101” is not a whole number from 1 to 100",
        ),
        strict=True,
    ):
        assert fault.startswith(cause)
    assert sheet.send(content=sheet.csv()).status_code == 400
    assert "PDF" in sheet.send(content=b"%PDF-1.7").json()["detail"]
    assert "5 MB" in sheet.send(content=b"1" * (5 * 1024**2 + 1)).json()["detail"]
    assert not Reading.objects.exists()


def test_a_signed_test_takes_nothing_from_a_file(lab):
    first, second = lab.filled(), lab.filled()
    sheet = Sheet(lab, gather([first, second], by=lab.technician))
    sheet.fill(0, ["Dry, second time, g"], 60), sheet.fill(2, ["Dry, second time, g"], 60)
    lab.finish(second)
    assert "Line 4" in sheet.send().json()["detail"]
    assert lab.cell(first, "tins.1.dry_mass_check") == ""
    assert not second.held_readings.exists()


def test_a_points_number_is_stored_only_with_its_readings(lab, batch_of):
    batch = batch_of("compaction", 1)
    run, sheet = batch.runs.get(), Sheet(lab, batch)
    assert sheet.send().json()["changes"] == []
    sheet.fill(6 + 3, ["Tin"], "7")  # after six points, the first tin of the second
    sheet.send()
    assert worksheet_of(lab.reread(run))["tables"] == {
        "points": [{}, {"point": "2"}],
        "tins": [{}, {}, {}, {"point": "2", "tin": "7"}],
    }
    lab.enter(run, "tins.5.point", "4")
    sheet.fill(6 + 4, ["Tin"], "8")
    assert "Someone else has used this row" in sheet.send(overwrite=True).json()["detail"]


def test_a_number_is_read_as_a_spreadsheet_spells_it_unless_it_is_ambiguous(lab, batch_of):
    sheet = Sheet(lab, batch_of("compaction", 1))
    sheet.fill(6, MASSES, "2.011E+01", "68,21 g", "n/a")
    changes = sheet.send("preview", sheet.csv()).json()["changes"]
    masses = [each["value"] for each in changes if each["cell"].endswith("_mass")]
    assert masses == ["20.11", "68,21 g"]
    sheet.fill(0, ["Mould mass, g"], "4,215")
    assert "may be thousands or a fraction" in sheet.send(content=sheet.csv()).json()["detail"]


def as_xlsx(rows, formats):
    def format_cells(book, sheet):
        for number, row in enumerate(rows):
            for at, value in enumerate(row):
                if value in formats:
                    sheet.write(number, at, value, book.add_format({"num_format": formats[value]}))

    return workbook(rows, format_cells)


@pytest.mark.parametrize("save", [as_xlsx, as_xls])
def test_per_cents_and_times_are_read_as_their_cells_show_them(lab, batch_of, save):
    weighed = datetime(2026, 3, 2, 14, 5)  # noqa: DTZ001
    formats = {0.145: "0.00%", 0.07: "0.0%", 2.5: '0.0"%"', weighed: "dd.mm.yyyy hh:mm"}

    def plan(method, cells):
        sheet = Sheet(lab, batch_of(method, 1), query="?in_full=true")
        titles = {
            each["heading"]: each["title"] for each in sheet.send("preview").json()["columns"]
        }
        sheet.fill(0, [titles[name] for name in cells], *cells.values())
        found = sheet.send("preview", save([sheet.titles, *sheet.rows], formats)).json()
        return {each["cell"]: each["value"] for each in found["changes"]}, found["faults"]

    typed = {"air_dry_water_content": 0.145, "first_water_content": 0.07, "water_step": 2.5}
    assert plan("compaction", typed) == (dict(zip(typed, ("14.5", "7", "2.5"), strict=True)), [])
    assert "“14.5%” is not a number" in plan("compaction", {"mould_mass": 0.145})[1][0]
    changes, _ = plan("shrinkage", {"measurements.time": weighed, "started_on": weighed})
    assert changes["measurements.1.time"] == "2026-03-02 14:05:00"
    assert changes["started_on"] == "2026-03-02"


def test_a_mass_in_another_tables_row_is_a_fault(lab):
    sheet = Sheet(lab, gather([lab.filled(loam())], by=lab.technician))
    sheet.fill(0, ["Empty tin, g"], 20)
    assert "has no such column" in sheet.send().json()["detail"]


def test_the_preview_page_shows_the_changes_and_stores_them(lab):
    run = lab.filled()
    batch, browser = gather([run], by=lab.technician), lab.browser(lab.technician)
    sheet = Sheet(lab, batch)
    sheet.fill(0, ["With wet soil, g", "Dry, second time, g"], 680, 60)
    sheet.fill(1, ["Dry, second time, g"], 61)
    sheet.titles.append("Oven"), sheet.rows[0].append("3")
    file = SimpleUploadedFile("sheet.csv", sheet.csv())
    address = browser.post(f"/batches/{batch.pk}/import/", {"file": file}).url
    page = browser.get(address).text
    assert "New readings: 2. Corrections: 1." in page
    assert "“Oven”, is left out" in page
    assert re.search(r"Line 2: .*\?", page)  # 680 g is asked about

    sent = {"confirm": "", "shown": re.search(r'name="shown" value="(\w+)"', page)[1]}
    assert "Give the reason." in browser.post(address, sent).text
    assert "sheet.csv" in browser.post(address, sent | {"reason": "Misread"}, follow=True).text
    assert lab.cell(run, "tins.1.wet_mass") == "680"
