"""What later knowledge puts in doubt. A signed run is never altered by it, only flagged."""

from dataclasses import dataclass
from datetime import date

from django.db.models import Q, QuerySet

from apps.accounts.models import User
from apps.core.language import current_language
from apps.equipment.models import Instrument, Verification
from apps.equipment.standing import Standing
from apps.journals.dossier import Dossier
from apps.journals.models import Document
from apps.testruns.circumstances import circumstances_now
from apps.testruns.models import Status, TestRun
from apps.testruns.records import Records
from gost.circumstances import findings_on


@dataclass(frozen=True)
class Doubt:
    failed: Verification
    #: The day of the last good verification before it, if there was one.
    since: date | None
    runs: list[TestRun]
    journals: list[Document]


def doubts_about(instrument: Instrument, person: User) -> list[Doubt]:
    """For each failed verification, all that the instrument served since the last good one."""
    periods = Standing(instrument).doubts
    if not periods:
        return []
    runs = TestRun.objects.visible_to(person).filter(instrument_uses__instrument=instrument)
    # No reading is entered before it is taken, so older runs need not be opened.
    earliest = max(periods[0][0].toordinal() - 1, date(1900, 1, 1).toordinal())
    runs = runs.filter(readings__recorded_at__date__gte=date.fromordinal(earliest)).distinct()
    days = {run: _days_of_use(run, instrument) for run in runs.listed().order_by("pk")}
    doubts = []
    for since, failed in periods:
        affected = [
            run for run in days if any(since <= day <= failed.verified_on for day in days[run])
        ]
        journals = Document.objects.visible_to(person).filter(runs__in=affected).distinct()
        last_good = None if since == date.min else since
        doubts.append(Doubt(failed, last_good, affected, list(journals.listed().order_by("pk"))))
    return doubts[::-1]


def flags_on(dossier: Dossier) -> list[str]:
    """What the records now say of an approved run that they did not say when it was approved."""
    run, language = dossier.run, current_language()
    if run.status != Status.APPROVED:
        return []
    then = {each["code"] for each in findings_on(dossier.circumstances, run.declared, language)}
    now = findings_on(circumstances_now(dossier.records), run.declared, language)
    return [each["statement"] for each in now if each["code"] not in then]


def doubtful_runs(document: Document) -> QuerySet[TestRun]:
    """Those behind a document that have been reopened, or rest on a value that has changed."""
    behind = TestRun.objects.filter(Q(journals=document) | Q(journals__relied_on_by=document))
    doubtful = behind.filter(Q(source_changed=True) | ~Q(status=Status.APPROVED))
    return doubtful.distinct().order_by("pk")


def _days_of_use(run: TestRun, instrument: Instrument) -> set[date]:
    served = set(run.instrument_uses.filter(instrument=instrument).values_list("need", flat=True))
    period = Records(run).period
    return {day for need in run.declared.needs if need.name in served for day in period.days(need)}
