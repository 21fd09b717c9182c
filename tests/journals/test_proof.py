from types import SimpleNamespace

import pytest
from django.core.cache import cache
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client

from apps.journals import withdrawing
from apps.testruns import services as runs
from tests.pdfs import codes_in


@pytest.fixture(autouse=True)
def _fresh_rate():
    cache.clear()
    yield
    cache.clear()


def test_the_qr_code_leads_to_a_page_with_no_result_and_no_client(lab, settings):
    settings.PUBLIC_URL = "https://lab.example"
    journal = lab.issued()
    assert codes_in(lab.printed(journal)) == [f"https://lab.example/check/{journal.code}/"]
    page = Client().get(f"/check/{journal.code}/").text
    assert all(each in page for each in ("Soil Laboratory", journal.number, "it is valid"))
    for address in (f"/check/{journal.code}/", f"/api/v1/checks/{journal.code}/"):
        answer = Client().get(address).text
        assert not any(each in answer for each in ("Roadworks", "ROAD", "20.5", "Pit 1"))


def test_with_no_address_the_code_is_typed_as_it_is_printed(lab):
    journal = lab.issued()
    assert codes_in(lab.printed(journal)) == [journal.code]
    typed = f"{journal.code[:4]} {journal.code[4:]}".lower()
    assert Client().get("/check/", {"code": typed}).url == f"/check/{journal.code}/"
    assert Client().get(f"/check/{lab.approved().code}/").status_code == 404  # not issued yet


def test_an_upload_is_compared_with_the_issued_bytes(lab):
    journal = lab.issued()
    content = lab.printed(journal)
    for sent, answer in ((content, "original"), (content + b" ", "different")):
        upload = {"file": SimpleUploadedFile("a.pdf", sent)}
        assert Client().post(f"/api/v1/checks/{journal.code}/", upload).json()["file"] == answer
    upload = {"file": SimpleUploadedFile("a.pdf", content[:-1])}
    assert "not the one that was issued" in Client().post(f"/check/{journal.code}/", upload).text


def test_the_check_tells_a_superseded_and_a_withdrawn_document(lab):
    old = lab.issued()
    new = lab.issued(lab.finish(runs.reopen(old.runs.get(), "A slip", by=lab.head)))
    withdrawing.withdraw(new, "Roadworks complained", lab.signer(lab.head))
    assert f"Superseded by {new.number}" in Client().get(f"/check/{old.code}/").text
    page = Client().get(f"/check/{new.code}/").text
    assert ("Withdrawn on" in page, "Roadworks" in page) == (True, False)


def test_codes_cannot_be_tried_quickly(db, monkeypatch):
    monkeypatch.setattr("apps.core.throttling.time", SimpleNamespace(time=lambda: 0))
    answers = [Client().get("/api/v1/checks/AAAA/").status_code for _ in range(61)]
    assert answers == [404] * 60 + [429]
