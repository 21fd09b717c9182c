import subprocess
import sys
from io import StringIO
from pathlib import Path

import pytest
from django.core.exceptions import ValidationError
from django.core.files.uploadedfile import SimpleUploadedFile
from python_ags4 import AGS4

import gost
from apps.accounts.models import Laboratory
from apps.exchange.ags import exporting, groups
from apps.exchange.ags.approved import Approved
from apps.exchange.services import Upload, import_samples
from apps.journals import withdrawing
from apps.journals.models import Document
from apps.projects.models import Project, Working
from apps.samples.models import Delivery, Sample
from apps.samples.services import save_sample
from apps.testruns.models import TestRun
from gost.findings import Level
from gost.outcome import findings_at
from gost.worksheet import read_worksheet
from registers.ags.parsing import groups_of
from tests.registers.test_ags import SITE
from tests.worksheets import CASES, case, external, field_file, hygroscopic, moisture


def rows(content, group):
    return list(groups_of(content.decode("ascii"), group)[0].rows.values())


def column(content, heading, group=None):
    return [row[heading] for row in rows(content, group or heading[:4])]


def errors_in(content):
    found = AGS4.check_file(StringIO(content.decode("ascii"), newline=""))
    return {rule: each for rule, each in found.items() if "Rule" in rule or "Error" in rule}


def take_in(lab, content):
    upload = Upload("site.ags", content)
    return import_samples(Delivery(project=lab.project), upload, by=lab.technician)


def test_the_preview_tells_what_is_ordered_and_confirming_does_it(lab):
    browser, file = lab.browser(lab.technician), SimpleUploadedFile("site.ags", SITE.encode())
    address = browser.post(f"/projects/{lab.project.pk}/receive/", {"file": file}).url
    page = browser.get(address).context
    assert [each.test for each in page["not_ordered"]] == ["CBR", "PSD", "pH"]
    assert page["new_workings"] == ["A1", "A2", "A3"]
    browser.post(
        address, {"confirm": "", "shown": page["preview"].digest, "received_on": "2021-01-01"}
    )
    assert set(TestRun.objects.values_list("sample__field_number", "method")) == {
        ("2 D", "water_content"),
        ("1", "plasticity"),
    }
    workings = Working.objects.filter(name__startswith="A").order_by("name")
    assert list(workings.values_list("kind", "place")) == [
        ("borehole", "E 1000.50, N 2000.25"),
        ("trial_pit", ""),
        ("other", ""),
    ]


def test_the_same_file_twice_adds_nothing(lab):
    def send(route):
        given = {"project": lab.project.pk, "file": SimpleUploadedFile("a.ags", SITE.encode())}
        return lab.api(lab.technician).post(f"/api/v1/deliveries/{route}/", given, "multipart").data

    assert [each["method"] for each in send("preview")["schedule"] if not each["obstacle"]] == [
        "water_content",
        "plasticity",
    ]
    first = send("import")
    assert [len(first[name]) for name in ("registered", "ordered", "not_ordered")] == [4, 2, 3]
    TestRun.objects.update(status="cancelled")
    again = send("import")
    assert (again["registered"], again["ordered"], again["known"]) == ([], [], first["registered"])


def test_one_bad_sample_keeps_the_locations_out_too(lab):
    with pytest.raises(ValidationError, match="Line 19"):
        take_in(lab, SITE.replace("2020-03-04", "2099-03-04").encode())
    assert (Working.objects.count(), Sample.objects.count()) == (1, 1)


@pytest.mark.parametrize(
    ("name", "samples", "tests"), [("site-20-0089.ags", 22, 16), ("site-19-1565.ags", 20, 13)]
)
def test_real_files_load(lab, name, samples, tests):
    imported = take_in(lab, field_file(name).read_bytes())
    assert (len(imported.new), len(imported.ordered)) == (samples, tests)
    assert lab.project.workings.count() == 1 + 3


def test_a_client_gets_only_what_is_issued_and_stands_under_its_own_keys(lab):
    sample = take_in(lab, SITE.encode()).new[2]
    TestRun.objects.update(status="cancelled")
    journal = lab.issued(lab.approved(sample=sample))
    lab.approved(moisture(("20", "80", "60"), ("20", "80", "60")))  # not yet printed
    address = f"/projects/{lab.project.pk}/results.ags"
    content = lab.api(lab.client).get(f"/api/v1{address}").content
    (row,) = rows(content, "LNMC")
    key = [row[name] for name in ("LOCA_ID", "SAMP_TOP", "SAMP_REF", "SAMP_TYPE", "SAMP_ID")]
    assert (key, row["LNMC_MC"]) == (["A1", "3.00", "2", "D", ""], "20.5")
    assert row["LNMC_METH"] == "GOST 5180-2015, Water content"
    assert not errors_in(content)
    assert lab.browser(lab.stranger).get(address).status_code == 404
    withdrawing.withdraw(journal, "Wrong sample", lab.signer(lab.head))
    content = lab.browser(lab.client).get(address).content
    assert rows(content, "LNMC") == rows(content, "GOST") == []


def test_an_empty_project_passes_the_checker(lab):
    project = Project.objects.create(client=lab.project.client, code="Ъ", name="Пусто")
    assert not errors_in(exporting.results_of(project))


def test_awkward_and_look_alike_names_pass_the_checker(lab):
    names = ["С-1", "S-1", "s-1", 'a","b', '""', "x|y,", "\u200b", "Скв. №2\r\n😀"]
    for name in names:
        working = Working.objects.create(project=lab.project, name=name, place=name)
        for _ in range(2):
            save_sample(Sample(working=working, depth_top=1, field_number=name[:5]), by=lab.head)
    content = exporting.results_of(lab.project)
    assert not errors_in(content)
    assert column(content, "LOCA_ID")[1:4] == ["S-1", "S-1 (2)", "s-1 (3)"]
    assert len(rows(content, "SAMP")) == 17


class Standing(Approved):
    status = "Approved"


def written(*worksheets):
    """As if each had been approved, without the cost of printing journals."""
    writer = exporting.begin(Project(code="P"), "Client", Laboratory(name="Laboratory"), 1)
    key = {"LOCA_ID": "A", "SAMP_TOP": "1.00"}
    writer.add("LOCA", {"LOCA_ID": "A"})
    writer.add("SAMP", key)
    for number, worksheet in enumerate(worksheets, 1):
        outcome = gost.calculate(worksheet, "en")
        if not findings_at(outcome, Level.ERROR):
            frozen = {
                "id": number,
                "manifest": {"method": outcome["method"], "standard": outcome["standard"]},
                "worksheet": read_worksheet(worksheet, gost.METHODS),
                "outcome": {"en": outcome},
                "began": "2026-01-02",
            }
            exporting.write_test(writer, Standing(Document(number="J-1"), frozen), key, "Lab")
    return writer.content()


def test_every_method_passes_the_checker_and_none_is_dropped():
    content = written(*(each["worksheet"] for each in CASES))
    assert not errors_in(content)
    titles = " ".join(set(column(content, "GOST_METH")))
    assert all(method.title.en in titles for method in gost.METHODS.values())
    assert groups.GROUPS.keys() <= gost.METHODS.keys()


@pytest.mark.parametrize(
    ("title", "expected"),
    [
        ("a plastic loam", {"LLPL_LL": "35", "LLPL_PL": "19.4", "LLPL_TYPE": "GOST CONE"}),
        ("two rings from a monolith", {"LDEN_BDEN": "1.96"}),
        ("a silt by hydrometer", {"GRAT_SIZE": "0.002", "GRAT_PERP": "7.4"}),
        ("loss on ignition", {"GCHM_CODE": "LOI", "GCHM_RESL": "8.2"}),
        ("a loam with a clear peak", {"CMPG_MAXD": "1.78", "CMPG_MCOP": "15.2", "CMPT_TESN": "6"}),
        ("sand cone, layer accepted", {"IDEN_IDEN": "1.94", "IDEN_DPTH": "1.00"}),
        ("a laboratory's compression report", {"CONS_IVR": "0.687", "CONS_INCE": "0.647"}),
        ("consolidation by Terzaghi's series", {"CONS_CVRT": "0.503"}),  # m²/year
        ("quick shear of a soaked soft clay", {"SHBG_PCOH": "25", "SHBG_PHI": "5"}),
        ("an unconsolidated-undrained test", {"TRIG_TYPE": "UU"}),
        ("a drained triaxial test from its failure stresses", {"TREG_COH": "75"}),
        ("one outflow at constant head", {"PTST_K": "3.8E-05"}),  # 3.3 m/day / 86 400 s
        ("one outflow at constant head", {"PTST_TYPE": "CONSTANT HEAD"}),
    ],
)
def test_results_stand_under_headings_of_the_same_meaning_and_unit(title, expected):
    content = written(case(title))
    assert {heading: column(content, heading)[-1] for heading in expected} == expected


def test_strain_is_in_per_cent_and_rock_in_megapascals():
    title = "uniaxial compression of a clay"
    assert column(written(case(title)), "LUCT_STRA")[0] == "5.0"
    rock = written(case(title, soil_class="semi_rock"))
    assert column(rock, "RUCS_UCS")[0] == "0.1543"  # 175 N / (π · 19² mm²)


@pytest.mark.parametrize(
    ("names", "keys"),
    [(["2", "", "B"], ["2", "2 (2)", "B"]), (["А", "A", "a3"], ["A", "A (2)", "a3"])],
)
def test_each_specimen_keeps_its_own_row_and_a_bare_number_has_none(names, keys):
    specimens = [
        {"specimen": name, "cell_pressure": str(cell), "failure_stress": str(cell + deviator)}
        for name, cell, deviator in zip(names, (100, 200, 300), (80, 90, 100), strict=True)
    ]
    tables = {"specimens": [*specimens, {"specimen": "4"}]}
    content = written({"method": "triaxial", "fields": {"scheme": "uu"}, "tables": tables})
    assert not errors_in(content)
    assert column(content, "TRIT_TESN") == keys
    assert column(content, "TRIT_DEVF") == ["80.0", "90.0", "100.0"]


def test_a_long_name_loses_a_specimen_none_of_its_stages():
    worksheet = case("a laboratory's compression report")
    for row in (row for table in worksheet["tables"].values() for row in table):
        row["specimen"] = "the upper ring of the second monolith"
    assert column(written(worksheet), "CONS_INCF") == ["25", "50", "100", "200", "400"]


def test_a_result_says_when_it_is_not_of_the_natural_soil():
    soaked = written(case("a laboratory's compression report", soaked="true"))
    assert column(soaked, "CONG_METH")[0].endswith("Oedometer test (soaked)")
    assert column(written(hygroscopic()), "GOST_METH")[0].endswith("Water content (hygroscopic)")


def test_an_external_result_has_its_name_unit_and_source():
    fields = {"name": "Sulphates", "value": "1,5", "unit": "мг/л", "source": "Report 18"}
    content = written(
        external("particle_density", "2,70"), {"method": "external_result", "fields": fields}
    )
    assert not errors_in(content)
    headings = ("GOST_NAME", "GOST_RESL", "GOST_UNIT", "GOST_METH")
    assert [[row[each] for each in headings] for row in rows(content, "GOST")] == [
        ["Particle density", "2.70", "g/cm3", "External result (Report 17)"],
        ["Sulphates", "1.5", "mg/l", "External result (Report 18)"],
    ]


def test_reading_a_file_does_not_load_pandas():
    code = (
        "import sys, registers; from tests.registers.test_ags import SITE, read; read(SITE);"
        "import registers.ags.writing; sys.exit('pandas' in sys.modules)"
    )
    assert (
        subprocess.run([sys.executable, "-c", code], cwd=Path(__file__).parents[2]).returncode == 0
    )
