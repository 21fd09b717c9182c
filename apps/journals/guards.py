"""Whether a run may be signed or approved. Each guard refuses with the reason, or returns."""

from collections.abc import Callable
from dataclasses import dataclass

from django.utils.translation import gettext as _

from apps.accounts.models import User
from apps.core.errors import RefusedError
from apps.journals.dossier import Dossier
from apps.testruns import services
from apps.testruns.models import Status
from apps.testruns.outcomes import fresh_outcome
from gost.findings import Level
from gost.outcome import findings_at


@dataclass(frozen=True)
class Seen:
    """What the signer had before them, as far as they say."""

    revision: int | None = None
    digest: str | None = None


def can_sign(dossier: Dossier, person: User) -> None:
    if dossier.run.status != Status.SUBMITTED:
        services.require_way_to(Status.SUBMITTED, dossier.run)
    if dossier.performers and person not in dossier.performers:
        message = _("Only those who entered this test's readings sign for them.")
        raise RefusedError("not_a_performer", message)
    _has_no_errors(dossier)


def can_excuse(dossier: Dossier, performer: User, head: User) -> None:
    can_sign(dossier, performer)
    if performer == head or performer not in dossier.unsigned:
        message = _("Only another person, who entered readings and has not signed, can be absent.")
        raise RefusedError("not_absent", message)


def can_approve(dossier: Dossier, person: User) -> None:
    services.require_way_to(Status.APPROVED, dossier.run)
    if person in dossier.performers and not dossier.records.shared.laboratory.allow_self_approval:
        message = _("You entered readings of this test, so another head must approve it.")
        raise RefusedError("own_work", message)
    _has_no_errors(dossier)
    if (unsigned := dossier.yet_to_sign) or not dossier.performers:
        message = _("The test or its sample has changed since it was signed. To sign: %(names)s.")
        names = ", ".join(map(str, unsigned)) or _("any performer")
        raise RefusedError("unsigned", message % {"names": names})
    if dossier.has_late_readings:
        message = _("Readings came after the test was signed. Accept or decline them first.")
        raise RefusedError("held_readings", message)


def obstacle(guard: Callable[[Dossier, User], None], dossier: Dossier, person: User) -> str | None:
    try:
        guard(dossier, person)
    except RefusedError as refusal:
        return str(refusal)
    return None


def is_as_seen(dossier: Dossier, seen: Seen) -> None:
    if seen.revision not in (None, dossier.run.revision) or seen.digest not in (
        None,
        dossier.digest,
    ):
        message = _("The test has changed since you opened it. Check it again before you sign.")
        raise RefusedError("changed", message)


def has_stored_outcome(dossier: Dossier) -> None:
    if fresh_outcome(dossier.run) is None:
        message = _(
            "The outcome of the latest readings is not stored yet. Try again in a few seconds; "
            "if this lasts, ask the administrator whether the worker is running."
        )
        raise RefusedError("stale_outcome", message)


def _has_no_errors(dossier: Dossier) -> None:
    if errors := findings_at(dossier.outcome, Level.ERROR):
        message = _("A test with errors cannot be signed. %(first)s")
        raise RefusedError("has_errors", message % {"first": errors[0]["message"]})
