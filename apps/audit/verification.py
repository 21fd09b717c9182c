"""Checking the log, and the rows that it vouches for. Each fault is a line that names a record."""

import hmac
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from django.apps import apps
from django.db import connection

from apps.audit.models import Attachment, Event
from apps.core import files
from apps.core.models import AppendOnly

_BATCH = 2000


class _Claim(NamedTuple):
    """What an event says that a row holds."""

    reference: str
    chain: str
    fingerprint: str


class _Rows:
    """The append-only rows, ticked off as events vouch for them. Only their ids stay in memory."""

    def __init__(self) -> None:
        self._models = {str(model._meta.model_name): model for model in _vouched_models()}
        self._unvouched = {
            name: set(model._default_manager.values_list("pk", flat=True).iterator(_BATCH))
            for name, model in self._models.items()
        }

    def faults_in(self, claims: Sequence[_Claim]) -> Iterator[str]:
        ids = defaultdict(list)
        for claim in claims:
            name, _, pk = claim.reference.partition(" ")
            if name in self._models and re.fullmatch("[0-9]{1,18}", pk):
                ids[name].append(int(pk))
        stored = {row.reference: row for name in ids for row in self._fetched(name, ids[name])}
        for name, pks in ids.items():
            self._unvouched[name].difference_update(pks)
        for reference, chain, fingerprint in claims:
            if (row := stored.get(reference)) is None:
                yield f"{reference} of {chain}: recorded, but no longer stored"
            elif fingerprint != row.fingerprint():
                yield f"{reference} ({row}) of {chain}: changed since it was recorded"

    def unvouched(self) -> Iterator[str]:
        for name, pks in self._unvouched.items():
            for row in self._fetched(name, sorted(pks)):
                yield f"{row.reference} ({row}): no audit event vouches for it"

    def _fetched(self, name: str, pks: Sequence[int]) -> Iterator[AppendOnly]:
        rows = self._models[name]._default_manager.order_by("pk")
        for start in range(0, len(pks), _BATCH):
            yield from rows.filter(pk__in=pks[start : start + _BATCH]).iterator()


def faults() -> Iterator[str]:
    rows = _Rows()  # before the events: a row written while this runs must not look unvouched
    claims: list[_Claim] = []
    for event, fault in _linked_events():
        if fault:
            yield fault
        try:
            claims += [_Claim(name, event.chain, each) for name, each in event.fingerprints.items()]
            if not event.is_filed_rightly:
                yield f"{event}: its topic was changed"
        except (ValueError, LookupError, TypeError, AttributeError):
            yield f"{event}: its content cannot be read"
        if len(claims) >= _BATCH:
            yield from rows.faults_in(claims)
            claims = []
    yield from rows.faults_in(claims)
    yield from rows.unvouched()
    for file in Attachment.objects.order_by("pk").iterator(_BATCH):
        if files.intact_content(file) is None:
            yield f"{file.reference} of {file.owner}: its file {file} is missing or changed"


def unguarded_tables() -> list[str]:
    """The append-only tables that have lost a trigger."""
    with connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            cursor.execute("SELECT tgname FROM pg_trigger WHERE tgenabled <> 'D'")
        else:
            cursor.execute("SELECT name FROM sqlite_master WHERE type = 'trigger'")
        triggers = {name for (name,) in cursor.fetchall()}
    tables = [Event._meta.db_table, *(model._meta.db_table for model in _vouched_models())]
    return [name for name in tables if not {f"{name}_no_update", f"{name}_no_delete"} <= triggers]


def _vouched_models() -> list[type[AppendOnly]]:
    return [
        model for model in apps.get_models() if issubclass(model, AppendOnly) and model is not Event
    ]


def _linked_events() -> Iterator[tuple[Event, str]]:
    """Each with what is wrong with its link to the one before, if anything."""
    chain, sequence, previous_hash = "", 0, ""
    for event in Event.objects.order_by("chain", "sequence").iterator(_BATCH):
        if event.chain != chain:
            chain, sequence, previous_hash = event.chain, 0, ""
        if event.sequence != sequence + 1:
            yield event, f"{chain}: event {sequence + 1} is missing from its chain"
        elif not hmac.compare_digest(event.hash.encode(), event.keyed_hash(previous_hash).encode()):
            yield event, f"{event}: its hash does not match"
        else:
            yield event, ""
        sequence, previous_hash = event.sequence, event.hash
