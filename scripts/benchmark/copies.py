"""Years of data in a minute: PostgreSQL copies finished records under new ids.

The copies' audit chains and signatures do not verify, and their documents have no snapshots.
"""

from collections.abc import Sequence

from django.db import connection, models, transaction
from django.db.models import Max

from apps.audit.models import Event
from apps.journals.models import Document, DocumentFile, Signature
from apps.projects.models import Client, Project, Working
from apps.samples.models import CustodyEvent, Delivery, Sample
from apps.testruns.models import Reading, StoredOutcome, TestRun

_COPIED: Sequence[type[models.Model]] = (
    *(Client, Project, Working, Delivery, Sample, CustodyEvent),
    *(TestRun, Reading, StoredOutcome, Signature, Document, DocumentFile),
    *(Document.runs.through, Event),
)


class Copier:
    """Of all that the database holds when it is made."""

    def __init__(self) -> None:
        self._spans = {
            model: model._default_manager.aggregate(last=Max("pk"))["last"] or 0
            for model in _COPIED
        }

    @transaction.atomic
    def copy(self, first: int, last: int) -> None:
        """Make the copies with these numbers, counted from 1."""
        with connection.cursor() as cursor:
            cursor.execute("SET LOCAL session_replication_role = replica")  # no keys are checked
            for model, span in self._spans.items():
                fields, table, key = (
                    model._meta.concrete_fields,
                    model._meta.db_table,
                    model._meta.pk,
                )
                columns = ", ".join(f'"{each.column}"' for each in fields)
                cursor.execute(
                    f"INSERT INTO {table} ({columns}) "
                    f"SELECT {', '.join(map(self._value, fields))} "
                    f"FROM generate_series({first}, {last}) k, {table} "
                    f"WHERE {key.column} <= {span} ORDER BY k, {key.column}"
                )
                if not key.is_relation:
                    sequence = f"pg_get_serial_sequence('{table}', 'id')"
                    cursor.execute(f"SELECT setval({sequence}, (SELECT max(id) FROM {table}))")

    def _value(self, field: "models.Field[object, object]") -> str:
        column, model = f'"{field.column}"', field.model
        if (target := field.related_model or (field.primary_key and model)) in self._spans:
            return f"{column} + k * {self._spans[target]}"
        if field.name in ("snapshot", "manifest"):
            return "'{}'"
        if field.name == "payload":
            return f"CASE WHEN topic = '' THEN '{{}}' ELSE {column} END"  # the audit page's
        if (model, field.name) == (Document, "results"):
            run = f"key::bigint + k * {self._spans[TestRun]}"
            return f"(SELECT json_object_agg({run}, value)::text FROM json_each(results::json))"
        if model is Event and field.name in ("chain", "sequence"):
            return (
                self._chain() if field.name == "chain" else f"{column} + k * {self._spans[Event]}"
            )
        if isinstance(field, models.UUIDField):
            return "NULL"
        if field.name in ("number", "number_key", "code", "register_key", "search_text"):
            return f"k || '/' || left({column}, {(field.max_length or 999) - 5})"
        return f"k || ' ' || {column}" if (model, field.name) == (Client, "name") else column

    def _chain(self) -> str:
        """That of the record's copy. A record that is not copied gets a longer chain."""
        cases = " ".join(
            f"WHEN '{name}' THEN '{name} ' || (split_part(chain, ' ', 2)::bigint + k * {span})"
            for model, span in self._spans.items()
            if (name := model._meta.model_name)
        )
        return f"CASE split_part(chain, ' ', 1) {cases} ELSE chain END"
