import json
import re

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from apps.audit.verification import faults
from apps.equipment.models import Tare
from apps.samples.models import Delivery, Sample
from lims.cli import main
from tests.laboratory import day
from tests.worksheets import ROOT

FILES = ROOT / "tests/registers/files"
EXPECTED = json.loads((FILES / "expected.json").read_text())
GOOD = ["clean.csv", "excel-1251.csv", "unicode-text.txt", "title-and-merges.xlsx"]


@pytest.fixture
def send(lab):
    def post(content, project=None, route="import", **more):
        content = content.encode() if isinstance(content, str) else content
        body = {
            "project": (project or lab.project).pk,
            "file": SimpleUploadedFile("реестр", content),
        }
        return lab.api(lab.technician).post(
            f"/api/v1/deliveries/{route}/", body | more, format="multipart"
        )

    return post


@pytest.mark.parametrize("name", GOOD)
def test_a_dry_run_prints_the_expected_rows(name, capsys):
    assert main(["import-samples", str(FILES / name), "--dry-run"]) == 0
    assert json.loads(capsys.readouterr().out) == EXPECTED


def test_a_bad_last_row_exits_2_naming_its_line_and_both_faults(capsys):
    assert main(["import-samples", str(FILES / "refused-bad-last-row.csv"), "--dry-run"]) == 2
    output, error = capsys.readouterr()
    assert (output, error.count("\n")) == ("", 1)
    assert all(each in error for each in ("Line 7", "7.20", "2026-09-31"))


def test_the_command_maps_a_column_by_its_letter(tmp_path, capsys):
    (tmp_path / "a.csv").write_text("Точка зондирования Б;Глубина\nТ-4;1,5\n")
    assert (
        main(["import-samples", str(tmp_path / "a.csv"), "--dry-run", "--column", "a=working"]) == 0
    )
    assert json.loads(capsys.readouterr().out)[0]["working"] == "Т-4"


def test_a_register_goes_in_whole_and_its_file_is_kept(lab, send):
    content = (FILES / "title-and-merges.xlsx").read_bytes()
    received = send(content).json()
    api = lab.api(lab.auditor)
    stored = api.get(f"/api/v1/samples/?delivery={received['delivery']['id']}").json()["results"][
        ::-1
    ]
    workings = dict(lab.project.workings.values_list("pk", "name"))
    named = [each | {"working": workings[each["working"]]} for each in stored]
    assert [{name: each[name] for name in EXPECTED[0]} for each in named] == EXPECTED
    assert [each["number"][-1] for each in stored] == list("23456")
    assert api.get(f"/api/v1/deliveries/{received['delivery']['id']}/register/").content == content
    assert list(faults()) == []


def test_the_same_samples_again_make_no_duplicates_in_any_format_even_after_an_edit(lab, send):
    first = send((FILES / GOOD[0]).read_bytes()).json()["registered"]
    lab.api(lab.technician).patch(f"/api/v1/samples/{first[0]}/", {"depth_top": "1.40"})
    for name in GOOD:
        assert send((FILES / name).read_bytes()).json() == {
            "delivery": None,
            "registered": [],
            "known": first,
        }
    longer = send((FILES / GOOD[0]).read_text() + "5,скв 1,12.00,,,,\n").json()
    assert Sample.objects.get(pk__in=longer["registered"]).working.name == "Скв. 1"


@pytest.mark.parametrize("last_row", ["9,12,7.40,7.20,,,", "9,12,7.40,,2999-01-01,,"])
def test_one_bad_row_keeps_all_out(lab, send, last_row):
    refused = send((FILES / GOOD[0]).read_text() + last_row)
    assert "Line 7" in refused.json()["detail"] or "Строка 7" in refused.json()["detail"]
    assert (Sample.objects.count(), lab.project.workings.count(), Delivery.objects.count()) == (
        1,
        1,
        0,
    )


@pytest.mark.parametrize(
    "content", [b"%PDF-1.7", bytes(20 * 2**20 + 1), b"working,depth\n"], ids=range(3)
)
def test_what_is_no_register_is_refused(send, content):
    assert send(content).status_code == 400


def test_a_mapping_made_in_the_preview_is_remembered_for_that_client_only(lab, send):
    browser, table = lab.browser(lab.technician), "Откуда\tГлубина\nТ-4\t1,5\n"
    preview = browser.post(f"/projects/{lab.project.pk}/receive/", {"pasted": table}).url
    page = browser.get(preview).text
    assert "Nothing can be imported" in page
    form = {
        re.search(r'name="(column:[^"]*)" id="column-A"', page)[1]: "working",
        "received_on": day(0),
        "confirm": "",
    }
    page = browser.post(preview, form).text  # not yet seen with this mapping, so only shown
    assert ("Т-4" in page, Delivery.objects.count()) == (True, 0)
    shown = re.search(r'name="shown" value="(\w+)"', page)[1]
    assert (
        "Samples registered: 1." in browser.post(preview, form | {"shown": shown}, follow=True).text
    )

    assert send(table.replace("4", "5"), route="preview").json()["rows"][0]["working"] == "Т-5"
    other = lab.sample_for(lab.stranger, "Warehouse").working.project
    assert send(table, other).status_code == 400


def test_a_typed_delivery_shows_a_fault_at_its_row_and_keeps_what_was_typed(lab):
    browser, page = lab.browser(lab.technician), f"/projects/{lab.project.pk}/receive/"
    form = {
        "typed": "",
        "received_on": day(0),
        "working": ["BH 1", "", "BH 2"],
        "depth_top": ["1,5", "", "deep"],
        "description": ["Brown loam"],
    }
    shown = browser.post(page, form).text
    assert (
        'value="Brown loam"' in shown,
        shown.count('aria-invalid="true"'),
        Delivery.objects.count(),
    ) == (True, 1, 0)
    for _ in range(2):
        browser.post(page, form | {"depth_top": ["1,5", "", "2"]})
    assert [each.depth for each in Delivery.objects.get().samples.order_by("pk")] == [
        "1.50",
        "2.00",
    ]


def test_the_api_takes_the_rows_of_a_dry_run(lab):
    body = {"project": lab.project.pk, "rows": EXPECTED}
    assert len(lab.api(lab.technician).post("/api/v1/deliveries/", body).json()["registered"]) == 5


def test_tares_are_imported_and_a_second_file_updates_them(lab):
    browser = lab.browser(lab.technician)
    preview = browser.post(
        "/equipment/tares/import/", {"pasted": "№ бюкса\tМасса, г\n1\t20,10\n2\t21,00"}
    ).url
    shown = re.search(r'name="shown" value="(\w+)"', browser.get(preview).text)[1]
    browser.post(preview, {"kind": "tin", "shown": shown, "confirm": ""})
    file = SimpleUploadedFile("a.csv", b"number,mass\n1,20.10\n2,21.05\n")
    assert lab.api(lab.head).post(
        "/api/v1/tares/import/", {"file": file}, format="multipart"
    ).json() == {"changed": 1}
    assert list(Tare.objects.order_by("key").values_list("number", "mass")) == [
        ("1", "20.10"),
        ("2", "21.05"),
    ]


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        ("7;;21\n7;tin;22", "Line 3: Line 2 has the same kind and number"),
        ("7;tin;21\n1;mould;4,215", "Line 3: 4.215 is too little for a mould"),
        ("7;tin;21\n1;mould;421500", "Line 3: Mass, g: Enter a number above 0 and up to 200000"),
    ],
)
def test_a_doubtful_tare_is_named_by_its_line_and_changes_nothing(lab, rows, cause):
    lab.tare("7", "20.00")
    text, browser = f"Number;Kind;Mass\n{rows}", lab.browser(lab.technician)
    assert cause in browser.post("/equipment/tares/import/", {"pasted": text}, follow=True).text
    sent = {"file": SimpleUploadedFile("a.csv", text.encode())}
    assert cause in lab.api(lab.head).post("/api/v1/tares/import/", sent, "multipart").text
    assert Tare.objects.get().mass == "20.00"


def test_too_many_typed_rows_are_refused(lab, monkeypatch):
    monkeypatch.setattr("registers.MAX_ROWS", 1)
    sent = {"project": lab.project.pk, "rows": [{}, {}]}
    (error,) = lab.api(lab.head).post("/api/v1/deliveries/", sent, "json").json()["errors"]
    assert (error["pointer"], "over the limit" in error["detail"]) == ("#/rows", True)


def test_the_preview_hides_none_of_the_lines_that_it_leaves_out(lab):
    totals = "".join(f"Pit 1;{depth}\nTotal {depth};\n" for depth in range(1, 53))
    sent = {"pasted": f"Working;Depth\n{totals}"}
    page = lab.browser(lab.head).post(f"/projects/{lab.project.pk}/receive/", sent, follow=True)
    assert "More notes: 2" in page.text
    assert "Left out (a total): “Total 52”" in page.text
