"""Thirty technicians saving, first alone and then while a report of 500 samples is printed."""

import time
from collections.abc import Iterator

from apps.journals.models import Document, DocumentFile
from apps.reports import compiling
from lims.commands import QUEUES
from scripts.benchmark import projects
from scripts.benchmark.laboratory import Laboratory
from scripts.benchmark.servers import Site, wait_until
from scripts.benchmark.typists import Typists

_WARMING, _UNLOADED = 10, 20


def measure(site: Site) -> Iterator[str]:
    laboratory = Laboratory()
    project, typists = laboratory.site("R-500"), Typists(laboratory, 30)
    projects.fill(project, 500, laboratory.performer, laboratory.approver)
    _, port = site.web("--no-worker")
    for queue in QUEUES:
        site.gruntlab("worker", "--queues", queue)
    site.gruntlab("beat")
    with typists.at_work(port) as shift:
        time.sleep(_WARMING + _UNLOADED)
        ordered = time.monotonic()
        report = compiling.issue(Document.Kind.PROJECT_REPORT, project, {}, laboratory.approver)
        printed = DocumentFile.objects.filter(document=report)
        wait_until(printed.exists, "the report was not printed", 900)
        done = time.monotonic()
    loaded, unloaded = shift.p95(ordered, done), shift.p95(ordered - _UNLOADED, ordered)
    yield (
        f"Thirty technicians during a report of 500 samples ({done - ordered:.0f} s): p95 "
        f"{loaded * 1000:.0f} ms against {unloaded * 1000:.0f} ms, ratio {loaded / unloaded:.2f} "
        f"(target: at most 3); {shift.rate(ordered, done):.1f} saves a second meanwhile, "
        f"{len(shift.failures)} errors, {shift.not_stored_once()} lost"
    )
