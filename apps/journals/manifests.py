"""What a signature is of. Stored signatures rest on these shapes: add a format, never edit one."""

from collections.abc import Iterable
from typing import Any

from apps.core import canonical
from apps.journals.records import outcome_digest
from apps.projects.models import Project
from apps.samples.models import Sample
from apps.testruns.models import Reading
from apps.testruns.records import Records
from gost.outcome import Outcome

FORMAT = 1


def manifest_of(records: Records, outcome: Outcome) -> dict[str, Any]:
    run = records.run
    return {
        "format": FORMAT,
        "run": run.pk,
        "method": run.method,
        "standard": run.standard,
        "calculation_version": outcome["calculation_version"],
        "presets": run.presets,
        "revision": run.revision,
        "subject": subject_of(run.sample),
        "outfit": records.outfit.ids,
        "readings": readings_digest(records.readings),
        "outcome": outcome_digest(outcome),
        "results": outcome["results"],
    }


def subject_of_project(project: Project) -> dict[str, Any]:
    return {
        "client": _texts(project.client, "name", "address", "contacts"),
        "project": _texts(project, "code", "name", "location", "contract"),
    }


def subject_of(sample: Sample) -> dict[str, Any]:
    """All that a journal prints about the item tested."""
    working = sample.working
    return {
        **subject_of_project(working.project),
        "working": _texts(working, "name", "kind", "place"),
        "sample": _texts(
            sample,
            "number",
            "field_number",
            "depth",
            "layer_thickness",
            "kind",
            "description",
            "sampled_on",
            "received_on",
            "parent",
            "frozen",
            "sampler",
            "mass",
            "condition",
            "acceptance",
            "acceptance_note",
        ),
    }


def readings_digest(readings: Iterable[Reading]) -> str:
    """Of a run's readings up to one revision, in the order in which they were saved."""
    return canonical.digest([reading.fingerprint() for reading in readings])


def _texts(record: object, *names: str) -> dict[str, str]:
    values = {name: getattr(record, name) for name in names}
    return {
        name: "" if value is None or value is False else str(value)
        for name, value in values.items()
    }
