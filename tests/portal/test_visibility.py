"""Every route, as each kind of person. A new route is covered without being listed."""

import html
import io
import re
import zipfile
from urllib.parse import urljoin

import pytest
from django.db import connection
from django.test import Client
from django.test.utils import CaptureQueriesContext

from apps.audit.models import Event
from apps.audit.numbering import number_events
from apps.audit.services import events_of
from apps.core import lists
from apps.core.models import Letter
from apps.testruns.models import Status
from apps.testruns.worksheets import worksheet_of
from tests.laboratory import PASSWORD
from tests.pdfs import text_of
from tests.routes import routes
from tests.worksheets import loam, moisture

PRINTED_ON_THE_SPOT = ("/draft/", "/act/", "/custody-sheet/", "/schema/")
OPEN_TO_ALL = (
    "/login/",
    "/healthz",
    "/logout/",
    "/language/",
    "/check/",
    "/offline/",
    "/service-worker.js",
    "/password/forgotten/",
)


def addresses(lab, journal):
    """Each route, filled in with the records behind this journal."""
    run = journal.runs.get()
    project = journal.project
    records = {
        "clients": project.client,
        "projects": project,
        "progress": project,
        "workings": run.sample.working,
        "samples": run.sample,
        "runs": run,
        "test-runs": run,
        "journals": journal,
        "documents": journal,
        "people": lab.technician,
        "accounts": lab.technician,
        "audit-events": events_of(run).first(),
        **lab.one_of_everything,
    }
    for route, _ in routes():
        if route in ("/api/v1/schema/", "/api/v1/docs/"):
            continue  # slow, and the same whatever the records
        if found := re.search(r"([\w-]+)/<int:pk>", route):
            route = route.replace("<int:pk>", str(records[found[1]].pk))
        route = route.replace("<str:cell>", "remarks").replace("<str:name>", "compaction")
        route = route.replace("<str:quantity>", "water_content").replace("<slug:kind>", "summary")
        route = re.sub(r"<int:\w+>", "1", route).replace("<path:number>", run.sample.number)
        if route in (
            "/samples/labels/",
            "/samples/custody/",
            "/samples/order/",
            "/samples/report/",
            "/search/",
        ):
            route += f"?sample={run.sample_id}&q=pit"
        if "<" not in route:
            yield route, bool(found)


def lists_of(lab, person, pages):
    """Each of these pages that has a list, with the list."""
    browser = lab.browser(person)
    for address, _ in pages:
        if not address.startswith("/api/") and "draft" not in address:
            response = browser.get(address)
            if response.status_code == 200 and b"export=csv" in response.getvalue():
                yield address, response.context["list"]


@pytest.fixture
def unthrottled(monkeypatch):
    monkeypatch.setattr(lists, "EXPORTS_A_MINUTE", 10_000)


def getter(lab, person):
    """Asks for pages and API routes alike, having logged in once."""
    api, browser = lab.api(person), lab.browser(person)
    return lambda address: (api if address.startswith("/api/") else browser).get(address)


def text_in(response):
    return unpacked(response.getvalue())


def unpacked(content):
    """All that a reader could find in a page, a PDF, a workbook or an archive."""
    if content.startswith(b"%PDF"):
        return text_of(content).encode()
    if content.startswith(b"PK"):
        archive = zipfile.ZipFile(io.BytesIO(content))
        return b"\n".join(unpacked(archive.read(name)) for name in archive.namelist())
    return content


def test_a_client_can_reach_nothing_of_another_clients(lab):
    journal = lab.issued()
    lab.sample_for(lab.stranger, "Warehouse")
    get = getter(lab, lab.stranger)
    for address, is_of_one_record in addresses(lab, journal):
        response = get(address)
        text = text_in(response)
        assert not is_of_one_record or response.status_code in (403, 404, 405), address
        for secret in ("Roadworks", lab.sample.number, journal.number, "Fine balance", "Shelf"):
            assert secret in address or secret.encode() not in text, address


def test_nothing_that_a_client_sees_changes_with_another_clients_work(lab):
    """Counts included. Each page is asked for before and after, and must be the same."""
    own = lab.issued(lab.approved(sample=lab.sample_for(lab.stranger, "Warehouse")))
    pages = [address for address, _ in addresses(lab, own)]
    get = getter(lab, lab.stranger)

    def seen():
        for address in pages:
            text = text_in(get(address))
            yield address, re.sub(rb'csrfmiddlewaretoken" value="\w+|\d\d:\d\d(:\d\d)?', b"", text)

    before = dict(seen())
    lab.new_sample(description="Pit sand"), lab.submitted(), lab.issued(), lab.report("summary")
    assert dict(seen()) == before


def test_a_client_sees_no_unapproved_value(lab):
    journal = lab.issued()
    unapproved = lab.submitted(moisture(("20", "70.96", "60"), ("20", "70.96", "60")))  # 27.4 %
    pages = [address for address, _ in addresses(lab, journal)]
    pages += [f"/api/v1/test-runs/{unapproved.pk}/", f"/runs/{unapproved.pk}/review/"]
    get = getter(lab, lab.client)
    for address in pages:
        response = get(address)
        assert not re.search(rb"(?<![:\d])(27[.,]4|70[.,]96)", text_in(response)), address
    assert "20.5" in lab.browser(lab.client).get("/").text


def test_a_client_sees_a_journal_once_it_is_issued(lab):
    journal, browser = lab.approved(), lab.browser(lab.client)
    assert browser.get(f"/documents/{journal.pk}/").status_code == 404
    lab.issued(journal)
    assert f"/documents/{journal.pk}/pdf/" in browser.get(f"/progress/{lab.project.pk}/").text
    assert browser.get(f"/documents/{journal.pk}/pdf/").content.startswith(b"%PDF")


def test_nothing_opens_without_a_login(lab):
    nobody = Client()
    for address, _ in addresses(lab, lab.approved()):
        if address not in OPEN_TO_ALL:
            response = nobody.get(address)
            assert response.status_code == 401 or response.url.startswith("/login/"), address


@pytest.mark.parametrize(
    ("role", "language"),
    [
        ("head", "ru"),
        ("technician", "en"),
        ("administrator", "ru"),
        ("auditor", "en"),
        ("client", "ru"),
    ],
)
def test_every_page_opens_or_refuses_cleanly(lab, role, language):
    browser = lab.browser(getattr(lab, role), accept_language=language)
    for address, _ in addresses(lab, lab.approved(loam())):
        if not address.startswith("/api/"):
            response = browser.get(address, follow=True)
            assert response.status_code in (200, 403, 404, 405, 409), address
            is_fragment = "history" in address or "outfit" in address
            if response.getvalue() and "html" in response["Content-Type"] and not is_fragment:
                assert f'<html lang="{language}">' in response.text, address


@pytest.mark.parametrize("role", ["auditor", "client"])
def test_those_who_only_read_can_change_nothing(lab, role):
    journal, person = lab.approved(), getattr(lab, role)
    api, browser = lab.api(person), lab.browser(person)
    pages = list(addresses(lab, journal))
    events = Event.objects.count()
    anything = {"name": "X", "reason": "X", "method": "compaction", "members": [lab.stranger.pk]}
    for address, _ in pages:
        if address.endswith("/translation/"):
            continue  # whoever may read a document may have it in the other language
        if address.endswith("/calculate/"):
            continue  # it stores nothing
        if address.startswith("/api/v1/tokens/") and address.endswith("/revoke/"):
            continue  # anyone may revoke their own
        if (address, role) == ("/api/v1/requests/", "client"):
            continue
        if address.startswith("/api/"):
            for send in (api.post, api.put, api.patch, api.delete):
                assert send(address, anything).status_code in (403, 405), address
        elif address != "/logout/":
            browser.post(address, anything)
    assert Event.objects.exclude(topic="export").count() == events


def test_nothing_but_reopening_changes_an_approved_test(lab):
    journal = lab.approved()
    run = journal.runs.get()
    before = (worksheet_of(run), run.revision, run.outcome.content)
    cell = {"table": "tins", "row": 3, "field": "tin", "value": "99"}
    attempt = {
        "readings": [cell],
        "worksheet": moisture(("1", "3", "2")),
        "revision": run.revision,
        "reason": "X",
        "password": PASSWORD,
        "status": "in_progress",
    }
    for person in (lab.technician, lab.head, lab.administrator):
        api, browser = lab.api(person), lab.browser(person)
        for address, _ in addresses(lab, journal):
            if address.endswith(("/reopen/", "/withdraw/")):
                continue
            if "/api/v1/test-runs/" in address:
                for send in (api.post, api.put, api.patch, api.delete):
                    send(address, attempt)
            elif "/runs/" in address:
                browser.post(address, attempt, "application/json")
                browser.post(address, {"reason": "X", "password": PASSWORD, "accept": ""})
    run = lab.reread(run)
    assert (worksheet_of(run), run.revision, run.outcome.content) == before
    assert (run.status, run.journals.count(), run.signatures.count()) == (Status.APPROVED, 1, 2)


def test_no_page_makes_more_queries_as_it_grows(lab):
    journal = lab.issued()
    lab.filled(), lab.submitted()

    getters = [getter(lab, person) for person in (lab.head, lab.client)]
    pages = list(addresses(lab, journal))
    for address in ("/api/v1/storage-rules/", "/api/v1/methods/compaction/", "/one-time-codes/"):
        for get in getters:
            get(address)  # their rows are made at first use

    def counts():
        number_events()  # as the sweep would have
        for get in getters:
            for address, _ in pages:
                if address.endswith(("/changes/", *PRINTED_ON_THE_SPOT)):
                    continue  # the feed numbers what earlier requests logged; a PDF takes a second
                with CaptureQueriesContext(connection) as queries:
                    get(address)
                yield address, len(queries)

    before = list(counts())
    for name in ("Alpha", "Bravo"):
        sample = lab.sample_for(lab.client, name)
        lab.issued(lab.approved(sample=sample)), lab.filled(sample=sample), lab.submitted()
    assert list(counts()) == before


def test_a_clients_filters_and_exports_hold_nothing_of_another_clients(lab, unthrottled):
    other = lab.issued()
    own = lab.issued(lab.approved(sample=lab.sample_for(lab.stranger, "Warehouse")))
    browser, exported = lab.browser(lab.stranger), set()
    for address in {address for journal in (own, other) for address, _ in addresses(lab, journal)}:
        if address.startswith("/api/") or "?" in address:
            continue
        if browser.get(f"{address}?export=csv").status_code != 200:
            continue
        for query in ("export=xlsx", "export=csv", f"project={lab.project.pk}&export=csv"):
            response = browser.get(f"{address}?{query}")
            text = text_in(response)
            for secret in ("Roadworks", "ROAD", lab.sample.number, other.number, "Shelf"):
                assert secret in address or secret.encode() not in text, address
            if "csv" in response.get("Content-Type", "") and b"WARE" in text:
                exported.add(address)
    assert exported == {"/", "/documents/", f"/progress/{own.project_id}/"}


@pytest.mark.long
def test_every_list_sorts_filters_and_exports_whatever_is_asked(lab, unthrottled):
    pages = list(addresses(lab, lab.issued()))
    lab.happen(lab.sample, "stored", place=lab.one_of_everything["places"])
    Letter.objects.create(address="a@example.org", subject="News")
    found = 0
    for person in (lab.administrator, lab.client):
        browser = lab.browser(person)
        for address, shown in lists_of(lab, person, pages):
            found += 1
            headings = re.findall(r'class="sort" href="([^"]+)"', browser.get(address).text)
            for link in map(html.unescape, headings):
                assert "aria-sort" in browser.get(address + link).text, (address, link)
            for link in shown.export_addresses().values():
                export = browser.get(urljoin(address, link))
                assert export["Content-Disposition"].startswith("attachment"), address
            for query in (
                dict.fromkeys([*shown.filters, "sort", "page", "export"], "\0"),
                dict.fromkeys([*shown.filters, "page"], "9" * 30),
                {"q": "[\\(ß", "since": "0001-01-01", "until": "9999-12-31", "sort": "-"},
            ):
                assert browser.get(address, query).status_code == 200, (address, query)
    assert found >= 23


def test_no_export_makes_more_queries_as_it_grows(lab, unthrottled):
    found = dict(lists_of(lab, lab.administrator, addresses(lab, lab.issued())))
    browser = lab.browser(lab.administrator)

    def counts():
        for address, shown in found.items():
            with CaptureQueriesContext(connection) as queries:
                browser.get(urljoin(address, shown.export_address("csv")))
            yield address, len(queries)

    before = list(counts())
    lab.issued(lab.approved(sample=lab.sample_for(lab.client, "Alpha")))
    lab.filled(sample=lab.new_sample()), lab.balance(), lab.room(22), lab.tare("8", "20.00")
    assert list(counts()) == before
