"""A run's corrections, as the head and the journal's reader see them."""

from typing import TypedDict

from apps.testruns.addresses import Address
from apps.testruns.models import Source
from apps.testruns.records import Records
from gost.declaration import Method
from gost.text import Language
from gost.worksheet import Worksheet


class Correction(TypedDict):
    cell: str
    old: str
    new: str
    reason: str
    author: str
    at: str


def corrections_of(records: Records) -> list[Correction]:
    by_id = {each.pk: each for each in records.readings}
    return [
        {
            "cell": str(new.address),
            "old": old.value,
            "new": new.value,
            "reason": new.reason,
            "author": records.authors[new.author_id].full_name if new.author_id else "",
            "at": new.recorded_at.isoformat(),
        }
        for new in records.readings
        if (old := by_id.get(new.replaces_id or 0))
        # A value that only followed its source was never anyone's entry.
        and old.source != Source.LINKED
        # One log in place of another is one event, which the list of logs tells.
        and not old.source == new.source == Source.LOG
    ]


def in_words(
    corrections: list[Correction], method: Method, worksheet: Worksheet, language: Language
) -> list[Correction]:
    worded: list[Correction] = []
    for correction in corrections:
        address = Address.parse(correction["cell"])
        field = address.declared_in(method)
        worded.append(
            {
                **correction,
                "cell": address.in_words(method, worksheet, language),
                "old": field.show(correction["old"], language),
                "new": field.show(correction["new"], language),
            }
        )
    return worded
