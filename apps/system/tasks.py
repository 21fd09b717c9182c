import logging

from django.urls import reverse
from django.utils import translation
from django.utils.translation import gettext as _

from apps.accounts.models import Laboratory, User
from apps.accounts.roles import Role
from apps.core import mail
from apps.core.queue import task
from apps.core.throttling import is_too_often
from apps.system.backups import BackupError, automatic

logger = logging.getLogger(__name__)


@task
def sweep_backups() -> None:
    if not (automatic.due_at() and Laboratory.objects.exists()):
        return
    try:
        made = automatic.back_up_if_due()
    except BackupError as error:
        _report(str(error))
    else:
        if made and made.missing_files:
            _report(f"stored files not found: {made.missing_files}; `gruntlab verify` names them")


def _report(cause: str) -> None:
    logger.error("The scheduled backup failed: %s", cause)
    if is_too_often("backup letter", "", limit=1, seconds=24 * 3600):
        return
    laboratory = Laboratory.objects.get()
    for person in User.objects.filter(role=Role.ADMINISTRATOR, is_active=True):
        with translation.override(person.language or laboratory.journal_language):
            subject = _("%s: the scheduled backup failed") % laboratory
            mail.post(person.email, subject, f"{subject}.", cause, mail.link_to(reverse("system")))
