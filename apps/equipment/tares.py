"""The register of tins, rings, moulds and pycnometers."""

from collections.abc import Collection, Sequence

from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils.translation import gettext as _

from apps.accounts.models import Laboratory, User
from apps.accounts.roles import Ability
from apps.audit import services as audit
from apps.core.models import Counter
from apps.core.searching import fold
from apps.equipment.models import Tare
from gost.numbers import parse_decimal

_MOST = 200_000


@transaction.atomic
def save_tare(tare: Tare, *, by: User) -> Tare:
    by.require(Ability.WORK)
    Counter.next_in("tares")  # writers of the register queue here
    read_amounts(tare)
    tare.key = fold(tare.number)
    if tare.weighed_on > Laboratory.objects.get().today():
        raise ValidationError({"weighed_on": _("This day has not come yet.")})
    if Tare.objects.filter(kind=tare.kind, key=tare.key).exclude(pk=tare.pk).exists():
        raise ValidationError({"number": _("The register already has this number.")})
    return audit.save_logged(tare, by=by)


@transaction.atomic
def take_in(listed: Sequence[Tare], *, by: User) -> int:
    """Add or update each of a list, all or none. Returns how many changed."""
    by.require(Ability.WORK)
    Counter.next_in("tares")
    stored = {(tare.kind, tare.key): tare for tare in Tare.objects.all()}
    changed = 0
    for tare in listed:
        if known := stored.get((tare.kind, fold(tare.number))):
            tare.pk, tare._state.adding = known.pk, False
            tare.volume = tare.volume or known.volume
            if (known.mass, known.volume, known.in_use) == (tare.mass, tare.volume, True):
                continue
        save_tare(tare, by=by)
        changed += 1
    return changed


def find(wanted: Collection[tuple[str, str]]) -> dict[tuple[str, str], Tare]:
    """Those in use, by their kind and their number as it was typed."""
    in_use = Tare.objects.filter(in_use=True, key__in={fold(number) for _, number in wanted})
    by_key = {(tare.kind, tare.key): tare for tare in in_use}
    return {each: tare for each in wanted if (tare := by_key.get((each[0], fold(each[1]))))}


def read_amounts(tare: Tare) -> None:
    """Refuses a mass or a volume that no tare has, and spells the rest with a point."""
    tare.mass = _positive(tare.mass, "mass")
    tare.volume = tare.volume and _positive(tare.volume, "volume")


def _positive(typed: str, field: str) -> str:
    number = parse_decimal(typed)
    if number is None or not 0 < number <= _MOST:
        message = _("Enter a number above 0 and up to %(most)s.") % {"most": _MOST}
        raise ValidationError({field: message})
    return f"{number:f}"
