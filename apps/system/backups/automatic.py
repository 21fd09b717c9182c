"""The backups that no one asks for: on a schedule, and before an upgrade."""

import fcntl
from contextlib import suppress
from datetime import UTC, datetime, timedelta
from pathlib import Path

from django.conf import settings
from django.utils import timezone

from apps.audit.services import key_fingerprint
from apps.core import canonical
from apps.system.backups import archive, making, schema

_SCHEDULED = "scheduled"
_STAMP = "%Y%m%d-%H%M%S"
#: Between attempts, whether the last one failed or its worker died.
RETRY = timedelta(minutes=15)


def due_at() -> datetime | None:
    """When the next scheduled backup should start; None if there is no schedule."""
    if not settings.BACKUP_HOURS:
        return None
    try:
        newest = max(each.stat().st_mtime for each in _series(_SCHEDULED))
    except (OSError, ValueError):
        return timezone.now()
    return datetime.fromtimestamp(newest, UTC) + timedelta(hours=settings.BACKUP_HOURS)


def back_up_if_due() -> making.Attempt | None:
    settings.STATUS_FOLDER.mkdir(exist_ok=True)
    with Path(settings.STATUS_FOLDER, "backup-attempt").open("a+") as attempt:
        try:
            fcntl.flock(attempt, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            return None  # another worker is at it
        attempt.seek(0)
        due, tried, now = due_at(), attempt.read().strip("\0"), timezone.now()
        is_too_soon = tried and abs(now - datetime.fromisoformat(tried)) < RETRY
        if due is None or due > now or is_too_soon:
            return None
        attempt.truncate(0)
        attempt.write(now.isoformat())
        attempt.flush()
        return _add_to(_SCHEDULED, keep=settings.BACKUP_KEEP)


def back_up_before_upgrade() -> making.Attempt:
    """One is kept for each state of the tables, so a failing upgrade cannot fill the disk."""
    return _add_to(f"before-upgrade-{canonical.digest(schema.applied())[:6]}", keep=1)


def _add_to(series: str, keep: int) -> making.Attempt:
    folder, prefix = settings.BACKUP_FOLDER, _prefix(series)
    with suppress(OSError):  # what is wrong with the folder is reported below
        for abandoned in folder.glob(f".{prefix}*{archive.DRAFT_SUFFIX}"):
            abandoned.unlink()
    path = folder / f"{prefix}{timezone.now():{_STAMP}}.backup"
    made = making.back_up(path, make_folder=True)
    if not made.missing_files or series != _SCHEDULED:  # an older one may hold what is missing
        older = sorted(set(_series(series)) - {path}, reverse=True)
        for surplus in older[keep - 1 :]:
            surplus.unlink()
    return made


def _series(name: str) -> list[Path]:
    return list(settings.BACKUP_FOLDER.glob(f"{_prefix(name)}*.backup"))


def _prefix(series: str) -> str:
    """Two laboratories that share a folder must not delete each other's backups."""
    return f"gruntlab-{key_fingerprint()[:8]}-{series}-"
