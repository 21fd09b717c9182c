"""How long a sample keeps before a test must begin. The defaults follow GOST 12071, unconfirmed."""

from datetime import date, datetime, timedelta
from operator import attrgetter

from django.db import transaction

from apps.accounts.models import User
from apps.accounts.roles import Ability
from apps.audit import services as audit
from apps.samples.models import GONE, Place, Sample, Step, StorageRules


def deadline(
    sample: Sample, rules: StorageRules, *, properly_kept: bool, natural_moisture: bool
) -> date | None:
    if sample.accepted_kind == Sample.Kind.MONOLITH:
        days = rules.firm_monolith if sample.firm else rules.monolith
        days = days if properly_kept else min(days, rules.without_store)
    elif natural_moisture:
        days = rules.natural_moisture
    else:
        return None
    return (sample.sampled_on or sample.received_on) + timedelta(days=days)


def countdown(sample: Sample, rules: StorageRules, shelf: Place | None) -> date | None:
    """The sample's own `test_by`, given the place where it was last stored."""
    if not sample.can_be_tested:
        return None
    sealed = sample.accepted_kind == Sample.Kind.SEALED
    return deadline(sample, rules, properly_kept=_is_proper(shelf), natural_moisture=sealed)


def deadline_of_test(
    sample: Sample, rules: StorageRules, began: datetime, *, natural_moisture: bool
) -> date | None:
    kept = _is_proper(last_shelf(sample, before=began))
    return deadline(sample, rules, properly_kept=kept, natural_moisture=natural_moisture)


def last_shelf(sample: Sample, before: datetime | None = None) -> Place | None:
    custody = list(sample.custody.all())  # which a list may have prefetched
    stored = [
        each for each in custody if each.step == Step.STORED and each.at <= (before or each.at)
    ]
    if not stored and sample.parent:
        split = min(custody, key=attrgetter("pk")).at
        return last_shelf(sample.parent, min(split, before or split))
    return max(stored, key=attrgetter("at", "pk")).place if stored else None


@transaction.atomic
def save_rules(rules: StorageRules, *, by: User) -> StorageRules:
    by.require(Ability.APPROVE)
    audit.save_logged(rules, by=by)
    recount(Sample.objects.exclude(test_by=None).locked())
    return rules


@transaction.atomic
def save_place(place: Place, *, by: User) -> Place:
    by.require(Ability.WORK)
    audit.save_logged(place, by=by)
    recount(Sample.objects.filter(place=place).exclude(state__in=GONE).locked())
    Sample.objects.filter(place=place).follow_renaming()
    return place


def recount(samples: list[Sample]) -> None:
    """Bring locked samples' `test_by` up to date."""
    rules = StorageRules.current()
    for sample in samples:
        sample.test_by = countdown(sample, rules, sample.place or last_shelf(sample))
    Sample.objects.bulk_update(samples, ["test_by"], batch_size=500)


def _is_proper(shelf: Place | None) -> bool:
    """A sample that has yet to be shelved gets the benefit of the doubt."""
    return shelf is None or shelf.is_proper_store
