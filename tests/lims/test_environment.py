"""A setting that makes no sense is refused by its name, before anything starts."""

import pytest

from lims import environment
from lims.cli import main
from lims.commands import CommandError


@pytest.mark.parametrize(
    ("read", "given"),
    [
        (environment.site_address, "lab.example.org"),
        (environment.site_address, "https://"),
        (environment.site_address, "https://lab.example.org/gruntlab"),
        (environment.site_address, "https://lab.example.org:web"),
        (environment.database, "mysql://lab:secret@localhost/lab"),
        (environment.database, "postgres://lab:secret@localhost:port/lab"),
        (environment.redis, "localhost:6379"),
        (environment.mail_server, "mail.example.org"),
        (environment.mail_server, "smtp://lab:secret@mail.example.org:port"),
        (environment.networks, "10.0.0.0/33"),
    ],
)
def test_a_wrong_address_is_named_and_its_password_is_not(monkeypatch, read, given):
    monkeypatch.setenv("SETTING", given)
    with pytest.raises(CommandError, match=r"^SETTING") as refusal:
        read("SETTING")
    assert "secret" not in str(refusal.value)


def test_a_right_one_is_read(monkeypatch):
    monkeypatch.setenv("SITE", "https://lab.example.org:8443/")
    monkeypatch.setenv("MAIL", "smtp+tls://lab:x@mail.example.org:587")
    assert environment.site_address("SITE") == "https://lab.example.org:8443"
    assert environment.mail_server("MAIL")["EMAIL_PORT"] == 587


def test_a_command_says_it_in_one_line(installation):
    installation.environment["GRUNTLAB_SWEEP_SECONDS"] = "x"
    refused = installation.run("beat")
    said = "gruntlab beat: GRUNTLAB_SWEEP_SECONDS must be a whole number from 1 to 9999, not 'x'\n"
    assert (refused.returncode, refused.stderr) == (2, said)


def test_a_worker_refuses_a_queue_that_nothing_fills(capsys):
    with pytest.raises(SystemExit):
        main(["worker", "--queues", "outcomes,document"])
    assert "'document' is none of outcomes, documents, messages" in capsys.readouterr().err
