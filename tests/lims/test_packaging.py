import os
import subprocess
import sys
import zipfile

import pytest
import yaml

from lims.cli import _parser
from lims.commands import QUEUES
from tests.pdfs import text_of
from tests.worksheets import ROOT


@pytest.mark.packaging
def test_the_wheel_prints_a_journal_outside_the_checkout_in_russian(
    installation, copy_demo, tmp_path
):
    build = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path]
    subprocess.run(build, cwd=ROOT, check=True, capture_output=True)
    site = tmp_path / "site"
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(site)
    script = f"""
import lims.cli
assert {str(site)!r} in lims.cli.__file__
assert lims.cli.main(["demo", "--no-serve"]) == 0
from apps.journals.models import Document
from apps.journals.press import Press
open("journal.pdf", "wb").write(Press(Document.objects.earliest("pk").content).whole())
"""
    environment = copy_demo(installation).environment | {"PYTHONPATH": os.fspath(site)}
    subprocess.run([sys.executable, "-c", script], cwd=tmp_path, env=environment, check=True)
    assert "Лист 1 из" in text_of((tmp_path / "journal.pdf").read_bytes())
    assert len(list(site.glob("worked_examples/**/*.json"))) == len(
        list(ROOT.glob("worked_examples/**/*.json"))
    )
    assert (site / "lims/static/js/sheet.js").is_file()


def test_compose_runs_commands_that_exist_and_checks_each_services_health():
    services = yaml.safe_load((ROOT / "docker-compose.yml").read_text())["services"]
    assert all("healthcheck" in service for service in services.values())
    ours = [_parser().parse_args(each["command"]) for each in services.values() if "build" in each]
    assert {each.command for each in ours} == {"serve", "worker", "beat"}
    assert [each.queues for each in ours if each.command == "worker"] == [[name] for name in QUEUES]
