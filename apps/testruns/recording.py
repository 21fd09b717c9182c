"""Entering readings: the one way by which a value reaches a run."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime, timedelta
from uuid import UUID

from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import QuerySet
from django.utils import formats, timezone
from django.utils.translation import gettext as _

from apps.accounts.models import User
from apps.accounts.roles import Ability
from apps.audit import services as audit
from apps.core.queue import send_after_commit
from apps.core.texts import MAX_REASON_LENGTH, fault_in
from apps.equipment.models import Instrument
from apps.testruns import outfit, revisions, services, tasks, weighed
from apps.testruns.addresses import Address
from apps.testruns.copying import copies_for
from apps.testruns.links import carrying, references
from apps.testruns.links.copies import origin_of
from apps.testruns.models import COPIED, HeldReading, Reading, Source, Status, TestRun
from apps.testruns.worksheets import Current, CurrentCells, cells_in, current_cells
from gost.declaration import Method
from gost.fields import Reference
from gost.worksheet import Worksheet

#: A slip put right this soon after a cell's first entry needs no reason.
GRACE = timedelta(minutes=5)
CLOCK_LEEWAY = timedelta(minutes=5)
MAX_ENTRIES = 20_000


@dataclass(frozen=True)
class Entry:
    address: Address
    value: str
    #: The reading that the writer saw in the cell; None if they saw it empty.
    replaces: int | None = None
    reason: str = ""
    observed_at: datetime | None = None
    source: Source = Source.TYPED
    #: The balance that sent the value.
    instrument: Instrument | None = None
    request_key: UUID | None = None
    #: The key of the writer's own earlier entry in the cell, whose reading they do not know yet.
    follows: UUID | None = None
    #: Filled in here, when the value is taken out of a balance's line.
    line: str = ""


@dataclass(frozen=True)
class Objection:
    """Why one entry was not saved."""

    code: str
    message: str
    #: In a conflict: what the cell holds.
    stored: Current | None = None


@dataclass(frozen=True)
class Receipt:
    run: TestRun
    cells: CurrentCells
    objections: dict[Address, Objection] = field(default_factory=dict)


@transaction.atomic
def record(
    run: TestRun, entries: Sequence[Entry], *, by: User, all_or_none: bool = False
) -> Receipt:
    """Save each entry as a reading. A value that is wrong is saved too: the outcome flags it."""
    by.require(Ability.WORK)
    _check_addresses(run, entries)
    run = services.lock(run)
    cells = current_cells(run)
    # An entry that changes nothing is a retry, or two people agreeing.
    entries = [_with_its_mass(run, entry) for entry in entries]
    changes = [entry for entry in entries if entry.value != _value_in(cells, entry.address)]
    changes = _after_earlier_requests(run, changes, cells)
    objections = {
        entry.address: objection for entry in changes if (objection := _unstorable(run, entry))
    }
    changes = [entry for entry in changes if entry.address not in objections]
    if not run.is_open:
        return Receipt(run, cells, objections | _hold(run, changes, by))

    objections |= _objections_to(run, changes, cells)
    accepted = [entry for entry in changes if entry.address not in objections]
    if accepted and not (objections and all_or_none):
        append(run, cells, [_reading(entry, by) for entry in accepted], by=by)
    return Receipt(run, cells, objections)


@transaction.atomic
def record_worksheet(
    run: TestRun, worksheet: Worksheet, *, by: User, revision: int | None = None, reason: str = ""
) -> Receipt:
    """Make the run hold this worksheet. To change or clear a cell, give the revision last seen."""
    if worksheet["method"] != run.method:
        message = _("The worksheet is for another method than the test's, %(method)s.")
        raise ValidationError({"method": message % {"method": run.method}})
    run = services.lock(run)
    cells = current_cells(run)
    seen = {
        address: current.reading
        for address, current in cells.items()
        if not current.value or (revision is not None and current.revision <= revision)
    }
    # A copy is left alone: it follows its source.
    typed = [address for address, current in cells.items() if current.source not in COPIED]
    values = dict.fromkeys(typed, "") | dict(cells_in(worksheet))
    entries = [
        Entry(address, value, seen.get(address), reason, source=Source.API)
        for address, value in values.items()
    ]
    return record(run, entries, by=by, all_or_none=True)


def append(run: TestRun, cells: CurrentCells, readings: list[Reading], *, by: User) -> None:
    """Make a new revision of a locked, open run, and bring `cells` up to date with it."""
    begins = run.status == Status.PLANNED
    if begins:
        outfit.begin_with_remembered(run, by)
        run.status = Status.IN_PROGRESS
    outfit.name_senders(run, readings, by)
    revisions.append(run, cells, [*readings, *copies_for(readings, cells, run.declared)], by=by)
    # A weighing alters no link, and must not wait for the queries that would show it.
    if begins or any(_may_alter_links(each, run.declared) for each in readings):
        carrying.refresh(run, cells)
    send_after_commit(tasks.store_outcome, run.pk)


def history_of(run: TestRun, address: Address) -> QuerySet[Reading]:
    return (
        run.readings.filter(**address._asdict())
        .select_related("author", "instrument")
        .order_by("pk")
    )


def _may_alter_links(reading: Reading, method: Method) -> bool:
    if method.holds_specimens:
        return reading.table != "readings"
    return bool(method.references) or reading.field in method.takes


def _check_addresses(run: TestRun, entries: Sequence[Entry]) -> None:
    if len(entries) > MAX_ENTRIES:
        message = _("At most %(limit)s cells can be saved at once.")
        raise ValidationError(message % {"limit": MAX_ENTRIES})
    seen = set()
    for entry in entries:
        entry.address.declared_in(run.declared)
        if entry.address in seen:
            raise ValidationError(
                _("The cell “%(cell)s” is given twice.") % {"cell": entry.address}
            )
        seen.add(entry.address)


def _value_in(cells: CurrentCells, address: Address) -> str:
    return cells[address].value if address in cells else ""


def _with_its_mass(run: TestRun, entry: Entry) -> Entry:
    number = weighed.number_in(entry.value, entry.address.declared_in(run.declared))
    return entry if number is None else replace(entry, value=number, line=entry.value)


def _after_earlier_requests(run: TestRun, changes: list[Entry], cells: CurrentCells) -> list[Entry]:
    """Drop what was saved before, and since corrected. Let an entry replace the one it follows."""
    over = (each for each in changes if each.address in cells)
    keys = {key for each in over for key in (each.request_key, each.follows) if key}
    if not keys:
        return changes
    earlier = Reading.objects.filter(run=run, request_key__in=keys)
    rows = earlier.values_list("pk", "request_key", *Address._fields)
    saved = {(key, Address(*cell)): pk for pk, key, *cell in rows}
    return [
        replace(each, replaces=saved.get((each.follows, each.address), each.replaces))
        for each in changes
        if (each.request_key, each.address) not in saved
    ]


def _unstorable(run: TestRun, entry: Entry) -> Objection | None:
    declared = entry.address.declared_in(run.declared)
    if fault := fault_in(entry.line or entry.value, declared.max_length):
        return Objection("unstorable", fault)
    from_a_port = entry.instrument is not None
    if not entry.line and (
        fault := weighed.fault_in(entry.value, declared, from_a_port=from_a_port)
    ):
        return Objection("not_weighed", fault)
    if fault := fault_in(entry.reason, MAX_REASON_LENGTH):
        return Objection("reason_needed", fault)
    if entry.observed_at and entry.observed_at > timezone.now() + CLOCK_LEEWAY:
        return Objection("unstorable", _("The time of this reading has not come yet."))
    return None


def _objections_to(
    run: TestRun, changes: Collection[Entry], cells: CurrentCells
) -> dict[Address, Objection]:
    objections = {}
    for entry in changes:
        current = cells.get(entry.address)
        # A mass typed just after its tin's number meets the copy that the number brought.
        overtaken = (
            current and current.source == Source.REGISTER and entry.replaces == current.replaces
        )
        if objection := _against_its_link(run, entry, current):
            objections[entry.address] = objection
        elif _is_linked(current):
            continue
        elif entry.replaces != (current.reading if current else None) and not overtaken:
            objections[entry.address] = _conflict(run, entry, current)

    # The form gave one spare row to two points: its masses must not land under the other's number.
    tables = run.declared.table_named
    taken = {each[:2] for each in objections if each.table and each.field == tables[each.table].key}
    for entry in changes:
        if entry.address[:2] in taken and entry.address not in objections:
            message = _("Someone else has just used this row. Reload the page and enter it again.")
            objections[entry.address] = Objection("row_taken", message)

    unexplained = {
        each.address
        for each in changes
        if each.address in cells and not each.reason and not _is_linked(cells[each.address])
    }
    if unexplained := unexplained - objections.keys():
        firsts = run.readings.filter(replaces=None, recorded_at__lt=timezone.now() - GRACE)
        settled = {Address(*cell) for cell in firsts.values_list("table", "row", "field")}
        for address in unexplained & settled:
            message = _("Give the reason for correcting “%(old)s”.") % {"old": cells[address].value}
            objections[address] = Objection("reason_needed", message)
    return objections


def _is_linked(current: Current | None) -> bool:
    """No one has typed what the cell holds, so typing in it corrects no one."""
    return current is not None and current.source == Source.LINKED


def _against_its_link(run: TestRun, entry: Entry, current: Current | None) -> Objection | None:
    table = run.declared.table_named.get(entry.address.table)
    if (table and table.copied) or origin_of(current).get("bound"):
        message = _("This value is copied from the record that the test names, and is not typed.")
        return Objection("copied", message)
    field = entry.address.declared_in(run.declared)
    if isinstance(field, Reference) and (fault := references.fault_in(run, field, entry.value)):
        return Objection("unknown_record", fault)
    return None


def _conflict(run: TestRun, entry: Entry, current: Current | None) -> Objection:
    if current is None:
        return Objection("conflict", _("The cell is empty, so there is nothing to replace."))
    stored = run.readings.select_related("author").get(pk=current.reading)
    shown = {
        "theirs": stored.value,
        "yours": entry.value,
        "author": stored.author,
        "time": formats.date_format(timezone.localtime(stored.recorded_at), "DATETIME_FORMAT"),
    }
    message = _("The cell holds “%(theirs)s” (%(author)s, %(time)s). You entered “%(yours)s”.")
    return Objection("conflict", message % shown, current)


def _reading(entry: Entry, author: User) -> Reading:
    return Reading(**_cell_value(entry, author))


def _cell_value(entry: Entry, author: User) -> dict[str, object]:
    return entry.address._asdict() | {
        "value": entry.value,
        "reason": entry.reason,
        "source": Source.BALANCE if entry.instrument else entry.source,
        "observed_at": entry.observed_at,
        "instrument": entry.instrument,
        "line": entry.line,
        "request_key": entry.request_key,
        "author": author,
    }


def _hold(run: TestRun, entries: Collection[Entry], author: User) -> dict[Address, Objection]:
    """Keep aside what arrived for a locked run, for the head to accept or decline."""
    pending = run.held_readings.filter(decision=HeldReading.Decision.PENDING)
    known = {(each.address, each.value, each.author_id) for each in pending}
    new = [each for each in entries if (each.address, each.value, author.pk) not in known]
    if len(known) + len(new) > MAX_ENTRIES:
        raise services.wrong_status(run)
    if new:
        HeldReading.objects.bulk_create(
            HeldReading(run=run, **_cell_value(entry, author)) for entry in new
        )
        values = {str(entry.address): entry.value for entry in new}
        audit.record(run, "readings_held", by=author, values=values)
    message = _(
        "The test is locked (%(status)s) and has not changed. "
        "This value is kept aside for the head of the laboratory."
    )
    held = Objection("held", message % {"status": run.get_status_display()})
    return {entry.address: held for entry in entries}
