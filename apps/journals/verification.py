"""Checking signatures, journals and their files. Each fault is a line that names a record."""

import hashlib
import json
from collections.abc import Callable, Iterator
from typing import Any

from django.db.models import Model, QuerySet

import gost
from apps.audit import services as audit
from apps.audit.models import Event
from apps.core import canonical, files
from apps.journals import manifests
from apps.journals.dossier import Dossier
from apps.journals.models import Document, Signature
from apps.journals.records import outcome_digest
from apps.testruns.models import Status, TestRun
from apps.testruns.outcomes import fresh_outcome
from apps.testruns.worksheets import worksheet_of

_BATCH = 200


def faults() -> Iterator[str]:
    yield from _each(Signature.objects.select_related("run"), _signature_faults)
    yield from _each(TestRun.objects.select_related("outcome"), _run_faults)
    yield from _each(Document.objects.select_related("file", "translation"), _document_faults)


def _each(records: QuerySet[Any], check: Callable[[Any], Iterator[str]]) -> Iterator[str]:
    for record in records.order_by("pk").iterator(_BATCH):
        try:
            yield from (f"{_name(record)}: {fault}" for fault in check(record))
        except (ValueError, LookupError, TypeError, AttributeError) as error:
            yield f"{_name(record)}: its content cannot be read ({error!r})"


def _name(record: Model) -> str:
    return f"{record._meta.model_name} {record.pk} ({record})"


def _signature_faults(signature: Signature) -> Iterator[str]:
    if hashlib.sha256(signature.manifest.encode()).hexdigest() != signature.digest:
        yield "its digest is not that of its manifest"
    manifest = json.loads(signature.manifest)
    signed = signature.run.readings.filter(revision__lte=manifest["revision"]).order_by("pk")
    if manifests.readings_digest(signed) != manifest["readings"]:
        yield f"the readings of testrun {signature.run_id} are not those that were signed"


def _run_faults(run: TestRun) -> Iterator[str]:
    stored = fresh_outcome(run)
    digests = set(map(outcome_digest, stored.content.values())) if stored else set()
    if stored and stored.calculation_version == run.declared.calculation_version:
        outcome = gost.calculate(worksheet_of(run))
        listed = (stored.results, stored.properties)
        if digests != {outcome_digest(outcome)} or listed != (
            outcome["results"],
            outcome["properties"],
        ):
            yield "its stored outcome does not follow from its readings"

    approvals = run.signatures.filter(kind=Signature.Kind.APPROVED)
    if run.status != Status.APPROVED:
        reopenings = audit.events_of(run).filter(action=Status.REOPENED)
        # By its status as it is now, in case it was approved a moment ago.
        if approvals.filter(run__status=run.status).count() > reopenings.count():
            yield f"it was approved, yet its status is {run.status}"
        return
    dossier = Dossier(run)
    if dossier.approval is None:
        yield "its status is approved, yet no one has approved it"
        return
    signed = json.loads(dossier.approval.manifest)
    changed = [
        name
        for name in ("method", "standard", "presets", "revision")
        if signed[name] != getattr(run, name)
    ]
    if signed["subject"]["sample"]["number"] != run.sample.number:
        changed.append("sample")
    if signed["outfit"] != dossier.records.outfit.ids:
        changed.append("equipment")
    if digests != {signed["outcome"]} or (stored and stored.results != signed["results"]):
        changed.append("outcome")
    yield from (f"its {name} is not what was approved" for name in changed)
    yield from (f"{person.username} has not signed it" for person in dossier.yet_to_sign)
    if not run.journals.exists():
        yield "it is approved, yet has no journal"


def _document_faults(document: Document) -> Iterator[str]:
    content = document.content
    replaced = {each["number"] for each in content["replaces"]}
    if replaced != set(document.replaces.values_list("number", flat=True)):
        yield "it is linked to other earlier issues than those it names"
    sources = {each["id"] for each in content.get("journals", ())}
    if sources != set(document.rests_on.values_list("pk", flat=True)):
        yield "it is linked to other journals than those it was compiled from"
    if document.kind == Document.Kind.JOURNAL:
        yield from _journal_faults(document)
    sealed = [getattr(document, name, None) for name in ("file", "translation")]
    for file in (*filter(None, sealed), *document.detached_signatures.all()):
        if files.intact_content(file) is None:
            yield f"its file {file.name} is missing, or is not the one that was issued"


def _journal_faults(journal: Document) -> Iterator[str]:
    frozen = journal.content["runs"]
    if {each["id"] for each in frozen} != set(journal.runs.values_list("pk", flat=True)):
        yield "it is linked to other runs than those it prints"
    standing = journal.runs.exclude(
        pk__in=Document.runs.through.objects.filter(document__gt=journal).values("testrun")
    )
    facts = dict(standing.values_list("pk", "approved_circumstances"))
    for each in frozen:
        if each["id"] in facts and canonical.dumps(each["circumstances"]) != facts[each["id"]]:
            yield f"testrun {each['id']} shows other circumstances than those it prints"
    for head in (each["chain"] for each in frozen):
        events = Event.objects.filter(chain=head["name"], sequence=head["sequence"])
        if not events.filter(hash=head["hash"]).exists():
            yield f"the chain of {head['name']} has lost the event that this journal fixed"
