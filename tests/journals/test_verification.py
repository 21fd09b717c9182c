"""Changes made behind the product's back, by someone who can drop the triggers."""

import pytest
from django.core.files.storage import default_storage
from django.db import connection

from apps.audit import verification as audit
from apps.journals import verification as journals
from apps.testruns.models import StoredOutcome


def faults():
    return "\n".join([*audit.faults(), *journals.faults()])


def tamper(statement):
    table = next(word for word in statement.split() if "_" in word)
    with connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            cursor.execute("SET CONSTRAINTS ALL IMMEDIATE")
        for verb in ("update", "delete"):
            on = f" ON {table}" if connection.vendor == "postgresql" else ""
            cursor.execute(f"DROP TRIGGER IF EXISTS {table}_no_{verb}{on}")
        cursor.execute(statement)


def test_an_untouched_laboratory_has_no_faults(lab):
    lab.issued(), lab.approved(), lab.submitted(), lab.filled()
    assert (faults(), audit.unguarded_tables()) == ("", [])


@pytest.mark.parametrize(
    ("statement", "named"),
    [
        ("UPDATE testruns_reading SET value = '1' WHERE id = {reading}", "reading {reading} "),
        ("DELETE FROM testruns_reading WHERE id = {reading}", "reading {reading} of testrun {run}"),
        (
            "UPDATE audit_event SET actor_id = NULL WHERE action = 'approved'",
            "testrun {run}, event 5",
        ),
        ("DELETE FROM audit_event WHERE action = 'submitted'", "testrun {run}: event 4 is missing"),
        ("DELETE FROM audit_event WHERE action = 'approved'", "has lost the event"),
        ("UPDATE journals_signature SET name = 'Another'", "by Another) of testrun {run}"),
        ("UPDATE journals_signature SET manifest = 'x'", "cannot be read"),
        ("UPDATE journals_document SET number = 'X'", "document {journal} (X)"),
        (
            "UPDATE testruns_testrun SET status = 'in_progress'",
            "testrun {run} (Test {run}): it was",
        ),
        ("UPDATE testruns_testrun SET standard = 'X'", "its standard is not what was approved"),
    ],
)
def test_tampering_is_found_and_the_record_is_named(lab, statement, named):
    journal = lab.issued()
    run = journal.runs.get()
    ids = {"journal": journal.pk, "run": run.pk, "reading": run.readings.first().pk}
    tamper(statement.format(**ids))
    assert named.format(**ids) in faults()


def test_a_reading_slipped_in_is_the_only_one_named_across_batches(lab, monkeypatch):
    monkeypatch.setattr(audit, "_BATCH", 3)
    run, _ = lab.filled(), lab.filled()
    added = run.readings.create(row=0, field="remarks", value="x", revision=run.revision)
    assert list(audit.faults()) == [f"reading {added.pk} (remarks): no audit event vouches for it"]


def test_a_changed_result_is_found(lab):
    run = lab.filled()
    StoredOutcome.objects.update(results={"water_content": "9.9"})
    assert f"testrun {run.pk} (Test {run.pk}): its stored outcome does not follow" in faults()


def test_a_swapped_file_is_found(lab):
    journal = lab.issued()
    with default_storage.open(journal.file.name, "wb") as file:
        file.write(b"%PDF-1.7")
    assert f"({journal.number}): its file" in faults()


def test_a_chain_cannot_be_rewritten_without_the_key(lab, settings):
    settings.AUDIT_KEY = "a guess"
    assert "its hash does not match" in faults()


def test_a_lost_trigger_is_found(lab):
    tamper("DELETE FROM testruns_reading")
    assert audit.unguarded_tables() == ["testruns_reading"]
