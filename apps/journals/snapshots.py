"""All that a document prints, frozen as JSON. Stored documents rest on this shape."""

import json
from collections.abc import Sequence
from datetime import date
from typing import Any

from django.conf import settings
from django.db.models import Q
from django.urls import reverse
from django.utils import timezone

from apps.accounts.models import Laboratory
from apps.audit import services as audit
from apps.core import canonical
from apps.journals.dossier import Dossier
from apps.journals.manifests import subject_of_project
from apps.journals.models import Document, Signature
from apps.methods.citations import citation_of
from apps.testruns.circumstances import in_the_light_of
from apps.testruns.corrections import corrections_of
from apps.testruns.models import Source, TestRun
from apps.testruns.outcomes import outcome_of
from apps.testruns.worksheets import current_cells
from gost.rows import Row
from gost.text import LANGUAGES

FORMAT = 1


def heading_of(
    document: Document, laboratory: Laboratory, replaced: Sequence[Document]
) -> dict[str, Any]:
    """What every kind of document has."""
    details = ("name", "address", "contacts", "accreditation")
    address = reverse("check-document", args=[document.code]) if document.code else ""
    return {
        "format": FORMAT,
        "kind": document.kind,
        "number": document.number,
        "code": document.code,
        "address": settings.PUBLIC_URL and address and settings.PUBLIC_URL + address,
        "created_at": document.created_at,
        "language": document.language,
        "time_zone": laboratory.time_zone,
        "demo": laboratory.is_demo,
        "laboratory": {name: getattr(laboratory, name) for name in details},
        "subject": subject_of_project(document.project) if document.project else None,
        "replaces": [{"number": each.number, "created_at": each.created_at} for each in replaced],
    }


def frozen_run(dossier: Dossier, laboratory: Laboratory) -> dict[str, Any]:
    """For a draft, the run as it stands, with no approver."""
    run, approval = dossier.run, dossier.approval
    began, ended = _days(dossier, laboratory)
    sequence, head = audit.head_of(run)
    frozen = {
        "id": run.pk,
        "manifest": json.loads(approval.manifest) if approval else dossier.manifest,
        "digest": dossier.digest,
        "citation": citation_of(run.method, run.standard, laboratory)._asdict(),
        "worksheet": dossier.worksheet,
        "outcome": {
            language: in_the_light_of(
                dossier.circumstances,
                outcome_of(run, dossier.worksheet, language),
                run.declared,
                language,
            )
            for language in LANGUAGES
        },
        "circumstances": dossier.circumstances,
        "began": began.isoformat() if began else "",
        "ended": ended.isoformat() if ended else "",
        "corrections": corrections_of(dossier.records),
        "copies": _copies(run),
        "performers": [signed_by(each) for each in dossier.signatures],
        "absent": [
            {"name": each.performer_name, "reason": each.reason, "head": each.head_name}
            for each in dossier.excusals
        ],
        "approver": signed_by(approval) if approval else None,
        "reasons": approval.reason_for if approval else {},
        "self_approved": bool(approval and approval.signer in dossier.performers),
        "chain": {"name": audit.chain_of(run), "sequence": sequence, "hash": head},
    }
    as_stored: dict[str, Any] = json.loads(canonical.dumps(frozen))
    return as_stored


def _copies(run: TestRun) -> list[dict[str, Any]]:
    """The tares whose values stand in the worksheet as copies."""
    standing = [cell.reading for cell in current_cells(run).values()]
    origins = (each.copied_from for each in run.readings.filter(pk__in=standing).order_by("pk"))
    return list({origin["tare"]: origin for origin in origins if "tare" in origin}.values())


def signed_by(signature: Signature) -> dict[str, Any]:
    return {"name": signature.name, "position": signature.position, "at": signature.signed_at}


def _days(dossier: Dossier, laboratory: Laboratory) -> tuple[date | None, date | None]:
    """The days as typed, or else those of the first and last readings that are no corrections."""
    head = Row(dossier.run.declared.fields, dossier.worksheet["fields"])
    typed_first, typed_last = head.day("started_on"), head.day("finished_on")
    firsts = dossier.run.readings.filter(Q(replaces=None) | Q(replaces__source=Source.LINKED))
    days = [
        timezone.localdate(each.observed_at or each.recorded_at, laboratory.zone)
        for each in firsts.exclude(source=Source.LINKED) or firsts
    ]
    if not days:
        return typed_first, typed_last
    first, last = typed_first or min(days), typed_last or max(days)
    # One day was typed, and the clock's other day contradicts it: print only what is known.
    return (first, last) if first <= last else (typed_first, typed_last)
