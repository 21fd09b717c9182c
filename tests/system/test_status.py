"""Scheduled backups, and the page that tells of them, of the workers and of the queues."""

import os
from contextlib import nullcontext
from datetime import timedelta

import pytest
from django.utils import timezone

from apps.accounts.models import User
from apps.core.models import Letter
from apps.system import heartbeats, status, tasks
from apps.system.backups import automatic, database
from lims.commands import QUEUES
from tests.servers import eventually
from tests.system.backups import SMALL, members_of, refusal, succeeded, tables_of


@pytest.fixture(autouse=True)
def folder(settings, tmp_path, monkeypatch):
    settings.STATUS_FOLDER, settings.BACKUP_FOLDER = tmp_path / "status", tmp_path / "backups"
    settings.BACKUP_HOURS, settings.BACKUP_KEEP = 24, 2
    monkeypatch.setattr(database, "snapshot", nullcontext)  # a test is one transaction already
    return settings.BACKUP_FOLDER


@pytest.fixture
def later(monkeypatch):
    def move(**delta):
        then = timezone.now() + timedelta(**delta)
        monkeypatch.setattr(timezone, "now", lambda: then)

    return move


def page(lab, language="en"):
    return lab.browser(lab.administrator, accept_language=language).get("/system/").text


def test_backups_follow_the_schedule_and_only_their_own_oldest_are_deleted(lab, folder, later):
    folder.mkdir()
    foreign = folder / "gruntlab-00000000-scheduled-20000101-000000.backup"
    foreign.touch()
    made = []
    for hours in (0, 23, 1, 24):
        later(hours=hours, seconds=1)
        tasks.sweep_backups()
        for new in set(folder.iterdir()) - {foreign, *made}:
            os.utime(new, (timezone.now().timestamp(),) * 2)
            made.append(new)
    assert (len(made), set(folder.iterdir())) == (3, {foreign, *made[1:]})
    assert tables_of(members_of(made[2]))["accounts_laboratory"][0]["name"] == "Soil Laboratory"
    assert made[2].name in page(lab)
    later(hours=26)
    assert "overdue" in page(lab)


def test_a_failure_is_shown_until_a_later_attempt_succeeds(lab, folder, later):
    assert "No backup has been made yet." in page(lab)
    folder.write_text("no folder")
    tasks.sweep_backups()
    assert "File exists" in page(lab)
    assert "не удалось" in page(lab, "ru")
    folder.unlink()
    tasks.sweep_backups()
    assert not folder.exists()
    later(seconds=automatic.RETRY.total_seconds())
    tasks.sweep_backups()
    told = lab.api(lab.administrator).get("/api/v1/system/").json()
    assert told["failed_backup"] is None
    assert told["last_backup"]["size"] == next(folder.iterdir()).stat().st_size


def test_administrators_get_one_letter_about_a_backup_that_keeps_failing(
    lab, folder, later, settings
):
    settings.SENDS_MAIL = True
    User.objects.update(email="staff@example.org", language="ru")
    folder.write_text("no folder")
    for _ in range(2):
        tasks.sweep_backups()
        later(seconds=automatic.RETRY.total_seconds())
    letter = Letter.objects.get()
    assert letter.subject == "Soil Laboratory: плановое резервное копирование не удалось"
    assert "File exists" in letter.body


def test_nothing_is_scheduled_unasked(lab, folder, settings):
    settings.BACKUP_HOURS = 0
    tasks.sweep_backups()
    assert (folder.exists(), "not scheduled" in page(lab)) == (False, True)


def test_a_worker_is_alive_then_silent_then_gone(lab, later):
    assert tuple(status.QUEUE_TITLES) == QUEUES
    with heartbeats.beating("one@here", ["documents"]):
        assert [each.workers for each in status.status_for(lab.administrator).queues] == [0, 1, 0]
        later(minutes=2)
        assert [each.workers for each in status.status_for(lab.administrator).queues] == [0, 0, 0]
        assert "silent since" in page(lab)
    assert "No worker is running" in page(lab)


def test_waiting_work_is_counted_for_the_administrator_alone(lab, monkeypatch):
    lab.approved(), lab.enter(lab.filled(), "remarks", "Late")
    monkeypatch.setattr("kombu.Connection.ensure_connection", lambda *_, **__: 1 / 0)
    told = lab.api(lab.administrator).get("/api/v1/system/").json()
    assert (told["stale_outcomes"], told["unprinted_documents"]) == (1, 1)
    assert "the broker does not answer" in page(lab)
    assert lab.api(lab.head).get("/api/v1/system/").status_code == 403
    assert lab.browser(lab.auditor).get("/system/").status_code == 403


@pytest.mark.long
def test_a_real_worker_is_seen_and_makes_the_backup_while_other_queues_wait(installation, folder):
    installation.environment["GRUNTLAB_BACKUP_KEEP"] = "0"
    assert "GRUNTLAB_BACKUP_KEEP must be" in refusal(installation.run("restore", SMALL))
    installation.environment |= {"GRUNTLAB_BACKUP_KEEP": "", "GRUNTLAB_BACKUP_FOLDER": str(folder)}
    succeeded(installation.run("restore", SMALL))
    installation.start("worker", "--queues", "messages"), installation.start("beat")
    api = installation.serve("serve", "--no-worker").api("administrator")

    def settled():
        told = api("system/")[1]
        return told if told["last_backup"] and told["workers"][0]["swept_at"] else None

    told = eventually(settled)
    assert [str(each) for each in folder.iterdir()] == [told["last_backup"]["file"]]
    outcomes, _, messages = told["queues"]
    assert (outcomes["workers"], outcomes["waiting"] > 0, messages["workers"]) == (0, True, 1)


@pytest.mark.long
def test_only_the_worker_that_prints_gives_way_to_the_rest(installation):
    succeeded(installation.run("restore", SMALL))
    workers = [installation.start("worker", "--queues", each)[0] for each in QUEUES]
    api = installation.serve("serve", "--no-worker").api("administrator")
    eventually(lambda: len(api("system/")[1]["workers"]) == len(QUEUES))
    lowered = [os.getpriority(os.PRIO_PROCESS, each.pid) > os.nice(0) for each in workers]
    assert dict(zip(QUEUES, lowered, strict=True)) == {
        "outcomes": False,
        "documents": True,
        "messages": False,
    }
