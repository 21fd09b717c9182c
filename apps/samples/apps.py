from typing import Any

from django.apps import AppConfig
from django.db import transaction

from apps.accounts.signals import person_saved


class SamplesConfig(AppConfig):
    name = "apps.samples"

    def ready(self) -> None:
        person_saved.connect(_follow_holders_name)


def _follow_holders_name(person: Any, **announcement: Any) -> None:
    from apps.samples.models import Sample  # models cannot be imported before apps are ready

    # Only once the account is unlocked: a handover locks samples first, and would deadlock.
    transaction.on_commit(Sample.objects.filter(holder=person).follow_renaming)
