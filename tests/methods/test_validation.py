"""The report on the worked examples. Most tests take a few examples: all of them print slowly."""

import subprocess
import sys
from dataclasses import replace

import pytest

import gost
from apps.audit.verification import faults
from apps.journals import verification
from apps.journals.models import Document
from apps.journals.press import Press
from apps.reports.validation import views
from apps.reports.validation.printing import unregistered
from lims.cli import main
from lims.commands import validate as command
from tests.pdfs import is_numbered, seal_report, text_of
from worked_examples import validation
from worked_examples.reading import examples

#: The command with one example, whose tie is rounded the wrong way: 14.25 to 14.2.
BROKEN = """
import sys, gost, lims.cli
calculate = gost.calculate
def wrongly(worksheet):
    outcome = calculate(worksheet)
    if outcome["results"]["water_content"] == "14.3":
        outcome["results"]["water_content"] = "14.2"
    return outcome
gost.calculate = wrongly
import worked_examples.validation as validation
whole = validation.examples()
validation.examples = lambda: [each for each in whole if each.title.en == "a tie rounds up"]
sys.exit(lims.cli.main(sys.argv[1:]))
"""


@pytest.fixture
def one_method(monkeypatch):
    monkeypatch.setattr(gost, "METHODS", {"water_content": gost.METHODS["water_content"]})


def test_every_example_is_laid_out_in_both_languages():
    checked = validation.validate()
    assert checked["passed"]
    for language in ("ru", "en"):
        press = Press(unregistered(checked, language))
        html = "".join(map(press.html_of, range(len(press.plan.parts))))
        assert html.count('class="example"') == len(examples())
        assert 'class="mismatch"' not in html


def test_one_click_issues_a_sealed_report_that_only_staff_see(lab, one_method, tmp_path):
    browser = lab.browser(lab.head)
    browser.post("/methods/validation/"), browser.post("/methods/validation/")
    report = Document.objects.get()
    content = lab.printed(report)
    assert is_numbered(content)
    assert "Signature is Valid" in seal_report(content, tmp_path)
    for part in ("валидация пройдена", "Gruntlab 0.", "14,3 14,3 да", "независимый", "The head"):
        assert part in text_of(content)
    page = lab.browser(lab.auditor).get("/methods/validation/").text
    assert f"/documents/{report.pk}/pdf/" in page
    assert lab.browser(lab.client).get(f"/documents/{report.pk}/pdf/").status_code == 404
    assert lab.browser(lab.technician).post("/methods/validation/").status_code == 403
    assert [*faults(), *verification.faults()] == []


def test_the_api_keeps_a_failed_validation_beside_a_passed_one(lab, one_method, monkeypatch):
    api = lab.api(lab.head)
    assert api.post("/api/v1/validations/").json()["passed"]
    wrong = [
        replace(each, expect={"results": {"water_content": "1"}, "findings": []})
        for each in examples()
    ]
    monkeypatch.setattr(validation, "examples", lambda: wrong)
    first = api.post("/api/v1/validations/").json()["methods"][0]["examples"][0]["comparisons"][0]
    assert (first["expected"], first["obtained"]) == (["1"], ["14.3"])
    listed = lab.api(lab.auditor).get("/api/v1/validations/").json()["results"]
    assert [each["passed"] for each in listed] == [False, True]

    browser = lab.browser(lab.head, accept_language="en")
    assert "has changed since" not in browser.get("/methods/validation/").text
    monkeypatch.setattr(views, "software", lambda: validation.software() | {"calculations": "0"})
    page = browser.get("/methods/validation/").text
    assert all(each in page for each in ("has changed since", "validation FAILED"))


def test_the_command_exits_0_and_names_a_folder_that_is_missing(tmp_path, monkeypatch, capsys):
    monkeypatch.setattr(command, "_printed", lambda *arguments: b"%PDF")
    monkeypatch.chdir(tmp_path)
    assert (main(["validate"]), len(list(tmp_path.glob("validation-*.pdf")))) == (0, 1)
    assert main(["validate", "--output", "nowhere/report.pdf"]) == 2
    assert "no such folder" in capsys.readouterr().err


@pytest.mark.long
def test_the_command_reports_a_mismatch_with_no_laboratory(installation):
    file = installation.folder / "report.pdf"
    done = subprocess.run(
        [sys.executable, "-c", BROKEN, "validate", "--output", file, "--language", "en"],
        env=installation.environment,
        capture_output=True,
        text=True,
    )
    assert (done.returncode, done.stderr) == (1, "")
    assert "water_content: expected ['14.3'], obtained ['14.2']" in done.stdout
    assert "FAILED compaction: no worked example" in done.stdout
    text = text_of(file.read_bytes())
    assert all(each in text for each in ("validation FAILED", "14.3 14.2 no", "not validated"))
    assert is_numbered(file.read_bytes(), "Sheet {} of {}")
    assert not (installation.folder / "data").exists()
