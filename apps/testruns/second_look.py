"""What deserves a second look before a run is approved. None of it bars approval or is printed."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from functools import cached_property

from django.db import models
from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy, ngettext

from apps.accounts.models import User
from apps.core.language import current_language
from apps.testruns.addresses import Address
from apps.testruns.lookalikes import Masses, lookalikes
from apps.testruns.models import COPIED, Source, TestRun
from apps.testruns.records import Records
from gost.fields import Day, Moment, Number
from gost.rows import Row

LONG_AFTER = timedelta(hours=24)
#: So many corrections are many: in one cell, or on a sheet where they make one in ten.
MANY, ONE_IN = 3, 10
_CELLS_NAMED, _MOST_LOOKALIKES = 6, 5


class Cause(models.TextChoices):
    ENTERED_LATE = "entered_late", gettext_lazy("entered afterwards")
    ARRIVED_LATE = "arrived_late", gettext_lazy("sent with a delay")
    MANY_CORRECTIONS = "many_corrections", gettext_lazy("many corrections")
    SAME_WEIGHINGS = "same_weighings", gettext_lazy("same weighings as another sample")


@dataclass(frozen=True)
class Notice:
    cause: Cause
    message: str
    cells: list[Address]
    #: The first few of the cells, in words.
    places: list[str]
    other_run: TestRun | None = None

    @property
    def more_places(self) -> int:
        return len(self.cells) - len(self.places)


def second_look(records: Records, person: User) -> list[Notice]:
    return second_look_at_each([records], person)[0]


def second_look_at_each(listed: Sequence[Records], person: User) -> list[list[Notice]]:
    own = {
        records.run: {
            cell: each.value for cell, each in records.cells.items() if each.source != Source.LINKED
        }
        for records in listed
    }
    alike = lookalikes(own, person)
    return [_Look(records).notices(alike[records.run]) for records in listed]


class _Look:
    def __init__(self, records: Records) -> None:
        self._records = records
        self._method, self._worksheet = records.run.declared, records.worksheet
        self._typed = [each for each in records.readings if each.source not in COPIED]

    def notices(self, alike: dict[TestRun, Masses]) -> list[Notice]:
        return [*self._same_weighings(alike), *self._corrections(), *self._delays()]

    def _same_weighings(self, alike: dict[TestRun, Masses]) -> Iterator[Notice]:
        for other, masses in list(alike.items())[:_MOST_LOOKALIKES]:
            message = ngettext(
                "%(count)s mass is the same as in a test of sample %(sample)s.",
                "%(count)s masses are the same as in a test of sample %(sample)s.",
                len(masses),
            ) % {"count": len(masses), "sample": other.sample}
            advice = _("One sheet may have been entered twice, or it may be chance.")
            yield self._notice(Cause.SAME_WEIGHINGS, f"{message} {advice}", masses, other)

    def _corrections(self) -> Iterator[Notice]:
        entries = Counter(each.address for each in self._typed)
        corrected = {cell: times - 1 for cell, times in entries.most_common() if times > 1}
        count, most = sum(corrected.values()), max(corrected.values(), default=0)
        if most >= MANY or (count >= MANY and count * ONE_IN >= len(entries)):
            message = _("Corrections: %(count)s. Cells corrected: %(cells)s of %(all)s entered.")
            told = {"count": count, "cells": len(corrected), "all": len(entries)}
            yield self._notice(Cause.MANY_CORRECTIONS, message % told, corrected)

    def _delays(self) -> Iterator[Notice]:
        """Of each number's first entry: a correction is later by nature, and has its reason."""
        firsts = {each.address: each for each in reversed(self._typed)}
        entered, arrived = {}, {}
        for cell, first in sorted(firsts.items()):
            if isinstance(cell.declared_in(self._method), Number):
                typed_at = first.observed_at or first.recorded_at
                arrived[cell] = first.recorded_at - typed_at
                if taken_by := self._taken_by(cell):
                    entered[cell] = typed_at - taken_by
        yield from self._delay(
            Cause.ENTERED_LATE,
            entered,
            _("They may have been copied from paper: compare them with the original."),
            _("Readings entered over a day after the date that the sheet gives: %(count)s."),
        )
        yield from self._delay(
            Cause.ARRIVED_LATE,
            arrived,
            _("That is usual after work with no network. Their times come from the sender."),
            _("Readings stored over a day after they were taken: %(count)s."),
        )

    def _delay(
        self, cause: Cause, delays: dict[Address, timedelta], advice: str, found: str
    ) -> Iterator[Notice]:
        if late := [cell for cell, delay in delays.items() if delay > LONG_AFTER]:
            days = max(delays.values()).days
            longest = ngettext(
                "The longest delay is %(days)s day.", "The longest delay is %(days)s days.", days
            )
            parts = (found % {"count": len(late)}, longest % {"days": days}, advice)
            yield self._notice(cause, " ".join(parts), late)

    def _taken_by(self, cell: Address) -> datetime | None:
        """The latest that the sheet allows: its row's time, or the end of the test's last day."""
        when = self._times_of_rows.get((cell.table, cell.row), self._last_day)
        if when is None:
            return None
        moment = when if isinstance(when, datetime) else datetime.combine(when, time.max)
        return timezone.make_aware(moment, self._records.period.zone)

    @cached_property
    def _times_of_rows(self) -> dict[tuple[str, int], date]:
        times = {}
        for table in self._method.tables:
            for name in (
                name for name, each in table.fields.items() if isinstance(each, Day | Moment)
            ):
                for number, cells in enumerate(self._worksheet["tables"].get(table.name, ()), 1):
                    if when := Row(table.fields, {name: cells.get(name, "")}).day(name):
                        times[table.name, number] = when
        return times

    @cached_property
    def _last_day(self) -> date | None:
        return Row(self._method.fields, self._worksheet["fields"]).day("finished_on")

    def _notice(
        self, cause: Cause, message: str, cells: Iterable[Address], other: TestRun | None = None
    ) -> Notice:
        listed, language = list(cells), current_language()
        places = [
            each.in_words(self._method, self._worksheet, language) for each in listed[:_CELLS_NAMED]
        ]
        return Notice(cause, message, listed, places, other)
