"""Against a real SMTP server on loopback."""

import email
import email.policy
import re
import socket
from datetime import timedelta

import pytest
from aiosmtpd.controller import Controller
from django.core.cache import cache
from django.test import Client
from django.utils import timezone

from apps.accounts.models import User
from apps.core import mail
from apps.core.models import Letter
from apps.journals import files, withdrawing
from apps.testruns import services as runs
from tests.laboratory import PASSWORD


class Mailbox(list):
    is_busy = False

    async def handle_RCPT(self, server, session, envelope, address, options):  # noqa: N802
        if self.is_busy or address.startswith("gone@"):
            return "451 Try later" if self.is_busy else "550 No such user"
        envelope.rcpt_tos.append(address)
        return "250 OK"

    async def handle_DATA(self, server, session, envelope):  # noqa: N802
        self.append(email.message_from_bytes(envelope.content, policy=email.policy.default))
        return "250 OK"

    def deliver(self):
        for pk in Letter.objects.order_by("pk").values_list("pk", flat=True):
            mail.send_letter(pk), mail.send_letter(pk)
        return self


@pytest.fixture
def mailbox(lab, settings):
    with socket.create_server(("127.0.0.1", 0)) as spare:
        settings.EMAIL_HOST, settings.EMAIL_PORT = spare.getsockname()
    settings.EMAIL_BACKEND = "django.core.mail.backends.smtp.EmailBackend"
    settings.SENDS_MAIL, settings.PUBLIC_URL = True, "http://testserver"
    User.objects.filter(pk=lab.client.pk).update(email="client@example.org", language="en")
    cache.clear()
    server = Controller(Mailbox(), settings.EMAIL_HOST, settings.EMAIL_PORT)
    server.start()
    yield server.handler
    server.stop()


def test_each_issue_is_mailed_once_and_a_bad_address_blocks_nothing(lab, mailbox):
    User.objects.filter(pk=lab.stranger.pk).update(email="gone@example.org")
    lab.project.client.members.add(lab.stranger)
    journal = lab.issued()
    files.issue(journal.pk)
    (letter,) = mailbox.deliver()
    assert (letter["To"], letter["Subject"]) == ("client@example.org", f"Issued: Journal {journal}")
    assert f"http://testserver/documents/{journal.pk}/" in letter.get_content()
    assert "20.5" not in letter.get_content()
    assert "550 No such user" in lab.browser(lab.administrator).get("/laboratory/mail/").text
    assert not Letter.objects.exclude(due_at=None, body="").exists()


def test_a_letter_waits_for_a_busy_server(lab, mailbox):
    mailbox.is_busy = True
    lab.issued()
    assert mailbox.deliver() == []
    mailbox.is_busy = False
    assert (mailbox.deliver(), Letter.objects.get().attempts) == ([], 1)
    Letter.objects.update(due_at=timezone.now() - timedelta(seconds=1))
    assert len(mailbox.deliver()) == 1


def test_the_client_is_told_of_an_amendment_and_a_withdrawal(lab, mailbox):
    old = lab.issued()
    report = lab.report("summary")
    run = runs.reopen(old.runs.get(), "A slip", by=lab.head)
    new = lab.issued(lab.finish(run))
    withdrawing.withdraw(new, "The wrong sample", lab.signer(lab.head))
    amended, withdrawn = (each.get_content() for each in mailbox.deliver()[2:])
    assert f"It replaces {old}." in amended
    assert f"no longer stands: {report}." in amended
    assert f"Withdrawn: Journal {new}" in withdrawn
    assert "The wrong sample" in withdrawn
    assert "Do not rely on these" in lab.browser(lab.client).get("/").text


def test_a_forgotten_password_is_reset_by_its_owner_alone(lab, mailbox):
    answers = {
        Client().post("/password/forgotten/", {"email": address}).url
        for address in ["nobody@example.org", *["Client@example.org"] * 5]
    }
    assert (answers, len(mailbox.deliver())) == ({"/login/"}, 3)
    link, browser = re.search(r"http://testserver(\S+)", mailbox[0].get_content())[1], Client()
    chosen = {"new_password1": PASSWORD * 2, "new_password2": PASSWORD * 2}
    assert "Roadworks" in browser.post(browser.get(link).url, chosen, follow=True).text
    assert "has been used" in Client().get(link, follow=True).text


def test_an_invitation_is_mailed(lab, mailbox):
    body = {"client": lab.project.client_id, "email": "new@example.org"}
    link = lab.api(lab.administrator).post("/api/v1/invitations/", body).json()["link"]
    assert link in mailbox.deliver()[0].get_content()


def test_without_a_mail_server_nothing_is_written(lab):
    User.objects.update(email="someone@example.org")
    lab.issued()
    assert "sends no mail" in Client().post("/password/forgotten/", {"email": "a@b.org"}).text
    assert not Letter.objects.exists()
