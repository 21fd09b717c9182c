"""Carrying a change on to the runs that rest on it. Open runs follow; signed ones are flagged."""

from django.db import transaction
from django.db.models import Exists, OuterRef, Q, QuerySet

from apps.core import canonical
from apps.testruns import outcomes, revisions
from apps.testruns.links import field_tests
from apps.testruns.links.copies import Links
from apps.testruns.models import OPEN, Change, Reading, Source, Status, TestRun
from apps.testruns.worksheets import CurrentCells, current_cells
from gost import METHODS

#: The cells in which one run names another.
_NAMING = ("reference_test", "retest_of", "test")


def refresh(run: TestRun, cells: CurrentCells) -> bool:
    """Bring a locked, open run's copies up to date, and `cells` with them. True if any changed."""
    due = Links(run, cells).due() if run.declared.is_linked else {}
    if not due:
        return False
    if run.status == Status.PLANNED and run.declared.is_desk_work:
        run.status = Status.IN_PROGRESS  # its copies are all that it needs
    readings = [
        Reading(
            **address._asdict(),
            value=copy.value,
            source=Source.LINKED,
            origin=canonical.dumps(copy.origin),
        )
        for address, copy in due.items()
    ]
    revisions.append(run, cells, readings, by=None)
    return True


def carry_on(run_id: int) -> None:
    """No method takes what it gives, so this ends."""
    queue = [run_id]
    while queue:
        changed = queue.pop(0)
        # Noted before anything is read: a change made meanwhile stays for its own task.
        noted = list(Change.objects.filter(run=changed).values_list("pk", flat=True))
        if not noted:
            continue
        for dependant in _dependants(changed).values_list("pk", flat=True):
            if _follow(dependant):
                outcomes.store(dependant)
                queue.append(dependant)
        Change.objects.filter(pk__in=noted).delete()


def _dependants(run_id: int) -> QuerySet[TestRun]:
    """Those that may rest on the run, and the run itself."""
    method, sample, project = TestRun.objects.values_list(
        "method", "sample", "sample__working__project"
    ).get(pk=run_id)
    linked = [each.name for each in METHODS.values() if each.is_linked]
    resting = Q(sample=sample)
    field_methods = field_tests.field_methods()
    if method == "compaction" or method in field_methods:
        naming = Reading.objects.filter(run=OuterRef("pk"), field__in=_NAMING, value=str(run_id))
        resting |= Q(
            Exists(naming) | Q(method=field_tests.REPORT, status__in=OPEN),
            method__in=[*field_methods, field_tests.REPORT],
            sample__working__project=project,
        )
    runs = TestRun.objects.filter(resting, method__in=linked).exclude(status=Status.CANCELLED)
    return runs.order_by("pk")


@transaction.atomic
def _follow(run_id: int) -> bool:
    run = TestRun.objects.select_for_update().get(pk=run_id)
    cells = current_cells(run)
    if run.is_open:
        return refresh(run, cells)
    if run.status != Status.CANCELLED:
        changed = bool(Links(run, cells).changes())
        TestRun.objects.filter(pk=run.pk).update(source_changed=changed)
    return False
