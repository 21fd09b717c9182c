"""The instruments and the room that a run names."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import prefetch_related_objects
from django.utils import timezone
from django.utils.translation import gettext as _

from apps.accounts.models import User
from apps.accounts.roles import Ability
from apps.audit import services as audit
from apps.core.errors import RefusedError
from apps.core.queue import send_after_commit
from apps.equipment.models import Instrument, Room
from apps.equipment.standing import Standing
from apps.testruns import services, tasks
from apps.testruns.links import carrying
from apps.testruns.models import Reading, Status, TestRun
from apps.testruns.worksheets import current_cells, worksheet_of


@dataclass(frozen=True)
class Outfit:
    #: By the name of the method's need.
    instruments: Mapping[str, Instrument] = field(default_factory=dict)
    room: Room | None = None

    @property
    def ids(self) -> dict[str, Any]:
        instruments = {need: instrument.pk for need, instrument in self.instruments.items()}
        return {"instruments": instruments, "room": self.room.pk if self.room else None}


def outfit_of(run: TestRun, person: User | None = None) -> Outfit:
    """For a test that has yet to begin and names nothing: what `person` would begin it with."""
    if person and run.status == Status.PLANNED and run.outfitted_at is None:
        return _remembered(run, person)
    uses = list(run.instrument_uses.all())
    prefetch_related_objects(uses, "instrument__verifications", "instrument__events")
    return Outfit({use.need: use.instrument for use in uses}, run.room)


@transaction.atomic
def choose(run: TestRun, outfit: Outfit, *, by: User) -> TestRun:
    """A change makes a new revision, as a reading does, and so voids the signatures."""
    by.require(Ability.WORK)
    kinds = {need.name: need.kind for need in run.declared.needs}
    for need, instrument in outfit.instruments.items():
        if kinds.get(need) != instrument.kind:
            raise ValidationError(
                {need: _("The method does not use this kind of instrument here.")}
            )
    run = services.lock(run)
    if not run.is_open:
        raise services.wrong_status(run)
    if outfit != outfit_of(run) or run.outfitted_at is None:
        run.revision += 1
        run.outfitted_by, run.outfitted_at = by, timezone.now()
        _store(run, outfit, by)
        carrying.refresh(run, current_cells(run))  # a calibration follows its instrument
        send_after_commit(tasks.store_outcome, run.pk)
    return run


def begin_with_remembered(run: TestRun, person: User) -> None:
    """At a locked run's first reading."""
    if run.outfitted_at is None and (outfit := _remembered(run, person)) != Outfit():
        _store(run, outfit, person)


def name_senders(run: TestRun, readings: Sequence[Reading], person: User) -> None:
    """A balance that sends a reading is the test's own, unless the test names another."""
    senders = {
        need.name: reading.instrument
        for reading in readings
        if reading.instrument and (need := run.declared.balance_for(reading.field))
    }
    if senders and senders.keys() - (named := outfit_of(run)).instruments.keys():
        _store(run, Outfit({**senders, **named.instruments}, named.room), person)


def _remembered(run: TestRun, person: User) -> Outfit:
    """What this person, or else anyone, last chose for the method, less what has been withdrawn."""
    chosen = TestRun.objects.filter(method=run.method, outfitted_at__isnull=False)
    chosen = chosen.order_by("outfitted_at")
    last = chosen.filter(outfitted_by=person).last() or chosen.last()
    outfit = outfit_of(last) if last else Outfit()
    shared = {need.name for need in run.declared.needs if not need.holds}
    kept = {
        need: each
        for need, each in outfit.instruments.items()
        if need in shared and Standing(each).state != "withdrawn"
    }
    return Outfit(kept, outfit.room)


def _store(run: TestRun, outfit: Outfit, by: User) -> None:
    run.room = outfit.room
    run.save(update_fields=["revision", "room", "outfitted_by", "outfitted_at"])
    uses = {use.need: use for use in run.instrument_uses.all()}
    kept = [
        need
        for need, use in uses.items()
        if outfit.ids["instruments"].get(need) == use.instrument_id
    ]
    run.instrument_uses.exclude(need__in=kept).delete()
    holders = {need.name for need in run.declared.needs if need.holds}
    # A test with an end date is being copied from paper, and its specimens are long out.
    if holders & outfit.instruments.keys() and "finished_on" in worksheet_of(run)["fields"]:
        holders = set()
    for need, instrument in outfit.instruments.items():
        if need not in kept:
            if need in holders:
                require_free(instrument)
            run.instrument_uses.create(need=need, instrument=instrument, holds=need in holders)
    audit.record(run, "outfitted", by=by, **outfit.ids)


def require_free(instrument: Instrument) -> None:
    Instrument.objects.select_for_update().get(pk=instrument.pk)  # two tests may want it at once
    if use := instrument.uses.filter(holds=True).select_related("run__sample").first():
        message = _(
            "%(instrument)s holds a specimen of sample %(sample)s, test %(run)s. Take that one out "
            "on the board. For a finished test that is copied from paper, enter its end date first."
        )
        named = {"instrument": instrument, "sample": use.run.sample, "run": use.run_id}
        raise RefusedError("occupied", message % named)
