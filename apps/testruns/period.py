from collections.abc import Sequence
from datetime import date, datetime, time, timedelta, tzinfo
from functools import cached_property

from django.utils import timezone

from apps.testruns.models import Reading, Source
from gost.declaration import Method
from gost.fields import Number
from gost.instruments import Need
from gost.oedometry.progress import rows_of_specimens
from gost.rows import Row
from gost.worksheet import Worksheet


class Period:
    """When a run's measurements were taken, in the laboratory's time zone."""

    def __init__(
        self, method: Method, worksheet: Worksheet, readings: Sequence[Reading], zone: tzinfo
    ) -> None:
        self.zone, self._method, self._worksheet = zone, method, worksheet
        head = Row(method.fields, worksheet["fields"])
        self._first, self._last = head.day("started_on"), head.day("finished_on")
        self._times = [
            (each.address, each.observed_at or each.recorded_at)
            for each in readings
            if each.value
            and each.source != Source.LINKED
            and isinstance(each.address.declared_in(method), Number)
        ]

    def days(self, need: Need | None = None) -> set[date]:
        """The typed days count too. What was entered after the typed end was copied from paper."""
        rows = self._rows_of_specimens.get(need.holds, set()) if need and need.holds else None
        days = {
            timezone.localdate(at, self.zone)
            for cell, at in self._times
            if need is None or (cell.field in need.fields and (rows is None or cell.row in rows))
        }
        days = {day for day in days if self._last is None or day <= self._last}
        return days | {day for day in (self._first, self._last) if day}

    @property
    def began(self) -> datetime:
        first = min((at for _, at in self._times), default=timezone.now())
        day = min(self.days(), default=None)
        return min(first, datetime.combine(day, time.max, self.zone)) if day else first

    @cached_property
    def _rows_of_specimens(self) -> dict[int, set[int]]:
        return rows_of_specimens(self._method, self._worksheet)

    def days_or_today(self, need: Need | None = None) -> set[date]:
        """Before the first reading, so that the bench is warned in time."""
        return self.days(need) or {timezone.localdate(timezone=self.zone)}

    @property
    def span(self) -> tuple[datetime, datetime]:
        """From the midnight before its first day to the one after its last."""
        days = self.days_or_today()
        # A typed year such as 9999 must not overflow.
        first, last = (
            min(max(day, date(1900, 1, 1)), date(9000, 1, 1)) for day in (min(days), max(days))
        )
        return (
            datetime.combine(first, time(), self.zone),
            datetime.combine(last + timedelta(1), time(), self.zone),
        )
