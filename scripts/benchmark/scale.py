"""The daily pages at 100,000 samples and two million readings, against a tenth of that."""

import os
from collections.abc import Iterator
from functools import partial
from urllib.parse import quote

from django.db import connection

from apps.accounts.services import issue_token
from apps.core.queue import sending_nothing
from apps.journals.lists import DocumentList
from apps.projects.lists import ClientList, ProjectList
from apps.samples.lists import DeliveryList, SampleList
from apps.samples.models import Sample
from apps.testruns import ordering
from apps.testruns.lists import RunList
from apps.testruns.models import Reading
from lims.demo import readings
from scripts.benchmark import projects
from scripts.benchmark.browser import Browser, session_of
from scripts.benchmark.copies import Copier
from scripts.benchmark.laboratory import RETYPED, Laboratory
from scripts.benchmark.servers import Site
from scripts.benchmark.timing import compare

_SAMPLES, _PROJECTS = 50, 2000
_PAGES = [
    ("head", "/"),
    ("technician", "/"),
    ("client", "/"),
    ("head", "/runs/"),
    ("head", "/runs/?status=open"),
    ("head", "/samples/"),
    ("head", "/samples/deliveries/"),
    ("head", "/projects/"),
    ("head", "/clients/"),
    ("head", "/documents/"),
    ("head", "/search/?q=bh"),
    ("head", "/search/?q=no-such-word"),
    ("head", f"/search/?q={quote('суглинок')}"),
    ("technician", "/station/"),
    ("head", "/runs/approvals/"),
    ("head", "/audit/"),
    ("head", "/api/v1/samples/"),
    ("head", "/api/v1/test-runs/"),
]
_GROWING = {
    "/samples/": SampleList,
    "/runs/": RunList,
    "/samples/deliveries/": DeliveryList,
    "/projects/": ProjectList,
    "/clients/": ClientList,
    "/documents/": DocumentList,
}
#: In each other order that they offer.
_SORTED = [
    f"{address}?sort={sort}"
    for address, listed in _GROWING.items()
    for name in listed.sorts
    for sort in (name, f"-{name}")
    if sort != listed.default_sort
]


def measure(site: Site) -> Iterator[str]:
    laboratory = Laboratory()
    project = laboratory.site("P-1")
    projects.fill(project, _SAMPLES, laboratory.performer, laboratory.approver, tins=5)
    sessions = {name: session_of(person) for name, person in laboratory.people.items()}
    tokens = {name: issue_token(person) for name, person in laboratory.people.items()}
    copier, small = Copier(), os.environ["DATABASE_URL"].removesuffix("postgres") + "tenth"

    # Finished work grows with the years. What is under way does not.
    copier.copy(1, _PROJECTS // 10 - 1)
    _copy_the_database_as("tenth")
    copier.copy(_PROJECTS // 10, _PROJECTS - 1)
    yield f"Samples: {Sample.objects.count()}. Readings: {Reading.objects.count()}."
    runs = []
    for name in ("tenth", "postgres"):
        connection.close()
        connection.settings_dict["NAME"] = name
        runs.append(_begin_the_days_work(laboratory))
    ports = [
        site.web("--no-worker", environment={"DATABASE_URL": small})[1],
        site.web("--no-worker")[1],
    ]

    for person, address in (*_PAGES, *(("head", each) for each in _SORTED)):
        browsers = [Browser(port, sessions[person], tokens[person]) for port in ports]
        tenth, whole = (partial(each.get, address) for each in browsers)
        yield compare(f"{address} as {person}", whole, tenth, rounds=15, target="at most 1.5")
    browsers = [Browser(port, sessions["technician"]) for port in ports]
    less, more = (each.retyping(run, *RETYPED) for each, run in zip(browsers, runs, strict=True))
    yield compare("Saving a reading", more, less, rounds=50, target="at most 1.5")


def _copy_the_database_as(name: str) -> None:
    with connection.cursor() as cursor:
        cursor.execute(f"CREATE DATABASE {name} TEMPLATE postgres")


def _begin_the_days_work(laboratory: Laboratory) -> int:
    """Returns a compaction test to type in."""
    laboratory.__dict__.pop("pit", None)  # each database gets its own
    with sending_nothing():
        for number in range(10):
            ordering.order(laboratory.new_sample(), "compaction", by=laboratory.technician)
            laboratory.filled(readings.water_content(15 + number))
            laboratory.submit(laboratory.filled(readings.water_content(5 + number)))
    run = laboratory.compaction()
    with connection.cursor() as cursor:
        cursor.execute("VACUUM ANALYZE")  # as it would be by itself, over the years
    return run.pk
