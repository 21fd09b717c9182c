"""The chain of custody: who had a sample, when and where."""

from collections.abc import Collection, Iterator, Sequence
from copy import copy
from datetime import date, datetime, time, timedelta
from typing import NamedTuple

from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from apps.accounts.models import Laboratory, User
from apps.accounts.roles import Ability
from apps.audit import services as audit
from apps.core.errors import RefusedError
from apps.core.searching import refold
from apps.samples import deadlines
from apps.samples.models import ARRIVAL, GONE, CustodyEvent, Place, Sample, Step, StorageRules

MAX_SAMPLES = 2000
#: The steps that a person enters. The rest follow from a sample's dates and from splitting it.
ENTERED = (Step.HANDED_OVER, Step.STORED, *GONE, Step.PACKED, Step.SHIPPED)
_DATED = {Step.SAMPLED: "sampled_on", Step.RECEIVED: "received_on"}
_CLOCK_LEEWAY = timedelta(minutes=5)


class Line(NamedTuple):
    event: CustodyEvent
    #: The sample's date was corrected, and a later event says so.
    superseded: bool


def timeline(sample: Sample) -> list[Line]:
    """In the order of happening. A sub-sample's begins with its parent's, up to the split."""
    events = list(sample.custody.select_related("holder", "place", "recorded_by", "sample"))
    lines = _in_order(events)
    if sample.parent is None:
        return lines
    split = min(event.pk for event in events)
    return [
        each
        for each in timeline(sample.parent)
        if each.event.step in ARRIVAL or (each.event.pk < split and each.event.step != Step.SPLIT)
    ] + lines


@transaction.atomic
def record(samples: Collection[Sample], event: CustodyEvent, *, by: User) -> list[Sample]:
    """Add this event to each sample's timeline, all or none. Returns those that it changed."""
    require_a_batch(samples)
    return _record(Sample.objects.filter(pk__in=[each.pk for each in samples]).locked(), event, by)


@transaction.atomic
def move_shelf(source: Place, target: Place, *, by: User) -> list[Sample]:
    """Move all that lies at one place. What someone takes meanwhile stays with them."""
    event = CustodyEvent(step=Step.STORED, place=target)
    return _record(Sample.objects.filter(place=source).locked(), event, by)


def _record(samples: list[Sample], event: CustodyEvent, by: User) -> list[Sample]:
    by.require(Ability.WORK)
    _complete(event, by)
    earlier: dict[int, list[CustodyEvent]] = {sample.pk: [] for sample in samples}
    for each in CustodyEvent.objects.filter(sample__in=samples):
        earlier[each.sample_id].append(each)
    changed = [sample for sample in samples if not _is_repeat(sample, event, earlier[sample.pk])]
    rules, events = StorageRules.current(), []
    with timezone.override(Laboratory.objects.get().zone):
        for sample in changed:
            events.append(copy(event))
            events[-1].sample = sample
            _check(sample, events[-1], earlier[sample.pk])
            if event.step not in ARRIVAL:
                sample.state, sample.holder, sample.place = event.step, event.holder, event.place
                refold(sample)
            if event.step in (Step.STORED, *GONE):
                sample.test_by = deadlines.countdown(sample, rules, event.place)
    fields = ["state", "holder", "place", "keeper_key", "test_by"]
    Sample.objects.bulk_update(changed, fields, batch_size=500)
    append(events, by=by)
    return changed


def append(events: Sequence[CustodyEvent], *, by: User) -> None:
    """Store checked events of locked samples."""
    CustodyEvent.objects.bulk_create(events, batch_size=500)
    audit.record_all([audit.Happening(each.sample, each.step, [each]) for each in events], by=by)


def dated_events(sample: Sample, by: User, old: Sample | None = None) -> Iterator[CustodyEvent]:
    """The events that a new sample's dates stand for, or those that correct an edited one's."""
    for step, field in _DATED.items():
        day: date | None = getattr(sample, field)
        if day is None or (old and getattr(old, field) == day):
            continue
        event = CustodyEvent(sample=sample, step=step, at=timezone.now(), recorded_by=by)
        if old or step == Step.SAMPLED or day != timezone.localdate():
            event.at, event.day_only = timezone.make_aware(datetime.combine(day, time())), True
        if step == Step.SAMPLED:
            event.party, event.where = sample.sampler, sample.working.name
        else:
            event.party = sample.delivery.delivered_by if sample.delivery else ""
            event.condition = sample.condition
        yield event


def require_in_order(sample: Sample, events: list[CustodyEvent]) -> None:
    standing = [line.event for line in _in_order(events) if not line.superseded]
    for index, later in enumerate(standing):
        for earlier in standing[:index]:
            by_day = earlier.day_only or later.day_only
            if (earlier.day > later.day) if by_day else (earlier.at > later.at):
                message = _("“%(later)s” cannot be earlier than “%(earlier)s”.")
                names = {"later": later.get_step_display(), "earlier": earlier.get_step_display()}
                raise refusal(sample, "impossible_sequence", message % names)


def require_a_batch(samples: Collection[Sample]) -> None:
    if len(samples) > MAX_SAMPLES:
        message = _("At most %(limit)s samples can be handled at once.")
        raise ValidationError(message % {"limit": MAX_SAMPLES})


def require_at_hand(sample: Sample, by: User, reason: str = "") -> None:
    """It is still here, and no one else has it. The head may overrule that, with a reason."""
    if sample.is_gone:
        message = _("It has left the laboratory: %(state)s.")
        raise refusal(
            sample, "impossible_sequence", message % {"state": sample.get_state_display()}
        )
    if sample.holder_id not in (None, by.pk) and not (reason and by.can(Ability.APPROVE)):
        message = _("%(holder)s has it, and must hand it over. The head can do so, with a note.")
        raise refusal(sample, "held_by_another", message % {"holder": sample.holder})


def refusal(sample: Sample, code: str, cause: str) -> RefusedError:
    message = _("Sample %(number)s. %(cause)s") % {"number": sample.number, "cause": cause}
    return RefusedError(code, message, sample=sample.pk)


def _complete(event: CustodyEvent, by: User) -> None:
    if event.step not in ENTERED:
        message = _("This step follows from the sample's dates, or from splitting it.")
        raise RefusedError("impossible_sequence", message)
    event.recorded_by, event.recorded_at = by, timezone.now()
    if event.at is None:
        event.at = event.recorded_at  # taken under the lock, so that times never run backwards
    event.holder = (event.holder or by) if event.step == Step.HANDED_OVER else None
    event.place = event.place if event.step == Step.STORED else None
    event.full_clean(exclude=["sample"])
    if event.step == Step.STORED and event.place is None:
        raise ValidationError({"place": _("Choose the storage place.")})
    if event.holder and not event.holder.can(Ability.WORK):
        raise ValidationError({"holder": _("This person does not work with samples.")})
    if event.at > event.recorded_at + _CLOCK_LEEWAY:
        raise ValidationError({"at": _("This time has not come yet.")})
    event.at = min(event.at, event.recorded_at)


def _is_repeat(sample: Sample, event: CustodyEvent, earlier: list[CustodyEvent]) -> bool:
    if event.step in ARRIVAL:
        return any(
            (each.step, each.at, each.party) == (event.step, event.at, event.party)
            for each in earlier
        )
    unchanged = (sample.state, sample.holder_id, sample.place_id) == (
        event.step,
        event.holder_id,
        event.place_id,
    )
    return unchanged and event.step not in GONE


def _check(sample: Sample, event: CustodyEvent, earlier: list[CustodyEvent]) -> None:
    if event.step not in ARRIVAL:
        require_at_hand(sample, event.recorded_by, event.note)
    elif sample.parent_id:
        raise refusal(sample, "impossible_sequence", _("It was split off in the laboratory."))
    if event.step == Step.USED_UP and sample.acceptance == Sample.Acceptance.REFUSED:
        raise refusal(sample, "impossible_sequence", _("It was refused."))
    require_in_order(sample, [*earlier, event])


def _in_order(events: list[CustodyEvent]) -> list[Line]:
    """The way here may be entered afterwards; what happens here is entered in turn."""
    entered = sorted(events, key=lambda each: (each.pk is None, each.pk))
    latest = {each.step: each for each in entered if each.step in _DATED}

    def place(event: CustodyEvent) -> tuple[int, float]:
        if event.step not in ARRIVAL:
            return len(ARRIVAL), 0
        return ARRIVAL.index(event.step), 0 if event.step in _DATED else event.at.timestamp()

    return [
        Line(each, latest.get(each.step, each) is not each) for each in sorted(entered, key=place)
    ]
