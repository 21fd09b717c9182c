"""A run as those who sign it must see it."""

from functools import cached_property
from operator import attrgetter
from typing import Any

from django.db.models import QuerySet

from apps.accounts.models import User
from apps.core import canonical
from apps.core.language import current_language
from apps.journals.manifests import manifest_of
from apps.journals.models import Excusal, Signature
from apps.testruns.circumstances import circumstances_of, in_the_light_of
from apps.testruns.models import HeldReading, Status, TestRun
from apps.testruns.outcomes import outcome_of
from apps.testruns.records import Records, records_of_each
from gost.findings import Finding
from gost.outcome import deviations_by_code


class Dossier:
    def __init__(self, run: TestRun, records: Records | None = None) -> None:
        self.run, self.records = run, records or Records(run)
        self.worksheet = self.records.worksheet
        self.circumstances = circumstances_of(self.records)
        self._computed = outcome_of(run, self.worksheet, current_language())
        self.outcome = in_the_light_of(
            self.circumstances, self._computed, run.declared, current_language()
        )

    @cached_property
    def manifest(self) -> dict[str, Any]:
        return manifest_of(self.records, self._computed)

    @cached_property
    def approval(self) -> Signature | None:
        if self.run.status != Status.APPROVED:
            return None
        return self.run.signatures.filter(kind=Signature.Kind.APPROVED).order_by("pk").last()

    @cached_property
    def digest(self) -> str:
        # A client's new address voids signatures before approval, and none after it.
        return self.approval.digest if self.approval else canonical.digest(self.manifest)

    @cached_property
    def performers(self) -> list[User]:
        """Everyone who entered or corrected a reading. If all are copies, whoever signs."""
        return list(self.records.authors.values()) or [
            signature.signer for signature in self.signatures
        ]

    def awaits(self, person: User) -> bool:
        return person in self.unsigned or not self.performers

    @property
    def signatures(self) -> list[Signature]:
        """The performers' signatures that still stand."""
        given = sorted(self.run.signatures.all(), key=attrgetter("pk"))
        performed = (each for each in given if each.kind == Signature.Kind.PERFORMED)
        return [each for each in performed if each.digest == self.digest]

    @property
    def excusals(self) -> list[Excusal]:
        """Those that still stand. One who comes back and signs needs none."""
        given = sorted(self.run.excusals.all(), key=attrgetter("pk"))
        unsigned = {person.pk for person in self.unsigned}
        return [
            each for each in given if each.digest == self.digest and each.performer_id in unsigned
        ]

    @property
    def yet_to_sign(self) -> list[User]:
        excused = {excusal.performer_id for excusal in self.excusals}
        return [person for person in self.unsigned if person.pk not in excused]

    @property
    def unsigned(self) -> list[User]:
        signed = {signature.signer_id for signature in self.signatures}
        return [person for person in self.performers if person.pk not in signed]

    @property
    def has_late_readings(self) -> bool:
        held = self.run.held_readings.all()
        return any(each.decision == HeldReading.Decision.PENDING for each in held)

    @cached_property
    def deviations(self) -> dict[str, list[Finding]]:
        return deviations_by_code(self.outcome)


def dossiers_of(runs: QuerySet[TestRun]) -> list[Dossier]:
    """For a list, in the queries of one. To sign a run, lock it and open its dossier anew."""
    runs = runs.prefetch_related("signatures__signer", "excusals", "held_readings")
    return [Dossier(each.run, each) for each in records_of_each(runs)]
