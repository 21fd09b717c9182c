"""Putting a project's records and files into the package."""

import hashlib
import re
from collections.abc import Iterator
from tempfile import TemporaryFile
from typing import Any

from django.db import transaction
from django.db.models import Model, Prefetch, QuerySet
from django.http import FileResponse
from django.template.loader import render_to_string
from django.utils import timezone
from django.utils.translation import gettext_lazy

from apps.accounts.models import Laboratory, User
from apps.accounts.roles import Ability
from apps.audit import services as audit
from apps.audit.models import Attachment
from apps.core.exports import log_export
from apps.core.language import current_language
from apps.core.models import StoredFile
from apps.equipment.models import Instrument, Room
from apps.exchange.archive.package import Package
from apps.exchange.archive.records import columns_of, tables_of
from apps.journals.models import Document
from apps.projects.models import Project
from apps.samples.models import Place
from apps.testruns.models import Reading, TestRun
from apps.testruns.outcomes import outcome_of
from apps.testruns.worksheets import cells_from, worksheet_of

Row = dict[str, Any]

#: Runs and documents are large, so only so many are in memory.
_AT_ONCE = 20
_RESULT = ("run_id", "sample_id", "method", "status", "revision", "result", "value", "unit")
_FILE = ("path", "of", "title", "standing", "size", "sha256")
_PERSON = ["id", "username", "full_name", "position"]
#: The laboratory's own records, of which only those that the project's refer to are given.
_REFERRED: dict[type[Model], str] = {
    User: "people",
    Instrument: "instruments",
    Room: "rooms",
    Place: "places",
}


def download(project: Project, *, by: User) -> FileResponse:
    by.require(Ability.INSPECT)
    spooled = TemporaryFile()  # noqa: SIM115 (the response closes it)
    package = Package(spooled)
    with package.zip:
        _fill(package, project)
    spooled.seek(0)
    digest = hashlib.file_digest(spooled, "sha256").hexdigest()
    with transaction.atomic():
        Project.objects.select_for_update(no_key=True).get(pk=project.pk)
        audit.record(project, "exported", by=by, sha256=digest, missing=package.missing)
    log_export(by, gettext_lazy("All records of a project"), project)
    spooled.seek(0)
    name = f"records-{project.pk}.zip"
    return FileResponse(spooled, as_attachment=True, filename=name, content_type="application/zip")


def _fill(package: Package, project: Project) -> None:
    tables = tables_of(project)
    referred: dict[type[Model], set[int]] = {model: set() for model in _REFERRED}
    # Before the readings, so that those include all that any worksheet holds.
    package.add_table("results", _RESULT, _results(package, tables["runs"]))
    for name, records in tables.items():
        package.add_table(name, columns_of(records), _rows(records, referred))
    for model, name in _REFERRED.items():
        records = model._default_manager.filter(pk__in=referred[model] - {None}).order_by("pk")
        columns = _PERSON if model is User else columns_of(records)
        package.add_table(name, columns, records.values(*columns))
    package.add_table("files", _FILE, _files(package, project, tables["attachments"]))
    context = {
        "project": project,
        "laboratory": Laboratory.objects.get(),
        "made_at": timezone.now().isoformat(timespec="seconds"),
        "missing": package.missing,
    }
    package.zip.writestr("README.txt", render_to_string("exchange/archive_readme.txt", context))


def _rows(records: QuerySet[Any], referred: dict[type[Model], set[int]]) -> Iterator[Row]:
    fields = records.model._meta.concrete_fields
    links = {each.attname: each.related_model for each in fields if each.related_model in referred}
    for row in records.order_by("pk").values(*columns_of(records)).iterator(500):
        for column, model in links.items():
            referred[model].add(row[column])
        yield row


def _results(package: Package, runs: QuerySet[TestRun]) -> Iterator[Row]:
    language = current_language()
    runs = runs.prefetch_related(Prefetch("readings", Reading.objects.order_by("pk")))
    for run in runs.select_related("outcome").order_by("pk").iterator(_AT_ONCE):
        # A reading saved since the run was fetched is no part of the revision that is named.
        readings = (each for each in run.readings.all() if each.revision <= run.revision)
        worksheet = worksheet_of(run, cells_from(readings))
        outcome = outcome_of(run, worksheet, language)
        package.add_json(f"worksheets/run-{run.pk}.json", worksheet)
        package.add_json(f"outcomes/run-{run.pk}.json", outcome)
        about = (run.pk, run.sample_id, run.method, run.status, run.revision)
        for name, value in outcome["results"].items():
            output = run.declared.outputs.get(name)
            unit = output.unit.in_(language) if output and output.unit else ""
            if value is not None:
                yield dict(zip(_RESULT, (*about, name, value, unit), strict=True))


def _files(package: Package, project: Project, attached: QuerySet[Attachment]) -> Iterator[Row]:
    def added(path: str, file: StoredFile, *about: str) -> Row:
        package.add_stored(path, file)
        return dict(zip(_FILE, (path, *about, file.size, file.sha256), strict=True))

    documents = project.documents.with_standing().defer(None).select_related("translation")
    documents = documents.prefetch_related("detached_signatures").order_by("pk")
    for document in documents.iterator(_AT_ONCE):
        stem = document.file_name.removesuffix(".pdf")
        package.zip.writestr(f"documents/{stem}.json", document.snapshot)
        about = (audit.chain_of(document), document.number, document.standing.value)
        for name, file in _files_of(document):
            yield added(f"documents/{name}", file, *about)
    for each in attached.order_by("pk").iterator(500):
        # The sender chose the title, so nothing of a path is left in it.
        name = re.sub(r"[^\w.-]+", "_", each.title)[-80:].rstrip(".")
        yield added(f"attachments/{each.pk}-{name}", each, each.owner, each.title, "")


def _files_of(document: Document) -> Iterator[tuple[str, StoredFile]]:
    if document.is_issued:
        yield document.file_name, document.file
    if hasattr(document, "translation"):
        name = document.file_name.replace(".pdf", f".{document.other_language}.pdf")
        yield name, document.translation
    for signature in document.detached_signatures.all():
        yield signature.file_name, signature
