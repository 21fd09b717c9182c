"""The real command, server and worker. With DATABASE_URL and REDIS_URL, on those."""

import os
import re
import signal
import subprocess
from pathlib import Path
from urllib.parse import urlsplit
from urllib.request import HTTPCookieProcessor, build_opener, urlopen

import pytest

from tests.pdfs import pages_of
from tests.servers import at_once, eventually
from tests.worksheets import moisture


def workers_of(server):
    found = subprocess.run(["pgrep", "-P", str(server.pid)], capture_output=True, text=True)
    return [int(pid) for pid in found.stdout.split()]


def has_ended(pid):
    status = Path(f"/proc/{pid}/status")
    return not status.exists() or "zombie" in status.read_text()


def ordered(api):
    status, run = api(
        "test-runs/", {"sample": 1, "method": "water_content", "worksheet": moisture()}
    )
    assert status == 201
    return f"test-runs/{run['id']}"


def test_each_demo_client_has_its_own_journals_marked_as_a_demo(demo):
    printed = demo.log.read_text()
    roles = {"technician", "head", "administrator", "auditor", "client", "other-client"}
    assert set(demo.passwords) == roles
    assert all(password in printed for password in demo.passwords.values())
    client, other = demo.api("client"), demo.api("other-client")
    for reader, stranger in ((client, other), (other, client)):
        journal = reader("journals/")[1]["results"][-1]
        assert all("ДЕМО" in page for page in pages_of(reader(f"journals/{journal['id']}/pdf/")[1]))
        assert stranger(f"journals/{journal['id']}/pdf/")[0] == 404


def test_an_empty_laboratory_prints_its_link_and_the_demo_refuses_its_folder(installation):
    assert "there is no laboratory" in installation.run("verify").stderr
    installation.serve("serve")
    link = eventually(lambda: re.search(r"http://\S+/setup/\S+", installation.log.read_text()))[0]
    assert urlopen(link).status == urlopen(f"{installation.address}/healthz").status == 200
    refused = installation.run("demo", "--no-serve")
    assert (refused.returncode, "holds a real laboratory" in refused.stderr) == (2, True)
    busy = installation.run("serve", "--port", installation.address.rpartition(":")[2])
    assert (busy.returncode, "cannot listen" in busy.stderr) == (2, True)

    def all_workers(but=None):
        workers = set(workers_of(installation.server)) - {but}
        return workers if len(workers) == 3 else None

    killed = min(eventually(all_workers))
    os.kill(killed, signal.SIGKILL)
    workers = eventually(lambda: all_workers(but=killed))
    installation.server.kill()
    assert eventually(lambda: all(map(has_ended, workers)))


@pytest.mark.long
def test_separate_workers_catch_up_after_lost_messages_and_verify_names_a_swapped_file(
    installation, copy_demo
):
    logins = copy_demo(installation).run("demo", "--no-serve").stdout
    assert installation.passwords["head"] in logins
    assert installation.run("token", "nobody").returncode == 2
    late = installation.run("token", "head", "--scope", "read", "--expires", "2020-01-01")
    assert (late.stdout, late.stderr) == ("", "gruntlab token: --expires: This day has passed.\n")
    installation.serve("serve", "--no-worker")
    technician, head = installation.api("technician"), installation.api("head")
    run = ordered(technician)
    signing = {"password": installation.passwords["technician"]}
    assert technician(f"{run}/sign/", signing)[1]["code"] == "stale_outcome"
    reasons = {"test_not_finished": "The peak is clear"}
    _, journal = head(
        "test-runs/4/approve/", {"password": installation.passwords["head"], "reasons": reasons}
    )
    installation.lose_messages()

    for command in ("worker", "beat"):
        installation.start(command, "--heartbeat", installation.folder / command)
        eventually((installation.folder / command).exists)
    eventually(lambda: technician(f"{run}/")[1]["outcome_stored"])
    eventually(lambda: head(f"journals/{journal['id']}/")[1]["issued"])
    assert installation.run("verify").returncode == 0

    max((installation.folder / "data/files").rglob("journal-*.pdf")).write_bytes(b"%PDF")
    failed = installation.run("verify")
    assert (failed.returncode, journal["number"] in failed.stdout) == (1, True)
    (installation.folder / "data/keys/audit.key").unlink()
    assert "other keys" in installation.run("token", "head").stderr


def test_parallel_writers_lose_nothing_and_one_wins_each_cell(demo):
    api = demo.api("technician")
    run = ordered(api)

    def write(row, value):
        cell = {"table": "tins", "row": row, "field": "tin", "value": value}
        return api(f"{run}/readings/", {"readings": [cell]})[0]

    assert at_once(lambda n: write(10 + n, n), 8) == [200] * 8
    assert sorted(at_once(lambda n: write(3, n), 8)) == [200] + [409] * 7
    assert len(api(f"{run}/readings/")[1]["results"]) == 8 + 8 + 1


@pytest.mark.long
def test_parallel_approvals_issue_one_journal(demo):
    technician, head = demo.api("technician"), demo.api("head")
    run = ordered(technician)
    eventually(lambda: technician(f"{run}/")[1]["outcome_stored"])
    assert technician(f"{run}/sign/", {"password": demo.passwords["technician"]})[0] == 200
    answers = at_once(lambda _: head(f"{run}/approve/", {"password": demo.passwords["head"]}), 4)
    ((status, journal),) = {(status, body["id"]) for status, body in answers}
    assert status == 201
    eventually(lambda: head(f"journals/{journal}/")[1]["issued"])
    assert demo.run("verify").returncode == 0


@pytest.mark.parametrize("port", ["http", "70000"])
def test_a_bad_port_is_refused(installation, port):
    assert "a port is a number" in installation.run("serve", "--port", port).stderr


@pytest.mark.long
def test_the_command_line_lets_a_locked_out_administrator_back_in(demo):
    path = urlsplit(demo.run("password-link", "administrator").stdout.strip()).path
    page = build_opener(HTTPCookieProcessor()).open(demo.address + path).read().decode()
    assert 'name="new_password1"' in page
    assert "without a one-time code" in demo.run("reset-codes", "administrator").stdout
    refused = demo.run("password-link", "no-one")
    assert (refused.returncode, "no active account" in refused.stderr) == (2, True)
