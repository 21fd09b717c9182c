import hashlib

import pytest
from django.core.exceptions import ValidationError
from django.core.files.uploadedfile import SimpleUploadedFile

from apps.journals.dossier import Dossier
from apps.journals.press import Press
from apps.rigs import services, tasks
from apps.rigs.models import RigLog, RigProfile
from apps.testruns.corrections import corrections_of
from apps.testruns.records import Records
from apps.testruns.worksheets import worksheet_of
from gost.circumstances import findings_on

MAPPING = {
    "columns": {
        "displacement": {"heading": "dl", "unit": "mm", "negated": False},
        "shear_stress": {"heading": "tau", "unit": "MPa", "negated": False},
    },
    "phase_heading": "",
    "phase": "",
    "from_first_row": False,
}


def log_of(peak, rows=4):
    shares = [0, 0.6, 1, *[0.9] * (rows - 3)]
    lines = (f"{at};{share * peak / 1000:.4f}\n" for at, share in enumerate(shares))
    return ("dl;tau\n" + "".join(lines)).encode()


def shear(lab, sample=None, **tables):
    specimens = [
        {"specimen": str(each), "normal_stress": f"{each}00", "diameter": "71.4"}
        for each in (1, 2, 3)
    ]
    return lab.filled(
        {"method": "direct_shear", "tables": {"specimens": specimens, **tables}}, sample
    )


def take(lab, run, content, specimen="1", reason=""):
    profile = RigProfile(mapping=MAPPING)
    log = services.upload(run, "box.csv", content, specimen, profile, reason, by=lab.technician)
    tasks.read_log(log.pk)
    tasks.read_log(log.pk)  # a message may come twice
    return RigLog.objects.get(pk=log.pk)


def stresses(lab, run):
    rows = worksheet_of(lab.reread(run))["tables"]["readings"]
    return [(row["specimen"], row["shear_stress"]) for row in rows if row]


def test_logs_are_mapped_once_and_their_journal_names_them(lab):
    run, browser = shear(lab), lab.browser(lab.technician, accept_language="en")
    assert f"/runs/{run.pk}/logs/" in browser.get(run.get_absolute_url()).text

    def upload(specimen, peak, **more):
        file = SimpleUploadedFile(f"<b>{specimen}.csv", log_of(peak))
        return browser.post(
            f"/runs/{run.pk}/logs/", {"file": file, "specimen": specimen, **more}
        ).url

    page = upload("1", 70)
    chosen = {"displacement-heading": "dl", "displacement-unit": "mm", "save_as": "Box 1"}
    assert "Choose the column of" in browser.post(page, chosen).text
    browser.post(page, chosen | {"shear_stress-heading": "tau", "shear_stress-unit": "MPa"})
    assert "<progress" in browser.get(page).text
    profile = RigProfile.objects.get(name="Box 1").pk
    upload("2", 120, profile=profile), upload("3", 170, profile=profile)
    for log in run.logs.all():
        tasks.read_log(log.pk)
    results = lab.stored(run).outcome.results
    assert (results["tan_friction"], results["cohesion"]) == ("0.500", "20")

    html = Press(lab.finish(lab.reread(run)).content, "en").html_of(0)
    assert "&lt;b&gt;2.csv" in html
    assert hashlib.sha256(log_of(120)).hexdigest() in html


def test_the_api_takes_a_log_and_gives_it_back_whole(lab):
    run, api = shear(lab), lab.api(lab.technician)
    file = SimpleUploadedFile("box.csv", log_of(70) + b"4;")
    answer = api.post("/api/v1/rig-logs/", {"run": run.pk, "file": file}, format="multipart")
    address = f"/api/v1/rig-logs/{answer.json()['id']}/"
    assert api.post(f"{address}read/", {"mapping": MAPPING}).status_code == 202
    tasks.read_log(answer.json()["id"])
    state = api.get(address, headers={"accept-language": "en"}).json()
    assert (state["status"], state["cause"][:7], stresses(lab, run)) == ("refused", "Line 6:", [])
    assert api.get(f"{address}file/").content == log_of(70) + b"4;"


def test_the_same_upload_twice_has_one_effect(lab):
    run = shear(lab)
    assert take(lab, run, log_of(70)) == take(lab, run, log_of(70))
    assert len(stresses(lab, run)) == 4
    assert "already on the worksheet" in take(lab, run, log_of(70), "2").cause


def test_another_log_replaces_a_specimens_rows_only_with_a_reason(lab):
    run = shear(lab)
    take(lab, run, log_of(70, rows=5)), take(lab, run, log_of(120), "2")
    with pytest.raises(ValidationError, match="reason for replacing"):
        take(lab, run, log_of(80))
    take(lab, run, log_of(80, rows=3), reason="Wrong file")
    assert stresses(lab, run)[:4] == [("1", "0"), ("1", "48"), ("1", "80"), ("2", "0")]
    facts = Dossier(lab.stored(run)).circumstances["logs"]
    assert [(each["stands"], each["reason"]) for each in facts] == [
        (False, ""),
        (True, ""),
        (True, "Wrong file"),
    ]
    assert corrections_of(Records(lab.reread(run))) == []


def test_a_log_does_not_overwrite_typed_readings(lab):
    run = shear(lab, readings=[{"specimen": "1", "displacement": "1", "shear_stress": "50"}])
    assert "typed readings, from row 1" in take(lab, run, log_of(70)).cause
    assert stresses(lab, run) == [("1", "50")]


def test_the_same_file_for_a_second_sample_is_a_deviation(lab):
    first, second = shear(lab), shear(lab, lab.new_sample())
    take(lab, first, log_of(70))
    page = lab.browser(lab.head).get(take(lab, second, log_of(70)).get_absolute_url())
    assert str(first.sample) in page.text

    def codes():
        facts = Dossier(lab.stored(second)).circumstances
        return {each["code"] for each in findings_on(facts, second.declared, "en")}

    assert "log_reused" in codes()
    take(lab, first, log_of(75), reason="It was the other sample's")
    assert "log_reused" not in codes()
